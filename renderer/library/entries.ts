/** How an entry of the library is put into words. */
import type { LibraryEntry } from '../../main/api.ts';

const days = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });
const moments = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });
const numbers = new Intl.NumberFormat('en');

/** What stands in an entry's row: its statement, unless the kernel has rejected it. */
export function textOf({ status, statement, reason }: LibraryEntry): string {
  if (status === 'rejected') return `Fails its check: ${reason}`;
  return status === 'unchecked' ? `Unchecked: ${statement}` : statement;
}

export function roleOf({ kind, origin }: LibraryEntry): string {
  return kind === 'lemma' ? `Lemma for ${origin.property}` : origin.property;
}

/** A name of more than one word is quoted, so that it cannot be read as a statement. */
export function nameOf({ name }: LibraryEntry): string | null {
  return name === null || /^[\p{L}\p{N}_'.-]+$/u.test(name) ? name : `“${name}”`;
}

export function titleOf(entry: LibraryEntry): string {
  return nameOf(entry) ?? roleOf(entry);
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
