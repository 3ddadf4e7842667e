/** Puts an entry into the file in view, as a declaration in that file's language and names. */
import type { LibraryEntry } from '../../main/api.ts';
import { insertLines } from '../source/edits.ts';
import { messageOf } from '../state/client.ts';
import type { SourceDocument } from '../state/document.svelte.ts';
import { isTheory } from '../state/verdicts.ts';
import type { Workbench } from '../state/workbench.svelte.ts';

/** At the end, where all that it needs is defined. In a theory that is above the last `end`. */
function append(document: SourceDocument, declaration: string): void {
  const lines = document.text.split('\n');
  const end = isTheory(document) ? lines.findLastIndex((line) => /^\s*end\b/.test(line)) : -1;
  const above = end >= 0 ? lines.slice(0, end) : lines.at(-1) === '' ? lines.slice(0, -1) : lines;
  const gap = above.at(-1)?.trim() ? '\n' : '';
  insertLines(document.path, above.length + 1, `${gap}${declaration.trimEnd()}\n${end >= 0 ? '\n' : ''}`);
}

/** Gives the reason if it cannot be done. */
async function attempt(workbench: Workbench, { id, name }: LibraryEntry): Promise<string | null> {
  if (workbench.path === null) return 'No source file is open.';
  const document = await workbench.documentAt(workbench.path);
  if (!document) return 'It cannot be read.';
  const { path, text } = document;
  if (document.ahead) await document.send();
  const restated = await workbench.request('restateEntry', { id, name, path });
  if ('reason' in restated) return restated.reason;
  if (workbench.document !== document || document.text !== text) return 'The file has changed meanwhile.';
  append(document, restated.text);
  return null;
}

export async function insertEntry(workbench: Workbench, entry: LibraryEntry): Promise<void> {
  const { library, path } = workbench;
  if (library.isInserting) return;
  [library.isInserting, library.problem] = [true, null];
  const reason = await attempt(workbench, entry).catch(messageOf);
  library.isInserting = false;
  if (reason !== null && library.entry?.id === entry.id)
    library.problem = `Not inserted${path === null ? '' : ` into ${path}`}. ${reason}`;
}
