/** Puts an entry into the file in view, as a declaration in that file's language and names. */
import type { LibraryEntry } from '../../main/api.ts';
import { insertLemmas } from '../source/restating.ts';
import type { Workbench } from '../state/workbench.svelte.ts';

export async function insertEntry(workbench: Workbench, { id, name }: LibraryEntry): Promise<void> {
  const { library, path } = workbench;
  if (library.isInserting) return;
  [library.isInserting, library.problem] = [true, null];
  const reason =
    path === null
      ? 'No source file is open.'
      : await insertLemmas(workbench, path, () => workbench.request('restateEntry', { id, name, path }));
  library.isInserting = false;
  if (reason !== null && library.entry?.id === id)
    library.problem = `Not inserted${path === null ? '' : ` into ${path}`}. ${reason}`;
}
