/** The stages through which one proof attempt takes a statement, from the quickest to the most thorough. */
import { type Conjecture, statementOf } from '../trusted/logic/conjecture.ts';
import { and } from '../trusted/logic/formulas.ts';
import type { Constant, Term } from '../trusted/logic/terms.ts';
import { uncurry } from '../trusted/logic/types.ts';
import { foldable, isForChaining } from './chaining/triggers.ts';
import { hasQuantifier } from './conjecture.ts';
import { ContainerLaws } from './conjectures/containers/container-laws.ts';
import { storedObserverKind } from './conjectures/containers/observers.ts';
import { Explorer } from './conjectures/explorer.ts';
import type { ConjectureGenerator, Method } from './conjectures/generator.ts';
import { defineAppend, isStoredAppend } from './conjectures/lists/list-type.ts';
import { isStoredMeasure } from './conjectures/lists/measures.ts';
import { Vocabulary } from './conjectures/lists/vocabulary.ts';
import { isAboutNumbers, NumberLaws } from './conjectures/numbers/number-laws.ts';
import { synthesis } from './conjectures/synthesis/synthesis.ts';
import type { Context } from './context.ts';
import { invariantStage } from './invariant-stage.ts';
import { type LogicalSetting, logicStages } from './logic-stages.ts';
import { byRules } from './predicates/waterfall.ts';
import { Chaining } from './tactics/chaining.ts';
import { withLemma } from './tactics/lemmas.ts';
import { folding } from './tactics/simplification.ts';
import { anyOf, type Condition, firstOf, type Tactic, when, within } from './tactics/tactic.ts';
import { inventedIn } from './termination/sizes.ts';
import { CONTAINERS, NUMBERS, PREDICATES, STAGES } from './tuning.ts';
import { calculating, deepening, forGoal, type Plan, safe } from './waterfall.ts';

type Stage = Method | { readonly depth: number; readonly proves: (goal: Conjecture) => boolean };

/** What is known of the goals beyond their formulas. */
export interface Circumstances extends LogicalSetting {
  /** They are about the values of generators. */
  readonly isGenerated?: boolean;
}

export class Strategy {
  readonly #context: Context;
  readonly #goals: readonly Conjecture[];
  readonly #explorer: Explorer;
  #numbers: NumberLaws | undefined;
  #containers: ContainerLaws | undefined;
  /** Listed when the first is run, as they depend on the lemmas that are given by then. */
  #stages: readonly Stage[] | undefined;
  readonly #circumstances: Circumstances;
  #stage = 0;

  constructor(context: Context, goals: readonly Conjecture[], circumstances: Circumstances = {}) {
    this.#circumstances = circumstances;
    this.#context = context;
    this.#goals = goals;
    this.#explorer = new Explorer(context);
  }

  /** Inputs on which a goal may be false. */
  get suspects(): Explorer['suspects'] {
    return this.#explorer.suspects;
  }

  /** Every stage has failed, so more effort would change nothing. */
  get stuck(): boolean {
    return this.#stage === this.#stages?.length;
  }

