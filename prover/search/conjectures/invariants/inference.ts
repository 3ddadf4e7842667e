/**
 * Infers an inductive invariant by tests, starting from the goal. What a claim has to assume becomes a conjunct, and so
 * has to be kept by every command in its turn. A conjunct that cannot be is dropped, as in Houdini.
 */
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { COMPARISONS, implies, operands, TRUE } from '../../../trusted/logic/formulas.ts';
import type { Term } from '../../../trusted/logic/terms.ts';
import type { Context } from '../../context.ts';
import { INVARIANTS } from '../../tuning.ts';
import { afterwards, claimFor, type Machine } from './machine.ts';
import { Premises } from './premises.ts';
import { type Row, States } from './states.ts';

/** A claim, which tests confirm in the states that meet the `assumed` conjuncts. */
export interface Obligation {
  readonly assumed: readonly Term[];
  readonly claim: Conjecture;
}

export interface Invariant {
  /** That the goal holds when no commands are left, and that it holds of a command and others if it does of the others. */
  readonly end: Obligation;
  readonly unrolling: Obligation;
  /** Each conjunct, and that a command keeps it. One that is about the parameters alone needs no keeping. */
  readonly conjuncts: ReadonlyMap<Term, Obligation | undefined>;
}

/** Undefined if the machine's claim fails from some state that a run reaches, so that it is no way to read the goal. */
export function inferenceFor(context: Context, machine: Machine): Inference | undefined {
  const states = new States(context, machine);
  const whole = implies(machine.claim.premises, machine.claim.conclusion);
  const fits = (rows: readonly Row[]): boolean =>
    rows.length > 0 && rows.every((row) => states.valueOf(whole, row) !== false);
  const reachable = fits(states.reachable(INVARIANTS.firstWalk)) ? states.reachable(INVARIANTS.walk) : [];
  return fits(reachable)
    ? new Inference(machine, new Premises(context, machine, states, reachable))
    : undefined;
}

export class Inference {
  readonly machine: Machine;
  readonly #premises: Premises;
  /** The conjuncts that have been reconsidered, each with its premises. */
  readonly #doubted = new Set<Term>();
  /** By the conclusion of a claim, the conjuncts that it has been found to need. */
  readonly #needs = new Map<Term, readonly Term[]>();
  /** The conjuncts of which it has been asked whether they can be spared. */
  readonly #weighed = new Set<Term>();

  constructor(machine: Machine, premises: Premises) {
    this.machine = machine;
    this.#premises = premises;
  }

  infer(): Invariant | undefined {
    const { dropped } = this.#premises;
    while (dropped.size <= INVARIANTS.drops) {
      const { size } = dropped;
      const invariant = this.#closure();
      if (invariant ? !this.#spares(invariant) : dropped.size === size) return invariant;
    }
    return undefined;
  }

  /** The solver has failed to show that a conjunct is kept. Says whether more tests have changed the invariant for that. */
  reconsider(conjunct: Term, { assumed, claim }: Obligation): boolean {
    const key = implies(assumed, conjunct);
    if (this.#doubted.has(key)) return false;
    const needs = this.#premises.strengthened(claim, assumed, {
      known: this.#known([]),
      isStep: true,
      isThorough: true,
    });
    this.#doubted.add(key);
    if (needs) this.#needs.set(claim.conclusion, needs);
    else this.drop(conjunct);
    return needs !== assumed;
  }

  /** What else the solver might assume of a state, where tests have not shown what a claim lacks. */
  suggestions({ assumed }: Obligation, { conjuncts }: Invariant): readonly Term[] {
    const all = new Set([...conjuncts.keys(), ...this.#premises.beyond(assumed)]);
    return [...all].filter((each) => !assumed.includes(each));
  }

  /** The solver has found that a claim needs these as well. */
  amend({ assumed, claim }: Obligation, more: readonly Term[]): void {
    this.#needs.set(claim.conclusion, [...assumed, ...more]);
    for (const each of more) this.#weighed.add(each);
  }

  /** No later invariant has this conjunct. */
  drop(conjunct: Term): void {
    this.#premises.dropped.add(conjunct);
  }

  #known(present: Iterable<Term>): readonly Term[] {
    return [
      ...new Set([...this.machine.given, ...present, ...this.#premises.features.goals, ...this.#weighed]),
    ];
  }

  /** What the goal needs, what that needs, and so on. It stops at a conjunct that cannot be kept, and drops it. */
  #closure(): Invariant | undefined {
    const { machine } = this;
    const { list, command, commands, claim, guard, fields, fold } = machine;
    const { dropped, features } = this.#premises;
    const conjuncts = new Map<Term, Obligation | undefined>();
    const meet = (own: Conjecture, premises: readonly Term[], isStep: boolean): Obligation | undefined => {
      const found = this.#needs.get(own.conclusion);
      const assumed = found?.every((each) => !dropped.has(each))
        ? found
        : this.#premises.strengthened(own, premises, { known: this.#known(conjuncts.keys()), isStep });
      if (assumed) this.#needs.set(own.conclusion, assumed);
      for (const formula of assumed ?? []) if (!conjuncts.has(formula)) conjuncts.set(formula, undefined);
      return assumed && { assumed, claim: own };
    };
    const isOfState = ({ variables }: Term): boolean => variables.some((v) => fields.includes(v));
    // Tests may not find the states that break the goal, so it is assumed until the other conjuncts can spare it.
    const goals = features.goals.filter((each) => isOfState(each) && !dropped.has(each));
    const end = meet(claimFor(machine, list.nil), goals, false);
    const longer = claimFor(machine, list.onto(command, commands));
    const later = implies(guard, afterwards(machine, implies(claim.premises, claim.conclusion)));
    const step = fold ? conjecture([], TRUE) : conjecture([...longer.premises, later], longer.conclusion);
    const unrolling = end && meet(step, [], false);
    if (!unrolling) return undefined;
    // They cost nothing to keep, and tests miss the need for them where numbers wrap around.
    const bounds = machine.given.filter((each) => COMPARISONS.some((name) => operands(name, each)));
    for (const conjunct of conjuncts.keys()) {
      if (!isOfState(conjunct)) continue;
      const keeping = conjecture(guard, afterwards(machine, conjunct));
      const kept = conjuncts.size <= INVARIANTS.conjuncts && meet(keeping, [conjunct, ...bounds], true);
      if (!kept) return void this.drop(conjunct);
      conjuncts.set(conjunct, kept);
    }
    return { end, unrolling, conjuncts };
  }

  /** Looks for a conjunct whose work the others can do, as a part of the goal that they imply, and lets them. */
  #spares({ end, unrolling, conjuncts }: Invariant): boolean {
    for (const [spare, kept] of conjuncts) {
      if (!kept || conjuncts.size === 1 || this.#weighed.has(spare)) continue;
      const known = [...conjuncts.keys()].filter((each) => each !== spare);
      const needs = new Map<Term, readonly Term[]>();
      const isSpare = [end, unrolling, ...conjuncts.values()].every((user) => {
        if (!user?.assumed.includes(spare) || user === kept) return true;
        const rest = user.assumed.filter((each) => each !== spare);
        const isStep = user !== end && user !== unrolling;
        const found = this.#premises.strengthened(user.claim, rest, { known, isClosed: true, isStep });
        return found !== undefined && found.length > 0 && needs.set(user.claim.conclusion, found);
      });
      this.#weighed.add(spare);
      if (!isSpare) continue;
      for (const [conclusion, assumed] of needs) this.#needs.set(conclusion, assumed);
      return true;
    }
    return false;
  }
}
