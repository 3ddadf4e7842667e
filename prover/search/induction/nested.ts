/**
 * Structural induction on a type that recurs by way of others, as a rose tree does by way of lists. It needs a claim
 * for each of those types.
 */
import type { FunctionEntry } from '../../trusted/kernel/index.ts';
import { type Conjecture, conjecture } from '../../trusted/logic/conjecture.ts';
import { conjuncts, implies, TRUE } from '../../trusted/logic/formulas.ts';
import { substitute } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, subterms, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { isArrow, type NamedType, type Type, uncurry } from '../../trusted/logic/types.ts';
import { criticalOf, isRecursiveCall } from '../blockers.ts';
import { listType } from '../conjectures/lists/list-type.ts';
import { survivesNarrowing } from '../conjectures/plausibility.ts';
import type { Context } from '../context.ts';
import { Namer } from '../naming.ts';
import { replaceIn } from '../occurrences.ts';
import { clauseAt } from '../unfolding.ts';
import { isConstructed, reachedBy } from '../predicates/atoms.ts';
import type { Call } from '../recursion.ts';
import { INDUCTION } from '../tuning.ts';
import { Simplifier } from '../simplifier.ts';
import type { Claim, Scheme } from './principle.ts';
import { onTypes } from './structural.ts';

/** A conjecture, and the variable that its induction is on. */
export interface Companion {
  readonly conjecture: Conjecture;
  readonly subject: Variable;
}

/**
 * Whether a term reaches a function that recurs into a value by way of another type, as into the children of a rose
 * tree. One that only goes along a list of such values needs no induction on them.
 */
export function descendsInto(context: Context, term: Term, types: readonly Type[]): boolean {
  const { symbols, recursion } = context;
  const names = types.map(({ name }) => name);
  const spine = (pattern: Term): readonly Term[] =>
    listType(symbols, pattern.type) ? [pattern, ...argsOf(pattern).flatMap(spine)] : [pattern];
  const descends = ({ patterns, args }: Call): boolean =>
    args.some(({ variables }) =>
      variables.some((v) => names.includes(v.type.name) && !patterns.flatMap(spine).includes(v)),
    );
  return reachedBy(symbols, term).some(
    (each) =>
      isRecursiveCall(context, each) &&
      recursion.shape(symbols.headEntry(each) as FunctionEntry).calls.some(descends),
  );
}

/** A pair or a `Maybe` around a type only passes that type's claim on: `p = (key, t) ⟹ claim t`. */
export function throughWrappers(
  context: Context,
  { scheme, hypotheses, conclusion }: Claim,
): readonly Scheme[] {
  const { fact, args } = scheme;
  const types = fact.kind === 'datatype-induction' ? fact.types : [];
  return types
    .filter((type) => wraps(context, type, args[0].type))
    .flatMap((type) =>
      context.symbols.constructors(type).flatMap((constructor) => {
        const namer = new Namer([conclusion, ...hypotheses]);
        const fields: readonly Term[] = uncurry(constructor.type).from.map((field) =>
          namer.fresh('k', field),
        );
        const whole = onTypes(namer.fresh('p', type), types);
        return fields.flatMap((field, i) =>
          field.type === args[0].type
            ? { ...whole, args: [apply(constructor, fields.with(i, args[0]))], pinned: [0] }
            : [],
        );
      }),
    );
}

function wraps({ symbols }: Context, type: Type, inner: Type): boolean {
  const isList = symbols.constructors(type).some((each) => uncurry(each.type).from.includes(type));
  return !isList && (type as NamedType).args.includes(inner);
}

/**
 * What a claim about a tree comes to for the list of its children: the claim at `Node x kids`, simplified. From
 * `size (mirror t) = size t` comes `sum (map size (reverse (map mirror kids))) = sum (map size kids)`.
 */
export function companionsFor(
  context: Context,
  { scheme, hypotheses, conclusion }: Claim,
): readonly Companion[] {
  const types = scheme.fact.kind === 'datatype-induction' ? scheme.fact.types : [];
  if (types.length < 2) return [];
  const first = { conjecture: conjecture(hypotheses, conclusion), subject: scheme.params[0] };
  const all = [first];
  const origins = new Map([[first.subject.type, first]]);
  for (const parent of all)
    for (const [claim, fields] of casesOf(context, parent.conjecture, parent.subject, true))
      for (const subject of fields) {
        const { type } = subject;
        const isCarried = [...origins.keys()].some(
          (inner) => types.includes(type) && wraps(context, type, inner),
        );
        if (
          !types.includes(type) ||
          isCarried ||
          (origins.get(type) ?? parent) !== parent ||
          type === parent.subject.type
        )
          continue;
        origins.set(type, parent);
        for (const each of residues(context, claim, subject, types))
          all.push({ conjecture: generalised(context, each, subject), subject });
      }
  return all.slice(1);
}

