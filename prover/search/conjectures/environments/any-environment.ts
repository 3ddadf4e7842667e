/** Generalises a claim from the environments that it starts from to any that are related as it needs. */
import { conjecture, type Conjecture } from '../../../trusted/logic/conjecture.ts';
import { caseOf, equals, implies } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, headOf, lambda, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import type { Type } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { listType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { survivesNarrowing } from '../plausibility.ts';
import { dependenceOn } from './clauses.ts';
import { leafPremises } from './leaves.ts';
import { startsOf, withAnyStarts } from './starts.ts';
import { patternsOf } from './syntax.ts';
import { filterLaws, ofEveryEntry, tableIn, uncovers } from './tables.ts';
import { type Environment, environmentsOf, isAsked, subjectOf, traversalsIn } from './traversals.ts';

/**
 * For any environments if tests allow that, or else for any in which the claim holds of the language's variables. The
 * lemmas that this is likely to need come after it.
 */
export function inAnyEnvironment(
  context: Context,
  words: Vocabulary,
  clause: Conjecture,
  subject: Variable,
): readonly Conjecture[] {
  if (!startsOf(context, clause, subject).some((each) => isAsked(context, each))) return [];
  // A list of commands that is only run is a matter for the invariants of a machine.
  const own = traversalsIn(context, clause.conclusion, (arg) => arg === subject);
  const isRemade = [...own, ...clause.premises.flatMap((each) => traversalsIn(context, each))].some(
    ({ call }) => call.type === subject.type,
  );
  if (listType(context.symbols, subject.type) && !isRemade) return [];
  const general = withAnyStarts(context, clause, subject);
  if (survivesNarrowing(context, general)) return [general];

  const { premises, conclusion } = general;
  const isDerived = dependenceOn(context, clause, subject);
  const environments = environmentsOf(context, implies(premises, conclusion), isDerived);
  // What a premise says of a term that changes on the way down, as a replacement does, was only needed at the leaves.
  const changes = (v: Variable): boolean =>
    v.type === subject.type && environments.some(({ value }) => value === v);
  const inner = premises.filter(isDerived);
  const outer = premises.filter((each) => !isDerived(each) && !each.variables.some(changes));
  const relation = leafPremises(context, general, conjecture(inner, conclusion), subject);
  if (relation.length === 0) return [];
  const given = (some: readonly Term[], formula: Term): Conjecture =>
    conjecture([...outer, ...some, ...inner], formula);

  const started = environments.filter(
    ({ value }) => value.kind === 'variable' && !clause.variables.includes(value),
  );
  const table = started.map((each) => tableIn(context, relation, each.value)).find((each) => each);
  if (table && started.some((each) => uncovers(context, table, each))) {
    const { formula, law } = ofEveryEntry(context, words, table, relation);
    if (survivesNarrowing(context, given([formula], conclusion))) return [given([formula], conclusion), law];
  }
  // Where an environment is passed on from one part to the next, the relation has to hold afterwards too.
  const results = resultsOf(context, environments, subject);
  const kept = started.some(({ value }) => results.has(value as Variable))
    ? relation.map((each) => given(relation, substitute(each, results)))
    : [];
  return [
    given(relation, conclusion),
    ...kept,
    ...independence(context, environments, subject),
    ...(table ? filterLaws(context, words, table) : []),
  ];
}

/**
 * The term that a pass makes does not depend on the names which the pass is told, as in `eval env (propagate known e)`.
 * So its value is the same where the pass has dropped their binders.
 */
function independence(
  context: Context,
  environments: readonly Environment[],
  subject: Variable,
): readonly Conjecture[] {
  return environments.flatMap((environment) => {
    const { traversal, index, value } = environment;
    const [{ call }, made] = [traversal, subjectOf(traversal)];
    const isOfPass =
      made !== subject && made.type === subject.type && argsOf(made).every(({ kind }) => kind === 'variable');
    const isReturned = call.type === value.type || context.recursion.partsOf(call.type).has(value.type);
    const isShared = environments.some(
      (other) =>
        subjectOf(other.traversal) === subject &&
        other.value === value &&
        other.traversal.entry === traversal.entry,
    );
    if (!isOfPass || !isShared || isReturned || listType(context.symbols, subject.type)) return [];
    const other = new Namer([call]).fresh('other', value.type);
    const claim = conjecture([], equals(apply(headOf(call), argsOf(call).with(index, other)), call));
    const premises = leafPremises(context, claim, claim, subject);
    return premises.length > 0 ? conjecture(premises, claim.conclusion) : [];
  });
}

/** For each environment that a function of the subject passes on and returns, as a store is, the one that it returns. */
function resultsOf(
  context: Context,
  environments: readonly Environment[],
  subject: Variable,
): ReadonlyMap<Variable, Term> {
  const partOf = (call: Term, type: Type): Term | undefined => {
    if (call.type === type || !context.recursion.isRecord(call.type))
      return call.type === type ? call : undefined;
    const [{ variables: fields }] = patternsOf(context, call.type, new Namer([]));
    const field = fields.find((each) => each.type === type);
    return field && caseOf(call, [lambda(fields, field)], type);
  };
  return new Map(
    environments.flatMap(({ traversal: { call }, value }) => {
      const result = argsOf(call).includes(subject) && partOf(call, value.type);
      return result && value.kind === 'variable' ? [[value, result] as const] : [];
    }),
  );
}
