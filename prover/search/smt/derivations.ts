/** Writes the reasons of an E-graph's merges as a derivation for the kernel. */
import type { Derivation, Instance, Step, Symbols } from '../../trusted/kernel/index.ts';
import { equals, FALSE, hasValue, TRUE } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';
import { ABSURD, law } from '../laws.ts';
import { inArguments } from '../occurrences.ts';
import { hypothesis, TRIVIAL } from '../proofs.ts';
import {
  COMPUTE,
  type Conversion,
  type Edge,
  ENode,
  type Evidence,
  otherEnd,
  type Reason,
  rewritten,
  type Scope,
} from './egraph.ts';
import { converted } from './propagation.ts';
import { stepsInParts } from './shapes.ts';

/** An equation whose calculation has more steps than this is proved once, and then cited. */
const LONGEST_INLINE = 12;

export class Writer implements Evidence {
  /** The hypotheses that have been cited. */
  readonly uses = new Set<Term>();
  readonly #symbols: Symbols;
  readonly #variables: readonly Term[];
  readonly #proofs = new Map<Edge, { readonly instance?: Instance; readonly length: number }>();
  /** For each case, the facts that are proved at its start, each after those that it cites. */
  readonly #facts = new Map<Scope, Instance[]>();

  /** `variables` are all that the derivation will have in scope anywhere. */
  constructor(symbols: Symbols, variables: readonly Term[]) {
    this.#symbols = symbols;
    this.#variables = variables;
  }

  /** The derivation of a case, preceded by the facts of that case that it has asked for. */
  within(scope: Scope, rest: Derivation): Derivation {
    const facts = this.#facts.get(scope) ?? [];
    return facts.reduceRight((next, instance): Derivation => ({ rule: 'have', instance, next }), rest);
  }

