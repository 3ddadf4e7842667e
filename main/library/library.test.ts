import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import Sqlite from 'better-sqlite3';
import { expect, it, onTestFinished } from 'vitest';
import { folderWith } from '../testing/folders.ts';
import { entryProof, listEntries } from './browse.ts';
import { Library } from './library.ts';

const origin = { folder: '/project', file: 'Lists.hs', property: 'prop_rev' };
const root = { label: null, hypotheses: [], goal: 'g', calculations: [], lemmas: [], children: [] };
const proof = { root: { ...root, step: 'simplification', title: 'simplification' }, lemmas: [] };
const termination = [{ kind: 'termination', text: 'f terminates' }];

function finding(key, more = {}) {
  return { key, kind: 'lemma', statement: key, assumptions: [], certificate: `why ${key}`, proof, ...more };
}

async function open(file = join(folderWith(), 'new/library.sqlite')) {
  const notices = [];
  const library = await Library.open(file, { notice: (text) => notices.push(text) });
  onTestFinished(() => library?.close());
  return { library, notices, file };
}

function tamper(file, sql) {
  new Sqlite(file).exec(sql).close();
}

it('keeps an entry, its proof and its uses across a restart', async () => {
  const { library, file } = await open();
  library.keep([finding('k', { assumptions: termination })], origin, null);
  library.countUse('k');
  library.close();
  const again = (await open(file)).library;
  const [entry] = listEntries(again, '');
  expect(entry).toMatchObject({ assumptions: termination, uses: 1, origin: { file: 'Lists.hs' } });
  expect(entryProof(again, entry.id)).toEqual(proof);
  expect([again.certificate('k'), again.certificate('other')]).toEqual(['why k', undefined]);
});

it('replaces a certificate that was rejected, or by one that assumes less, and no other', async () => {
  const { library } = await open();
  const keep = (certificate, assumptions, rejected) => {
    library.keep([finding('k', { certificate, assumptions })], origin, rejected);
    return library.certificate('k');
  };
  expect(keep('first', termination, null)).toBe('first');
  expect(keep('stronger', [], null)).toBe('stronger');
  expect(keep('weaker', termination, null)).toBe('stronger');
  expect(keep('mended', [], 'k')).toBe('mended');
  expect(listEntries(library, '')).toHaveLength(1);
});

it('searches statements and origins for the very text, newest first', async () => {
  const { library } = await open();
  library.keep([finding('rev (rev xs)'), finding("n % m_' = 0")], origin, null);
  const found = (text) => listEntries(library, text).map((entry) => entry.statement);
  expect(found('REV (')).toEqual(['rev (rev xs)']);
  expect(found('%')).toEqual(["n % m_' = 0"]);
  expect(found('lists.hs')).toEqual(["n % m_' = 0", 'rev (rev xs)']);
  expect(found("' OR 1 --")).toEqual([]);
});

it('shows no damaged row as if it were whole', async () => {
  const { library, file } = await open();
  library.keep([finding('a'), finding('b')], origin, null);
  tamper(
    file,
    `UPDATE entries SET assumptions = '[' WHERE key = 'a'; UPDATE proofs SET readable = '{"root": 1}'`,
  );
  const entries = listEntries(library, '');
  expect(entries).toMatchObject([{ statement: 'b' }]);
  expect(() => entryProof(library, entries[0].id)).toThrow(/damaged/);
});

it.each([
  ['a newer library', /newer release/, (file) => tamper(file, 'PRAGMA user_version = 99')],
  ['another program’s database', /not a Zeno library/, (file) => tamper(file, 'PRAGMA application_id = 7')],
  ['a damaged file', /damaged/, (file) => writeFileSync(file, 'my notes\n'.repeat(500))],
])('leaves %s untouched, with a notice', async (_, notice, spoil) => {
  const first = await open();
  first.library.close();
  spoil(first.file);
  const before = readFileSync(first.file);
  const { library, notices } = await open(first.file);
  expect(library).toBeNull();
  expect(notices).toEqual([expect.stringMatching(notice)]);
  expect(readFileSync(first.file).equals(before)).toBe(true);
});

it('says so if the library’s place cannot hold a file', async () => {
  const { library, notices } = await open(join(folderWith({ plain: '' }), 'plain/library.sqlite'));
  expect([library, notices]).toEqual([null, [expect.stringMatching(/not a folder/)]]);
});

it('goes on reading a read-only library, after one notice', async () => {
  const first = await open();
  first.library.keep([finding('old')], origin, null);
  first.library.close();
  // SQLite will not write a file whose header has this byte above 2, even for the superuser.
  writeFileSync(first.file, readFileSync(first.file).fill(3, 18, 19));
  const { library, notices } = await open(first.file);
  library.keep([finding('new')], origin, null);
  library.countUse('old');
  expect(notices).toEqual([expect.stringMatching(/not kept.*read-only/)]);
  expect([library.certificate('old'), library.certificate('new')]).toEqual(['why old', undefined]);
});

it('opens a file in the first format', async () => {
  const file = join(folderWith(), 'library.sqlite');
  tamper(file, readFileSync(join(import.meta.dirname, '../testing/library-1.sql'), 'utf8'));
  const { library } = await open(file);
  expect(listEntries(library, '')).toMatchObject([{ statement: 'xs ++ [] = xs', uses: 2 }]);
  expect(entryProof(library, 1).root.goal).toBe('xs ++ [] = xs');
  expect(library.certificate('key')).toBe('certificate');
});

it('loses nothing when four processes create it and write at once', async () => {
  const file = join(folderWith(), 'library.sqlite');
  const writer = `
    const [module, file, name] = process.argv.slice(1);
    const library = await (await import(module)).Library.open(file, { notice: console.log });
    for (let n = 0; n < 25; n++) {
      library.keep([{ ...${JSON.stringify(finding(''))}, key: name + n }], ${JSON.stringify(origin)}, null);
    }`;
  const module = new URL('library.ts', import.meta.url).href;
  const write = (name) =>
    promisify(execFile)(process.execPath, ['--input-type=module', '-e', writer, module, file, name]);
  const outputs = await Promise.all([...'abcd'].map(write));
  expect(outputs.map(({ stdout }) => stdout).join('')).toBe('');
  expect(listEntries((await open(file)).library, '')).toHaveLength(100);
});
