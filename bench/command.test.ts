import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { announcedIn, isRunning, startStandIn } from '../app/provers/testing/start.ts';
import { folderWith } from '../main/testing/folders.ts';
import { runBenchmark } from './command.ts';
import { errorRow, formatRow, HEADER } from './rows.ts';

/** Runs the benchmark with scripted provers. In `command`, `@` is a folder that holds `files`. */
async function bench(command, files, interruption = new AbortController().signal) {
  const folder = folderWith(files);
  const printed = { out: '', err: '' };
  const stream = (name) => ({ write: (text) => (printed[name] += text.replaceAll(`${folder}/`, '')) });
  const args = command.split(' ').map((arg) => arg.replace('@', folder));
  const provers = { run: startStandIn, termination: startStandIn };
  const code = await runBenchmark(args, {
    out: stream('out'),
    err: stream('err'),
    provers,
    searchPath: '',
    interruption,
  });
  return { code, ...printed, read: (file) => readFileSync(join(folder, file), 'utf8') };
}

const verdicts = (text) =>
  text
    .split('\n')
    .slice(1, -1)
    .map((line) => line.split('\t').slice(1, 3).join(' '));

it('loses one problem to a prover that hangs or dies, and counts each folder apart', async () => {
  const files = { 'x/A.hs': 'a = hang\nb = proved\nc = die', 'y/B.hs': 'd = conditional axiom\ne = refuted' };
  const { code, out, read } = await bench('@ --budget 0.1 --jobs 2 --out @/run.tsv', files);
  expect(verdicts(read('run.tsv'))).toEqual([
    'a unknown',
    'b proved',
    'c unknown',
    'd conditional',
    'e refuted',
  ]);
  expect(out).toMatch(/problems +proved +conditional +refuted +unknown +unsupported /);
  expect(out).toMatch(/^x +3 +1 +0 +0 +2 +0 .*\ny +2 +0 +1 +1 +0 +0 .*\nall +5 +1 +1 +1 +2 +0 /m);
  expect(code).toBe(0);
});

it('matches files and names, and prints nothing but rows on standard output', async () => {
  const { out } = await bench('@ -m Main.b -m B.hs', {
    'A.hs': 'a = proved\nb = proved',
    'B.hs': 'c = refuted',
  });
  expect(verdicts(out)).toEqual(['b proved', 'c refuted']);
});

it('has the provers read scrambled texts, and matches and reports by the original names', async () => {
  // The script's word is a name in this Haskell, and a scripted prover proves what it has no word for.
  const files = { 'A.hs': 'a = refuted\nb = refuted\nrefuted = ()' };
  const { out, read } = await bench('@ --scramble 1 -m Main.b', files);
  expect([verdicts(out), read('A.hs')]).toEqual([['b proved'], files['A.hs']]);
  expect(verdicts((await bench('@ -m Main.b', files)).out)).toEqual(['b refuted']);
});

it('fails on a file that cannot be scrambled', async () => {
  const { code, err } = await bench('@ --scramble 1', { 'A.hs': '{-# LANGUAGE CPP #-}\na = ()' });
  expect([code, err]).toEqual([
    1,
    expect.stringContaining('cannot be scrambled: it uses the C preprocessor'),
  ]);
});

it('fails on a fault and on a file that does not load', async () => {
  const { code, out, err } = await bench('@', { 'A.hs': 'a = fault', 'B.hs': 'error' });
  expect([code, verdicts(out)]).toEqual([1, ['a fault', ' error']]);
  expect(err).toContain('B.hs:1:1: not in scope');
});

it('keeps the rows of a run that is stopped, and leaves no prover', async () => {
  const mark = join(folderWith(), 'begun');
  const stop = new AbortController();
  const files = { 'A.hs': `a = proved\nb = hang ${mark}\nc = proved`, 'B.hs': 'd = proved' };
  const run = bench('@ --jobs 1 --budget 600', files, stop.signal);
  const pid = await announcedIn(mark);
  stop.abort();
  const { code, out } = await run;
  expect([code, verdicts(out), isRunning(pid)]).toEqual([130, ['a proved'], false]);
});

it('leaves an earlier file of rows alone when nothing matches', async () => {
  const { code, read } = await bench('@ -m Main.z --out @/run.tsv', {
    'A.hs': 'a = proved',
    'run.tsv': 'old',
  });
  expect([code, read('run.tsv')]).toEqual([3, 'old']);
});

it('fails a comparison only on a contradiction', async () => {
  const run = (verdict) => `${HEADER}\n${formatRow({ ...errorRow('A.hs', ''), property: 'a', verdict })}\n`;
  const files = { p: run('proved'), u: run('unknown'), r: run('refuted') };
  expect(await bench('--compare @/p @/u', files)).toMatchObject({
    code: 0,
    out: expect.stringContaining('1 lost'),
  });
  expect(await bench('--compare @/p @/r', files)).toMatchObject({ code: 1 });
});

it('counts a function once, in its first file, and a dead prover’s as assumed', async () => {
  const files = {
    'A.hs': 'f = proved 1\ng = die\nh = refuted',
    'B.hs': 'i = die\nj = proved 2\nk = unsupported',
  };
  const { out } = await bench('--termination @', files);
  expect(out).toMatch(/functions +5\n +proved +2\n +assumed +1\n +non-terminating +1\n +unsupported +1\n/);
  expect(out).toContain('2 of the 3 not seen to loop (66.6%)');
  expect(out).toMatch(/Assumed \(1\):\n +Main.g +A.hs /);
});

it.each([
  ['--jobs 2', 'missing required argument'],
  ['@ --budget 0', 'above 0'],
  ['@ --jobs 1.5', 'whole number'],
  ['@ --scramble x', 'whole number'],
  ['@ --scramble 1 --termination', 'cannot be used with'],
  ['--compare @', 'two files'],
  ['--compare --termination @ @', 'cannot be used with'],
  ['--compare @/no @/no', 'no: there is no such file'],
  ['@ --out @/no/run.tsv', 'no/run.tsv: there is no such file'],
])('refuses `%s`', async (command, message) => {
  expect(await bench(command, { 'A.hs': 'a = proved' })).toMatchObject({
    code: 3,
    err: expect.stringContaining(message),
  });
});
