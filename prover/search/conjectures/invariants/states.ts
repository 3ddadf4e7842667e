/** States of a machine for tests: those that random runs reach, and others near them that break a proof. */
import type { Compiled } from '../../../evaluate/evaluator.ts';
import { type Random, seeded } from '../../../evaluate/inputs.ts';
import { Halt, keyOf, type Value } from '../../../evaluate/values.ts';
import type { Conjecture } from '../../../trusted/logic/conjecture.ts';
import { fit, type IntegerSort } from '../../../trusted/logic/declarations.ts';
import { and, implies, operands } from '../../../trusted/logic/formulas.ts';
import type { Term, Variable } from '../../../trusted/logic/terms.ts';
import type { Type } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { INVARIANTS, TESTING } from '../../tuning.ts';
import { survivesNarrowing } from '../plausibility.ts';
import type { Machine } from './machine.ts';
import { Mutator } from './mutation.ts';

/** The values of a machine's parameters and fields, of a command, and of the commands after it. */
export type Row = readonly Value[];

const EVALUATIONS_PER_STEP = 4;

export class States {
  readonly #context: Context;
  readonly #machine: Machine;
  readonly #variables: readonly Variable[];
  /** Theirs, as they are tested. */
  readonly #types: readonly Type[];
  readonly #codes = new Map<Term, Compiled>();
  #evaluations = 0;

  constructor(context: Context, machine: Machine) {
    this.#context = context;
    this.#machine = machine;
    this.#variables = [...machine.params, ...machine.fields, machine.command, machine.commands];
    this.#types = this.#variables.map(({ type }) => context.tester.inputs.concrete(type));
  }

