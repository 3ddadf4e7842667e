import type { Annotation, EntryDetails, LibraryEntry } from '../../main/api.ts';
import { messageOf, type Request } from '../state/client.ts';
import { coalesced } from './coalesced.ts';
import { type Filter, Listing } from './listing.svelte.ts';

export const TABS = ['Proof', 'Definitions', 'Graph'] as const;

export type Opened =
  | ({ readonly kind: 'found' } & EntryDetails)
  | { readonly kind: 'gone'; readonly entry: LibraryEntry }
  | { readonly kind: 'failed'; readonly entry: LibraryEntry; readonly reason: string };

interface Row {
  readonly of: Filter;
  readonly index: number;
  /** Its entry has not been chosen, as it has yet to arrive. */
  isPending: boolean;
}

/** What the user has chosen in the library. It stays while the library is hidden. */
export class LibraryBrowser {
  /** Grows whenever the library may have changed. */
  version = $state(0);
  readonly listing: Listing;
  entry = $state.raw<LibraryEntry | null>(null);
  /** It is that of the entry before, until the chosen one has an answer. */
  opened = $state.raw<Opened | null>(null);
  /** The entries from which the graph has led to the chosen one. */
  trail = $state.raw<readonly LibraryEntry[]>([]);
  tab = $state<(typeof TABS)[number]>('Proof');
  /** Why the last action on the chosen entry came to nothing. */
  problem = $state<string | null>(null);
  isInserting = $state(false);
  /** The part that is to take the focus. */
  wantsFocus = $state<'search' | 'table' | 'tab' | null>(null);
  /** The row that was chosen last, for when its entry has left the slice. */
  #row: Row | null = null;
  /** What a move waits for after a change of filter. Later moves wait behind it, so that keys act in their order. */
  #arrival: Promise<void> | null = null;
  readonly #request: Request;

  readonly isGone = $derived(this.opened?.kind === 'gone' && this.opened.entry.id === this.entry?.id);

  constructor(request: Request) {
    this.#request = request;
    this.listing = new Listing(request);
  }

  readonly load = coalesced(async () => {
    const { entry } = this;
    if (!entry) return;
    const opened = await this.#request('entry', { id: entry.id }).then(
      (details): Opened => (details ? { kind: 'found', ...details } : { kind: 'gone', entry }),
      (error: unknown): Opened => ({ kind: 'failed', entry, reason: messageOf(error) }),
    );
    if (entry !== this.entry) return;
    this.opened = withProofOf(this.opened, opened);
    this.entry = opened.entry;
  });

  /** Chooses a row, or the nearest that there is. */
  moveTo(index: number): Promise<void> {
    return this.#move(() => index);
  }

  moveBy(rows: number): Promise<void> {
    return this.#move(() => {
      const from = this.#present();
      return from === undefined ? Math.ceil(this.listing.top) : from + rows;
    });
  }

  /** From the search to its first match. */
  async enterTable(): Promise<void> {
    await this.moveTo(0);
    if (this.listing.isCurrent && this.listing.total > 0) this.wantsFocus = 'table';
  }

  follow(entry: LibraryEntry): void {
    if (this.entry && this.entry.id !== entry.id) this.#visit(entry, [...this.trail, this.entry]);
  }

  back(): void {
    const entry = this.trail.at(-1);
    if (entry) this.#visit(entry, this.trail.slice(0, -1));
  }

  async annotate({ id }: LibraryEntry, annotation: Annotation): Promise<void> {
    await this.#request('annotateEntry', { id, ...annotation });
    if (this.entry?.id === id && annotation.starred !== undefined)
      this.entry = { ...this.entry, starred: annotation.starred };
    this.version++;
  }

  /** The entry that takes its place in the table is chosen next. */
  async remove({ id }: LibraryEntry): Promise<void> {
    const index = this.#present();
    await this.#request('removeEntry', { id });
    await this.listing.refresh();
    if (this.entry?.id !== id) return;
    if (index !== undefined) await this.moveTo(index);
    if (this.entry.id === id) this.#choose(null, []);
    this.wantsFocus = this.listing.total > 0 ? 'table' : 'search';
  }

  async #move(wanted: () => number): Promise<void> {
    const { listing } = this;
    if (!listing.isCurrent) this.#arrival ??= listing.refresh().finally(() => (this.#arrival = null));
    if (this.#arrival) await this.#arrival;
    if (!listing.isCurrent || listing.total === 0) return;
    const index = Math.max(0, Math.min(listing.total - 1, wanted()));
    const row: Row = { of: listing.filter, index, isPending: true };
    this.#row = row;
    listing.reveal(index);
    if (!listing.at(index)) await listing.refresh();
    if (row !== this.#row) return;
    const entry = listing.at(index);
    row.isPending = !entry;
    if (entry) this.#choose(entry, []);
  }

  #present(): number | undefined {
    const row = this.#row?.of === this.listing.filter ? this.#row : null;
    return row?.isPending ? row.index : (this.listing.indexOf(this.entry) ?? row?.index);
  }

  #visit(entry: LibraryEntry, trail: readonly LibraryEntry[]): void {
    const index = this.listing.indexOf(entry);
    this.#row = null;
    if (index !== undefined) this.listing.reveal(index);
    this.#choose(entry, trail);
  }

  #choose(entry: LibraryEntry | null, trail: readonly LibraryEntry[]): void {
    this.entry = entry;
    this.trail = trail;
    this.problem = null;
    if (entry) void this.load();
    else this.opened = null;
  }
}

/** Any change to the library has the entry read again, and an equal proof need not be laid out again. */
function withProofOf(before: Opened | null, now: Opened): Opened {
  if (before?.kind !== 'found' || now.kind !== 'found') return now;
  const isSame = JSON.stringify(before.proof) === JSON.stringify(now.proof);
  return isSame ? { ...now, proof: before.proof } : now;
}
