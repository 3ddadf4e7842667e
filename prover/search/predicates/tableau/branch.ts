/**
 * A branch of the tableau: what is assumed on it, as an E-graph, and the ways to divide it into cases. Each case is to
 * end in a conflict. A division that the proof of its first case has not used is dropped.
 */
import type { Derivation, Instance } from '../../../trusted/kernel/index.ts';
import { bodyAt, witnessFor } from '../../../trusted/logic/conjecture.ts';
import { equals, FALSE, hasValue, implies, TRUE } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { by, hypothesis } from '../../proofs.ts';
import { Arithmetic } from '../../smt/arithmetic.ts';
import { Writer } from '../../smt/derivations.ts';
import { type Conversion, EGraph, type ENode } from '../../smt/egraph.ts';
import { asFact, Propagation, toValue } from '../../smt/propagation.ts';
import { Applications } from './applications.ts';
import type { Literal, Specialisation } from './literals.ts';
import { TABLEAU } from './tuning.ts';

/** A case that has ended in a conflict. */
export interface Closed {
  /** As a bit set, the levels of the cases whose hypotheses it needs. */
  readonly levels: bigint;
  /** Derives `False`. */
  readonly write: () => Derivation;
}

/** Searches the present case. */
export type Search = () => Closed | undefined;

export class Branch {
  readonly context: Context;
  readonly graph: EGraph;
  readonly arithmetic: Arithmetic;
  readonly writer: Writer;
  /** The formulas that have been assumed or drawn, and the subjects of the splits on the way here. */
  readonly roots: ENode[] = [];
  /** Those that are in scope. */
  readonly variables: Variable[];
  readonly applications: Applications;
  readonly #propagation: Propagation;
  readonly #everVariables: Variable[];

