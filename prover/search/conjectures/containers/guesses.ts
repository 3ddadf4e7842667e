/** What tests suggest of a call, in terms of the elements of its arguments. */
import { converted } from '../../../arithmetic/terms.ts';
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, caseOf, comparison, equals, FALSE, forall, implies } from '../../../trusted/logic/formulas.ts';
import { Names, substitute, substitution } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, headOf, lambda, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { SIZE, type Sizes } from '../../termination/sizes.ts';
import { TESTING } from '../../tuning.ts';
import { isUnary } from '../numbers/unary.ts';
import type { Arrangements } from './arrangements.ts';
import { type Fit, fitCount } from './bags.ts';
import type { Contract, Trigger } from './contracts.ts';
import { isPositive, type Observers, total } from './observers.ts';

export interface Law extends Contract {
  /** The call that it is about, whose arguments are its variables, or functions. */
  readonly call: Term;
  /** It is an equation that takes the call out of a goal. */
  readonly rewrites: boolean;
}

/** Alternative laws about one thing, the strongest first. Each has survived testing. */
export type Choice = Iterable<Law>;

export class Guesses {
  readonly #context: Context;
  readonly #observers: Observers;
  readonly #arrangements: Arrangements;
  readonly #sizes: Sizes;
  readonly #call: Term;
  readonly #x: Variable;
  readonly #collections: readonly Variable[];
  readonly #elements: readonly Term[];

