import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, it } from 'vitest';
import { folderWith } from '../testing/folders.ts';
import {
  checker,
  entryOf,
  finding,
  open,
  origin,
  page,
  shown,
  statements,
  tamper,
  termination,
} from '../testing/library-findings.ts';
import { releasedLibrary } from '../testing/released-library.ts';
import { entryDetails } from './browse.ts';
import { readEntry } from './entries.ts';
import { prepareSchema } from './schema.ts';

const elsewhere = { folder: '/other', file: 'Other.hs', property: 'prop_other' };
const rowsOf = (library, table) => library.read((sql) => sql(`SELECT count(*) FROM ${table}`).pluck().get());

async function openFixture(format) {
  const file = join(folderWith(), 'library.sqlite');
  tamper(file, readFileSync(join(import.meta.dirname, `../testing/library-${format}.sql`), 'utf8'));
  return open(file);
}

it('keeps an entry, its proof and its uses across a restart', async () => {
  const { library, file } = await open();
  library.keep([finding('k', { assumptions: termination })], origin, null);
  library.countUse('k');
  library.close();
  const again = (await open(file)).library;
  const { id } = entryOf(again, 'k');
  expect(entryOf(again, 'k')).toMatchObject({ assumptions: termination, uses: 1, file: 'Lists.hs' });
  expect([again.certificate('k'), again.certificateOf(id), again.certificate('other')]).toEqual([
    'why k',
    'why k',
    undefined,
  ]);
});

it('replaces a certificate that was rejected, or by one that assumes less, and keeps the name and star', async () => {
  const { library } = await open();
  const keep = (certificate, assumptions, rejected) => {
    library.keep([finding('k', { certificate, assumptions })], origin, rejected);
    return library.certificate('k');
  };
  expect(keep('first', termination, null)).toBe('first');
  library.annotate(entryOf(library, 'k').id, { name: ' mine ', starred: true });
  expect(keep('stronger', [], null)).toBe('stronger');
  expect(keep('weaker', termination, null)).toBe('stronger');
  expect(keep('mended', [], 'k')).toBe('mended');
  expect(page(library).entries).toMatchObject([{ name: 'mine', starred: true }]);
});

it('gives a lemma the kind and origin of a property with its key, and never the reverse', async () => {
  const { library } = await open();
  library.keep([finding('k')], origin, null);
  library.keep([finding('k', { kind: 'property', assumptions: termination })], elsewhere, null);
  const expected = { kind: 'property', file: 'Other.hs', assumptions: [] };
  expect(entryOf(library, 'k')).toMatchObject(expected);
  library.keep([finding('k')], origin, 'k');
  expect(entryOf(library, 'k')).toMatchObject(expected);
});

it('counts a use of a stored lemma when a new entry cites it', async () => {
  const { library } = await open();
  const keep = (key) => library.keep([finding('lemma'), finding(key, { cites: ['lemma'] })], origin, null);
  const uses = ['a', 'b', 'b'].map((key) => keep(key) && entryOf(library, 'lemma').uses);
  expect(uses).toEqual([0, 1, 1]);
});

it('stores a basis once, and drops it with the last entry on it', async () => {
  const { library } = await open();
  library.keep(
    ['a', 'b'].map((key) => finding(key, { needs: ['01'] })),
    origin,
    null,
  );
  const sizes = () => ['bases', 'need_sets', 'proofs', 'features'].map((table) => rowsOf(library, table));
  expect(sizes()).toEqual([1, 1, 2, 2]);
  expect([library.remove([1, 99]), sizes()]).toEqual([1, [1, 1, 1, 1]]);
  expect([library.remove([2]), sizes()]).toEqual([1, [0, 0, 0, 0]]);
});

it('refuses a name of several lines, and a change to an entry that is gone', async () => {
  const { library } = await open();
  library.keep([finding('k')], origin, null);
  expect(() => library.annotate(1, { name: 'a\nb' })).toThrow(/one line/);
  expect(() => library.annotate(2, { starred: true })).toThrow(/no longer there/);
});

it('offers the entries whose needs are all met: the starred, the used, then the short', async () => {
  const { library } = await open();
  const needing = (needs, ...keys) => keys.map((key) => finding(key, { needs }));
  const findings = [
    needing(['01'], 'longer', 'short', 'most used', 'the starred'),
    needing(['01', '02'], 'both'),
  ];
  library.keep([...findings.flat(), ...needing(['01', '03'], 'more'), ...needing([], 'none')], origin, null);
  library.countUse('most used');
  library.annotate(entryOf(library, 'the starred').id, { starred: true });
  const expected = ['both', 'the starred', 'most used', 'short', 'longer'];
  expect(library.lemmasFor(['01', '02', '04'])).toEqual(expected.map((key) => `why ${key}`));
  expect(library.lemmasFor(['02'])).toEqual([]);
});

it('offers at most 32 entries and 300 kB, and lets no need set crowd out another', async () => {
  const { library } = await open();
  const crowd = Array.from({ length: 50 }, (_, n) => finding(`crowd ${n}`, { needs: ['01'] }));
  const large = [...'abc'].map((key) => finding(key, { needs: ['03'], certificate: key.repeat(140_000) }));
  library.keep([...crowd, ...large, finding('the only one', { needs: ['02'] })], origin, null);
  const offered = library.lemmasFor(['01', '02']);
  expect([offered.length, offered.includes('why the only one')]).toEqual([32, true]);
  expect(library.lemmasFor(['03'])).toHaveLength(2);
});

it('gives the counterexample under a key, then the latest few of the same property', async () => {
  const { library } = await open();
  library.keepCounterexample('k', elsewhere, 'exact');
  for (const n of '123456') library.keepCounterexample(`edit ${n}`, origin, n);
  expect(library.counterexamples('k', origin)).toEqual(['exact', '6', '5', '4', '3']);
  expect(library.counterexamples('new', { ...origin, property: 'other' })).toEqual([]);
  expect(rowsOf(library, 'counterexamples')).toBe(5);
});

it.each([1, 2])('opens and searches a file in format %i', async (format) => {
  const { library, notices } = await openFixture(format);
  expect(page(library).entries).toMatchObject([{ statement: 'xs ++ [] = xs', uses: 2 }]);
  for (const [by, text] of [
    ['text', '++ ['],
    ['text', '++'],
    ['function', '++'],
    ['pattern', '_ ++ []'],
  ]) {
    expect(statements(library, { by, text })).toEqual(['xs ++ [] = xs']);
  }
  expect(library.certificate('key')).toBe('certificate');
  expect(library.lemmasFor(['01'])).toEqual(format === 1 ? [] : ['certificate']);
  expect([library.remove([1]), statements(library, { text: 'xs ++' }), notices]).toEqual([1, [], []]);
});

it('shows an entry from format 1 as it is stored, and says that it is unchecked', async () => {
  const { library } = await openFixture(1);
  expect((await shown(library)).entries).toMatchObject([{ status: 'unchecked', statement: 'xs ++ [] = xs' }]);
  expect((await entryDetails(library, 1, checker)).proof.root.goal).toBe('xs ++ [] = xs');
  expect(await entryDetails(library, 2, checker)).toBeNull();
});

it('reads a library in format 2 that it may not migrate', () => {
  const database = new Sqlite(releasedLibrary(), { readonly: true });
  prepareSchema(database);
  expect(readEntry((text) => database.prepare(text), 2)).toMatchObject({ name: 'twice', starred: true });
  database.close();
});
