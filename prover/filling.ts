/** What the prover offers in place of a theory's `sorry`s. All of it is plain JSON. */
import type { Assumption, Position } from './report.ts';

export interface FillRequest {
  /** The lemmas to be filled, each with its `Outcome.development`, if it has one. */
  readonly lemmas: readonly {
    readonly name: string;
    readonly development: string | undefined;
    readonly assumptions: readonly Assumption[];
  }[];
  /** Isabelle is to choose, so proofs that cannot be relied on are offered too. */
  readonly isChecked: boolean;
}

export interface ProofText {
  readonly text: string;
  /** The `id`s of the helpers that it cites. */
  readonly needs: readonly string[];
  /** It may be written though Isabelle has not seen it. */
  readonly isReliable: boolean;
}

/** A lemma, and the proofs that it might be given, the shortest first. */
export interface Goal {
  /** Unique in its theory, and without spaces. */
  readonly id: string;
  /** The command, up to its proof. */
  readonly statement: string;
  readonly candidates: readonly ProofText[];
}

/** A lemma of the user's that has a `sorry`. Its candidates take the place of the text from `start` to `end`. */
export interface Gap extends Goal {
  readonly name: string;
  readonly start: Position;
  readonly end: Position;
  /** The new lemmas that may go above it, in order. Their `id`s are their names, and later gaps may cite them too. */
  readonly helpers: readonly Goal[];
  /** Where those go, and the white space that sets them off. */
  readonly above: Position & { readonly before: string; readonly after: string };
  /** Why none of its candidates is reliable, if it has a proof and none is. */
  readonly reason: string | null;
}

/** A theory as Isabelle is to try it: without its text and its questions, and with `sorry` for its finished proofs. */
export interface TheoryScript {
  readonly path: string;
  readonly header: string;
  /** Each as it is written, with its path if it is among the scripts. */
  readonly imports: readonly { readonly name: string; readonly path: string | null }[];
  readonly steps: readonly (string | Goal)[];
  /** It has ML code, which Isabelle would run, and is not of Isabelle's own distribution. */
  readonly hasCode: boolean;
}

export interface Filling {
  readonly gaps: readonly Gap[];
  /** If Isabelle is to choose: the theory, after those that it imports. */
  readonly scripts: readonly TheoryScript[];
}
