/** How an entry of the library is put into words. */
import type { LibraryEntry } from '../../main/api.ts';
import type { Mark } from '../state/verdicts.ts';

const days = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });
const moments = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });
const numbers = new Intl.NumberFormat('en');

export function markOfEntry(entry: LibraryEntry): Mark {
  return entry.assumptions.length > 0 ? 'conditional' : 'proved';
}

export function roleOf({ kind, origin }: LibraryEntry): string {
  return kind === 'lemma' ? `Lemma for ${origin.property}` : origin.property;
}

export function titleOf(entry: LibraryEntry): string {
  return entry.name ?? roleOf(entry);
}

export function fileOf({ origin }: LibraryEntry): string {
  return origin.file.replace(/.*[\\/]/, '');
}

function formatted(format: Intl.DateTimeFormat, { provedAt }: LibraryEntry): string {
  const time = Date.parse(provedAt);
  return Number.isNaN(time) ? provedAt : format.format(time);
}

export function dayOf(entry: LibraryEntry): string {
  return formatted(days, entry);
}

export function momentOf(entry: LibraryEntry): string {
  return formatted(moments, entry);
}

export function numeral(count: number): string {
  return numbers.format(count);
}

/** Where an entry comes from, when it was proved, and how much it has been used. */
export function historyOf(entry: LibraryEntry): string {
  const { name, origin, uses } = entry;
  return [
    name === null ? origin.file : `${roleOf(entry)} in ${origin.file}`,
    momentOf(entry),
    uses === 0 ? 'not reused yet' : uses === 1 ? 'reused once' : `reused ${numeral(uses)} times`,
  ].join(' · ');
}
