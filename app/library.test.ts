import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { parseExport, HEADING_LINE, lineOfBasis, lineOfEntry } from '../main/library/exchange.ts';
import { sealOf } from '../main/library/record.ts';
import { folderWith } from '../main/testing/folders.ts';
import { open, tamper } from '../main/testing/library-findings.ts';
import { properties, zeno } from './cli/testing.ts';

const LISTS = `module Lists where
rev :: [a] -> [a]
rev [] = []
rev (x : xs) = rev xs ++ [x]
prop_rev :: [Bool] -> Bool
prop_rev xs = rev (rev xs) == xs
hail :: Integer -> Integer
hail n = if n <= 1 then 1 else hail (if even n then div n 2 else 3 * n + 1)
prop_hail :: Integer -> Bool
prop_hail n = n <= 1 || odd n || hail n == hail (div n 2)
`;

const STATEMENT = 'rev (rev xs) == xs';
const made = mkdtempSync(join(tmpdir(), 'zeno-library-'));
afterAll(() => rmSync(made, { recursive: true }));
let making;

/** A folder whose library holds the proofs of a project that is gone, with its export in `all.txt`. */
async function proved() {
  making ??= (async () => {
    writeFileSync(join(made, 'Lists.hs'), LISTS);
    await zeno(made, join(made, 'Lists.hs'));
    rmSync(join(made, 'Lists.hs'));
    await zeno(made, 'library export all.txt');
  })();
  await making;
  const folder = folderWith();
  cpSync(made, folder, { recursive: true });
  const run = (args) => zeno(folder, `library ${args}`);
  const json = (args) => run(`${args} --json`).then(({ code, out }) => ({ code, ...JSON.parse(out) }));
  const text = readFileSync(join(folder, 'all.txt'), 'utf8');
  return { folder, run, json, text, file: join(folder, '.data/library.sqlite') };
}

it('lists, searches, shows and removes', async () => {
  const { run, json } = await proved();
  const [all, found] = await Promise.all([run('list'), json('search --by pattern rev (rev _)')]);
  expect(all.out).toContain(`✓ ${STATEMENT}  (Lists.hs, prop_rev)`);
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
  ['export notes.txt', 'not an export'],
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

it('imports the union of exports, proves from it, and exports the same bytes again', async () => {
  const { folder, run, json, file } = await proved();
  (await open(file)).library.annotate(1, { name: 'first\u202e', starred: true });
  const text = (await run('export')).out;
  expect(text).toContain('first\\u202e');
  expect(text).not.toMatch(/zeno-library-|\d{4}-\d\d-\d\dT/);
  const count = parseExport(Buffer.from(text)).entries.length;
  writeFileSync(join(folder, 'union.txt'), text + text.split('\n').reverse().join('\r\n'));
  expect(await json('import union.txt --library new.sqlite')).toMatchObject({
    code: 0,
    files: [{ added: count, present: count, rejected: [], problems: [] }],
  });
  writeFileSync(join(folder, 'Lists.hs'), LISTS);
  expect(properties(await zeno(folder, 'Lists.hs -m prop_rev --library new.sqlite --json'))).toMatchObject([
    { cached: true },
  ]);
  expect((await run('export --library new.sqlite')).out).toBe(text);
});

it('names each tampered row, exports none of them, and mends them from an export', async () => {
  const { run, json, file } = await proved();
  tamper(
    file,
    `UPDATE entries SET statement = 'False' WHERE id = 1; UPDATE proofs SET certificate = '{}' WHERE entry = 2`,
  );
  const [verified, exported] = await Promise.all([run('verify'), json('export')]);
  expect(verified.code).toBe(1);
  expect(verified.out).toMatch(
    /^✗ rejected {2}1 {2}False\n.*changed since.*\n✗ rejected {2}2 .*\n.*damaged.*\n.* 2 rejected/,
  );
  expect(exported).toMatchObject({ code: 1, damaged: { length: 2 } });
  expect(await json('import all.txt')).toMatchObject({ code: 0, files: [{ added: 0, replaced: 2 }] });
  expect(await json('verify')).toMatchObject({ code: 0, rejected: [] });
});

it('imports no edited entry, even under a fresh seal, and gives the line of each', async () => {
  const { folder, json, text } = await proved();
  const { entries } = parseExport(Buffer.from(text));
  const good = entries.find(({ record }) => record.statement === STATEMENT);
  const conditional = entries.find(({ record }) => record.assumptions !== '[]');
  const resealed = (entry, change) => {
    const record = { ...entry.record, ...change };
    return lineOfEntry({ ...entry, record, seal: sealOf(record) });
  };
  const lines = [
    HEADING_LINE,
    lineOfEntry(good).replace(STATEMENT, 'rev xs == xs'),
    resealed(good, { certificate: conditional.record.certificate }),
    resealed(good, { key: 'abc' }),
    resealed(conditional, { assumptions: '[]' }),
    lineOfEntry(good),
    ...[good, conditional].map(({ record }) => lineOfBasis(record.basis)),
  ];
  writeFileSync(join(folder, 'edited.txt'), lines.join('\n'));
  const { code, files } = await json('import edited.txt --library new.sqlite');
  expect([code, files[0].added, files[0].rejected.map(({ line }) => line)]).toEqual([1, 1, [2, 3, 4, 5]]);
});

it('gives the line of each damaged part of an export, and reads the rest', async () => {
  const { text } = await proved();
  const [good] = parseExport(Buffer.from(text)).entries;
  const [basis, entry] = [lineOfBasis(good.record.basis), lineOfEntry(good)];
  const damaged = [
    [entry.slice(0, 99), /cut short/],
    ['<<<<<<< HEAD', /merge conflict/],
    ['['.repeat(100_000), /damaged/],
    [entry.replace('"kind":"', '"kind":"x'), /"kind" is missing or damaged/],
    [entry.replace('"basis":"', '"basis":"0'), /definitions under this entry are missing/],
    [basis.replace('"declarations":"', '"declarations":" '), /have been changed/],
  ];
  const parsed = parseExport(
    Buffer.from([HEADING_LINE, ...damaged.map(([line]) => line), basis, entry].join('\n')),
  );
  expect(parsed.problems).toEqual(
    damaged.map(([, message], i) => ({ line: i + 2, message: expect.stringMatching(message) })),
  );
  expect(parsed.entries).toHaveLength(1);
  expect(parseExport(Buffer.from('zeno-library 2\n')).problems[0].message).toMatch(/newer release/);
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
  expect(await run('export')).toEqual({
    code: 0,
    out: `${HEADING_LINE}\n`,
    err: expect.stringContaining('Left out: 1 entry'),
  });
});
