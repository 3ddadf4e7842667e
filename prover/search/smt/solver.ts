/**
 * A small SMT solver, for goals that need no induction. It denies the conclusion, and looks for a conflict in every
 * case: by congruence closure, unfolding, arithmetic and instances of lemmas. Unlike the simplifier it never loses a
 * term by rewriting it, so a lemma applies in whatever form it was stated. A split that a proof has not used is dropped.
 */
import type { Derivation } from '../../trusted/kernel/index.ts';
import { bodyAt, witnessFor } from '../../trusted/logic/conjecture.ts';
import { equals, FALSE, implies, TRUE } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { uncurry } from '../../trusted/logic/types.ts';
import { isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { Namer } from '../naming.ts';
import { by, hypothesis, type Proved } from '../proofs.ts';
import { SMT } from '../tuning.ts';
import { Arithmetic } from './arithmetic.ts';
import { type Decision, liveUnder, survey, type Weigher } from './decisions.ts';
import { Writer } from './derivations.ts';
import { EGraph, ENode } from './egraph.ts';
import { type Advice, Guidance, type Guide, onlyFormulas } from './guidance.ts';
import { Instantiation } from './instantiation.ts';
import { Propagation, toValue } from './propagation.ts';

export interface Problem {
  readonly hypotheses: readonly Term[];
  readonly conclusion: Term;
  /** Closed statements, which the derivation may cite. */
  readonly lemmas: readonly Term[];
  /** Functions that are not to be unfolded. */
  readonly folded?: ReadonlySet<string>;
  /** No split or instance may cost more. */
  readonly depth: number;
  /**
   * The steps for the optional splits of each case. If they do not close it, that case is the open branch.
   */
  readonly optionalSteps: number;
  /** So many optional splits on a branch are free of that limit, and the open branch may be one of their cases. */
  readonly freeSplits?: number;
  readonly weigh?: Weigher;
  /** It is followed in place of E-matching. */
  readonly guide?: Guide;
}

/** A case in which no conflict was found. */
export interface OpenBranch {
  readonly graph: EGraph;
  readonly arithmetic: Arithmetic;
  readonly stuck: readonly ENode[];
}

export type Answer =
  | { readonly proved: Proved; readonly open?: undefined }
  | { readonly proved?: undefined; readonly open: OpenBranch };

/** A case that has been closed. */
interface Closed {
  /** As a bit set, the levels of the cases whose hypotheses it needs. */
  readonly levels: bigint;
  readonly write: (writer: Writer) => Derivation;
}

export function smt(context: Context, problem: Problem): Answer {
  return new Search(context, problem).run();
}

class Search {
  readonly #context: Context;
  readonly #problem: Problem;
  readonly #graph: EGraph;
  readonly #propagation: Propagation;
  readonly #arithmetic: Arithmetic;
  readonly #instantiation: Instantiation;
  readonly #guidance: Guidance | undefined;
  /** The conclusion, the hypotheses, and the subjects of the splits on the way here. */
  readonly #roots: ENode[] = [];
  /** The variables that are in scope, and all that have been anywhere. */
  readonly #variables: Term[];
  readonly #everVariables: Set<Term>;
  #stuck: readonly ENode[] = [];
  #isUnderOption = false;
  #freeSplits: number;

  constructor(context: Context, problem: Problem) {
    const { hypotheses, conclusion, lemmas, folded = new Set(), depth } = problem;
    this.#context = context;
    this.#problem = problem;
    this.#freeSplits = problem.freeSplits ?? 0;
    this.#graph = new EGraph(context.symbols, context.effort);
    this.#propagation = new Propagation(context, this.#graph, folded, depth - 1);
    this.#arithmetic = new Arithmetic(context, this.#graph);
    this.#instantiation = new Instantiation(context, this.#graph, lemmas);
    this.#variables = [...implies(hypotheses, conclusion).variables];
    this.#everVariables = new Set(this.#variables);
    this.#guidance = problem.guide && new Guidance(context, this.#graph, problem.guide);
    for (const each of this.#guidance?.variables ?? []) this.#everVariables.add(each);
  }

  run(): Answer {
    const graph = this.#graph;
    const { hypotheses, conclusion } = this.#problem;
    const closed = this.#inCase(() => {
      this.#assume(conclusion, FALSE, 0);
      for (const formula of hypotheses) this.#assume(formula, TRUE, 0);
    }, 0);
    if (!closed) return { open: { graph, arithmetic: this.#arithmetic, stuck: this.#stuck } };
    const writer = new Writer(this.#context.symbols, [...this.#everVariables]);
    const proof = closed.write(writer);
    const uses = new Set(hypotheses.filter((formula) => writer.uses.has(formula)));
    if (!writer.uses.has(equals(conclusion, FALSE))) return { proved: { proof, uses } };
    const branches = [proof, by(hypothesis(conclusion)).proof].map((each) => ({ fields: [], proof: each }));
    return { proved: { proof: { rule: 'cases', term: conclusion, branches }, uses } };
  }

  #assume(term: Term, value: Term, depth: number): ENode {
    const graph = this.#graph;
    const [left, right] = [term, value].map((each) => graph.add(each, depth));
    graph.merge(left, right, { kind: 'assumed', level: graph.scope.level });
    graph.push(this.#roots, left);
    return left;
  }

  /** Searches a case with the hypotheses that `enter` adds. If it stays open, the graph is left as it is there. */
  #inCase(enter: () => void, level: number): Closed | undefined {
    const graph = this.#graph;
    const [{ mark }, scope] = [graph, { level }];
    graph.set(graph, 'scope', scope);
    enter();
    const closed = this.#search();
    if (!closed) return undefined;
    graph.backtrack(mark);
    return { levels: closed.levels, write: (writer) => writer.within(scope, closed.write(writer)) };
  }

  #search(): Closed | undefined {
    const graph = this.#graph;
    const { conclusion, depth } = this.#problem;
    for (;;) {
      this.#propagation.run();
      const { conflict } = graph;
      if (conflict)
        return { levels: graph.explain(conflict), write: (writer) => writer.closing(conflict, conclusion) };
      if (this.#arithmetic.check()) continue;
      if (this.#guidance) {
        const advice = this.#advice(this.#guidance);
        if (advice?.kind === 'propagate') continue;
        if (advice?.kind === 'obtain') return this.#obtain(advice.universal, advice.witness);
        return advice && this.#split(advice, advice.fields);
      }
      const { decision, stuck } = survey(
        this.#context,
        [...this.#roots, ...this.#instantiation.instances],
        depth,
        this.#problem.weigh,
      );
      const cost = decision && !decision.isOptional ? Math.max(1, decision.cost) : depth - 1;
      if (cost > 2 && this.#arithmetic.share()) continue;
      if (this.#instantiate(cost)) continue;
      this.#stuck = stuck;
      if (!decision) return undefined;
      if (decision.isOptional && !this.#isUnderOption) return this.#tryOption(decision);
      return isQuantified(decision.subject.term) && decision.subject.truth === false
        ? this.#obtain(decision.subject)
        : this.#split(decision);
    }
  }

  #advice(guidance: Guidance): Advice | undefined {
    const next = guidance.next();
    if (next) return next;
    const roots = [...this.#roots, ...guidance.instances];
    const { decision } = survey(this.#context, roots, this.#problem.depth, onlyFormulas);
    if (decision && !decision.isOptional)
      return { kind: 'split', subject: decision.subject, fields: [[], []] };
    return this.#arithmetic.share() ? { kind: 'propagate' } : guidance.last();
  }

  #tryOption(decision: Decision): Closed | undefined {
    const [{ mark }, stuck, { optionalSteps }] = [this.#graph, this.#stuck, this.#problem];
    if (this.#freeSplits > 0) {
      this.#freeSplits--;
      const closed = this.#split(decision);
      this.#freeSplits++;
      return closed;
    }
    this.#isUnderOption = true;
    const closed = this.#context.effort.atMost(optionalSteps, () => this.#split(decision));
    this.#isUnderOption = false;
    if (closed) return closed;
    this.#graph.backtrack(mark);
    this.#arithmetic.check();
    this.#stuck = stuck;
    return undefined;
  }

  /** The shallowest instances come first, as they may bring cheaper splits. */
  #instantiate(most: number): boolean {
    if (this.#instantiation.instances.length > SMT.mostInstances) return false;
    const live = liveUnder([...this.#roots, ...this.#instantiation.instances]);
    for (let depth = 1; depth < most + 1; depth++)
      if (this.#instantiation.run(this.#propagation.universals, live, Math.min(depth, most))) return true;
    return false;
  }

  /** `names` are those of the fields of each constructor. */
  #split(
    { subject, waiting }: Pick<Decision, 'subject' | 'waiting'>,
    names?: readonly (readonly Variable[])[],
  ): Closed | undefined {
    const { symbols, recursion } = this.#context;
    const { term } = subject;
    const level = this.#graph.scope.level + 1;
    const bit = 1n << BigInt(level);
    const depth =
      Math.max(subject.depth, waiting?.depth ?? 0) + (recursion.isRecursive(term.type) ? SMT.fields : 0);
    const cases: { readonly fields: readonly Variable[]; readonly closed: Closed }[] = [];
    for (const [i, constructor] of symbols.constructors(term.type).entries()) {
      const namer = new Namer(this.#variables);
      const fields = names?.[i] ?? uncurry(constructor.type).from.map((type) => namer.fresh(undefined, type));
      const closed = this.#inCase(() => {
        this.#introduce(fields);
        this.#assume(term, apply(constructor, fields), depth);
      }, level);
      if (!closed || (closed.levels & bit) === 0n) return closed;
      cases.push({ fields, closed });
    }
    return {
      levels: cases.reduce((all, { closed }) => all | closed.levels, 0n) & ~bit,
      write: (writer) => {
        const branches = cases.map(({ fields, closed }) => ({ fields, proof: closed.write(writer) }));
        return { rule: 'cases', term, branches };
      },
    };
  }

  /** Names a value at which a quantified formula is false. */
  #obtain(universal: ENode, name?: Variable): Closed | undefined {
    const graph = this.#graph;
    const level = graph.scope.level + 1;
    const bit = 1n << BigInt(level);
    const witness = name ?? (witnessFor(universal.term, new Names(this.#variables)) as Variable);
    const closed = this.#inCase(() => {
      this.#introduce([witness]);
      graph.set(
        universal,
        'expansion',
        this.#assume(bodyAt(universal.term, witness), FALSE, Math.max(0, universal.depth - SMT.witness)),
      );
    }, level);
    if (!closed || (closed.levels & bit) === 0n) return closed;
    const denial = toValue(universal);
    return {
      levels: (closed.levels & ~bit) | graph.explain(denial),
      write: (writer) => {
        const formula = equals(universal.term, FALSE);
        const instance = writer.instance(denial);
        return {
          rule: 'have',
          instance,
          next: { rule: 'obtain', formula, variable: witness, next: closed.write(writer) },
        };
      },
    };
  }

  #introduce(variables: readonly Variable[]): void {
    for (const each of variables) {
      this.#graph.push(this.#variables, each);
      this.#everVariables.add(each);
    }
  }
}
