/**
 * The environments that the traversals of a claim start from: `closedAt 0 t`, `typeOf (a : context) t`. Under a binder
 * they are others, which no induction hypothesis would fit.
 */
import { operate } from '../../../arithmetic/terms.ts';
import { conjecture, type Conjecture } from '../../../trusted/logic/conjecture.ts';
import { implies, operands } from '../../../trusted/logic/formulas.ts';
import { argsOf, headName, literal, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { isConstructed } from '../../predicates/atoms.ts';
import { compared } from '../contracts/atoms.ts';
import { tested } from '../plausibility.ts';
import { dependenceOn } from './clauses.ts';
import {
  enteredFields,
  type Environment,
  environmentsOf,
  extensionsOf,
  subjectOf,
  type Traversal,
  traversalsIn,
  withEnvironments,
} from './traversals.ts';

/** With variables for the starts, and the bounds that those of counters keep. It may well be false. */
export function withAnyStarts(context: Context, clause: Conjecture, subject: Variable): Conjecture {
  const starts = startsOf(context, clause, subject);
  const formula = implies(clause.premises, clause.conclusion);
  const isDerived = dependenceOn(context, clause, subject);
  const generals = generalsFor(starts, new Namer([formula]));
  const others = clause.premises.filter(
    (each) => isDerived(each) || !starts.some(({ value }) => names(each, value)),
  );
  const { premises, conclusion } = withEnvironments(
    conjecture(others, clause.conclusion),
    new Map(starts.map((start) => [start, generals.get(start.value) as Term])),
  );
  const bounds = boundsOn(context, clause, generals, environmentsOf(context, formula, isDerived));
  return conjecture([...bounds, ...premises], conclusion);
}

export function startsOf(context: Context, clause: Conjecture, subject: Variable): readonly Environment[] {
  const isDerived = dependenceOn(context, clause, subject);
  const formula = implies(clause.premises, clause.conclusion);
  const traversals = traversalsIn(context, formula, isDerived);
  return environmentsOf(context, formula, isDerived).filter((each) => {
    const source =
      clause.premises.find((premise) => !isDerived(premise) && names(premise, each.value)) ?? each.value;
    return !isDerived(each.value) && isStart(context, each, argsOf(source), traversals);
  });
}

/** Whether a premise makes a variable stand for the result of a call: `insertAt i a context = Just wider`. */
function names(premise: Term, value: Term): boolean {
  const [, pattern] = operands('=', premise) ?? [];
  return !!pattern && value.kind === 'variable' && argsOf(pattern).includes(value);
}

/**
 * A number that counts down is fuel. A function of other environments, such as `map fst env`, can stay, as it changes
 * along with them. `sources` are the terms that the environment is made of.
 */
function isStart(
  context: Context,
  { traversal, index, value }: Environment,
  sources: readonly Term[],
  all: readonly Traversal[],
): boolean {
  if (value.kind === 'literal')
    return !extensionsOf(context, traversal, index).some(({ inner }) => headName(inner) === 'subtract');
  if (value.type === subjectOf(traversal).type) return false;
  if (value.variables.length === 0 || isConstructed(context.symbols, value)) return true;
  const isPassed = (v: Variable): boolean => all.some(({ call }) => argsOf(call).includes(v));
  return !context.symbols.sort(value.type) && !sources.every(({ variables }) => variables.every(isPassed));
}

/** A variable for each start. Numbers are taken to count in step, and so keep their distance from the least. */
function generalsFor(starts: readonly Environment[], namer: Namer): ReadonlyMap<Term, Term> {
  const numberOf = ({ value }: Environment): number => (value.kind === 'literal' ? Number(value.value) : 0);
  const generals = new Map<Term, Term>();
  for (const { traversal, index, value } of starts.toSorted((a, b) => numberOf(a) - numberOf(b))) {
    if (generals.has(value)) continue;
    const least = [...generals.keys()].find(({ kind, type }) => kind === 'literal' && type === value.type);
    generals.set(
      value,
      least?.kind === 'literal' && value.kind === 'literal'
        ? operate('add', generals.get(least) as Term, literal(value.value - least.value, value.type))
        : namer.fresh(traversal.entry.definition.params[index]?.name, value.type),
    );
  }
  return generals;
}

/** A counter is at least its start, and at most the other counters that its start does not exceed. */
function boundsOn(
  context: Context,
  { premises }: Conjecture,
  generals: ReadonlyMap<Term, Term>,
  all: readonly Environment[],
): readonly Term[] {
  return [...generals].flatMap(([start, counter]) => {
    if (start.kind !== 'literal' || counter.kind !== 'variable') return [];
    const others = new Set(
      all.map(({ value }) => value).filter(({ kind, type }) => kind === 'variable' && type === start.type),
    );
    const above = [...others].filter(
      (each) => tested(context, premises, compared('atMost', start, each)) === 'holds',
    );
    return [compared('atMost', start, counter), ...above.map((each) => compared('atMost', counter, each))];
  });
}

/** A call on the subject that never goes under a binder, as a step of evaluation does. An induction along it needs no other start. */
export function stepOutsideBinders(
  context: Context,
  clause: Conjecture,
  subject: Variable,
): Term | undefined {
  const binders = startsOf(context, clause, subject)
    .filter(({ traversal }) => subjectOf(traversal).type === subject.type)
    .flatMap(({ traversal, index }) => extensionsOf(context, traversal, index))
    .flatMap(({ field }) => field ?? []);
  const isOutside = (traversal: Traversal): boolean =>
    traversal.changing.length === 0 &&
    enteredFields(context, traversal).every((field) => field && !binders.includes(field));
  const formula = implies(clause.premises, clause.conclusion);
  return binders.length > 0
    ? traversalsIn(context, formula, (arg) => arg === subject).find(isOutside)?.call
    : undefined;
}
