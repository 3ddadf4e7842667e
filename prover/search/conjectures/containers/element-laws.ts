/** The container laws for one type of elements, from the bottom of the program up. */
import { type Conjecture, conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { equals, forall, implies, operands } from '../../../trusted/logic/formulas.ts';
import { Names, substitute, substitution } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headOf,
  lambda,
  subterms,
  type Term,
  variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, type Type } from '../../../trusted/logic/types.ts';
import { type Context, createContext } from '../../context.ts';
import { type Claim, groupAt, induct, sharingCases } from '../../induction/principle.ts';
import { following, unfoldingCall } from '../../induction/recursion.ts';
import { schemes } from '../../induction/schemes.ts';
import { replaceIn } from '../../occurrences.ts';
import { after, fix, type Proved } from '../../proofs.ts';
import { Simplifier } from '../../simplifier.ts';
import { induction } from '../../tactics/induction.ts';
import { folding, introduce, unfolding } from '../../tactics/simplification.ts';
import { splitOn } from '../../tactics/splitting.ts';
import { within, firstOf, sequence, solve, type Tactic } from '../../tactics/tactic.ts';
import { SizeLaws } from '../../termination/size-laws.ts';
import type { Sizes } from '../../termination/sizes.ts';
import type { Terminator } from '../../termination/terminator.ts';
import { CONTAINERS } from '../../tuning.ts';
import { calculating, forGoal } from '../../waterfall.ts';
import { Explorer } from '../explorer.ts';
import { adopting, type Proposal, type Method, once, propose } from '../generator.ts';
import { EXACT_LAWS } from '../numbers/formulas.ts';
import { isUnary } from '../numbers/unary.ts';
import { type Arrangement, Arrangements } from './arrangements.ts';
import type { Reach } from './calls.ts';
import { Elementwise } from './elementwise.ts';
import { type Choice, Guesses, type Law } from './guesses.ts';
import { isPositive, Observers } from './observers.ts';
import type { ContainerTypes } from './types.ts';

/** The kinds of law, as `Guesses` has them. */
type Topic = 'observations' | 'contents' | 'order' | 'contentsInOrder';

export class ElementLaws {
  readonly observers: Observers;
  readonly #main: Context;
  /** Its own, as these laws would take the main search's goals out of the user's terms. */
  readonly #context: Context;
  readonly #arrangements: Arrangements;
  readonly #elementwise: Elementwise;
  readonly #sizes: Sizes;
  readonly #sizeLaws: SizeLaws;
  readonly #observing = new Map<Term, boolean>();
  readonly #done = new Set<string>();
  /** The calls whose results have only some of their arguments' elements. */
  readonly #partial = new Set<Term>();

  constructor(main: Context, explorer: Explorer, containers: ContainerTypes, terminator: Terminator) {
    this.#main = main;
    this.#context = createContext(main.theory, main.tester, main.effort);
    this.observers = new Observers(main.symbols, containers, terminator);
    this.#arrangements = new Arrangements(this.#context, containers);
    this.#elementwise = new Elementwise(this.observers);
    this.#sizes = terminator.sizes;
    const induction = this.#method('sizes', forGoal(calculating(explorer, 'sizes'), 1));
    this.#sizeLaws = new SizeLaws({ ...induction, inert: false }, this.#sizes, EXACT_LAWS);
  }

