import { expect, it } from 'vitest';
import { checker, open, shown } from '../testing/library-findings.ts';
import { mutantsOf } from '../testing/mutants.ts';
import { CLAIMS, claimsOf, EXPORT, releasedLibrary } from '../testing/released-library.ts';
import { entryDetails } from './browse.ts';
import { HEADING_LINE, lineOfBasis, lineOfEntry, parseExport } from './exchange.ts';
import { exportLibrary, importEntries, verifyLibrary } from './transfer.ts';

const quietly = () => undefined;
const textOf = async (library) => (await exportLibrary(library, checker, quietly)).lines.join('\n');
const take = (library, text) =>
  importEntries(library, parseExport(Buffer.from(text)).entries, checker, quietly);
const released = async () => (await open(releasedLibrary())).library;
const twice = parseExport(Buffer.from(EXPORT)).entries.find(({ name }) => name === 'twice');

/** After each import, all that the library holds can be listed, shown and verified. */
async function importAll(texts) {
  const { library } = await open();
  let refused = 0;
  for (const text of texts) {
    const { entries, problems } = parseExport(Buffer.from(text));
    const { rejected } = await importEntries(library, entries, checker, quietly);
    for (const { line } of [...problems, ...rejected])
      expect(line).toBeLessThanOrEqual(text.split('\n').length);
    refused += problems.length + rejected.length;
    const { entries: held } = await shown(library);
    for (const { id } of held) expect(await entryDetails(library, id, checker)).not.toBeNull();
    expect(await verifyLibrary(library, checker, quietly)).toEqual({
      accepted: held.length,
      rejected: [],
      uncheckable: [],
    });
    library.change((sql) => sql('DELETE FROM entries').run());
  }
  return refused;
}

const exportOf = (record) =>
  [HEADING_LINE, lineOfBasis(record.basis), lineOfEntry({ record, name: null })].join('\n');

it('an export reads the same after Windows has saved it', () => {
  const plain = parseExport(Buffer.from(EXPORT));
  expect(plain.entries).toHaveLength(CLAIMS.length);
  for (const encoding of ['utf8', 'utf16le'])
    expect(parseExport(Buffer.from(`\ufeff${EXPORT.replaceAll('\n', '\r\n')}`, encoding))).toEqual(plain);
});

it('a damaged export leaves the library sound', async () => {
  const { record } = twice;
  const records = ['certificate', 'basis', 'statement'].flatMap((field) =>
    [...mutantsOf(record[field], 15)].map((text) => ({ ...record, [field]: text })),
  );
  expect(await importAll([...mutantsOf(exportOf(record), 20), ...records.map(exportOf)])).toBeGreaterThan(0);
});

it('an export of the first version is imported whole', async () => {
  const { library } = await open();
  expect(await take(library, EXPORT)).toEqual({ added: 6, replaced: 0, present: 0, rejected: [] });
  const page = await shown(library);
  expect(claimsOf(page).sort()).toEqual(CLAIMS.toSorted());
  expect(page.entries.filter(({ name }) => name !== null)).toMatchObject([{ name: 'twice' }]);
});

it('an edited statement, tree, definition or assumption in an export is passed over', async () => {
  const { library } = await open();
  const edited = EXPORT.replaceAll('rev (rev xs) == xs', 'rev xs == xs')
    .replaceAll('rev :: ', 'forged :: ')
    .replace(/"assumptions":"\[.*?\]","needs"/g, '"assumptions":"[]","needs"');
  expect(await take(library, edited)).toMatchObject({ added: 6 });
  const page = await shown(library);
  expect(claimsOf(page).sort()).toEqual(CLAIMS.toSorted());
  const details = await Promise.all(page.entries.map(({ id }) => entryDetails(library, id, checker)));
  expect(JSON.stringify(details) + (await textOf(library))).not.toMatch(/"rev xs == xs|forged/);
});

it('stars, names, times, counts and the order of entries pass through an export', async () => {
  const [from, { library: to }] = [await released(), await open()];
  const text = await textOf(from);
  await take(to, text);
  const [before, after] = [await shown(from), await shown(to)];
  expect(before.entries[4]).toMatchObject({ name: 'twice', starred: true, uses: 3 });
  expect(after).toEqual(before);
  expect(await textOf(to)).toBe(text);
});

it('an import adds stars and names to the entries that are there, and takes none away', async () => {
  const [from, to] = [await released(), await released()];
  from.annotate(1, { name: 'theirs', starred: true });
  from.annotate(3, { name: 'theirs' });
  from.annotate(2, { name: null, starred: false });
  from.change((sql) =>
    sql(`UPDATE entries SET uses = 7, proved_at = '2020-01-01T00:00:00.000Z' WHERE id = 1`).run(),
  );
  to.annotate(3, { name: 'mine' });
  const text = await textOf(from);
  for (let round = 0; round < 2; round++) {
    expect(await take(to, text)).toMatchObject({ added: 0, replaced: 0, present: 6 });
    expect((await shown(to)).entries.slice(3)).toMatchObject([
      { name: 'mine', starred: false },
      { name: 'twice', starred: true, uses: 3 },
      { name: 'theirs', starred: true, uses: 7, provedAt: '2020-01-01T00:00:00.000Z' },
    ]);
  }
});
