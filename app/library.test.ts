import { readdirSync, readFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parseExport, HEADING_LINE, lineOfBasis, lineOfEntry } from '../main/library/exchange.ts';
import { folderWith } from '../main/testing/folders.ts';
import { open, tamper } from '../main/testing/library-findings.ts';
import { EXPORT, releasedLibrary, SOURCES } from '../main/testing/released-library.ts';
import { properties, zeno } from './cli/testing.ts';

const STATEMENT = 'rev (rev xs) == xs';

/** A folder with the released library, whose project is gone, and its export in `all.txt`. */
function proved() {
  const folder = folderWith({ 'all.txt': EXPORT, 'notes.txt': 'my notes\n' });
  mkdirSync(join(folder, '.data'));
  const file = releasedLibrary(join(folder, '.data/library.sqlite'));
  const run = (args, options) => zeno(folder, `library ${args}`, options);
  const json = (args) => run(`${args} --json`).then(({ code, out }) => ({ code, ...JSON.parse(out) }));
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  return { folder, run, json, read, file };
}

it('lists, searches, shows and removes', async () => {
  const { run, json } = proved();
  const [all, found] = await Promise.all([run('list'), json('search --by pattern rev (rev _)')]);
  expect(all.out).toContain(`✓ ★ twice: ${STATEMENT}  (Lists.hs, prop_rev; uses: 3)`);
  expect(found).toMatchObject({ code: 0, version: 1, total: 1, entries: [{ statement: STATEMENT }] });
  const [{ id, key }] = found.entries;
  expect((await run(`show ${key.slice(0, 12)}`)).out).toMatch(
    /Proof.*induction on xs.*Definitions.*rev.*Uses.*rev/s,
  );
  expect(await run(`remove ${id} nothing`)).toEqual({
    code: 3,
    out: '',
    err: 'zeno: The library has no entry "nothing".\n',
  });
  expect(await json(`remove ${id}`)).toMatchObject({ code: 0, removed: 1 });
  expect(await json(`show ${id}`)).toMatchObject({ code: 3, error: expect.stringMatching(/no entry/) });
});

it.each([
  ['list --library missing.sqlite', 'There is no library missing.sqlite'],
  ['list --library notes.txt', 'Cannot open the library notes.txt'],
  ['search --by pattern rev (_', 'This is not a pattern'],
  ['list --order oldest', 'Allowed choices'],
  ['export', 'Nothing was exported'],
  ['import notes.txt', 'notes.txt:1: error: this is not an export'],
  ['import missing.txt', 'no such file'],
])('ends `%s` with code 3 and a message', async (args, message) => {
  const notes = 'my notes\n'.repeat(100);
  const folder = folderWith({ 'notes.txt': notes });
  expect(await zeno(folder, `library ${args}`)).toMatchObject({
    code: 3,
    err: expect.stringContaining(message),
  });
  expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe(notes);
});

it('imports the union of exports, and exports the same bytes again', async () => {
  const { folder, run, json, file } = proved();
  (await open(file)).library.annotate(1, { name: 'first\u202e', starred: true });
  const text = (await run('export')).out;
  expect(text).toContain('first\\u202e');
  expect(text).not.toContain('/project');
  const count = parseExport(Buffer.from(text)).entries.length;
  writeFileSync(join(folder, 'union.txt'), text + text.split('\n').reverse().join('\r\n'));
  expect(await json('import union.txt --library new.sqlite')).toMatchObject({
    code: 0,
    files: [{ added: count, present: count, rejected: [], problems: [] }],
  });
  expect((await run('export --library new.sqlite')).out).toBe(text);
});

it('proves from the released library, and from its export', async () => {
  const { folder, run } = proved();
  await run('import all.txt --library new.sqlite');
  for (const [name, text] of Object.entries(SOURCES)) writeFileSync(join(folder, name), text);
  for (const library of ['.data/library.sqlite', 'new.sqlite']) {
    const found = properties(await zeno(folder, `Lists.hs Flip.thy --no-isa --json --library ${library}`));
    expect(found.map(({ cached }) => cached)).toEqual([true, true, true, true, true]);
  }
});

it('shows no edited text, names each row that fails its check, and mends it from an export', async () => {
  const { run, json, file } = proved();
  tamper(
    file,
    `UPDATE entries SET statement = 'rev xs == xs', name = 'f x == x' WHERE id < 3;
     UPDATE proofs SET certificate = '{}' WHERE entry = 1`,
  );
  const [listed, opened, verified, exported] = await Promise.all(
    ['list', 'show 1', 'verify', 'export'].map((each) => run(each)),
  );
  expect(listed.out).toContain(`2 ✓ ★ ${STATEMENT}  (named "f x == x"; Lists.hs`);
  expect(listed.out).toContain('1 ✗ rejected: it is damaged');
  expect(verified.out).toMatch(/^✗ rejected {2}1 {2}\(Lists.hs, prop_rev\)\n.*damaged\n.* 1 rejected/);
  expect([opened.code, verified.code, exported.code]).toEqual([1, 1, 1]);
  expect(JSON.stringify([listed, opened, verified, exported])).not.toContain('rev xs == xs');
  expect(await json('import all.txt')).toMatchObject({ code: 0, files: [{ added: 0, replaced: 1 }] });
  expect(await json('verify')).toMatchObject({ code: 0, rejected: [] });
});

