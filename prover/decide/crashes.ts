/** The crashes that a statement may reach, and the goals that would exclude them. */
import type { Assumption } from '../report.ts';
import type { Theory } from '../trusted/kernel/index.ts';
import { bodyAt, type Conjecture, conjecture, statementOf, witnessFor } from '../trusted/logic/conjecture.ts';
import { and, not, operands, TRUE } from '../trusted/logic/formulas.ts';
import { Names } from '../trusted/logic/substitution.ts';
import { headName, type Term } from '../trusted/logic/terms.ts';
import { Rejection } from '../trusted/logic/types.ts';
import { located } from '../trusted/places.ts';
import { type Hazard, Safety } from '../trusted/safety.ts';
import { ifSupported, type Statement } from '../trusted/statement.ts';
import { Rung, theoryFor } from './rung.ts';

/**
 * The logic gives a value to a call that crashes, and the program does not. So a statement rests on each crash
 * under it being avoided, whether or not its proof unfolds it. Left out are those that plainly are.
 * They go by the names of their constants.
 */
export function crashesUnder(rung: Rung, statement: Term): ReadonlyMap<string, Assumption> {
  const { program, admission } = rung.settled;
  const isHazard = hazards(rung);
  const mayReach = (hazard: Hazard): boolean =>
    new Safety(rung.context.symbols, hazard).of(statement) !== TRUE;
  const unspecified = admission.under(statement).filter((each) => each.kind === 'unspecified');
  if (unspecified.length === 0 || !mayReach(isHazard)) return new Map();
  const left = unspecified.filter(({ name }) =>
    mayReach((call) => headName(call) === name && isHazard(call)),
  );
  const entries = (left.length > 0 ? left : unspecified).map(({ name, crashes }): [string, Assumption] => {
    const { label, place } = program.origin(name);
    const text = crashes ? `never reached: ${located(label, place)}` : `${label} does not crash`;
    return [name, { kind: 'no-crash', text }];
  });
  return new Map(entries);
}

/**
 * The rung whose goals say that the statement of `base` reaches no crash. There is none if they would rest on the
 * termination of more than `base` does.
 */
export function safetyRung(
  base: Rung,
  outOfTime: () => boolean,
  claim: Statement = base.reading.statement,
): Rung | undefined {
  const { reading, settled } = base;
  const safety = new Safety(base.context.symbols, hazards(base));
  const condition = safety.of(claim.formula);
  if (condition === TRUE) return new Rung(reading, settled, []);
  const goals = goalsOf(condition, []);
  const statement = { ...claim, variables: [], formula: and(goals.map(statementOf)) };
  const own = ifSupported(() => theoryFor(safety.extend(settled.program), statement, outOfTime));
  const isAssumed = (name: string): boolean => settled.unproved.some((each) => each.name === name);
  if (own?.kind !== 'settled' || !own.unproved.every(({ name }) => isAssumed(safety.original(name))))
    return undefined;
  const rung = new Rung(reading, own, goals);
  rung.learn(base.evidence.proofs.slice(0, -1));
  return rung;
}

/** A formula without variables has one run, and the kernel can make it. */
export function evaluatesToTrue(theory: Theory, formula: Term): boolean {
  try {
    return theory.test(formula, [], () => undefined) === true;
  } catch (error) {
    if (error instanceof Rejection) return false;
    throw error;
  }
}

function hazards({ context, reading }: Rung): Hazard {
  return (call) => {
    const entry = context.symbols.headEntry(call);
    return (entry?.kind === 'unspecified' && entry.crashes) || Boolean(reading.statement.mayCrash?.(call));
  };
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
