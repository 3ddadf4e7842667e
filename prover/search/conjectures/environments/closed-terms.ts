/** That a term has no free names is no claim for an induction, as a body has one more. This says what holds of each instead. */
import { conjecture, type Conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { caseOf, equals, FALSE, operands, TRUE } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { argsOf, headOf, lambda, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { isConstructed } from '../../predicates/atoms.ts';
import { listType, type ListType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { survivesNarrowing, tested } from '../plausibility.ts';
import { clausesAt } from './leaves.ts';
import { withAnyStarts } from './starts.ts';
import { leavesOf, patternsOf } from './syntax.ts';
import { subjectOf, traversalOf } from './traversals.ts';

/** The list of a term's names that a formula says is empty, and the leaf that has one name. */
interface Emptiness {
  readonly names: Term;
  readonly leaf: Term;
  readonly name: Variable;
}

/** The general claim, and then any lemma by which the clause follows from it. */
export function byFreeNames(
  context: Context,
  words: Vocabulary,
  clause: Conjecture,
  subject: Variable,
): readonly Conjecture[] {
  const namer = new Namer(clause.variables);
  const wanted = emptinessIn(context, clause.conclusion, namer);
  const [premise, given] =
    clause.premises
      .map((each) => [each, emptinessIn(context, each, namer)] as const)
      .find(([, found]) => found?.names.variables.includes(subject)) ?? [];
  const emptiness = wanted ?? given;
  if (!emptiness) return [];
  const { names, name, leaf } = emptiness;
  const has = (list: Term): Term => words.member(name, list);
  const others = conjecture(
    clause.premises.filter((each) => each !== premise),
    clause.conclusion,
  );
  const { premises, conclusion } = withAnyStarts(context, others, subject);
  if (!wanted) {
    // `null (free e) ⟹ subst x s e = e` needs only that `x` is not free.
    const absence = clause.variables
      .filter(({ type }) => type === name.type)
      .map((each) => conjecture([equals(words.member(each, names), FALSE), ...premises], conclusion))
      .find((each) => survivesNarrowing(context, each));
    if (absence) return [absence];
    // `null (free e) ⟹ isJust (eval [] e)` holds in any environment that has the free names.
    const guards = clausesAt(context, conjecture(premises, conclusion), subject, leaf).map((each) =>
      statementOf({
        ...each,
        variables: [...new Set([name, ...each.variables])],
        premises: [has(names), ...each.premises],
      }),
    );
    return guards.length > 0 ? [conjecture([...guards, ...premises], conclusion)] : [];
  }
  // Each free name was free before, or else satisfies the premises as the whole term does.
  const claims = given
    ? [has(given.names)]
    : premises.flatMap((each) => outcomeAt(context, each, subject, leaf) ?? []);
  const law = claims
    .map((each) => conjecture([...premises, has(names)], each))
    .find((each) => survivesNarrowing(context, each));
  const first = (listType(context.symbols, names.type) as ListType).onto(
    name,
    namer.fresh('rest', names.type),
  );
  return law ? [law, conjecture([equals(names, first)], has(names))] : [];
}

function emptinessIn(context: Context, formula: Term, namer: Namer): Emptiness | undefined {
  const [subject, other] = formula.variables;
  const walk = other
    ? undefined
    : [...subterms(formula)]
        .map((part) => traversalOf(context, part))
        .find((each) => each && subjectOf(each) === subject && listType(context.symbols, each.call.type));
  if (!walk) return undefined;
  const names = walk.call;
  const { nil, onto, element } = listType(context.symbols, names.type) as ListType;
  const holds = (claim: Term): boolean => tested(context, [], claim) === 'holds';
  if (!holds(equals(formula, equals(names, nil)))) return undefined;
  const leaf = leavesOf(context, subject.type, namer).find(
    (each) =>
      each.variables.length === 1 &&
      each.variables[0].type === element &&
      holds(equals(substitute(names, new Map([[subject, each]])), onto(each.variables[0], nil))),
  );
  return leaf && { names, leaf, name: leaf.variables[0] };
}

/** A premise about the subject, said of a leaf. Of `check g t = Right a` only the constructor is kept. */
function outcomeAt(context: Context, premise: Term, subject: Variable, leaf: Term): Term | undefined {
  if (!premise.variables.includes(subject)) return undefined;
  const atLeaf = substitute(premise, new Map([[subject, leaf]]));
  const [call, result] = operands('=', atLeaf) ?? [];
  if (!result || !isConstructed(context.symbols, result) || argsOf(result).length === 0) return atLeaf;
  const branches = patternsOf(context, call.type, new Namer([])).map((pattern) =>
    lambda(pattern.variables, headOf(pattern) === headOf(result) ? TRUE : FALSE),
  );
  return caseOf(call, branches, BOOL);
}
