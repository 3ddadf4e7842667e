/** Tables of lemmas for tests. */
import { verdicts } from '../testing.ts';

type Table = Readonly<Record<string, readonly string[]>>;

/** The statements of a table that is keyed by status, listed by the statuses that they really get after the `definitions`. */
export function sorted(definitions: string, table: Table, imports = 'Main'): Table {
  const statements = Object.values(table).flat();
  const lemmas = statements.map((each) => `lemma ${each.includes('"') ? each : `"${each}"`} oops`);
  const found = verdicts([`theory T imports ${imports} begin`, definitions, ...lemmas, 'end'].join('\n'));
  return Object.groupBy(statements, (_, i) => found[i].status) as Table;
}
