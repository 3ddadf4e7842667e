import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Sqlite from 'better-sqlite3';
import { build } from 'rolldown';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { folderWith } from '../testing/folders.ts';
import { entryOf, finding, open, origin, statements, tamper } from '../testing/library-findings.ts';
import { retryWhileBusy } from './journal.ts';

/** SQLite's number for `synchronous = EXTRA`. */
const EXTRA = 3;

let script;

// Bundled, it starts several times faster.
beforeAll(async () => {
  const folder = fs.mkdtempSync(join(tmpdir(), 'zeno-writer-'));
  script = join(folder, 'writer.mjs');
  const driver = createRequire(import.meta.url).resolve('better-sqlite3');
  await build({
    input: join(import.meta.dirname, '../testing/library-writer.ts'),
    platform: 'node',
    external: ['better-sqlite3'],
    output: { file: script, paths: { 'better-sqlite3': pathToFileURL(driver).href } },
  });
  return () => fs.rmSync(folder, { recursive: true });
});

function writer(file, name, count) {
  const child = spawn(process.execPath, [script, file, name, String(count)]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const printed = { out: '', err: '' };
  child.stdout.on('data', (text) => (printed.out += text));
  child.stderr.on('data', (text) => (printed.err += text));
  const ended = once(child, 'close').then(([, signal]) => ({
    signal,
    kept: printed.out.split('\n').slice(1, -1),
    err: printed.err,
  }));
  return { child, ended, ready: once(child.stdout, 'data') };
}

async function writeAtOnce(file, count) {
  const writers = [...'abcd'].map((name) => writer(file, name, count));
  await Promise.all(writers.map(({ ready }) => ready));
  for (const { child } of writers) child.stdin.write('\n');
  return Promise.all(writers.map(({ ended }) => ended));
}

async function closedLibrary() {
  const { library, file } = await open();
  library.keep([finding('old')], origin, null);
  library.close();
  return file;
}

/** Gives a connection like that of an earlier release, with a change that is only in its write-ahead log. */
function starInLog(file) {
  const database = new Sqlite(file).exec('PRAGMA journal_mode = WAL; UPDATE entries SET starred = 1');
  onTestFinished(() => void database.close());
  expect(fs.statSync(`${file}-wal`).size).toBeGreaterThan(0);
  return database;
}

function pragmas(library) {
  const query = 'SELECT * FROM pragma_journal_mode, pragma_synchronous, pragma_fullfsync';
  return library.read((sql) => sql(query).get());
}

function overwrite(file, start, end) {
  fs.writeFileSync(file, fs.readFileSync(file).fill('?', start, end));
  return fs.readFileSync(file);
}

function setAsideBeside(file) {
  const names = fs.readdirSync(dirname(file)).filter((name) => name.includes('.damaged-'));
  return names.map((name) => join(dirname(file), name));
}

it('loses nothing when four processes create it and write at once', async () => {
  const file = join(folderWith(), 'library.sqlite');
  const results = await writeAtOnce(file, 25);
  expect(results.map(({ err }) => err).join('')).toBe('');
  expect(statements((await open(file)).library)).toHaveLength(200);
});

it('loses no acknowledged lemma, and keeps no half of a batch, over 100 kills during writes', async () => {
  const file = join(folderWith(), 'library.sqlite');
  const acknowledged = [];
  const killInTurn = async (lane) => {
    for (let round = 0; round < 50; round++) {
      const { child, ended, ready } = writer(file, `${lane}${round}`, Infinity);
      await ready;
      child.stdin.write('\n');
      await Promise.race([once(child.stdout, 'data'), ended]);
      setTimeout(() => child.kill('SIGKILL'), round % 5);
      const { signal, kept, err } = await ended;
      expect([signal, err]).toEqual(['SIGKILL', '']);
      acknowledged.push(...kept);
    }
  };
  await Promise.all([...'ab'].map(killInTurn));
  const { library, notices } = await open(file);
  expect(acknowledged.length).toBeGreaterThanOrEqual(100);
  expect(acknowledged.filter((key) => library.certificate(key) !== key.repeat(1000))).toEqual([]);
  const keys = new Set(library.read((sql) => sql('SELECT key FROM entries').pluck().all()));
  expect([...keys].filter((key) => !key.endsWith("'") && !keys.has(`${key}'`))).toEqual([]);
  expect([library.read((sql) => sql('PRAGMA integrity_check').pluck().get()), notices]).toEqual(['ok', []]);
}, 180_000);

it.each([
  ['a newer library', /newer release/, (file) => tamper(file, 'PRAGMA user_version = 99')],
  [
    'a newer library that is damaged',
    /damaged/,
    (file) => (tamper(file, 'PRAGMA user_version = 99'), overwrite(file, 100, 4096)),
  ],
  ['another program’s database', /not a Zeno library/, (file) => tamper(file, 'PRAGMA application_id = 7')],
  ['a text', /not a library/, (file) => fs.writeFileSync(file, 'my notes\n'.repeat(500))],
])('leaves %s untouched, with a notice', async (_, notice, spoil) => {
  const file = join(folderWith(), 'notes.txt');
  fs.copyFileSync(await closedLibrary(), file);
  spoil(file);
  const before = fs.readFileSync(file);
  const { library, notices } = await open(file);
  expect([library, notices]).toEqual([null, [expect.stringMatching(notice)]]);
  expect(fs.readFileSync(file).equals(before)).toBe(true);
});

it.each([
  ['header', 0, 100],
  ['schema', 100, 4096],
  ['rows', 4096, 12_288],
  ['every byte', 0, undefined],
])('sets aside a library with damage in its %s, and begins a new one', async (_, start, end) => {
  const file = await closedLibrary();
  const damaged = overwrite(file, start, end);
  const { library, notices } = await open(file);
  expect(library.keep([finding('new')], origin, null)).toBe(true);
  expect(statements(library)).toEqual(['new']);
  const [folder, ...others] = setAsideBeside(file);
  expect([notices, others]).toEqual([
    [expect.stringContaining(`set aside in ${fs.realpathSync(folder)}`)],
    [],
  ]);
  expect(fs.readFileSync(join(folder, 'library.sqlite')).equals(damaged)).toBe(true);
});

it('has each commit synced to the drive, through a journal that needs no shared memory', async () => {
  const { library, file } = await open();
  library.keep([finding('new')], origin, null);
  expect(pragmas(library)).toEqual({ journal_mode: 'delete', synchronous: EXTRA, fullfsync: 1 });
  expect(fs.readdirSync(dirname(file))).toEqual(['library.sqlite']);
});

it.each([
  ['its shared memory as a crash left it', (file, copy) => fs.copyFileSync(`${file}-shm`, `${copy}-shm`)],
  ['no way to share memory', (_, copy) => fs.mkdirSync(`${copy}-shm`)],
])('folds in the log of a library in WAL mode, with %s', async (_, share) => {
  const file = await closedLibrary();
  starInLog(file);
  const copy = join(folderWith(), 'library.sqlite');
  for (const part of ['', '-wal']) fs.copyFileSync(file + part, copy + part);
  share(file, copy);
  const { library, notices } = await open(copy);
  expect([statements(library, { starred: true }), notices]).toEqual([['old'], []]);
  expect([pragmas(library).journal_mode, fs.existsSync(`${copy}-wal`)]).toEqual(['delete', false]);
});

it('shares a library in WAL mode with an earlier release, and leaves that mode once it is alone', async () => {
  const file = await closedLibrary();
  const earlier = starInLog(file);
  expect((await writeAtOnce(file, 2)).map(({ err }) => err).join('')).toBe('');
  const { library, notices } = await open(file);
  expect([statements(library, { starred: true }), notices]).toEqual([['old'], []]);
  expect(pragmas(library)).toEqual({ journal_mode: 'wal', synchronous: EXTRA, fullfsync: 1 });
  expect(earlier.prepare('SELECT count(*) FROM entries').pluck().get()).toBe(17);
  earlier.close();
  library.close();
  const alone = (await open(file)).library;
  expect([pragmas(alone).journal_mode, statements(alone).length]).toEqual(['delete', 17]);
});

it('sets a write-ahead log aside too, and another connection follows into the new library', async () => {
  const file = await closedLibrary();
  const earlier = new Sqlite(file).exec('PRAGMA journal_mode = WAL; SELECT 1 FROM entries');
  const other = (await open(file)).library;
  earlier.close();
  other.keepCounterexample('k', origin, 'in the log');
  const log = fs.readFileSync(`${file}-wal`);
  overwrite(file, 4096, 8192);
  expect(statements((await open(file)).library)).toEqual([]);
  const [folder] = setAsideBeside(file);
  expect(fs.readdirSync(folder)).toEqual(['library.sqlite', 'library.sqlite-shm', 'library.sqlite-wal']);
  other.keep([finding('new')], origin, null);
  expect(fs.readFileSync(join(folder, 'library.sqlite-wal')).equals(log)).toBe(true);
  expect(statements((await open(file)).library)).toEqual(['new']);
});

it.each([
  ['on opening', 100, 4096],
  ['on writing', 4096, 12_288],
])('sets a library aside once when four processes find the damage %s', async (_, start, end) => {
  const file = await closedLibrary();
  const damaged = overwrite(file, start, end);
  const results = await writeAtOnce(file, 5);
  expect(results.map(({ kept, err }) => [kept.length, err.replace(/.*set aside.*\n/, '')])).toEqual(
    Array(4).fill([5, '']),
  );
  expect(
    setAsideBeside(file).map((folder) => fs.readFileSync(join(folder, 'library.sqlite')).equals(damaged)),
  ).toEqual([true]);
  expect(statements((await open(file)).library)).toHaveLength(40);
});

it('says so if the library’s place cannot hold a file', async () => {
  const { library, notices } = await open(join(folderWith({ plain: '' }), 'plain/library.sqlite'));
  expect([library, notices]).toEqual([null, [expect.stringMatching(/not a folder/)]]);
});

it('goes on reading a read-only library after one notice, and refuses the user’s changes', async () => {
  const file = await closedLibrary();
  // SQLite will not write a file whose header has this byte above 2, even for the superuser.
  fs.writeFileSync(file, fs.readFileSync(file).fill(3, 18, 19));
  const { library, notices } = await open(file);
  expect(library.keep([finding('new')], origin, null)).toBe(false);
  library.countUse('old');
  expect(notices).toEqual([expect.stringMatching(/not kept.*read-only/)]);
  expect([library.certificate('old'), library.certificate('new')]).toEqual(['why old', undefined]);
  expect(() => library.remove([1])).toThrow(/Cannot change the library .*read-only/);
});

it('goes on reading when the disk is full', async () => {
  const { library, notices } = await open(await closedLibrary());
  library.read((sql) => sql('PRAGMA max_page_count = 1').get());
  expect(library.keep([finding('new', { certificate: 'x'.repeat(100_000) })], origin, null)).toBe(false);
  expect([notices, statements(library)]).toEqual([[expect.stringMatching(/disk is full/)], ['old']]);
});

it('writes the uses of many proofs in one commit, by the time it is closed', async () => {
  const file = await closedLibrary();
  const commits = () => fs.readFileSync(file).readUInt32BE(24);
  const before = commits();
  const { library } = await open(file);
  for (let use = 0; use < 20; use++) {
    library.certificate('old');
    library.countUse('old');
  }
  library.close();
  expect(commits()).toBe(before + 1);
  expect(entryOf((await open(file)).library, 'old').uses).toBe(20);
});

it('waits for the lock while others commit, and no longer', () => {
  const file = join(folderWith({ 'library.sqlite': '' }), 'library.sqlite');
  let attempts = 0;
  const attempt = () => {
    if (++attempts <= 3) fs.utimesSync(file, attempts, attempts);
    throw new Sqlite.SqliteError('database is locked', 'SQLITE_BUSY');
  };
  expect(() => retryWhileBusy(file, attempt)).toThrow('locked');
  expect(attempts).toBe(4);
});

it('does not ask a locked library again for each property', async () => {
  const { library, notices, file } = await open(await closedLibrary());
  const other = new Sqlite(file).exec('BEGIN EXCLUSIVE');
  expect(library.certificate('old')).toBeUndefined();
  other.close();
  expect([library.certificate('old'), notices]).toEqual([undefined, [expect.stringMatching(/locked it/)]]);
  expect(statements(library)).toEqual(['old']);
});
