/**
 * The forms that a conjunct about the fields as wholes may have. Whether one is true of the reachable states is
 * not asked here.
 */
import { operate } from '../../../arithmetic/terms.ts';
import { COMPARISONS, equals, implies } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { lambda, literal, type Term, type Variable, variable } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { INVARIANTS } from '../../tuning.ts';
import {
  areDifferent,
  areEqual,
  areOrdered,
  areRelated,
  type Atom,
  compared,
  isTrue,
  type Sum,
} from '../contracts/atoms.ts';
import { testsOf } from './containers.ts';
import type { Features } from './features.ts';
import { listType } from '../lists/list-type.ts';
import { canCount } from './linear.ts';
import { afterwards, type Machine } from './machine.ts';
import { leavesOf } from './records.ts';

export class Templates {
  /** The numbers that a state holds or has, in one list for each sort. */
  readonly numbers: readonly (readonly Term[])[];
  readonly #context: Context;
  readonly #machine: Machine;
  readonly #features: Features;
  readonly #lists: readonly Term[];

  constructor(context: Context, machine: Machine, features: Features) {
    const { symbols } = context;
    const { fields, history, words } = machine;
    this.#context = context;
    this.#machine = machine;
    this.#features = features;
    this.#lists = features.terms.filter(({ type }) => listType(symbols, type)).slice(0, INVARIANTS.lists);
    const numbers = features.terms.filter(({ type }) => symbols.sort(type));
    const counted = this.#lists.filter((each) => fields.includes(each as Variable) && each !== history);
    this.numbers = [...new Set(numbers.map(({ type }) => type))].map((sort) => {
      const own = numbers.filter(({ type }) => type === sort);
      const measured = canCount(symbols, sort) ? counted : [];
      const lengths = measured.map((each) => words.size(each, sort));
      const isSummed = (whole: Term): boolean =>
        own.some((each) => each.size > 2 && each.variables.includes(whole as Variable));
      const totals = measured
        .filter((whole) => !isSummed(whole))
        .flatMap((whole) => {
          const x = variable('x', listType(symbols, whole.type)?.element as Type);
          const parts = leavesOf(context, words, x).filter(({ type }) => type === sort);
          return parts.map((part) => words.total(lambda([x], part), whole));
        });
      const all = [...own.filter(({ kind }) => kind === 'variable'), ...lengths, ...own, ...totals];
      return [...new Set(all)].slice(0, INVARIANTS.numbers);
    });
  }

  /** What the program itself asks of a state, and the constructors of its fields. Each comes with its negation. */
  tests(): readonly Atom[] {
    const tests = this.#features.terms.flatMap((term) => testsOf(this.#context.symbols, term));
    return tests.flatMap((each) => [isTrue(each), isTrue(each, false)]);
  }

  /** Between two numbers, between a number and a constant, and between two other values of one type. */
  comparisons(): readonly Atom[] {
    const { symbols } = this.#context;
    const { terms, literals } = this.#features;
    const numbers = this.numbers.flatMap((some) => {
      const { type } = some[0];
      const constants = new Set([literal(0n, type), ...literals.filter((each) => each.type === type)]);
      return pairsOf(some, [...constants].slice(0, INVARIANTS.constants));
    });
    const others = pairsOf(
      terms.filter(
        ({ type }) =>
          type !== BOOL &&
          !symbols.sort(type) &&
          !isArrow(type) &&
          !this.#machine.records.some((each) => each.type === type),
      ),
    );
    return [
      ...numbers.flatMap(([a, b]) =>
        COMPARISONS.flatMap((name) => [areOrdered(name, a, b), areOrdered(name, b, a)]),
      ),
      ...[...numbers, ...others].flatMap(([a, b]) => [areEqual(a, b), areDifferent(a, b)]),
    ];
  }

  /** `a + b ≤ c` and `c ≤ a + b` */
  sums(): readonly Atom[] {
    const sum = (...added: Term[]): Sum => ({ type: added[0].type, added, taken: [], offset: 0n });
    return this.numbers.flatMap((some) =>
      pairsOf(some).flatMap(([a, b]) =>
        some
          .filter((c) => c !== a && c !== b)
          .flatMap((c) => [areRelated('atMost', sum(a, b), sum(c)), areRelated('atMost', sum(c), sum(a, b))]),
      ),
    );
  }

  /**
   * A comparison of the goal or of a guard, with one more number on a side: what is spent and what is left are
   * within a budget.
   */
  slacks(): readonly Term[] {
    return this.#features.compared.flatMap(([a, b]) =>
      (this.numbers.find(([{ type }]) => type === a.type) ?? []).flatMap((n) => [
        compared('atMost', operate('add', a, n), b),
        compared('atMost', a, operate('add', b, n)),
      ]),
    );
  }

  /** That the goal holds after a command that has no arguments. */
  preconditions(): readonly Term[] {
    const { symbols } = this.#context;
    const { command, guard } = this.#machine;
    const constructors = symbols.datatype(command.type) ? symbols.constructors(command.type) : [];
    return constructors
      .filter(({ type }) => !isArrow(type))
      .flatMap((constant) =>
        this.#features.goals.map((goal) =>
          substitute(implies(guard, afterwards(this.#machine, goal)), new Map([[command, constant]])),
        ),
      );
  }

  /** That one list is two others joined: what was served and what waits is what has arrived. */
  joins(): readonly Term[] {
    const { words } = this.#machine;
    return this.#lists.flatMap((whole) => {
      const others = this.#lists.filter(
        ({ type, variables }) => type === whole.type && !variables.some((v) => whole.variables.includes(v)),
      );
      return pairsOf(others).flatMap(([a, b]) =>
        [words.join(a, b), words.join(b, a)].map((each) => equals(each, whole)),
      );
    });
  }
}

/** Each term with each later one of its type, and with each of the `others`. */
function pairsOf(terms: readonly Term[], others: readonly Term[] = []): readonly (readonly [Term, Term])[] {
  return terms.flatMap((a, i) =>
    [...others, ...terms.slice(i + 1)].filter(({ type }) => type === a.type).map((b) => [a, b] as const),
  );
}