it('imports no entry under the key of another, and gives the line of each', async () => {
  const { folder, json } = proved();
  const [good, other] = parseExport(Buffer.from(EXPORT)).entries;
  const changed = (change) => lineOfEntry({ ...good, record: { ...good.record, ...change } });
  const lines = [
    HEADING_LINE,
    changed({ certificate: other.record.certificate }),
    changed({ key: 'abc' }),
    lineOfEntry(good),
    lineOfBasis(good.record.basis),
  ];
  writeFileSync(join(folder, 'edited.txt'), lines.join('\n'));
  const { code, files } = await json('import edited.txt --library new.sqlite');
  expect([code, files[0].added, files[0].rejected.map(({ line }) => line)]).toEqual([1, 1, [2, 3]]);
});

it.each([
  ['from an empty library', 'all.txt', 'is empty', { env: { ZENO_LIBRARY: 'mistyped.sqlite' } }],
  ['from a library that is not there', 'all.txt --library mistyped.sqlite', 'There is no library'],
  ['over a file that is no export', 'notes.txt', 'not an export'],
  ['over the library', '.data/library.sqlite', 'the library itself'],
  ['over the log of the library', '.data/library.sqlite-journal', 'the library itself'],
])('refuses to export %s', async (_, args, message, options) => {
  const { run, read } = proved();
  expect(await run(`export ${args}`, options)).toMatchObject({
    code: 3,
    err: expect.stringContaining(message),
  });
  expect([read('all.txt'), read('notes.txt')]).toEqual([EXPORT, 'my notes\n']);
});

it('refuses to export from a library that it has to set aside', async () => {
  const { run, read, file } = proved();
  writeFileSync(file, readFileSync(file).fill(0, 100));
  expect(await run('export all.txt')).toMatchObject({
    code: 3,
    err: expect.stringMatching(/set aside.*is empty/s),
  });
  expect(read('all.txt')).toBe(EXPORT);
});

it('keeps an earlier export that holds an entry or a star which the library lacks', async () => {
  const { folder, run, json, read, file } = proved();
  expect(await json('export all.txt')).toMatchObject({ code: 0, exported: 6, kept: null });
  const full = read('all.txt');
  await run('remove 6');
  expect(await run('export all.txt')).toMatchObject({
    code: 0,
    err: expect.stringContaining('kept as all.1.txt'),
  });
  tamper(file, 'UPDATE entries SET starred = 0');
  expect(await json('export all.txt')).toMatchObject({ exported: 5, kept: 'all.2.txt' });
  expect(read('all.1.txt')).toBe(full);
  expect(readdirSync(folder).sort()).toEqual(['.data', 'all.1.txt', 'all.2.txt', 'all.txt', 'notes.txt']);
});

it('gives the line of each damaged part of an export, and reads the rest', () => {
  const [good] = parseExport(Buffer.from(EXPORT)).entries;
  const [basis, entry] = [lineOfBasis(good.record.basis), lineOfEntry(good)];
  const damaged = [
    [entry.slice(0, 99), /cut short/],
    ['<<<<<<< HEAD', /merge conflict/],
    ['['.repeat(100_000), /damaged/],
    [entry.replace('"kind":"', '"kind":"x'), /"kind" is missing or damaged/],
    [entry.replace('"basis":"', '"basis":"0'), /definitions under this entry are missing/],
  ];
  const parsed = parseExport(
    Buffer.from([HEADING_LINE, ...damaged.map(([line]) => line), basis, entry].join('\n')),
  );
  expect(parsed.problems).toEqual(
    damaged.map(([, message], i) => ({ line: i + 2, message: expect.stringMatching(message) })),
  );
  expect(parsed.entries).toHaveLength(1);
  expect(parseExport(Buffer.from('zeno-library 3\n')).problems[0].message).toMatch(/newer release/);
});

it('neither verifies nor exports an entry from format 1, and says so', async () => {
  const folder = folderWith();
  tamper(
    join(folder, 'old.sqlite'),
    readFileSync(join(import.meta.dirname, '../main/testing/library-1.sql'), 'utf8'),
  );
  const run = (command) => zeno(folder, `library ${command} --library old.sqlite`);
  expect(await run('verify')).toMatchObject({
    code: 2,
    out: expect.stringContaining('? uncheckable  1  xs ++ [] = xs'),
  });
  expect((await run('list')).out).toContain('1 ? unchecked: xs ++ [] = xs');
  expect(await run('export')).toMatchObject({
    code: 3,
    out: '',
    err: expect.stringContaining('no entry that passes'),
  });
});
