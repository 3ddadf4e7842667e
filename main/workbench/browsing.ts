/** Handles the window's requests to search, open, annotate and insert entries of the lemma library. */
import type { Requests } from '../api.ts';
import { describeError } from '../files/errors.ts';
import { entryDetails, searchEntries } from '../library/browse.ts';
import { Checker } from '../library/checking.ts';
import type { Library } from '../library/library.ts';
import { searchFor } from '../library/search.ts';
import type { Pool } from '../pool/pool.ts';
import { DEFAULT_BUDGET } from '../proving.ts';
import type { DirectRequests } from './direct-requests.ts';
import type { Projects } from './projects.ts';

type Browsing = Pick<Requests, 'library' | 'entry' | 'annotateEntry' | 'removeEntry' | 'restateEntry'>;

export function browsing(
  opening: Promise<Library | null>,
  projects: Projects,
  directRequests: DirectRequests,
  pool: Pool,
): Browsing {
  // Someone is waiting for these checks, and only the closing of the pool calls them off.
  const checker = new Checker(pool, { rank: () => -1, signal: new AbortController().signal }, DEFAULT_BUDGET);

  async function required(): Promise<Library> {
    const library = await opening;
    if (!library) throw new Error('No library is in use.');
    return library;
  }

  return {
    async library(query) {
      const library = await opening;
      if (!library) return { kind: 'absent' };
      try {
        searchFor(query);
      } catch (error) {
        return { kind: 'malformed', reason: describeError(error) };
      }
      return { kind: 'page', ...(await searchEntries(library, query, checker)) };
    },
    entry: async ({ id }) => entryDetails(await required(), id, checker),
    annotateEntry: async ({ id, ...annotation }) => (await required()).annotate(id, annotation),
    removeEntry: async ({ id }) => void (await required()).remove([id]),
    async restateEntry({ id, name, path }) {
      const certificate = (await required()).certificateOf(id);
      if (certificate === undefined) return { reason: 'This entry is no longer in the library.' };
      return directRequests.restate(projects.current.proofsOf(path), [
        { certificate, name: name ?? undefined },
      ]);
    },
  };
}
