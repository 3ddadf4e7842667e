/** The state of the export of one transcript: a kernel that replays it, and what has been written for each of its parts. */
import type { Derivation, Instance, Rules, Step, Theorem, Theory } from '../../trusted/kernel/index.ts';
import type { Term, Variable } from '../../trusted/logic/terms.ts';
import type { Frame, Layer, Opening } from './frame.ts';
import type { Abbreviate, Reference, Vocabulary } from './vocabulary.ts';

/** A fact of the exported theory, with what a proof has to know to cite it. */
export interface Source extends Reference {
  /** The assumptions that it takes as its first premises. A source with no `parameters` is itself that assumption. */
  readonly needs: readonly Term[];
  /** Its premises too are written with `⋀` and `⟹`. */
  readonly isInduction?: boolean;
  /** It is Isabelle's own rule for a function, which has the conditions of its hypotheses in another form. */
  readonly isRecursion?: boolean;
  /** The names that it gives to the free variables of its statement. */
  readonly context?: ReadonlyMap<Variable, string>;
}

export interface Cited {
  readonly name: string;
  readonly formula: Term;
  /** What the name stands for, with `holes` for the terms that are left to unification. */
  readonly pattern: Term;
  readonly holes: readonly Variable[];
}

/** Writes one proof. Its parts call one another, so they know it by this interface. `proofs.ts` implements it. */
export interface Writer {
  readonly scene: Scene;
  readonly rules: Rules;
  readonly citer: {
    readonly needs: ReadonlyMap<string, { readonly name: string; readonly formula: Term }>;
    cited(frame: Frame, instance: Instance): Cited;
    exactly(frame: Frame, cited: Cited): string;
    applied(
      frame: Frame,
      source: Source,
      statement: Term,
      terms: readonly Term[],
      proofs: readonly Derivation[],
    ): Cited;
  };
  readonly calculator: {
    equation(
      frame: Frame,
      term: Term,
      steps: readonly Step[],
    ): { readonly name: string | undefined; readonly result: Term };
  };
  proof(outer: Frame, goal: Term, derivation: Derivation): readonly string[];
  block(
    outer: Frame,
    formula: Term,
    count: number,
    derivation: Derivation,
    inductive?: readonly number[],
  ): Frame;
  recursiveCase(outer: Frame, index: number, opening: Opening, shapes: readonly (readonly Layer[])[]): Frame;
}

export interface Scene extends Vocabulary {
  readonly theory: Theory;
  /** The datatypes that were declared together with others. */
  readonly mutual: Set<string>;
  /** For a function, the lemma that its domain is everything. */
  readonly terminations: Map<string, Source>;
  /** For a function, its congruence rule in the form that `function` takes. */
  readonly congruences: Map<string, string>;
  readonly abbreviate: Abbreviate;
  /** A proof may need a lemma about a definition, which has a proof in turn. */
  writerFor(cited: ReadonlyMap<Theorem, Source>): Writer;
}

export function withAttribute(fact: string, attribute: string): string {
  return fact.endsWith(']') ? `${fact.slice(0, -1)}, ${attribute}]` : `${fact}[${attribute}]`;
}