/** The claim at each constructor. If `isShortest`, a list has one element. */
function casesOf(
  { symbols }: Context,
  { premises, conclusion }: Conjecture,
  subject: Variable,
  isShortest: boolean,
): readonly (readonly [Conjecture, readonly Variable[]])[] {
  const constructors = symbols.constructors(subject.type);
  const leaf =
    isShortest && constructors.length === 2
      ? constructors.find(({ type }) => type === subject.type)
      : undefined;
  return constructors.map((constructor) => {
    const namer = new Namer([conclusion, ...premises]);
    const fields = uncurry(constructor.type).from.map((type) => namer.fresh(undefined, type));
    const value = apply(
      constructor,
      fields.map((field) => (leaf && field.type === subject.type ? leaf : field)),
    );
    const at = (formula: Term): Term => substitute(formula, new Map([[subject, value]]));
    return [conjecture(premises.map(at), at(conclusion)), fields];
  });
}

/** The parts of a simplified claim that speak of the subject. Where a call waits for a key or a path, for each of its cases. */
function residues(
  context: Context,
  claim: Conjecture,
  subject: Variable,
  types: readonly Type[],
  maySplit = true,
): readonly Conjecture[] {
  const [parts, ...given] = [claim.conclusion, ...claim.premises].map((formula) =>
    conjuncts(simplified(context, formula, subject)).filter((part) => part !== TRUE),
  );
  const premises = given.flat();
  const key = [...subterms(implies([...premises, ...parts], TRUE))]
    .filter((call) => call.loose === 0 && isRecursiveCall(context, call) && call.variables.includes(subject))
    .map((call) => criticalOf(context, call)?.subject)
    .find((each) => each?.kind === 'variable' && !types.includes(each.type));
  if (key && maySplit)
    return casesOf(context, claim, key as Variable, false).flatMap(([each]) =>
      residues(context, each, subject, types, false),
    );
  return parts
    .filter(({ variables }) => variables.includes(subject))
    .map((part) => conjecture(premises, part));
}

/** The simplifier leaves a call that recurs under `map` as it is, while the list is unknown. This unfolds it. */
function simplified(context: Context, formula: Term, list: Variable): Term {
  const simplifier = new Simplifier(context, []);
  const { term } = simplifier.normalise(formula);
  const waits = (call: Term): boolean =>
    call.loose === 0 &&
    isRecursiveCall(context, call) &&
    !!simplifier.guardOf(call)?.variables.includes(list) &&
    argsOf(call).some((arg) => isConstructed(context.symbols, arg) && arg.variables.includes(list));
  const call = [...subterms(term)].findLast(waits);
  const body = call && clauseAt(context.symbols, call)?.term;
  context.effort.spend(term.size);
  return body && term.size < INDUCTION.companionSize
    ? simplified(context, replaceIn([term], call, body)[0], list)
    : term;
}

/** With variables for the states that the calls on the subject start from, and without needless premises. */
function generalised(context: Context, claim: Conjecture, subject: Variable): Conjecture {
  const formulas = ({ premises, conclusion }: Conjecture): readonly Term[] => [conclusion, ...premises];
  const isState = (arg: Term): boolean =>
    arg.kind === 'application' && arg.loose === 0 && !isArrow(arg.type) && !arg.variables.includes(subject);
  const calls = [...subterms(claim.conclusion)].filter(
    (call) => call.variables.includes(subject) && context.symbols.headEntry(call)?.kind === 'function',
  );
  const namer = new Namer(formulas(claim));
  const attempt = (other: Conjecture): void => {
    if (survivesNarrowing(context, other)) claim = other;
  };
  for (const state of new Set(calls.flatMap(argsOf).filter(isState))) {
    const [conclusion, ...premises] = replaceIn(formulas(claim), state, namer.fresh(undefined, state.type));
    attempt(conjecture(premises, conclusion));
  }
  for (const spare of claim.premises.filter(({ variables }) => !variables.includes(subject)))
    attempt(
      conjecture(
        claim.premises.filter((each) => each !== spare),
        claim.conclusion,
      ),
    );
  return claim;
}
