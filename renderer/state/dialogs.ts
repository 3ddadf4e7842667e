import type { LibraryEntry } from '../../main/api.ts';
import type { SourceDocument } from './document.svelte.ts';
import type { KeptText } from './recovery.svelte.ts';

/** The modal dialog that is open. Those of exports have their own state. */
export type OpenDialog =
  | { readonly kind: 'commands' | 'places' | 'settings' | 'folder' | 'new-file' }
  | { readonly kind: 'rename'; readonly path: string }
  | { readonly kind: 'conflict'; readonly document: SourceDocument }
  | { readonly kind: 'undelivered'; readonly kept: KeptText }
  | { readonly kind: 'name-entry' | 'remove-entry'; readonly entry: LibraryEntry }
  | UnsavedQuestion;

/** These would act on the wrong files once another page has opened another project. */
export const ABOUT_FILES: readonly OpenDialog['kind'][] = [
  'new-file',
  'rename',
  'conflict',
  'undelivered',
  'unsaved',
];

export interface UnsavedQuestion {
  readonly kind: 'unsaved';
  readonly documents: readonly SourceDocument[];
  /** What becomes of text that is not saved: it is lost with its tab, or waits for its project's return. */
  readonly otherwise: 'lost' | 'kept';
  readonly proceed: () => void;
}