  valueOf(term: Term, row: Row): Value | Halt {
    const { tester, effort } = this.#context;
    if (term.kind === 'variable') return row[this.#variables.indexOf(term)];
    if (++this.#evaluations % EVALUATIONS_PER_STEP === 0) effort.spend(1);
    let code = this.#codes.get(term);
    if (!code) this.#codes.set(term, (code = tester.evaluator.compile(term, this.#variables)));
    return tester.evaluator.run(code, row, TESTING.fuel);
  }

  /** The state after a row's command, with the same commands to come. */
  successor(row: Row): Row | undefined {
    const state = this.#stateAt(row, this.#machine.next);
    return state && [...state, ...row.slice(-2)];
  }

  /**
   * The different states on random runs of so many commands in all, the smallest first. A run draws on a few commands,
   * so that their arguments collide. Half of the runs go on from a state in which some field had a new value, and so get further.
   */
  reachable(commands: number): readonly Row[] {
    const { params, fields, ghosts, given, initial, next, guard } = this.#machine;
    const [random, allowed] = [seeded(0), and(guard)];
    const mutator = new Mutator(this.#context, random);
    const settings = this.#context.tester.observe(
      given,
      params,
      INVARIANTS.settings,
      TESTING.fuel,
    ) as readonly Row[];
    const [found, novel, seen] = [new Map<string, Row>(), [] as Row[], new Set<string>()];
    const visible = (state: Row): Row =>
      state.slice(params.length, params.length + fields.length - ghosts.length);
    for (let left = settings.length > 0 ? commands : 0; left-- > 0 && found.size < INVARIANTS.states;) {
      let state =
        novel.length > 0 && random(2) === 0
          ? novel[Math.max(random(novel.length), random(novel.length))]
          : this.#stateAt(settings[random(settings.length)], initial);
      mutator.stock(state ?? [], this.#types);
      const spread = 3 + random(INVARIANTS.spread);
      const choices = Array.from({ length: 4 << random(4) }, () => this.#command(mutator, spread));
      for (let steps = 1 + random(INVARIANTS.runLength); state && steps > 0; steps--, left--) {
        const key = keyOfAll(state);
        if (key.length > INVARIANTS.stateSize) break;
        const row: Row = [...state, choices[random(choices.length)], this.#commands(random)];
        if (!found.has(key)) found.set(key, row);
        const { size } = seen;
        for (const [i, value] of visible(state).entries()) seen.add(`${i} ${outlineOf(value)}`);
        if (seen.size > size) novel.push(state);
        const later: Row | undefined = this.valueOf(allowed, row) === true ? this.#stateAt(row, next) : state;
        // Most commands that change nothing are left out, or the history would be full of them.
        const isIdle = ghosts.length > 0 && later && keyOfAll(visible(later)) === keyOfAll(visible(state));
        if (!isIdle || random(4) === 0) state = later;
      }
    }
    return [...found].sort(([a], [b]) => a.length - b.length).map(([, row]) => row);
  }

  /**
   * States that meet the `assumed` formulas, and in which a claim fails for some command. They are found by changing
   * reachable states bit by bit, for as long as those formulas stay true. A change that breaks one counts for less of a trial.
   */
  counterexamples(
    assumed: readonly Term[],
    claim: Conjecture,
    reachable: readonly Row[],
    trials: number,
    most = INVARIANTS.counterexamples,
  ): readonly Row[] {
    const [random, formula] = [seeded(assumed.length + trials), implies(claim.premises, claim.conclusion)];
    const mutator = new Mutator(this.#context, random);
    const tries = formula.variables.includes(this.#machine.command) ? INVARIANTS.commands : 1;
    const found: Row[] = [];
    for (let left = trials; left > 0 && found.length < most;) {
      let state: Row = reachable[random(Math.ceil(reachable.length / (1 + 3 * random(2))))].slice(0, -2);
      let failure: Row | undefined;
      mutator.stock(state, this.#types);
      for (let changes = 0; changes < INVARIANTS.chain && !failure; changes++) {
        const changed = this.#meeting(assumed, this.#changed(state, mutator, random), random);
        left -= changed ? 1 : INVARIANTS.rejected;
        state = changed ?? state;
        for (let i = 0; changed && i < tries && !failure; i++) {
          const row = [...state, this.#command(mutator, 3 + random(5)), this.#commands(random)];
          if (this.valueOf(formula, row) === false) failure = row;
        }
      }
      if (failure) found.push(failure);
    }
    return found;
  }

  /** Likewise by narrowing, which is dearer, and finds states far from the reachable ones. */
  narrowed(assumed: readonly Term[], claim: Conjecture): readonly Row[] {
    const premises = [...assumed, ...claim.premises];
    if (survivesNarrowing(this.#context, { ...claim, premises })) return [];
    const row = this.#context.tester.falsify(premises, claim.conclusion, this.#variables);
    return row ? [row] : [];
  }

  #stateAt(row: Row, fields: readonly Term[]): Row | undefined {
    const state = [
      ...row.slice(0, this.#machine.params.length),
      ...fields.map((each) => this.valueOf(each, row)),
    ];
    return state.some((value) => value instanceof Halt) ? undefined : (state as Row);
  }

  #changed(state: Row, mutator: Mutator, random: Random): Row {
    for (let left = 1 + Math.min(random(3), random(3)); left > 0; left--) {
      const i = random(state.length);
      state = state.with(i, mutator.mutated(state[i], this.#types[i]));
    }
    return state;
  }

  /** The state, if it meets the formulas. An equation that it has broken may be mended by a change to one of its numbers. */
  #meeting(formulas: readonly Term[], state: Row, random: Random): Row | undefined {
    for (const formula of formulas) {
      if (this.valueOf(formula, state) === true) continue;
      const sides = operands('=', formula) ?? [];
      const [left, right] = sides.map((side) => this.valueOf(side, state));
      const numbers = formula.variables.filter(({ type }) => type === sides[0]?.type);
      if (typeof left !== 'bigint' || typeof right !== 'bigint' || numbers.length === 0) return undefined;
      const number = numbers[random(numbers.length)];
      const i = this.#variables.indexOf(number);
      const mended =
        (state[i] as bigint) + (sides[0].variables.includes(number) ? right - left : left - right);
      state = state.with(i, fit(mended, this.#context.symbols.sort(this.#types[i]) as IntegerSort));
      if (this.valueOf(formula, state) !== true) return undefined;
    }
    return formulas.every((each) => this.valueOf(each, state) === true) ? state : undefined;
  }

  #command(mutator: Mutator, spread: number): Value {
    return mutator.fresh(this.#types[this.#types.length - 2], spread);
  }

  #commands(random: Random): Value {
    return this.#context.tester.sample(this.#machine.commands.type, 0, random(16));
  }
}

function keyOfAll(values: Row): string {
  return values.map(keyOf).join();
}

/** A number itself, and of any other value, the constructors down its last field: a list's length. */
function outlineOf(value: Value): string {
  if (typeof value !== 'object') return keyOf(value);
  const last = value[value.length - 1];
  return `${value[0]}${typeof last === 'object' ? outlineOf(last) : ''}`;
}
