/** Finds and proves what the functions of a program do with elements of one type, from the bottom up. */
import { type Conjecture, conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { equals, forall, implies, operands } from '../../../trusted/logic/formulas.ts';
import { substitute, substitution } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headOf,
  lambda,
  subterms,
  type Term,
  variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, type Type } from '../../../trusted/logic/types.ts';
import { type Context, createContext } from '../../context.ts';
import type { Lemma } from '../../lemmas.ts';
import type { Proved } from '../../proofs.ts';
import { normalise, type Continuation, sequentOf } from '../../sequent.ts';
import { Simplifier } from '../../simplifier.ts';
import { induct, schemes } from '../../tactics/induction.ts';
import { split } from '../../tactics/splitting.ts';
import { Establisher } from '../../termination/establisher.ts';
import { SizeLaws } from '../../termination/size-laws.ts';
import type { Sizes } from '../../termination/sizes.ts';
import type { Terminator } from '../../termination/terminator.ts';
import { EXACT_LAWS } from '../numbers/formulas.ts';
import { isUnary } from '../numbers/unary.ts';
import { type Arrangement, Arrangements } from './arrangements.ts';
import type { Reach } from './calls.ts';
import type { Place } from './contracts.ts';
import { Elements } from './elementwise.ts';
import { type Choice, Guesses, type Law } from './guesses.ts';
import type { ContainerTypes } from './types.ts';
import { proveAlongRecursion } from './induction.ts';
import { isPositive, kindOf, Observers } from './observers.ts';

const LAW_EFFORT = 60_000;
const MOST_ATTEMPTS = 3;

type Stage = 'observations' | 'contents' | 'order' | 'contentsInOrder';

export class Study {
  /** Its own, as these laws would take the main search's goals out of the user's terms. */
  readonly context: Context;
  readonly observers: Observers;
  readonly #arrangements: Arrangements;
  readonly #elements: Elements;
  readonly #establisher: Establisher;
  readonly #sizes: Sizes;
  readonly #sizeLaws: SizeLaws;
  readonly #observing = new Map<Term, boolean>();
  readonly #done = new Set<string>();
  /** The calls whose results have only some of their arguments' elements. */
  readonly #partial: Term[] = [];

  constructor(main: Context, containers: ContainerTypes, terminator: Terminator, outOfTime: () => boolean) {
    const context = (this.context = createContext(main.theory, main.tester));
    this.observers = new Observers(main.symbols, containers, terminator);
    this.#arrangements = new Arrangements(context, containers);
    this.#elements = new Elements(context, containers.element);
    this.#establisher = new Establisher(context, { steps: LAW_EFFORT, depth: 1, outOfTime });
    this.#sizes = terminator.sizes;
    this.#sizeLaws = new SizeLaws(context, this.#sizes, this.#establisher.establish, EXACT_LAWS);
  }

  /** If it succeeds, the claim is a lemma of this context. */
  prove(claim: Conjecture, reach: Reach): Lemma | undefined {
    const sorted = this.#sortedSides(claim);
    this.#arrangements.observe(reach);
    if (!sorted && !reach.groups.flat().some((call) => this.#observes(call))) return undefined;
    this.#prepare(reach);
    for (const stage of ['contents', 'observations'] as const)
      for (const group of reach.groups) this.#study(group, stage);
    const attempt = (): Lemma | undefined => this.#byElements(claim, this.#elements.prove);
    const early = sorted ? undefined : attempt();
    if (early) return early;
    for (const group of reach.groups)
      for (const stage of ['order', 'contentsInOrder'] as const) this.#study(group, stage);
    if (sorted) this.#proveUnique(...sorted);
    return attempt();
  }

  #observes(call: Term): boolean {
    const key = lambda(call.variables, call);
    const found =
      this.#observing.get(key) ??
      this.#guesses(call)
        .observations()
        .some((choice) => !choice[Symbol.iterator]().next().done);
    this.#observing.set(key, found);
    return found;
  }

  /** The type and the order of the lists that a claim equates, if tests find them sorted. */
  #sortedSides({ premises, conclusion }: Conjecture): readonly [Type, Arrangement] | undefined {
    const equation = [...subterms(conclusion)].find((term) => {
      const [side] = operands('=', term) ?? [];
      return side && term.loose === 0 && this.observers.containers.isSequence(side.type);
    });
    if (!equation) return undefined;
    const [side] = argsOf(equation);
    const given =
      conclusion === equation
        ? premises
        : [...premises, ...(operands('implies', conclusion)?.slice(0, 1) ?? [])];
    const arrangement = this.#arrangements.sortedBy(given, side);
    return arrangement && [side.type, arrangement];
  }