  constructor(context: Context, variables: readonly Variable[]) {
    this.context = context;
    this.graph = new EGraph(context.symbols, context.effort);
    this.arithmetic = new Arithmetic(context, this.graph);
    this.applications = new Applications(context, this.graph);
    this.#propagation = new Propagation(context, this.graph, new Set(), TABLEAU.depth - 1);
    this.variables = [...variables];
    this.#everVariables = [...variables];
    this.writer = new Writer(context.symbols, this.#everVariables);
  }

  /** The quantified formulas that are true. */
  get universals(): readonly ENode[] {
    return this.#propagation.universals;
  }

  /** The bit of the cases that the present one may be divided into. */
  get nextBit(): bigint {
    return 1n << BigInt(this.graph.scope.level + 1);
  }

  assume(term: Term, value: Term, depth: number): ENode {
    const { graph } = this;
    const [left, right] = [term, value].map((each) => graph.add(each, depth));
    graph.merge(left, right, { kind: 'assumed', level: graph.scope.level });
    graph.push(this.roots, left);
    return left;
  }

  introduce(variables: readonly Variable[]): void {
    for (const each of variables) this.graph.push(this.variables, each);
    this.#everVariables.push(...variables.filter((each) => !this.#everVariables.includes(each)));
  }

  /** Adds an instance. If its formula is not known to be true, it is added as a consequence of that. */
  specialise({ fact, universal, terms }: Specialisation, depth: number): void {
    const { graph } = this;
    const [body, general] = [terms.reduce(bodyAt, universal), graph.find(universal)];
    const conversions = !fact && general?.truth ? [toValue(general)] : [];
    const formula = fact || general?.truth ? body : implies([universal], body);
    const conclude = (): Instance => {
      if (fact) return { fact, terms };
      if (formula === body) return { fact: asFact(this.writer.instance(conversions[0]), universal), terms };
      const next = by({ ...hypothesis(universal), terms }).proof;
      return { fact: { kind: 'claim', formula, proof: { rule: 'assume', next } } };
    };
    const node = graph.add(formula, depth);
    graph.merge(node, graph.true, { kind: 'inference', conversions, conclude });
    graph.push(this.roots, node);
  }

  /** The node of a term, which is added if need be, and evaluated as far as that takes no arithmetic. */
  nodeOf(term: Term): ENode {
    const known = this.graph.find(term);
    if (known) return known;
    const node = this.graph.add(term, 0);
    do this.#propagation.run();
    while (!this.graph.conflict && this.applications.run(node.id - term.size));
    return node;
  }

  /** The conflict that congruence and unfolding find, if they find one. */
  clash(): Closed | undefined {
    this.#propagation.run();
    const { conflict } = this.graph;
    return (
      conflict && { levels: this.graph.explain(conflict), write: () => this.writer.closing(conflict, FALSE) }
    );
  }

  /** Draws all that follows with no choice, and gives the conflict if there is one. */
  settle(): Closed | undefined {
    for (;;) {
      const closed = this.clash();
      if (closed || (!this.applications.run(0) && !this.arithmetic.check())) return closed;
    }
  }

  /** Whatever `work` adds to the graph is taken out again. */
  tentatively<T>(work: () => T): T {
    const { mark } = this.graph;
    try {
      return work();
    } finally {
      this.graph.backtrack(mark);
    }
  }

  /** Searches a new case. `search` first adds its hypotheses. */
  inCase(search: Search): Closed | undefined {
    const { graph } = this;
    const scope = { level: graph.scope.level + 1 };
    const closed = this.tentatively(() => {
      graph.set(graph, 'scope', scope);
      return search();
    });
    return closed && { levels: closed.levels, write: () => this.writer.within(scope, closed.write()) };
  }

  /** One case for each constructor of a term. */
  split({ term }: ENode, depth: number, search: Search): Closed | undefined {
    const bit = this.nextBit;
    const cases: { readonly fields: readonly Variable[]; readonly closed: Closed }[] = [];
    for (const constructor of this.context.symbols.constructors(term.type)) {
      const namer = new Namer(this.variables);
      const fields = uncurry(constructor.type).from.map((type) => namer.fresh(undefined, type));
      const closed = this.inCase(() => {
        this.introduce(fields);
        this.assume(term, apply(constructor, fields), depth);
        return search();
      });
      if (!closed || (closed.levels & bit) === 0n) return closed;
      cases.push({ fields, closed });
    }
    return {
      levels: cases.reduce((all, { closed }) => all | closed.levels, 0n) & ~bit,
      write: () => {
        const branches = cases.map(({ fields, closed }) => ({ fields, proof: closed.write() }));
        return { rule: 'cases', term, branches };
      },
    };
  }

  /** Names a value at which a quantified formula is false. */
  obtain(universal: ENode, search: Search): Closed | undefined {
    const [{ graph }, bit] = [this, this.nextBit];
    const variable = witnessFor(universal.term, new Names(this.variables)) as Variable;
    const closed = this.inCase(() => {
      this.introduce([variable]);
      graph.set(
        universal,
        'expansion',
        this.assume(bodyAt(universal.term, variable), FALSE, universal.depth),
      );
      return search();
    });
    if (!closed || (closed.levels & bit) === 0n) return closed;
    const [denial, formula] = [toValue(universal), equals(universal.term, FALSE)];
    return {
      levels: (closed.levels & ~bit) | graph.explain(denial),
      write: () => ({
        rule: 'have',
        instance: this.writer.instance(denial),
        next: { rule: 'obtain', formula, variable, next: closed.write() },
      }),
    };
  }

  /** Searches the case in which a literal fails. What comes of it can be learnt. */
  refute({ formula, truth }: Literal, search: Search): Closed | undefined {
    return this.inCase(() => {
      this.assume(formula, truth ? FALSE : TRUE, 0);
      return search();
    });
  }

  /** Adds a literal whose failure has been refuted in the present case. */
  learn({ formula, truth }: Literal, { levels, write }: Closed): void {
    const { graph } = this;
    const isNeeded = (levels & this.nextBit) !== 0n;
    const [term, value] = isNeeded ? [formula, truth ? TRUE : FALSE] : [FALSE, TRUE];
    const claimed = hasValue(term, value);
    const conclude = (): Instance => {
      const absurd: Instance = { fact: { kind: 'claim', formula: FALSE, proof: write() } };
      if (!isNeeded) return absurd;
      const branches = [FALSE, TRUE].map((each) => ({
        fields: [],
        proof: { rule: 'apply', instance: each === value ? hypothesis(claimed) : absurd } as const,
      }));
      return { fact: { kind: 'claim', formula: claimed, proof: { rule: 'cases', term, branches } } };
    };
    const [left, right] = [term, value].map((each) => graph.add(each, 0));
    graph.merge(left, right, { kind: 'inference', conversions: [this.#restingOn(levels)], conclude });
  }

  /** A conversion that does nothing, and yet rests on those of the levels that are open. */
  #restingOn(levels: bigint): Conversion {
    const { true: node, scope } = this.graph;
    const used = Array.from({ length: scope.level + 1 }, (_, level) => level).filter(
      (level) => (levels >> BigInt(level)) & 1n,
    );
    const path = used.map((level) => ({
      left: node,
      right: node,
      scope,
      reason: { kind: 'assumed', level } as const,
    }));
    return { from: node, to: node, path };
  }
}
