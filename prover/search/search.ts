/** The search for one proof: an induction, and new lemmas for the cases that it leaves stuck. */
import type { Value } from '../evaluate/values.ts';
import { type Conjecture, statementOf } from '../trusted/logic/conjecture.ts';
import { implies } from '../trusted/logic/formulas.ts';
import { substitute, substitution } from '../trusted/logic/substitution.ts';
import { type Term } from '../trusted/logic/terms.ts';
import { sameItems } from '../trusted/logic/types.ts';
import { hasQuantifier, subsumes } from './conjecture.ts';
import { type Cut, cuts, groundFacts, weight } from './conjectures/lemma-calculation.ts';
import { Synthesis } from './conjectures/synthesis/synthesis.ts';
import type { Context } from './context.ts';
import { cite, type Lemma } from './lemmas.ts';
import { after, DONE, fix, have, type Proved } from './proofs.ts';
import { formulasOf, normalise, type Continuation, type Sequent, sequentOf } from './sequent.ts';
import { Diverged } from './simplifier.ts';
import { hinted, induct, type Scheme, schemes } from './tactics/induction.ts';
import { firstOf, jointly, onMutualTypes } from './tactics/mutual.ts';
import { bySplitting, directly, routine } from './tactics/routine.ts';
import { byWitness, wantsWitness } from './tactics/witnesses.ts';

const MOST_SCHEMES = 3;
const MOST_CUTS = 3;
const MOST_EQUATIONS = 6;
const SMALL_GOAL = 50;
const PLAIN_DEPTH = 5;
const MOST_SPLITS = 2;
/** The steps for a lemma of depth 1, and how many times more for each further level. */
const LEMMA_EFFORT = 15_000;
const EFFORT_GROWTH = 5;

/** Another way to prove a conjecture. If it succeeds, the lemma is in the context's base. */
export type Specialist = (conjecture: Conjecture) => void;

/** A subgoal has failed a test, and so the conjecture that it came from is false. */
class Falsified extends Error {}

/** One way in which simplification does not end says nothing of the other ways. */
function unlessDiverging(attempt: () => Proved | undefined): Proved | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Diverged) return undefined;
    throw error;
  }
}

/** A search in which lemmas nest to a given depth. It remembers its successes and failures from call to call. */
export class Search {
  readonly #context: Context;
  readonly #specialists: readonly Specialist[];
  readonly #synthesis: Synthesis;
  /** For each conjecture that has failed, the greatest depth at which it did. */
  readonly #failures = new Map<Term, number>();
  /** While lemmas are only cut, the count of steps at which that ends. */
  #plainUntil: number | undefined;
  readonly #cuts = new Map<Term, readonly Cut[]>();
  /** For a conjecture that its own lemmas have come back to, those lemmas. */
  readonly #partners = new WeakMap<Conjecture, readonly Conjecture[]>();
  readonly #underWay: Conjecture[] = [];
  /** How often a goal was given up only for want of depth. While this stands still, going deeper is useless. */
  cutShort = 0;
  /** Inputs of the outermost conjecture, traced back from subgoals that failed a test. */
  readonly suspects: (readonly Value[])[] = [];

  constructor(context: Context, specialists: readonly Specialist[] = []) {
    this.#specialists = specialists;
    this.#synthesis = new Synthesis(context);
    this.#context = context;
  }

