/** Proposes conjectures for a case that the solver has left open. */
import { conjecture, type Conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, equals, operands } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, headName, headOf, subterms, type Term } from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import { denied } from '../../conjecture.ts';
import type { Context } from '../../context.ts';

import { unlessDiverging } from '../../simplifier.ts';
import { EGraph, ENode } from '../../smt/egraph.ts';
import type { OpenBranch } from '../../smt/solver.ts';
import { CONTRACTS, SYNTHESIS } from '../../tuning.ts';
import { EnvironmentLaws } from '../environments/environment-laws.ts';
import { ListLaws } from '../lists/list-laws.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { comparisonLaws } from '../numbers/comparisons.ts';
import { survivesNarrowing } from '../plausibility.ts';
import { Synthesiser } from '../synthesis/synthesis.ts';
import { TreeLaws } from '../trees/tree-laws.ts';
import { invariantsOf, remakesTree } from '../trees/tree-words.ts';
import { contractsFor, type Guess, situationOf } from './contracts.ts';
import { monotonicity, sequencing, testedFields } from './known-laws.ts';
import { surroundingsOf } from './surroundings.ts';
import { branchesOf, helperTargets, isAskedFor, type Target, targetsOf } from './targets.ts';

export class Proposer {
  readonly environments: EnvironmentLaws;
  readonly #context: Context;
  readonly #synthesiser: Synthesiser;
  readonly #words: Vocabulary;
  readonly #lists: ListLaws;
  readonly #trees: TreeLaws;
  /** The situations for which contracts have been looked for. */
  readonly #seen = new Set<Term>();

  constructor(context: Context, words: Vocabulary) {
    this.environments = new EnvironmentLaws(context, words);
    this.#trees = new TreeLaws(context, words);
    this.#words = words;
    this.#lists = new ListLaws(context, words);
    this.#context = context;
    this.#synthesiser = new Synthesiser(context);
  }