  /** Only the stages that nest lemmas deeply are left. */
  get isLate(): boolean {
    return (this.#stages?.[this.#stage]?.depth ?? 0) > STAGES.depths[0];
  }

  /**
   * Runs the next stage. If the context's effort cuts that off, the next call takes it up again, with the lemmas and
   * the failures so far. A goal that is proved is in the lemma base, and leaves the strategy ready for another.
   */
  advance(goal: Conjecture): void {
    this.#stages ??= this.#listStages();
    const stage = this.#stages[this.#stage];
    const isProved = 'proves' in stage ? stage.proves(goal) : this.#explorer.prove(goal, stage);
    this.#stage = isProved ? 0 : this.#stage + 1;
  }

  /** Begins again: with new lemmas, what has failed is worth another try. */
  restart(): void {
    this.#explorer.forget();
    this.#stages = undefined;
    this.#stage = 0;
  }

  /** Defines a function of the prover's own that a stored proof mentions. */
  readonly define = (invented: Constant): void => {
    if (isStoredAppend(invented)) defineAppend(this.#context, uncurry(invented.type).to);
    else if (isStoredMeasure(invented))
      new Vocabulary(this.#context, and(this.#goals.map(statementOf))).restore(invented);
    else (storedObserverKind(invented) ? this.#containerLaws() : this.#numberLaws()).restore(invented);
  };

  #listStages(): readonly Stage[] {
    const { given, calculation, chained, early, all } = this.#plans();
    const [brief, withLemmas, thorough, long] = PREDICATES.rounds;
    const described = foldable(given);
    const canChain: Condition = () => given.length > 0 || this.#goals.some(hasQuantifier);
    const canFold: Condition = (context, goal) => described(context, goal).length > 0;
    const chainedInduction = within(STAGES.chainedInduction, forGoal(chained, 1));
    const chainedCalculation = deepening(chained, STAGES.chainedCalculation);
    const stage = (name: string, tactic: Tactic, depth = 1): Method => ({ name, tactic, depth });
    const logic = logicStages(this.#context, this.#goals, early, this.#circumstances);
    return [
      stage('rules', byRules(early, brief)),
      ...logic.first,
      stage('rules with lemmas', byRules(early, withLemmas)),
      stage('rules, thoroughly', byRules(early, thorough)),
      stage('one induction', within(STAGES.induction, forGoal(early, 1))),
      ...(this.#circumstances.isGenerated ? [this.#byInvariants()] : []),
      ...logic.afterInduction,
      stage('chaining, folded', when(canFold, folding(described, chainedInduction))),
      stage('chaining', when(canChain, chainedInduction)),
      ...logic.afterChaining,
      stage('number laws', this.#byNumbers(NUMBERS.goalSteps)),
      stage('lemma calculation', deepening(calculation, STAGES.calculation)),
      ...logic.afterCalculation,
      stage('chaining and calculation', when(canChain, folding(described, chainedCalculation))),
      stage('container laws', this.#byContainers()),
      stage('rules, at length', byRules(all, long)),
      ...STAGES.depths.flatMap((depth, i) => [
        stage('all', forGoal(all, depth), depth),
        ...logic.last.slice(i, i + 1),
      ]),
    ];
  }

  /** `given` are the lemmas that the search starts with. `early` remembers its failures apart from `all`, as the lemmas between them may undo those. */
  #plans(): { given: readonly Term[] } & Record<'calculation' | 'chained' | 'early' | 'all', Plan> {
    const given = this.#context.lemmas.statements.filter(
      (statement) => inventedIn(statement).length === 0 && isForChaining(this.#context, statement),
    );
    const chaining = new Chaining(STAGES.chaining, safe);
    const calculation = calculating(this.#explorer, 'calculation');
    const chain = firstOf(chaining.backwards, chaining.forwardsFrom(given));
    const early = {
      ...calculation,
      name: 'early',
      synthesise: synthesis(this.#context, and(this.#goals.map(statementOf))),
      lastResort: anyOf(this.#byNumbers(NUMBERS.lemmaSteps), this.#byContainers()),
    };
    const all = { ...early, name: 'all', chain: chaining.backwards };
    return { given, calculation, chained: { ...calculation, name: 'chained', chain }, early, all };
  }

  #byInvariants(): Stage {
    const whole = and(this.#goals.map(statementOf));
    return {
      depth: 1,
      proves: invariantStage(this.#context, whole, (lemma) => new Strategy(this.#context, [lemma])),
    };
  }

  #byNumbers(steps: number): Tactic {
    return withLemma(this.#explorer, (context, goal) =>
      isAboutNumbers(context, goal) ? this.#numberLaws().for(goal, steps) : [],
    );
  }

  #byContainers(): Tactic {
    const laws: ConjectureGenerator = ({ without }, goal) =>
      without.has('contents') ? [] : this.#containerLaws().for(goal);
    return within(CONTAINERS.steps, withLemma(this.#explorer, laws));
  }

  #numberLaws(): NumberLaws {
    return (this.#numbers ??= new NumberLaws(this.#context, this.#explorer, this.#goals));
  }

  #containerLaws(): ContainerLaws {
    return (this.#containers ??= new ContainerLaws(this.#context, this.#explorer, this.#goals));
  }
}