  /** The laws of the observers themselves, and of the unary numbers that the program compares and counts with. */
  #prepare({ groups, terms }: Reach): void {
    const { symbols, recursion } = this.context;
    const { containers } = this.observers;
    const types = new Set([...terms, ...terms.flatMap(argsOf)].map(({ type }) => type));
    for (const call of groups.flat())
      if (
        argsOf(call).every(({ type }) => isUnary(symbols, type)) &&
        (call.type === BOOL || isUnary(symbols, call.type))
      )
        this.#sizeLaws.study([headOf(call)]);
    for (const type of types)
      if (isUnary(symbols, type) && this.#isNew(`unary ${type.id}`)) this.#proveInjective(type);
    const held = [...new Set([...types].flatMap((type) => containers.under(type)))];
    for (const type of held.toSorted((a, b) => containers.under(a).length - containers.under(b).length)) {
      const cycle = containers.cycleOf(type);
      if (recursion.isRecursive(type) && cycle.every((part) => this.#isNew(`all ${part.id}`)))
        this.#proveAll(cycle);
    }
  }

  #isNew(key: string): boolean {
    return !this.#done.has(key) && this.#done.add(key).has(key);
  }

  /** `all p xs` says that `p` holds of each element that is counted in `xs`. */
  #proveAll(types: readonly Type[]): void {
    const { element } = this.observers.containers;
    const [p, y] = [variable('p', arrow([element], BOOL)), variable('e', element)];
    for (const place of ['given', 'wanted'] as const) {
      const laws = types.map((type): Law => {
        const xs = variable('xs', type);
        const [call, has] = [this.observers.all(p, xs), isPositive(this.observers.count(y, xs))];
        const claim =
          place === 'given'
            ? conjecture([call, has], apply(p, [y]))
            : conjecture([forall([y], implies([has], apply(p, [y])))], call);
        return { ...claim, call, rewrites: false, triggers: [{ place, term: call }] };
      });
      this.#establish(laws);
    }
  }

  #proveInjective(type: Type): void {
    const [x, y] = [variable('x', type), variable('y', type)];
    const lemma = conjecture([equals(this.#sizes.natural(x), this.#sizes.natural(y))], equals(x, y));
    if (!this.#byStructure(lemma, y)) return;
    this.#elements.injections.push(lemma);
    this.#addContract(lemma, 'wanted');
  }

  /** Sorted lists with the same elements are equal. */
  #proveUnique(type: Type, arrangement: Arrangement): void {
    const { observers } = this;
    const [xs, ys, e] = [
      variable('xs', type),
      variable('ys', type),
      variable('e', observers.containers.element),
    ];
    const sorted = [xs, ys].map((each) => observers.ordered(arrangement, each));
    const same = forall([e], equals(observers.count(e, xs), observers.count(e, ys)));
    const lemma = conjecture([...sorted, same], equals(xs, ys));
    if (this.#isNew(`unique ${statementOf(lemma).id}`) && this.#byStructure(lemma, ys))
      this.#addContract(lemma, 'wanted');
  }

  #addContract(lemma: Conjecture, place: Place): void {
    this.#elements.contracts.push({ ...lemma, triggers: [{ place, term: lemma.conclusion }] });
  }

  /** By induction on one side of an equation, and cases on the other. */
  #byStructure(lemma: Conjecture, other: Term): Lemma | undefined {
    const { context } = this;
    return this.#byElements(lemma, (sequent) => {
      const scheme = schemes(context, sequent).find(({ args }) => !args.includes(other));
      return (
        scheme &&
        induct(context, sequent, scheme, (rest) =>
          split(context, rest, { subject: other, hints: [] }, this.#elements.prove),
        )
      );
    });
  }

