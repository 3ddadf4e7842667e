import type { Camera } from './camera.ts';
import type { Arrangement } from './layout.ts';

export interface Folds {
  /** Whether steps are unfolded. Null for the folds with which the tree opened. */
  readonly all: boolean | null;
  readonly except: Readonly<Record<string, boolean>>;
}

/** What the user has done to one tree. Steps are named by position, so all of it survives a new proof. */
export class TreeState {
  folds = $state.raw<Folds>({ all: null, except: {} });
  selected = $state<string | null>(null);
  arrangement = $state<Arrangement | null>(null);
  /** Null until the user pans or zooms; the tree then no longer follows the pane's size. */
  camera = $state.raw<Camera | null>(null);
  /** How far the outline is scrolled. */
  scroll = $state(0);
}

/** What the user has done to one proof, with the trees of its lemmas. */
export class ProofState {
  /** The statements of the lemmas entered, outermost first. */
  trail = $state.raw<readonly string[]>([]);
  readonly #trees: Record<string, TreeState> = Object.create(null);

  tree(lemma: string | null): TreeState {
    return (this.#trees[lemma ?? ''] ??= new TreeState());
  }
}

/** One who reads a proof as an outline wants the next one so too. */
export const preferences = $state({ outline: false });

const states: Record<string, ProofState> = Object.create(null);

/** `subject` names a property or a library entry. */
export function stateOf(subject: string): ProofState {
  return (states[subject] ??= new ProofState());
}
