/**
 * What a theorem of the logic leaves open about a program. The logic gives some value to a call that loops or crashes,
 * and the program gives none. So a statement rests on all that it reaches coming to an end, and on no crash under it
 * being reached, whether or not its proof unfolds these.
 */
import type { Assumption, AssumptionKind } from './assumptions.ts';
import { components } from './components.ts';
import type { Assumed, Entry, Symbols, Theorem, Theory } from './kernel/index.ts';
import { bodyAt, type Conjecture, conjecture, witnessFor } from './logic/conjecture.ts';
import { not, operands, TRUE } from './logic/formulas.ts';
import { Names } from './logic/substitution.ts';
import { headName, subterms, type Term } from './logic/terms.ts';
import { located } from './places.ts';
import { type Hazard, Safety } from './safety.ts';
import type { Declarations, Statement } from './statement.ts';

/** The constants of a term, and those in their definitions and rules, each after those that it needs. */
export function reachedFrom(symbols: Symbols, term: Term): readonly Entry[] {
  const within = (terms: readonly Term[]): Entry[] => {
    const parts = new Set<Term>();
    for (const each of terms) subterms(each, parts);
    return [...parts].flatMap((part) => (part.kind === 'constant' && symbols.entry(part.name)) || []);
  };
  return components(within([term]), (entry) => {
    if (entry.kind === 'function') return within([entry.definition.body]);
    const rules = entry.kind === 'predicate' ? entry.rules : [];
    return within(rules.flatMap(({ premises, conclusion }) => [...premises, conclusion]));
  }).flat();
}

export function terminates(program: Declarations, name: string): Assumption {
  return { kind: 'termination', text: `${program.origin(name).label} terminates` };
}

function worded(program: Declarations, { kind, text }: Assumed): Assumption {
  return kind === 'termination' ? terminates(program, text) : { kind: kind as AssumptionKind, text };
}

/** What it takes for the recursive functions among these to terminate. Nothing is claimed of a `partial` one. */
export function terminationAssumptions(
  program: Declarations,
  theory: Theory,
  entries: readonly Entry[],
): readonly Assumption[] {
  return entries.flatMap((entry) => {
    if (entry.kind !== 'function' || entry.group.length === 0 || isPartial(theory.symbols, entry.group))
      return [];
    const assumed = theory.terminationAssumptions(entry.name);
    return assumed?.map((each) => worded(program, each)) ?? terminates(program, entry.name);
  });
}

function isPartial(symbols: Symbols, group: readonly string[]): boolean {
  return group.some((name) => {
    const entry = symbols.entry(name);
    return entry?.kind === 'function' && entry.definition.partial;
  });
}

/** All that a theorem rests on, crashes aside. */
export function assumptionsOf(
  program: Declarations,
  theory: Theory,
  { statement, assumptions }: Theorem,
): readonly Assumption[] {
  return [
    ...terminationAssumptions(program, theory, reachedFrom(theory.symbols, statement)),
    ...assumptions.map((each) => worded(program, each)),
  ];
}

export function noOverflow(program: Declarations, type: string): Assumption {
  return { kind: 'no-overflow', text: `arithmetic on ${program.origin(type).label} does not overflow` };
}

function hazardOf(symbols: Symbols, { mayCrash }: Pick<Statement, 'mayCrash'>): Hazard {
  return (call) => {
    const entry = symbols.headEntry(call);
    return (entry?.kind === 'unspecified' && entry.crashes) || Boolean(mayCrash?.(call));
  };
}

/** The crashes that a formula may reach, by the names of their constants. Left out are those that it plainly avoids. */
export function crashesUnder(
  program: Declarations,
  symbols: Symbols,
  statement: Pick<Statement, 'formula' | 'mayCrash'>,
): ReadonlyMap<string, Assumption> {
  const isHazard = hazardOf(symbols, statement);
  const mayReach = (hazard: Hazard): boolean => new Safety(symbols, hazard).of(statement.formula) !== TRUE;
  const unspecified = reachedFrom(symbols, statement.formula).filter((each) => each.kind === 'unspecified');
  if (unspecified.length === 0 || !mayReach(isHazard)) return new Map();
  const left = unspecified.filter(({ name }) =>
    mayReach((call) => headName(call) === name && isHazard(call)),
  );
  return new Map(
    (left.length > 0 ? left : unspecified).map(({ name, crashes }) => {
      const { label, place } = program.origin(name);
      const text = crashes ? `never reached: ${located(label, place)}` : `${label} does not crash`;
      return [name, { kind: 'no-crash', text }];
    }),
  );
}

/** Goals that together say that a formula reaches no crash, and the program with the functions that they mention. */
export function safetyGoals<P extends Declarations>(
  program: P,
  symbols: Symbols,
  statement: Pick<Statement, 'formula' | 'mayCrash'>,
): { readonly program: P; readonly goals: readonly Conjecture[] } {
  const safety = new Safety(symbols, hazardOf(symbols, statement));
  const condition = safety.of(statement.formula);
  return { program: safety.extend(program), goals: condition === TRUE ? [] : goalsOf(condition, []) };
}

/** Each call's condition is a goal of its own, as each needs its own induction. */
function goalsOf(formula: Term, premises: readonly Term[]): readonly Conjecture[] {
  const witness = witnessFor(formula, new Names([formula, ...premises]));
  if (witness) return goalsOf(bodyAt(formula, witness), premises);
  const [both, either, step] = ['and', 'or', 'implies'].map((name) => operands(name, formula));
  if (both) return both.flatMap((part) => goalsOf(part, premises));
  if (either) return goalsOf(either[1], [...premises, not(either[0])]);
  if (step) return goalsOf(step[1], [...premises, step[0]]);
  return [conjecture(premises, formula)];
}