  #byElements(claim: Conjecture, prover: Continuation): Lemma | undefined {
    const { context } = this;
    const statement = statementOf(claim);
    const proved = this.#establisher.bounded(() =>
      normalise(context, sequentOf(statement), [], prover, claim.variables),
    );
    if (proved) context.lemmas.keep(statement, proved.proof);
    return context.lemmas.get(statement);
  }

  #guesses(call: Term): Guesses {
    return new Guesses(this.context, this.observers, this.#arrangements, this.#sizes, call);
  }

  #study(group: readonly Term[], stage: Stage): void {
    const simplifier = new Simplifier(this.context, []);
    const calls = group.map((call) =>
      apply(
        headOf(call),
        argsOf(call).map((arg) => (isArrow(arg.type) ? simplifier.normalise(arg).term : arg)),
      ),
    );
    if (!this.#isNew(`${stage} ${lambda(calls[0].variables, calls[0]).id}`)) return;
    const choices = calls.map((call) => this.#guesses(call)[stage]());
    const found = Array.from({ length: Math.max(...choices.map(({ length }) => length)) }, (_, i) =>
      this.#choose(choices.flatMap((each) => each.slice(i, i + 1))),
    ).flat();
    if (stage !== 'contents') return;
    for (const call of calls)
      if (
        this.observers.containers.holds(call.type) &&
        !found.some((law) => law.call === call && law.rewrites)
      )
        this.#complete(call);
  }

  /** Takes the first law of each choice, then the second, until they can be proved together. */
  #choose(choices: readonly Choice[]): readonly Law[] {
    const pending = choices.map((choice) => choice[Symbol.iterator]());
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const laws = pending.flatMap((rest): Law[] => {
        const next = rest.next();
        return next.done ? [] : [next.value];
      });
      if (laws.length === 0) break;
      if (this.#establish(laws)) return laws;
    }
    return [];
  }

  /** Looks for another function that has the rest of the elements. */
  #complete(call: Term): void {
    const { opaque } = this.context;
    const signature = (term: Term): string => term.variables.map(({ type }) => type.id).join();
    for (const earlier of this.#partial.filter((each) => signature(each) === signature(call))) {
      const other = substitute(earlier, substitution(earlier.variables, call.variables));
      for (const law of this.#guesses(call).complement(other)) {
        const heads = [call, other].map(headOf);
        for (const head of heads) opaque.delete(head);
        const proved = this.#byElements(law, (sequent) =>
          schemes(this.context, sequent).reduce<Proved | undefined>(
            (found, scheme) => found ?? induct(this.context, sequent, scheme, this.#elements.prove),
            undefined,
          ),
        );
        if (!proved) continue;
        this.#elements.contracts.push(law);
        for (const head of heads) opaque.add(head);
      }
    }
    this.#partial.push(call);
  }

  /** With a law that says all about its elements, a function need not be unfolded again, and is better not. */
  #establish(laws: readonly Law[]): boolean {
    const { context } = this;
    const heads = laws.map(({ call }) => headOf(call)).filter((head) => !context.opaque.has(head));
    for (const head of heads) context.opaque.add(head);
    const proofs = this.#establisher.bounded(() => proveAlongRecursion(context, laws, this.#elements.prove));
    for (const head of heads) context.opaque.delete(head);
    for (const [i, { proof }] of proofs?.entries() ?? []) {
      const law = laws[i];
      context.lemmas.keep(statementOf(law), proof);
      this.#elements.contracts.push(law);
      if (!law.rewrites) continue;
      context.lemmas.rewriteBy(statementOf(law));
      if (!kindOf(headOf(law.call))) context.opaque.add(headOf(law.call));
    }
    return proofs !== undefined;
  }
}