  /**
   * In batches. A later one is dearer or less sure, and is meant for when the earlier ones have nothing new. Those
   * after the laws of known forms are fitted to the branch.
   */
  *guesses(branch: OpenBranch, goal: Term, mayFit: boolean): Generator<readonly Guess[]> {
    const context = this.#context;
    const { graph, stuck } = branch;
    const calls = stuck.filter(
      ({ term, root, args }) => isRecursiveCall(context, term) && !args.some((arg) => arg.root === root),
    );
    if (!context.without.has('environments')) yield this.environments.about(graph, calls);
    const monotonic = (nodes: readonly ENode[]): readonly Guess[] =>
      nodes.flatMap((node) => monotonicity(context, node).map(guessed));
    yield [...this.#laws(graph, calls), ...monotonic(calls.filter(({ term }) => this.#words.isAll(term)))];
    if (!mayFit) return;

    // A call far from the goal has come from an instance that leads nowhere.
    const near = calls.filter(({ depth }) => depth <= CONTRACTS.depth).sort((a, b) => a.depth - b.depth);
    const targets = near
      .flatMap((node) => targetsOf(context, graph, node))
      .filter(({ spine }) => ![...spine].some(({ term }) => this.#lists.isIntermediate(term)));
    const results = targets.filter(({ term, call }) => term !== call);
    const isAsked = (target: Target): boolean =>
      isAskedFor(context, target, goal) &&
      ![...target.spine].slice(1).some(({ term }) => remakesTree(context, term));
    // A measure such as `height t` may be a plain function, and still need a law.
    const measures = stuck
      .filter(
        ({ entry, blocker, term }) =>
          entry?.kind === 'function' &&
          entry.group.length === 0 &&
          blocker &&
          context.symbols.sort(term.type),
      )
      .flatMap((node) => targetsOf(context, graph, node));
    yield this.#contracts(branch, results.filter(isAsked));
    // One equation may say all about a loop with an accumulator.
    const loops = targets.filter(
      ({ term, call, counterparts }) =>
        term === call && counterparts.some(({ kind }) => kind === 'application'),
    );
    yield loops.flatMap((target) => this.#synthesised(target, goal));
    yield monotonic(calls.filter((a) => calls.some((b) => areOpposed(a, b))));
    yield this.#contracts(branch, [
      ...targets.filter(({ term, call }) => term === call),
      ...measures.filter(isAsked),
    ]);
    yield this.#contracts(
      branch,
      results.filter((target) => !isAsked(target)),
    );
    for (const target of targets) yield this.#synthesised(target, goal);
  }

  /** What the folded functions of a branch leave as it is: `items (rebalance l x r) = items (node l x r)`. */
  aboutHelpers({ graph, stuck }: OpenBranch, folded: ReadonlySet<string>): readonly Guess[] {
    const context = this.#context;
    const isHelper = ({ entry, term }: ENode): boolean =>
      folded.has(entry?.name as string) && term.type !== BOOL;
    const targets = stuck.filter(isHelper).flatMap((node) => helperTargets(context, graph, node));
    // A law of `items` makes one of `sorted . items` needless.
    const described = new Set<ENode>();
    return targets.flatMap(({ term, node, call, counterparts: [same], plain, spine }) => {
      if (!same || [...spine].slice(1).some((each) => isHelper(each) || described.has(each))) return [];
      // An observer with parameters, such as a search for a key, may rely on an invariant.
      const invariants = (
        term.variables.length > call.variables.length && branchesOf(context, call) > CONTRACTS.branches
          ? invariantsOf(context, this.#words, call.type)
          : []
      ).map((each) => [apply(each, [plain])]);
      const claim = [[], ...invariants]
        .map((premises) => conjecture(premises, equals(term, same)))
        .find((each) => survivesNarrowing(context, each));
      if (claim) described.add(node);
      return claim ? { conjecture: claim, describes: headName(call) } : [];
    });
  }

  /** The laws of known forms. */
  #laws(graph: EGraph, calls: readonly ENode[]): readonly Guess[] {
    const context = this.#context;
    const others = calls.flatMap((node) => [
      ...testedFields(context, node),
      ...comparisonLaws(context, node.term),
      ...sequencing(context, node),
    ]);
    if (context.without.has('structures')) return others.map(guessed);
    const ofLists = this.#lists.about(graph, calls);
    const makers = calls.map(({ term }) => term).filter((term) => !this.#lists.isIntermediate(term));
    return [...ofLists, ...others.map(guessed), ...this.#trees.about(makers)];
  }

  #synthesised({ term, call, premises }: Target, goal: Term): readonly Guess[] {
    if (premises.length > 0 || term.type === BOOL || term.variables.length > SYNTHESIS.patternVariables)
      return [];
    this.#synthesiser.reach(goal);
    const equation = unlessDiverging(() => this.#synthesiser.equationFor(term, [goal]));
    return equation
      ? [{ conjecture: equation, call: subterms(equation.conclusion).has(call) ? call : undefined }]
      : [];
  }

  #contracts(branch: OpenBranch, targets: readonly Target[]): readonly Guess[] {
    const context = this.#context;
    const found = new Map<Term, readonly Guess[]>();
    // An equation for a value makes needless any law of what is done with it.
    const solved = new Set<ENode>();
    for (const target of targets) {
      if (found.size === CONTRACTS.targets || context.tester.evaluator.needsSearch(target.term)) continue;
      if ([...target.spine].some((node) => solved.has(node))) continue;
      const around = surroundingsOf(context, branch, target);
      const situation = situationOf(around);
      if (!this.#seen.has(situation) && !found.has(situation))
        found.set(situation, contractsFor(context, around));
      const solves = ({ conjecture: { conclusion } }: Guess): boolean =>
        operands('=', conclusion)?.[0] === target.term && !denied(conclusion);
      if (target.spine.size > 1 && found.get(situation)?.some(solves)) solved.add(target.node);
    }
    // Only now, as the search may be cut off before anyone has the guesses.
    for (const situation of found.keys()) this.#seen.add(situation);
    return [...found.values()].flat().filter((guess) => !this.#isOfJoins(guess.conjecture));
  }

  /** Whether a conjecture only says what follows from some equations between joined lists. The laws of `++` say more. */
  #isOfJoins({ premises, conclusion }: Conjecture): boolean {
    const isOther = (part: Term): boolean =>
      isRecursiveCall(this.#context, part) &&
      argsOf(part).length > 0 &&
      headOf(part) !== this.#words.append(part.type);
    return (
      premises.length > 0 &&
      conclusion.kind === 'application' &&
      argsOf(conclusion).some((side) => headOf(side) === this.#words.append(side.type)) &&
      ![...subterms(and([...premises, conclusion]))].some(isOther)
    );
  }
}

function guessed(conjecture: Conjecture): Guess {
  return { conjecture };
}

/** Whether two calls of one predicate are on the same value, and are not known to agree. */
function areOpposed(a: ENode, b: ENode): boolean {
  return a.symbol === b.symbol && a.truth !== b.truth && a.args.at(-1)?.root === b.args.at(-1)?.root;
}