  /** The laws of the functions under a claim. The claim itself comes after those of contents, and again after those of order. */
  *for(claim: Conjecture, reach: Reach): Generator<Proposal> {
    const sorted = this.#sortedSides(claim);
    this.#arrangements.observe(reach);
    if (!sorted && !reach.groups.flat().some((call) => this.#observes(call))) return;
    const itself = (topic: Topic): Proposal => ({
      conjecture: claim,
      method: this.#method(topic, sequence(introduce, this.#elementwise.prove)),
      use: adopting(this.#main, this.#context, statementOf(claim)),
    });
    yield* this.#basics(reach);
    for (const topic of ['contents', 'observations'] as const)
      for (const group of reach.groups) yield* this.#about(group, topic);
    if (!sorted) yield itself('contents');
    for (const group of reach.groups)
      for (const topic of ['order', 'contentsInOrder'] as const) yield* this.#about(group, topic);
    if (sorted) yield* this.#uniqueness(...sorted);
    yield itself('order');
  }

  /** Whether tests show a call to be an observer under another name, as `elem` and `sorted` are. */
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
    const arrangement = this.#arrangements.sortedBy(premises, side);
    return arrangement && [side.type, arrangement];
  }

  /** The laws of the observers themselves, and of the unary numbers that the program compares and counts with. */
  *#basics({ groups, terms }: Reach): Generator<Proposal> {
    const { symbols, recursion } = this.#context;
    const { containers } = this.observers;
    const types = new Set([...terms, ...terms.flatMap(argsOf)].map(({ type }) => type));
    for (const call of groups.flat())
      if (
        argsOf(call).every(({ type }) => isUnary(symbols, type)) &&
        (call.type === BOOL || isUnary(symbols, call.type))
      )
        yield* this.#sizeLaws.about([headOf(call)]);
    for (const type of types) if (isUnary(symbols, type)) yield* this.#injectivity(type);
    const held = [...new Set([...types].flatMap((type) => containers.under(type)))];
    for (const type of held.toSorted((a, b) => containers.under(a).length - containers.under(b).length))
      if (recursion.isRecursive(type)) yield* this.#meaningOfAll(containers.cycleOf(type));
  }

  /** `all p xs` says that `p` holds of each element that is counted in `xs`. */
  *#meaningOfAll(types: readonly Type[]): Generator<Proposal> {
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
      yield* this.#together(laws);
    }
  }

  /** Unary numbers of the same size are equal. */
  *#injectivity(type: Type): Generator<Proposal> {
    const [x, y] = [variable('x', type), variable('y', type)];
    const lemma = conjecture([equals(this.#sizes.natural(x), this.#sizes.natural(y))], equals(x, y));
    if (yield* this.#equality(lemma)) this.#elementwise.injections.set(type, lemma);
  }

  /** Sorted lists with the same elements are equal. */
  *#uniqueness(type: Type, arrangement: Arrangement): Generator<Proposal> {
    const { observers } = this;
    const [xs, ys, e] = [
      variable('xs', type),
      variable('ys', type),
      variable('e', observers.containers.element),
    ];
    const sorted = [xs, ys].map((each) => observers.ordered(arrangement, each));
    const same = forall([e], equals(observers.count(e, xs), observers.count(e, ys)));
    yield* this.#equality(conjecture([...sorted, same], equals(xs, ys)));
  }

  /** A lemma that concludes `x = y`: by induction on one side, and cases on the other. Says whether it was proved. */
  *#equality(lemma: Conjecture): Generator<Proposal, boolean> {
    const subject = argsOf(lemma.conclusion)[1];
    const onOneSide = induction((context, goal) =>
      schemes(context, goal).filter(({ args }) => !args.includes(subject)),
    );
    const onTheOther: Tactic = (context, goal) => splitOn(context, goal, { subject, hints: [] });
    const tactic = sequence(introduce, firstOf(onOneSide), onTheOther, this.#elementwise.prove);
    const proved = yield* propose(lemma, this.#method('equality', tactic));
    if (proved) this.#elementwise.add({ ...lemma, triggers: [{ place: 'wanted', term: lemma.conclusion }] });
    return proved;
  }

  #method(name: string, tactic: Tactic): Method & { readonly context: Context } {
    return {
      name,
      depth: 1,
      context: this.#context,
      tactic: within(CONTAINERS.lawSteps, tactic),
      inert: true,
    };
  }

  #guesses(call: Term): Guesses {
    return new Guesses(this.#context, this.observers, this.#arrangements, this.#sizes, call);
  }

  /** The laws on one topic of a group of mutually recursive calls. */
  #about(group: readonly Term[], topic: Topic): Iterable<Proposal> {
    const simplifier = new Simplifier(this.#context, []);
    const calls = group.map((call) =>
      apply(
        headOf(call),
        argsOf(call).map((arg) => (isArrow(arg.type) ? simplifier.normalise(arg).term : arg)),
      ),
    );
    return once(
      this.#done,
      `${topic} ${lambda(calls[0].variables, calls[0]).id}`,
      this.#lawsOf(calls, topic),
    );
  }

  *#lawsOf(calls: readonly Term[], topic: Topic): Generator<Proposal> {
    const choices = calls.map((call) => this.#guesses(call)[topic]());
    const found: Law[] = [];
    for (let i = 0; choices.some(({ length }) => i < length); i++)
      found.push(...(yield* this.#choose(choices.flatMap((each) => each.slice(i, i + 1)))));
    if (topic !== 'contents') return;
    for (const call of calls)
      if (
        this.observers.containers.holds(call.type) &&
        !found.some((law) => law.call === call && law.rewrites)
      )
        yield* this.#complements(call);
  }

  /** Takes the first law of each choice, then the second, until they can be proved together. Gives those. */
  *#choose(choices: readonly Choice[]): Generator<Proposal, readonly Law[]> {
    const pending = choices.map((choice) => choice[Symbol.iterator]());
    for (let attempt = 0; attempt < CONTAINERS.attempts; attempt++) {
      const laws = pending.flatMap((rest): Law[] => {
        const next = rest.next();
        return next.done ? [] : [next.value];
      });
      if (laws.length === 0) break;
      if (yield* this.#together(laws)) return laws;
    }
    return [];
  }

  /** That another function has the rest of the elements, as `drop` has those that `take` leaves. */
  *#complements(call: Term): Generator<Proposal> {
    const signature = (term: Term): string => term.variables.map(({ type }) => type.id).join();
    for (const earlier of [...this.#partial].filter((each) => signature(each) === signature(call))) {
      const other = substitute(earlier, substitution(earlier.variables, call.variables));
      const heads = [call, other].map(headOf);
      const tactic = unfolding(() => heads, sequence(introduce, induction(schemes), this.#elementwise.prove));
      for (const law of this.#guesses(call).complement(other)) {
        if (!(yield* propose(law, this.#method('complement', tactic)))) continue;
        this.#elementwise.add(law);
        for (const head of heads) this.#context.opaque.add(head);
      }
    }
    this.#partial.add(call);
  }

  /**
   * Laws of different functions of one group, proved by one induction along their recursion. Says whether they were.
   * With a law that says all about its elements, a function need not be unfolded again, and is better not.
   */
  *#together(laws: readonly Law[]): Generator<Proposal, boolean> {
    const context = this.#context;
    const heads = laws.map(({ call }) => headOf(call) as Constant);
    const group = groupAt(context.symbols, heads[0]);
    if (!context.theory.terminates(heads[0].name) || !heads.every((head) => group.includes(head)))
      return false;
    const claims = laws.map((law) => claimOf(context, law));
    const proveCase = sharingCases(unfoldingCall(context, heads[0], solve(context, this.#elementwise.prove)));
    for (const [i, law] of laws.entries()) {
      const byRecursion = (): Proved | undefined => {
        const proved = induct(context, claims[i], claims, proveCase);
        return proved && after(law.variables.map(fix), proved);
      };
      if (
        !(yield* propose(
          law,
          this.#method(
            'recursion',
            folding(
              () => heads,
              () => [byRecursion],
            ),
          ),
        ))
      )
        return false;
    }
    for (const law of laws) {
      if (!this.#elementwise.add(law) || !law.rewrites) continue;
      context.lemmas.rewriteBy(statementOf(law));
      if (!this.observers.kindOf(law.call)) context.opaque.add(headOf(law.call));
    }
    return true;
  }
}

/** A law as a claim about its call's parameters. A function that the call is given is pinned, and nothing is general. */
function claimOf(context: Context, { call, variables, premises, conclusion }: Law): Claim {
  const scheme = { ...following(context, call, new Names(variables)), fixed: variables };
  const [law] = replaceIn([implies(premises, conclusion)], call, apply(headOf(call), scheme.params));
  return { scheme, hypotheses: [], conclusion: law };
}
