/** Defines functions and proves that they terminate, trying what is cheap first. */
import type { Derivation, FunctionEntry, Goal, Theorem } from '../../trusted/kernel/index.ts';
import { type Conjecture, conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { constantOf, type FunctionDefinition, signatureOf } from '../../trusted/logic/declarations.ts';
import { argsOf, headName, lambda, subterms, type Term } from '../../trusted/logic/terms.ts';
import { isArrow } from '../../trusted/logic/types.ts';
import { addConjuncts } from '../conjectures/conjunctions.ts';
import { Explorer } from '../conjectures/explorer.ts';
import type { Method, Proposal } from '../conjectures/generator.ts';
import { type Context, createContext } from '../context.ts';
import { cite } from '../lemmas.ts';
import { recursIn } from '../moves.ts';
import { by, hypothesis } from '../proofs.ts';
import type { Call } from '../recursion.ts';
import { normalise, sequentOf } from '../sequent.ts';
import { unlessDiverging } from '../simplifier.ts';
import { smt } from '../smt/solver.ts';
import { solve } from '../tactics/tactic.ts';
import { TERMINATION } from '../tuning.ts';
import { routine } from '../waterfall.ts';
import { addCongruence } from './congruence.ts';
import { type DescentProver, proveTermination } from './derivation.ts';
import { elementLaws } from './element-laws.ts';
import { LINEAR_LAWS } from './fitting.ts';
import { forTermination } from './lemma-method.ts';
import { runaway } from './loops.ts';
import { byStructure, byTesting, candidatesFor } from './measures.ts';
import { type Compare, type Level, lexicographicOrder } from './orders.ts';
import { proveOnDomain } from './partial-correctness.ts';
import { RemainderLearner } from './remainder-learner.ts';
import type { Failure } from './report.ts';
import { generalCall, SizeLaws } from './size-laws.ts';
import { Sizes } from './sizes.ts';

const MOST_ORDERS = 3;
/** The bound that a nested call needs may be met only beyond some large number in a guard. */
const NESTED_TRIALS = 800;

export class Terminator {
  readonly sizes: Sizes;
  /** For each function that it has proved to terminate, the measures in lexicographic order. */
  readonly measures = new Map<string, readonly Term[]>();
  /** Its own, as lemmas about sizes are of no use to the proof of a property. */
  readonly #context: Context;
  readonly #explorer: Explorer;
  readonly #method: Method & { readonly context: Context };
  readonly #laws: SizeLaws;
  readonly #outOfTime: () => boolean;
  readonly #remainders: RemainderLearner;
  readonly #receivers = new Set<string>();

  constructor({ theory, tester }: Context, outOfTime: () => boolean) {
    this.#context = createContext(theory, tester);
    this.#outOfTime = outOfTime;
    this.#explorer = new Explorer(this.#context);
    this.#method = forTermination(this.#explorer, this.#context);
    this.sizes = new Sizes(this.#context, (group) => this.define(group));
    this.#laws = new SizeLaws(this.#method, this.sizes, LINEAR_LAWS);
    this.#remainders = new RemainderLearner(this.#context, this.sizes, (group, laws) =>
      this.#proveLaws(group, laws),
    );
  }

  /** Whether each recursive call is on a part of an argument, so that termination takes no search. */
  isStructural(entry: FunctionEntry): boolean {
    return this.#context.recursion.shape(entry).structural;
  }

  /** Admits the functions, unless the theory has them. If their termination cannot be proved, says why. */
  define(definitions: readonly FunctionDefinition[]): Failure | undefined {
    const { theory, symbols, recursion } = this.#context;
    if (!symbols.entry(definitions[0].name)) theory.defineFunctions(definitions);
    if (theory.terminates(definitions[0].name)) return undefined;
    const group = definitions.map(({ name }) => symbols.entry(name) as FunctionEntry);
    const { calls } = recursion.shape(group[0]);
    const params = definitions.map((definition) => definition.params);
    const structural = lexicographicOrder(params, calls, byStructure(symbols, group));
    if (structural && !this.#prove(group, structural, this.#bySimplifying)) return undefined;

    const candidates = group.map((_, i) => candidatesFor(this.#context, this.sizes, group, i, calls));
    const compare = byTesting(this.#context, group);
    const excluded = new Set<Term>();
    let unproved: Call | undefined;
    for (let attempt = 0; attempt < MOST_ORDERS && !this.#outOfTime(); attempt++) {
      const terms = candidates.map((each) =>
        each.map(({ term }) => term).filter((term) => !excluded.has(term)),
      );
      const levels = lexicographicOrder(terms, calls, compare);
      if (!levels) break;
      if (!this.#prove(group, levels, this.#bySimplifying)) return undefined;
      // A run that is merely long, as Ackermann's is, looks the same. So this spares only the harder attempts.
      if (attempt === 0 && group.some((entry) => runaway(this.#context.tester, entry))) break;
      if (
        attempt === 0 &&
        this.#remainders.learn(group, calls) &&
        !this.#prove(group, levels, this.#bySolving)
      )
        return undefined;
      if (attempt === 0) this.#learnElements(calls);
      if (attempt === 0) this.#learnSizes(group, calls, levels);
      const stuck = this.#prove(group, levels, this.#bySearching);
      if (!stuck) return undefined;
      unproved ??= calls[stuck.call];
      excluded.add(this.#decisive(calls[stuck.call], levels, compare));
    }
    return { group, calls, candidates, compare, unproved };
  }

  /** The measure by which a call was meant to descend. */
  #decisive(call: Call, levels: readonly Level[], compare: Compare): Term {
    const level =
      levels.find((each) => compare(call, each[call.caller], each[call.callee]) === 'less') ?? levels[0];
    return level[call.caller];
  }

  /** The call whose descent could not be proved, if there is one. */
  #prove(
    group: readonly FunctionEntry[],
    levels: readonly Level[],
    descend: DescentProver,
  ): { readonly call: number } | undefined {
    const measures = group.map(({ definition: { params } }, member) => ({
      domain: params.map(({ type }) => type),
      components: levels.map((level) => lambda(params, level[member])),
    }));
    const outcome: readonly Theorem[] | { readonly call: number } = proveTermination(
      this.#context,
      group,
      measures,
      descend,
    );
    if ('call' in outcome) return outcome;
    this.#context.theory.establishTermination(group[0].definition.name, outcome);
    for (const [i, { definition }] of group.entries())
      this.measures.set(
        definition.name,
        levels.map((level) => level[i]),
      );
    return undefined;
  }

  readonly #bySimplifying = ({ hypotheses, conclusion }: Goal): Derivation | undefined => {
    const context = this.#context;
    const finish = solve(context, routine);
    // The hypotheses are seldom needed for a part to be below its whole, and may be costly to simplify.
    const attempt = (given: readonly Term[]): Derivation | undefined =>
      this.#bounded(() => normalise(context, sequentOf(conclusion), given, finish)?.proof);
    return attempt([]) ?? attempt(hypotheses);
  };

  readonly #bySolving = (goal: Goal): Derivation | undefined => {
    const problem = { ...goal, ...TERMINATION.solver, lemmas: this.#context.lemmas.statements };
    return this.#bySimplifying(goal) ?? this.#bounded(() => smt(this.#context, problem).proved?.proof);
  };

  readonly #bySearching = (goal: Goal): Derivation | undefined => {
    const claim = conjecture(goal.hypotheses, goal.conclusion);
    const cited = (): Derivation =>
      by(
        cite(statementOf(claim), claim.variables),
        goal.hypotheses.map((h) => by(hypothesis(h))),
      ).proof;
    return this.#bySolving(goal) ?? (this.#establish(claim) ? cited() : undefined);
  };

  /** Says whether a conjecture could be made a lemma. */
  readonly #establish = (claim: Conjecture): boolean =>
    this.#explore([{ conjecture: claim, method: this.#method }]) > 0;

  /** Gives the number of proposals that are lemmas. What failed for earlier ones may succeed with their help. */
  #explore(proposals: Iterable<Proposal>): number {
    this.#explorer.forget();
    const count = (): number => [...this.#explorer.explore(proposals)].length;
    return this.#context.effort.within(Infinity, this.#outOfTime, count) ?? 0;
  }

  /** Undefined if the work does not finish within the steps. */
  #bounded<T>(work: () => T, steps: number = TERMINATION.steps): T | undefined {
    return this.#context.effort.within(steps, this.#outOfTime, () => unlessDiverging(work));
  }

  #learnElements(calls: readonly Call[]): void {
    const laws = elementLaws(
      this.#context,
      this.sizes,
      calls.flatMap(({ conditions }) => conditions),
    );
    this.#explore(laws.map((law) => ({ conjecture: law, method: this.#method })));
  }

  /** Laws of the helpers that the calls go through, and of the functions themselves where their calls are nested. */
  #learnSizes(group: readonly FunctionEntry[], calls: readonly Call[], levels: readonly Level[]): void {
    const names = group.map(({ definition }) => definition.name);
    const terms = calls.flatMap(({ args, conditions }) => [...args, ...conditions]);
    const isNested = terms.some((term) =>
      [...subterms(term)].some((part) => names.includes(headName(part) as string)),
    );
    this.#explore(
      this.#laws.about([
        ...terms,
        ...levels.flat(),
        ...(isNested ? group.map(({ definition }) => definition.body) : []),
      ]),
    );
    if (!isNested) return;
    const guesses = group.map((entry) =>
      this.#laws.guess(generalCall(entry, constantOf(signatureOf(entry.definition))), NESTED_TRIALS),
    );
    const laws = guesses.map(({ conjectures }) =>
      conjectures.filter(({ premises }) => premises.length === 0).map(({ conclusion }) => conclusion),
    );
    // Of several bounds, perhaps only one is true.
    const selections = [
      laws,
      ...(group.length === 1 && laws[0].length > 1 ? laws[0].map((law) => [[law]]) : []),
    ];
    selections.some((selection) => this.#proveLaws(group, selection));
  }

  #proveLaws(group: readonly FunctionEntry[], laws: readonly (readonly Term[])[]): boolean {
    const claims = this.#bounded(() => proveOnDomain(this.#context, group, laws), TERMINATION.lawSteps);
    for (const claim of claims ?? []) addConjuncts(this.#context, claim);
    return claims !== undefined;
  }

  /** Before recursion under `map` is admitted, `map` needs its congruence rule. */
  addCongruencesFor(definitions: readonly FunctionDefinition[]): void {
    const { symbols, theory } = this.#context;
    for (const term of definitions.flatMap(({ body }) => [...subterms(body)])) {
      const entry = symbols.headEntry(term);
      if (entry?.kind !== 'function' || !entry.name.includes('.') || this.#receivers.has(entry.name))
        continue;
      const position = argsOf(term).findIndex((arg) => isArrow(arg.type) && recursIn(arg, definitions));
      if (position < 0 || position >= entry.definition.params.length || !theory.terminates(entry.name))
        continue;
      this.#receivers.add(entry.name);
      addCongruence(this.#context, this.sizes, this.#establish, entry, position);
    }
  }
}
