/** A proof by hand, as a window sees it and changes it. */
import type { Guided, GuidingStep } from '../../prover/report.ts';

/**
 * The result of replaying the user's steps on one text. A step that runs a search is listed without the proof that it
 * found.
 */
export interface Progress extends Pick<Guided, 'proof' | 'goals'> {
  readonly taken: readonly GuidingStep[];
  /** The steps that do not apply to this text. They are kept, and are used again after an edit that makes them apply. */
  readonly skipped: readonly { readonly step: GuidingStep; readonly reason: string }[];
}

export interface Guidance {
  /** How many steps there are. Null while the user is not proving the property by hand. */
  readonly kept: number | null;
  /** Null until a prover has replayed the steps. It may be outdated while the property is pending or a prover is busy. */
  readonly progress: Progress | null;
  /** How many steps `restore` would bring back. */
  readonly discarded: number;
  /** What a prover is working on: a new step, a new search, or the steps that are kept. */
  readonly busy: 'step' | 'search' | 'replay' | null;
  /** Why the last step was not taken, or why none could be. */
  readonly problem: string | null;
}

export type GuidingAction =
  | { readonly kind: 'take'; readonly step: GuidingStep }
  /** Starts from the bare property, and discards any steps. */
  | { readonly kind: 'begin' }
  /** Takes back the last step that applies. */
  | { readonly kind: 'undo' }
  | { readonly kind: 'discard' | 'discard-skipped' }
  /** Brings back the steps as they were before the last discard. The present ones join the discarded, as the oldest. */
  | { readonly kind: 'restore' }
  /** Calls off the step that is being taken, and goes back to those that are kept. */
  | { readonly kind: 'stop' };
