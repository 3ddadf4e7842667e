import type { LibraryAnswer, LibraryEntry, LibraryPage, LibraryQuery } from '../../main/api.ts';
import { messageOf, type Request } from '../state/client.ts';
import { coalesced } from './coalesced.ts';

export type Filter = Omit<LibraryQuery, 'offset' | 'limit'>;

export interface Slice extends LibraryPage {
  readonly filter: Filter;
  readonly offset: number;
}

type Trouble = Exclude<LibraryAnswer, LibraryPage> | { readonly kind: 'failed'; readonly reason: string };

/** A page is a multiple of this many rows. Each row that is fetched has to be checked, so pages are kept small. */
const PAGE_STEP = 25;
/** The rows beyond the view that the table draws. */
export const SPARE_ROWS = 8;

/** The entries that match a filter. Only those around the view are held, all from one answer, so none shows twice. */
export class Listing {
  filter = $state.raw<Filter>({ by: 'text', text: '', starred: false, order: 'newest' });
  /** It is that of the filter before, until the present one has an answer. */
  slice = $state.raw<Slice | null>(null);
  trouble = $state.raw<Trouble | null>(null);
  /** How far the table is scrolled, and how high it is, in rows. */
  top = $state(0);
  height = $state(1);
  readonly #request: Request;

  /** More rows than the table draws. A slice holds the page of the top row, and the one on either side. */
  readonly page = $derived(Math.ceil((this.height + SPARE_ROWS) / PAGE_STEP) * PAGE_STEP);
  /** Where the slice should start. */
  readonly offset = $derived(Math.max(0, Math.floor(this.top / this.page) - 1) * this.page);
  readonly isCurrent = $derived(this.slice?.filter === this.filter);
  readonly total = $derived(this.slice?.total ?? 0);

  constructor(request: Request) {
    this.#request = request;
  }

  readonly refresh = coalesced(async () => {
    const { filter } = this;
    const offset = this.isCurrent ? this.offset : 0;
    const answer = await this.#request('library', { ...filter, offset, limit: 3 * this.page }).catch(
      (error: unknown): Trouble => ({ kind: 'failed', reason: messageOf(error) }),
    );
    if (filter !== this.filter) return;
    this.trouble = answer.kind === 'page' ? null : answer;
    if (answer.kind === 'page') this.#adopt({ ...answer, filter, offset });
  });

  narrow(changes: Partial<Filter>): void {
    this.filter = { ...this.filter, ...changes };
  }

  at(index: number): LibraryEntry | undefined {
    return this.slice?.entries[index - this.slice.offset];
  }

  indexOf(entry: LibraryEntry | null | undefined): number | undefined {
    const index = this.slice?.entries.findIndex(({ id }) => id === entry?.id) ?? -1;
    return this.slice && index >= 0 ? this.slice.offset + index : undefined;
  }

  reveal(index: number): void {
    this.top = Math.min(index, Math.max(this.top, index + 1 - this.height));
  }

  /** New proofs arrive above the view, and must not push away what is being read. */
  #adopt(slice: Slice): void {
    const [wasCurrent, row] = [this.isCurrent, Math.floor(this.top)];
    const anchor = this.at(row);
    this.slice = slice;
    const shift = this.top > 0 ? (this.indexOf(anchor) ?? row) - row : 0;
    this.top = wasCurrent ? Math.max(0, Math.min(this.top + shift, slice.total - this.height)) : 0;
  }
}
