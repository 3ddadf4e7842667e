import type { ZoomTransform } from 'd3';
import { SvelteMap } from 'svelte/reactivity';
import type { Arrangement } from './layout.ts';

/** What the user has done to one tree. Steps are named by position, so all of it survives a new proof. */
export class TreeState {
  /** Where the user has overruled the folds with which the tree opened. */
  readonly unfolded = new SvelteMap<string, boolean>();
  selected = $state<string | null>(null);
  arrangement = $state<Arrangement | null>(null);
  /** Null until the user pans or zooms; the tree then no longer follows the pane's size. */
  transform = $state.raw<ZoomTransform | null>(null);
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

const states: Record<string, ProofState> = Object.create(null);

/** `subject` names a property or a library entry. */
export function stateOf(subject: string): ProofState {
  return (states[subject] ??= new ProofState());
}
