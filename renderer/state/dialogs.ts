import type { LibraryEntry } from '../../main/api.ts';
import type { SourceDocument } from './document.svelte.ts';

/** The modal dialog that is open. Those of exports have their own state. */
export type OpenDialog =
  | { readonly kind: 'commands' | 'places' | 'settings' | 'folder' | 'new-file' }
  | { readonly kind: 'rename'; readonly path: string }
  | { readonly kind: 'conflict'; readonly document: SourceDocument }
  | { readonly kind: 'name-entry' | 'remove-entry'; readonly entry: LibraryEntry }
  | UnsavedQuestion;

export interface UnsavedQuestion {
  readonly kind: 'unsaved';
  readonly documents: readonly SourceDocument[];
  /** What becomes of text that is not saved: it is lost with its tab, or waits for its project's return. */
  readonly otherwise: 'lost' | 'kept';
  readonly proceed: () => void;
}
