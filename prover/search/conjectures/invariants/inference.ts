/**
 * Infers an inductive invariant by tests, starting from the goal. A counterexample to induction is a state that meets
 * the premises so far, and from which a command breaks a conjunct. A formula that rules it out becomes a premise, and so
 * has to be kept by every command in its turn. A conjunct for which there is no such formula is dropped, as in Houdini.
 */
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { implies } from '../../../trusted/logic/formulas.ts';
import type { Term } from '../../../trusted/logic/terms.ts';
import type { Context } from '../../context.ts';
import { INVARIANTS } from '../../tuning.ts';
import { type Features, featuresOf } from './features.ts';
import { afterwards, claimFor, type Machine } from './machine.ts';
import { Pool } from './pool.ts';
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

export class Inference {
  readonly machine: Machine;
  readonly #context: Context;
  readonly #states: States;
  readonly #dropped = new Set<Term>();
  /** The conjuncts that the solver has failed on once. */
  readonly #doubted = new Set<Term>();
  /** By the conclusion of a claim, the conjuncts that it has been found to need. */
  readonly #needs = new Map<Term, readonly Term[]>();
  /** The conjuncts of the last invariant that tests confirmed. */
  #earlier: readonly Term[] = [];
  #reachable: readonly Row[] | undefined;
  #features: Features | undefined;
  #pool: Pool | undefined;

  constructor(context: Context, machine: Machine) {
    this.machine = machine;
    this.#context = context;
    this.#states = new States(context, machine);
  }

  /** The solver has failed to show that a conjunct is kept. It is dropped, unless more tests show that it lacks a premise. */
  reconsider(conjunct: Term, { assumed, claim }: Obligation): void {
    const trials = INVARIANTS.mutations * INVARIANTS.doubt;
    const needs = this.#doubted.has(conjunct) ? undefined : this.#strengthened(claim, assumed, [], trials);
    this.#doubted.add(conjunct);
    if (needs && needs.length > assumed.length) this.#needs.set(claim.conclusion, needs);
    else this.#dropped.add(conjunct);
  }

  infer(): Invariant | undefined {
    const { machine } = this;
    const { list, command, commands, claim, guard, fields } = machine;
    const whole = implies(claim.premises, claim.conclusion);
    const fits = (rows: readonly Row[]): boolean =>
      rows.length > 0 && rows.every((row) => this.#states.valueOf(whole, row) !== false);
    if (!this.#reachable && !fits(this.#states.reachable(INVARIANTS.firstWalk))) return undefined;
    if (!fits((this.#reachable ??= this.#states.reachable(INVARIANTS.walk)))) return undefined;
    const longer = claimFor(machine, list.onto(command, commands));
    const step = conjecture(
      [...longer.premises, implies(guard, afterwards(machine, whole))],
      longer.conclusion,
    );

    while (this.#dropped.size <= INVARIANTS.drops) {
      const conjuncts = new Map<Term, Obligation | undefined>();
      const meet = (each: Conjecture, own: readonly Term[]): Obligation | undefined => {
        const assumed = this.#needsOf(each, own, [...conjuncts.keys()]);
        for (const formula of assumed ?? []) if (!conjuncts.has(formula)) conjuncts.set(formula, undefined);
        return assumed && { assumed, claim: each };
      };
      const end = meet(claimFor(machine, list.nil), []);
      const unrolling = end && meet(step, []);
      if (!unrolling) return undefined;
      const drops = this.#dropped.size;
      for (const conjunct of conjuncts.keys()) {
        if (!conjunct.variables.some((v) => fields.includes(v))) continue;
        const kept =
          conjuncts.size <= INVARIANTS.conjuncts &&
          meet(conjecture(guard, afterwards(machine, conjunct)), [conjunct]);
        if (!kept) this.#dropped.add(conjunct);
        if (!kept) break;
        conjuncts.set(conjunct, kept);
      }
      if (this.#dropped.size > drops) continue;
      // A part of the goal that follows from the other conjuncts needs no keeping of its own.
      this.#earlier = [...conjuncts.keys()];
      const implied = this.#features?.goals.find((goal) => conjuncts.has(goal) && this.#follows(goal));
      if (!implied) return { end, unrolling, conjuncts };
      this.#dropped.add(implied);
    }
    return undefined;
  }

  #follows(conjunct: Term): boolean {
    const others = this.#earlier.filter((each) => each !== conjunct);
    const [claim, reachable] = [conjecture([], conjunct), this.#reachable as readonly Row[]];
    return this.#states.counterexamples(others, claim, reachable, INVARIANTS.mutations).length === 0;
  }

  /** The conjuncts under which a claim has no counterexample: its `own`, and by preference those that are `present`. */
  #needsOf(claim: Conjecture, own: readonly Term[], present: readonly Term[]): readonly Term[] | undefined {
    const known = this.#needs.get(claim.conclusion);
    if (known && !known.some((each) => this.#dropped.has(each))) return known;
    const needs = this.#strengthened(claim, own, present, INVARIANTS.mutations);
    if (needs) this.#needs.set(claim.conclusion, needs);
    return needs;
  }

  #strengthened(
    claim: Conjecture,
    own: readonly Term[],
    present: readonly Term[],
    trials: number,
  ): readonly Term[] | undefined {
    const states = this.#states;
    const search = (assumed: readonly Term[]): readonly Row[] =>
      states.counterexamples(assumed, claim, this.#reachable as readonly Row[], trials);
    const seen: Row[] = [];
    let assumed = own;
    for (let rows = search(assumed); rows.length > 0; rows = search(assumed)) {
      if (assumed.length === INVARIANTS.premises) return undefined;
      const formula = this.#excluding(rows, present);
      // These states meet every formula that is left, so an invariant has to hold of what follows them too.
      if (!formula && own.length > 0)
        this.#pool?.include(rows.flatMap((row) => [states.successor(row) ?? row]));
      if (!formula) return undefined;
      seen.push(...rows);
      assumed = [...assumed, formula];
    }
    // A later choice may have made an earlier one needless.
    for (const spare of assumed.slice(own.length, -1)) {
      const fewer = assumed.filter((each) => each !== spare);
      const isCovered = seen.every((row) => fewer.some((each) => states.valueOf(each, row) !== true));
      if (isCovered && search(fewer).length === 0) assumed = fewer;
    }
    return assumed;
  }

  #excluding(rows: readonly Row[], present: readonly Term[]): Term | undefined {
    const [context, machine, states] = [this.#context, this.machine, this.#states];
    const reachable = this.#reachable as readonly Row[];
    const features = (this.#features ??= featuresOf(context, machine));
    const isDropped = (formula: Term): boolean => this.#dropped.has(formula);
    const count = (formula: Term): number =>
      rows.filter((row) => states.valueOf(formula, row) !== true).length;
    const [old] = [...new Set([...machine.given, ...present, ...features.goals, ...this.#earlier])]
      .filter((each) => !isDropped(each) && count(each) > 0)
      .sort((a, b) => count(b) - count(a));
    if (old && (features.goals.includes(old) || count(old) * INVARIANTS.reuse >= rows.length)) return old;
    const fresh = (this.#pool ??= new Pool(context, machine, features, states, reachable)).best(
      rows,
      isDropped,
    );
    return old && (!fresh || count(old) * INVARIANTS.reuse >= count(fresh)) ? old : fresh;
  }
}
