/** How the rest of the window changes a file's text: through the editor, so that the change can be undone. */
import type { Edit } from '../../main/api.ts';

export interface Insertion {
  readonly path: string;
  /** Each is an edit of the text that those before it leave. */
  readonly edits: readonly Edit[];
}

const receivers = new Set<(insertion: Insertion) => void>();

/** Shows the file, makes the edits as one change and puts the cursor on the last. */
export function insertText(path: string, edits: readonly Edit[]): void {
  for (const receive of receivers) receive({ path, edits });
}

/** Gives the way to stop receiving. */
export function receiveInsertions(receive: (insertion: Insertion) => void): () => void {
  receivers.add(receive);
  return () => void receivers.delete(receive);
}