  /** With depth 1 there is one induction and no new lemma. */
  prove(conjecture: Conjecture, depth: number): Lemma | undefined {
    const statement = statementOf(conjecture);
    const known = this.#context.lemmas.get(statement);
    if (known) return known;
    const circular = this.#underWay.find((general) => subsumes(general, conjecture));
    if (circular) {
      const between = this.#underWay.slice(this.#underWay.indexOf(circular) + 1);
      if (between.length > 0) this.#partners.set(circular, between);
      return undefined;
    }
    const failedAt = this.#failures.get(statement) ?? 0;
    if (depth <= failedAt) {
      if (failedAt < Infinity) this.cutShort++;
      return undefined;
    }
    const isRoot = this.#underWay.push(conjecture) === 1;
    if (isRoot) this.#synthesis.reach(statement);
    try {
      const attempts = (): Proved | undefined =>
        unlessDiverging(() => this.#open(conjecture, (sequent) => this.#attempt(sequent, depth, isRoot))) ??
        this.#beforeUnfolding(conjecture, depth) ??
        this.#withPartners(conjecture, depth);
      const proved = isRoot ? attempts() : this.#rationed(depth, attempts);
      if (proved) return this.#context.lemmas.add(statement, proved.proof);
      if (failedAt === 0 && this.#plainUntil === undefined && !isRoot) this.#consult(conjecture);
      if (this.#context.lemmas.get(statement)) return this.#context.lemmas.get(statement);
      this.#failures.set(statement, depth);
    } catch (error) {
      if (!(error instanceof Falsified || error instanceof Diverged)) throw error;
      this.#failures.set(statement, Infinity);
    } finally {
      this.#underWay.pop();
    }
    return undefined;
  }

  /** Proves a goal at which another search for the conjecture has arrived. */
  close(conjecture: Conjecture, sequent: Sequent, depth: number): Proved | undefined {
    const finish = routine(this.#context, (stuck) => this.#finish(stuck, depth, MOST_SPLITS));
    this.#synthesis.reach(implies(groundFacts(sequent), sequent.conclusion));
    return this.#beneath(conjecture, () => normalise(this.#context, sequent, [], finish));
  }

  /** Proves a lemma that another search for the conjecture wants. */
  proveFor(conjecture: Conjecture, lemma: Conjecture, depth: number): Lemma | undefined {
    return this.#beneath(conjecture, () => this.prove(lemma, depth));
  }

  #beneath<T>(conjecture: Conjecture, work: () => T): T | undefined {
    this.#underWay.push(conjecture);
    try {
      return work();
    } catch (error) {
      if (error instanceof Falsified) return undefined;
      throw error;
    } finally {
      this.#underWay.pop();
    }
  }

  /** Zeno's method alone is quick and gives short proofs, and the rules that others add can only get in its way. */
  byCuttingAlone(conjecture: Conjecture, steps: number): void {
    this.#plainUntil = this.#context.effort.steps + steps;
    try {
      this.#context.effort.atMost(2 * steps, () => {
        for (let depth = 2; depth <= PLAIN_DEPTH && !this.prove(conjecture, depth);) depth++;
      });
    } finally {
      this.#plainUntil = undefined;
      this.#failures.clear();
    }
  }

  /** One hopeless lemma must not take all the effort from the others. */
  #rationed(depth: number, attempts: () => Proved | undefined): Proved | undefined {
    const ended = this.#context.effort.atMost(LEMMA_EFFORT * EFFORT_GROWTH ** (depth - 1), () => ({
      proved: attempts(),
    }));
    if (!ended) this.cutShort++;
    return ended?.proved;
  }

  #consult(conjecture: Conjecture): void {
    for (const specialist of this.#specialists)
      if (!this.#context.lemmas.get(statementOf(conjecture))) specialist(conjecture);
  }

  #open(conjecture: Conjecture, next: Continuation): Proved | undefined {
    return normalise(
      this.#context,
      sequentOf(statementOf(conjecture), conjecture.variables),
      [],
      next,
      conjecture.variables,
    );
  }

  /** Lemmas that need each other, as those of mutually recursive functions do, are proved by one induction. */
  #withPartners(conjecture: Conjecture, depth: number): Proved | undefined {
    const joint = jointly(conjecture, this.#partners.get(conjecture) ?? []);
    this.#partners.delete(conjecture);
    if (!joint) return undefined;
    const proved = this.#open(joint, (sequent) => this.#attempt(sequent, depth - 1, false));
    if (!proved) return undefined;
    this.#context.lemmas.keep(statementOf(joint), proved.proof);
    return firstOf(joint, conjecture);
  }

  /** A premise can decide a function's guard, so that the call to follow is unfolded before it is seen. */
  #beforeUnfolding({ variables, premises, conclusion }: Conjecture, depth: number): Proved | undefined {
    const context = this.#context;
    const raw = sequentOf(implies(premises, conclusion), variables);
    const [scheme] = schemes(context, raw);
    if (scheme?.fact.kind !== 'recursion-induction') return undefined;
    const { constant } = scheme.fact;
    const isFollowed: Continuation = (sequent) => {
      const isSame = ({ fact, args }: Scheme): boolean =>
        'constant' in fact && fact.constant === constant && sameItems(args, scheme.args);
      return schemes(context, sequent).some(isSame) ? DONE : undefined;
    };
    if (normalise(context, raw, [], isFollowed)) return undefined;
    const proved = induct(
      context,
      raw,
      scheme,
      routine(context, (stuck) => this.#finish(stuck, depth, MOST_SPLITS)),
    );
    return proved && after(variables.map(fix), proved);
  }

  /** A lemma is already as general as it can be. The user's statement may not be. */
  #attempt(sequent: Sequent, depth: number, isRoot: boolean): Proved | undefined {
    const context = this.#context;
    const finish = routine(context, (stuck) => this.#finish(stuck, depth, MOST_SPLITS));
    let proved = routine(context, directly(context, 1))(sequent) ?? onMutualTypes(context, sequent, finish);
    const suggested = proved ? [] : schemes(context, sequent);
    const options = (isRoot ? hinted(context, suggested) : suggested).slice(0, MOST_SCHEMES);
    for (const scheme of options) proved ??= induct(context, sequent, scheme, finish);
    return proved ?? (isRoot || options.length === 0 ? finish(sequent) : undefined);
  }

  /** A goal that routine steps leave: split a little, cut a lemma from it, or split and look again. */
  #finish(sequent: Sequent, depth: number, moves: number): Proved | undefined {
    const context = this.#context;
    const witnessed: Continuation = (goal) =>
      byWitness(context, goal, routine(context, directly(context, 0)));
    const direct =
      directly(context, moves)(sequent) ??
      witnessed(sequent) ??
      (wantsWitness(sequent) ? bySplitting(context, sequent, witnessed) : undefined);
    if (direct) return direct;
    const premises = groundFacts(sequent);
    if (context.tester.test(premises, sequent.conclusion) === 'false') {
      // Tests pass over quantified hypotheses, which is safe only for those of an induction.
      if (hasQuantifier(this.#underWay[this.#underWay.length - 1])) return undefined;
      const input =
        this.#underWay.length === 1 &&
        sequent.inputs.length === this.#underWay[0].variables.length &&
        context.tester.falsify(premises, sequent.conclusion, sequent.inputs);
      if (input) this.suspects.push(input);
      throw new Falsified();
    }
    if (depth <= 1 || context.effort.steps > (this.#plainUntil ?? Infinity)) {
      this.cutShort++;
      return undefined;
    }
    const again: Continuation = (rest) => (moves > 0 ? this.#finish(rest, depth, moves - 1) : undefined);
    const goal = implies(premises, sequent.conclusion);
    // The first cut is most often the right one, and each later one gets a level less.
    const byCutting = (lemmaDepth: number): Proved | undefined => {
      const candidates =
        this.#cuts.get(goal) ??
        (context.without.has('cutting') ? [] : cuts(context, sequent).slice(0, MOST_CUTS));
      this.#cuts.set(goal, candidates);
      return candidates.reduce<Proved | undefined>(
        (proved, cut, i) =>
          proved ??
          (this.prove(cut.conjecture, Math.max(1, lemmaDepth - i)) && this.#use(cut, sequent, again)),
        undefined,
      );
    };
    // A small goal is often a good lemma as it stands. A large one is better simplified first.
    const isSmall = weight(premises, sequent.conclusion) <= SMALL_GOAL;
    const proved =
      (isSmall ? byCutting(1) : undefined) ??
      (this.#plainUntil === undefined && !context.without.has('synthesis')
        ? this.#bySynthesis(sequent, depth, moves)
        : undefined) ??
      (!isSmall || depth > 2 ? byCutting(depth - 1) : undefined);
    if (proved) return proved;
    return moves > 0 ? bySplitting(context, sequent, again) : undefined;
  }

  /** Proves equations for the goal's calls until one of them changes it, and goes on from there. */
  #bySynthesis(sequent: Sequent, depth: number, moves: number): Proved | undefined {
    const context = this.#context;
    let attempts = 0;
    for (const equation of this.#synthesis.equationsFor(sequent)) {
      if (context.lemmas.get(statementOf(equation))) continue;
      if (++attempts > MOST_EQUATIONS) break;
      if (!this.prove(equation, depth - 1)) continue;
      let changed = true;
      const proved = normalise(context, sequent, [], (rest) => {
        changed = !sameItems(formulasOf(rest), formulasOf(sequent));
        return changed ? routine(context, (stuck) => this.#finish(stuck, depth, moves))(rest) : undefined;
      });
      if (changed) return proved;
    }
    return undefined;
  }

  /** As a rewrite rule the lemma gives the plainer proof. Failing that, its instance becomes a hypothesis. */
  #use({ conjecture, terms }: Cut, sequent: Sequent, stuck: Continuation): Proved | undefined {
    const context = this.#context;
    const rewritten = normalise(context, sequent, [], () => undefined);
    if (rewritten) return rewritten;
    const formula = substitute(
      implies(conjecture.premises, conjecture.conclusion),
      substitution(conjecture.variables, terms),
    );
    const proved = context.lemmas.withholding(statementOf(conjecture), () =>
      normalise(context, sequent, [formula], routine(context, stuck)),
    );
    return proved && have(cite(statementOf(conjecture), terms), formula)(proved);
  }
}