  /** Closes a goal with a conflict. One that begins with the denial of the conclusion proves that directly. */
  closing(conflict: Conversion, conclusion: Term): Derivation {
    const path = conflict.path as readonly Edge[];
    const { from, to } = conflict;
    if (from.term.type !== BOOL)
      return { rule: 'apply', instance: rewritten(this.instance(conflict), [COMPUTE]) };
    const [start, end, edges] = from.term === FALSE ? [from, to, path] : [to, from, path.toReversed()];
    const [{ left, right, reason }] = edges;
    if (reason.kind === 'assumed' && left.term === conclusion && right === start && reason.level === 0)
      return this.#proof({ from: left, to: end, path: edges.slice(1) });
    if (edges.length === 1) {
      const instance =
        reason.kind === 'inference' ? reason.conclude(this) : this.instance({ from: left, to: right, path });
      return proofOf(rewritten(instance, left === start ? [] : [COMPUTE]));
    }
    const last = otherEnd(edges[0], start);
    const [denial, holds] = [
      { from: last, to: start, path: [edges[0]] },
      { from: last, to: end, path: edges.slice(1) },
    ];
    return { rule: 'apply', instance: law(ABSURD, [last.term], [this.#proof(denial), this.#proof(holds)]) };
  }

  instance(conversion: Conversion): Instance {
    const { from, to } = conversion;
    const [first, second] = conversion.path as readonly Edge[];
    const cited = first && !second && first.left === from && this.#cited(first);
    if (cited) return cited;
    return claimed(
      hasValue(from.term, to.term),
      this.steps({ ...conversion, parts: undefined }),
      to.term === TRUE,
    );
  }

  steps(conversion: Conversion): readonly Step[] {
    return this.#along(conversion, true);
  }

  #proof(conversion: Conversion): Derivation {
    return proofOf(this.instance(conversion));
  }

  #along({ from, to, parts = [], path = [] }: Conversion, forwards: boolean): readonly Step[] {
    let node = forwards ? from : to;
    const outer = (forwards ? path : path.toReversed()).flatMap((edge) => {
      const steps = this.#across(edge, edge.left === node);
      node = otherEnd(edge, node);
      return steps;
    });
    const inner = this.#inParts(to, parts, forwards);
    return forwards ? [...outer, ...inner] : [...inner, ...outer];
  }

  #inParts(
    { term }: ENode,
    conversions: readonly (Conversion | undefined)[],
    forwards: boolean,
  ): readonly Step[] {
    const own = Array.from(conversions, (each) => (each ? this.#along(each, forwards) : []));
    return own.length === 0 ? [] : stepsInParts(this.#symbols, term, own, () => new Names(this.#variables));
  }

  #across(edge: Edge, forwards: boolean): readonly Step[] {
    const instance = this.#cited(edge);
    if (!instance) return this.#calculation(edge, forwards);
    if (edge.right.term !== TRUE) return [{ kind: 'equation', instance, backwards: !forwards }];
    if (forwards) return [{ kind: 'known', instance }];
    const isTrue = claimed(equals(edge.left.term, TRUE), [{ kind: 'known', instance }], false);
    return [{ kind: 'equation', instance: isTrue, backwards: true }];
  }

  #calculation({ left, right, reason }: Edge, forwards: boolean): readonly Step[] {
    const { conversions, steps } = reason as Reason & { kind: 'rewriting' };
    const inner = this.#inParts(left, conversions, forwards);
    if (forwards) return [...inner, ...steps];
    const middle = (): Term => converted(this.#symbols, left, conversions);
    const back = steps.map((step): Step => {
      if (step.kind === 'swap') return step;
      if (step.kind === 'ring') return { kind: 'ring', result: middle() };
      if (step.kind === 'equation') return { ...step, backwards: true };
      return {
        kind: 'equation',
        instance: claimed(equals(middle(), right.term), [step], false),
        backwards: true,
      };
    });
    return [...back, ...inner];
  }

  /** The hypothesis that an edge is, or is made one. Undefined if it is a short calculation, to be written out at each use. */
  #cited(edge: Edge): Instance | undefined {
    return this.#settled(edge).instance;
  }

  #settled(edge: Edge): { readonly instance?: Instance; readonly length: number } {
    const known = this.#proofs.get(edge);
    if (known) return known;
    const { left, right, reason, scope } = edge;
    const formula = hasValue(left.term, right.term);
    const length = reason.kind === 'rewriting' ? 1 + this.#lengthOf(reason.conversions) : Infinity;
    if (reason.kind === 'assumed') this.uses.add(formula);
    else if (length > LONGEST_INLINE) {
      const fact =
        reason.kind === 'inference'
          ? reason.conclude(this)
          : claimed(formula, this.#calculation(edge, true), right.term === TRUE);
      this.#facts.set(scope, [...(this.#facts.get(scope) ?? []), fact]);
    }
    const settled = length > LONGEST_INLINE ? { instance: hypothesis(formula), length: 1 } : { length };
    this.#proofs.set(edge, settled);
    return settled;
  }

  #lengthOf(conversions: readonly (Conversion | undefined)[]): number {
    let length = 0;
    for (const conversion of conversions) {
      for (const edge of conversion?.path ?? []) length += this.#settled(edge).length;
      length += this.#lengthOf(conversion?.parts ?? []);
    }
    return length;
  }
}

/** A formula that the steps take to `True`, or an equation whose left side they take to its right. */
function claimed(formula: Term, steps: readonly Step[], isWhole: boolean): Instance {
  const all: readonly Step[] = isWhole ? steps : [...inArguments([steps]), COMPUTE];
  return { fact: { kind: 'claim', formula, proof: { rule: 'rewrite', steps: all, next: TRIVIAL } } };
}

function proofOf(instance: Instance): Derivation {
  const { fact, terms, proofs, steps } = instance;
  return fact.kind === 'claim' && !terms && !proofs && !steps ? fact.proof : { rule: 'apply', instance };
}