  constructor(context: Context, observers: Observers, arrangements: Arrangements, sizes: Sizes, call: Term) {
    const { containers } = observers;
    this.#context = context;
    this.#observers = observers;
    this.#arrangements = arrangements;
    this.#sizes = sizes;
    this.#call = call;
    this.#x = new Names([call]).fresh('e', containers.element);
    this.#collections = call.variables.filter(({ type }) => containers.holds(type));
    this.#elements = call.variables.filter(
      (v) => v.type === containers.element && !isCounter(context, call, v),
    );
  }

  /** That a test or a number is one of the prover's observers under another name. */
  observations(): readonly Choice[] {
    const { symbols } = this.#context;
    if (this.#collections.length === 0) return [];
    return this.#outputs().flatMap((output) => {
      if (output.type === BOOL) return [this.#asTest(output)];
      return symbols.sort(output.type) || isUnary(symbols, output.type) ? [this.#asCount(output)] : [];
    });
  }

  /** Which elements the result has. */
  contents(): readonly Choice[] {
    const { containers } = this.#observers;
    const call = this.#call;
    if (call.type === containers.element) return this.#collections.length > 0 ? [this.#asMember()] : [];
    if (!containers.holds(call.type)) return [];
    const parts = this.#outputs().filter((output) => output !== call && containers.holds(output.type));
    return [this.#asBag(call), ...(parts.length > 1 ? parts.map((part) => this.#exactly([], part)) : [])];
  }

  /** That this call and another share the elements of an argument between them, as `take` and `drop` do. */
  *complement(other: Term): Generator<Law> {
    const count = (whole: Term): Term => this.#observers.count(this.#x, whole);
    const triggers = [this.#call, other].map((term): Trigger => ({ place: 'anywhere', term }));
    for (const whole of this.#collections)
      yield* this.#tested([], equals(total([other, this.#call].map(count)), count(whole)), { triggers });
  }

  /** How the result is arranged, or how it compares with the arguments' elements. */
  order(): readonly Choice[] {
    const observers = this.#observers;
    const call = this.#call;
    if (call.type !== observers.containers.element)
      return this.#arrangements.of(call.type).map((arrangement) => {
        const conclusion = observers.ordered(arrangement, call);
        const triggers: Trigger[] = [
          { place: 'wanted', term: conclusion },
          { place: 'named', term: call },
        ];
        // An arrangement is most often kept from the arguments.
        const strangers = (premises: readonly Term[]): number =>
          premises.filter((each) => argsOf(each)[0].type === call.type && headOf(each) !== headOf(conclusion))
            .length;
        const options = [...this.#invariants(), ...this.#separated()].sort(
          (a, b) => strangers(a) - strangers(b),
        );
        return this.#weakest(conclusion, options, { triggers });
      });
    if (!observers.ranked || this.#collections.length === 0) return [];
    return (['le', 'ge'] as const).map((relation) => {
      const bounds = [...this.#elements, ...this.#collections].map((each) =>
        observers.related(relation, call, each),
      );
      return this.#weakest(and(bounds), this.#invariants());
    });
  }

  /** Which elements the result has if the arguments are well arranged, as deletion from a search tree needs. */
  contentsInOrder(): readonly Choice[] {
    const { containers } = this.#observers;
    const isOpen = containers.holds(this.#call.type) && !this.#context.opaque.has(headOf(this.#call));
    return isOpen ? [this.#inOrder()] : [];
  }

  *#inOrder(): Generator<Law> {
    for (const premises of this.#invariants().slice(1)) yield* this.#exactly(premises, this.#call);
  }

  *#weakest(
    conclusion: Term,
    options: readonly (readonly Term[])[],
    more: Partial<Law> = {},
  ): Generator<Law> {
    for (const premises of options) yield* this.#tested(premises, conclusion, more);
  }

  /** The result, or the fields of a result that is a record. */
  #outputs(): readonly Term[] {
    const { symbols, recursion } = this.#context;
    const call = this.#call;
    if (symbols.datatype(call.type)?.constructors.length !== 1 || recursion.isRecursive(call.type))
      return [call];
    const names = new Names([call]);
    const fields = uncurry(symbols.constructors(call.type)[0].type).from.map((type) =>
      names.fresh('r', type),
    );
    return fields.map((field) => caseOf(call, [lambda(fields, field)], field.type));
  }

  /** The ways to ask an arrangement of some arguments, those that ask least first. */
  #invariants(): readonly (readonly Term[])[] {
    return this.#collections
      .reduce<Term[][]>(
        (all, whole) => [
          ...all,
          ...this.#arrangements
            .of(whole.type)
            .flatMap((each) => all.map((some) => [...some, this.#observers.ordered(each, whole)])),
        ],
        [[]],
      )
      .sort((a, b) => a.length - b.length);
  }

  /** The ways to ask besides that all of one argument lie to one side of another, as `++` needs. */
  #separated(): readonly (readonly Term[])[] {
    const observers = this.#observers;
    const relations = observers.ranked ? (['ne', 'le', 'ge', 'lt', 'gt'] as const) : (['ne'] as const);
    const pairs = this.#collections.flatMap((second, i) =>
      [...this.#elements, ...this.#collections.slice(0, i)].map((first) => [first, second]),
    );
    return this.#invariants()
      .filter(({ length }) => length === this.#collections.length)
      .flatMap((some) =>
        pairs.flatMap(([a, b]) => relations.map((r) => [...some, observers.related(r, a, b)])),
      );
  }

  *#asTest(output: Term): Generator<Law> {
    const observers = this.#observers;
    const x = this.#x;
    const has = (element: Term, whole: Term): Term => isPositive(observers.count(element, whole));
    const no = (formula: Term): Term => equals(formula, FALSE);
    const predicates = this.#call.variables.filter(({ type }) => type === arrow([x.type], BOOL));
    const relations = observers.ranked ? (['le', 'ge', 'lt', 'gt'] as const) : [];
    const memberships = this.#collections.flatMap((whole) => this.#elements.map((y) => has(y, whole)));
    const meanings = this.#collections.flatMap((whole) => [
      ...this.#arrangements.of(whole.type).map((each) => observers.ordered(each, whole)),
      ...this.#elements.flatMap((y) => relations.map((r) => observers.related(r, y, whole))),
      ...predicates.flatMap((p) => [
        observers.all(p, whole),
        observers.all(lambda([x], no(apply(p, [x]))), whole),
      ]),
      ...this.#collections
        .filter((other) => other !== whole)
        .flatMap((other) =>
          [has(x, other), no(has(x, other))].map((each) => observers.all(lambda([x], each), whole)),
        ),
    ]);
    const rewrites = output === this.#call;
    for (const meaning of [...memberships, ...meanings])
      for (const value of [meaning, no(meaning)])
        yield* this.#tested([], equals(output, value), { rewrites });
    if (this.#collections.length === 2 && this.#ignoresOrder(output)) {
      const agrees = equals(...(this.#collections.map((whole) => observers.count(x, whole)) as [Term, Term]));
      const testable = and(this.#collections.map((whole) => observers.all(lambda([x], agrees), whole)));
      for (const law of this.#tested([], equals(output, testable), { rewrites }))
        yield { ...law, conclusion: equals(output, forall([x], agrees)) };
    }
    for (const premises of this.#invariants().slice(1))
      for (const meaning of memberships) yield* this.#tested(premises, equals(output, meaning));
  }

  /** Random lists are too seldom permutations of each other for tests to tell that from equality. */
  #ignoresOrder(output: Term): boolean {
    const { symbols, tester } = this.#context;
    const [a, b] = this.#collections;
    if (a.type !== b.type || !this.#observers.containers.isSequence(a.type)) return false;
    const cons = symbols.constructors(a.type).find(({ type }) => isArrow(type)) as Term;
    const onto = (rest: Term, first: Term): Term =>
      apply(
        cons,
        uncurry(cons.type).from.map((type) => (type === a.type ? rest : first)),
      );
    const both = [this.#x, new Names([output, this.#x]).fresh('e', this.#x.type)];
    const swapped = substitution([a, b], [both.reduce(onto, a), both.toReversed().reduce(onto, a)]);
    return tester.test([], substitute(output, swapped)) === 'holds';
  }

  *#asCount(output: Term): Generator<Law> {
    const number = this.#context.symbols.sort(output.type) ? output : this.#sizes.natural(output);
    for (const whole of this.#collections)
      for (const y of this.#elements) {
        const count = converted(this.#observers.count(y, whole), number.type);
        yield* this.#tested([], equals(number, count), { rewrites: output === this.#call });
      }
  }

  *#asMember(): Generator<Law> {
    yield* this.#tested([], isPositive(this.#supply(this.#call)));
  }

  *#asBag(result: Term): Generator<Law> {
    const count = this.#observers.count(this.#x, result);
    const { exactly, inSign } = this.#fit([], result);
    if (exactly) yield* this.#tested([], equals(count, exactly), { rewrites: true });
    if (inSign) yield* this.#tested([], equals(isPositive(count), isPositive(inSign)));
    yield* this.#tested([], apply(comparison('atMost', SIZE), [count, this.#supply(this.#x)]));
  }

  *#exactly(premises: readonly Term[], result: Term): Generator<Law> {
    const { exactly } = this.#fit(premises, result);
    if (exactly) yield* this.#tested(premises, equals(this.#observers.count(this.#x, result), exactly));
  }

  #fit(premises: readonly Term[], result: Term): Fit {
    return fitCount(this.#context.tester, this.#observers, {
      premises,
      x: this.#x,
      result,
      elements: this.#elements,
    });
  }

  /** How often an element is among the arguments. */
  #supply(element: Term): Term {
    return total(
      [...this.#elements, ...this.#collections].map((each) => this.#observers.count(element, each)),
    );
  }

  *#tested(premises: readonly Term[], conclusion: Term, more: Partial<Law> = {}): Generator<Law> {
    const { tester, effort } = this.#context;
    const call = this.#call;
    effort.spend(TESTING.steps);
    if (tester.test(premises, conclusion) !== 'holds') return;
    const { variables } = implies([...premises, equals(call, call)], conclusion);
    yield {
      ...conjecture(premises, conclusion),
      variables,
      call,
      rewrites: false,
      triggers: [{ place: 'anywhere', term: call }],
      ...more,
    };
  }
}

/** Whether a parameter is counted down, as the first of `take` is. It is then no element, though it may have their type. */
function isCounter({ symbols, recursion }: Context, call: Term, param: Term): boolean {
  const { matched, calls } = recursion.shape(symbols.headEntry(call) as FunctionEntry);
  const i = argsOf(call).indexOf(param);
  return (
    i >= 0 &&
    (matched[i] || calls.some(({ args }) => args[i] && symbols.headEntry(args[i])?.kind === 'primitive'))
  );
}
