/** How the rest of the window changes a file's text: through the editor, so that the change can be undone. */

export interface Insertion {
  readonly path: string;
  readonly beforeLine: number;
  readonly text: string;
}

const receivers = new Set<(insertion: Insertion) => void>();

/** Shows the file, inserts whole lines and puts the cursor on them. Past the last line, they are appended. */
export function insertLines(path: string, beforeLine: number, text: string): void {
  for (const receive of receivers) receive({ path, beforeLine, text });
}

/** Gives the way to stop receiving. */
export function receiveInsertions(receive: (insertion: Insertion) => void): () => void {
  receivers.add(receive);
  return () => void receivers.delete(receive);
}
