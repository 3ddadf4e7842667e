import type { LibraryEntry } from '../../main/api.ts';
import { plural, type Mark } from '../state/verdicts.ts';

const dates = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });

export function markOfEntry(entry: LibraryEntry): Mark {
  return entry.assumptions.length > 0 ? 'conditional' : 'proved';
}

/** Where an entry comes from, when it was proved, and how much it has been used. */
export function historyOf({ kind, origin, provedAt, uses }: LibraryEntry): string {
  return [
    kind === 'lemma' ? `Lemma for ${origin.property}` : origin.property,
    origin.file.split(/[\\/]/).at(-1),
    dates.format(new Date(provedAt)),
    ...(uses > 0 ? [`used ${plural(uses, 'time')}`] : []),
  ].join(' · ');
}
