/**
 * `npm run bench:library [SIZE [ROUNDS]]` measures searching and proving with a large library. It fails if a query
 * takes over 50 ms, if proving takes over 10% longer than with an empty library, or if a verdict is lost.
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Library } from '../../main/library/library.ts';
import type { Status } from '../../prover/report.ts';
import { aligned, median } from '../figures.ts';
import { fill, recordsIn } from './filling.ts';
import { timeQueries } from './searches.ts';

interface Run {
  readonly ms: number;
  readonly properties: readonly { readonly status: Status; readonly ms: number }[];
}

const QUERY_LIMIT_MS = 50;
const PROVING_LIMIT = 1.1;
const ROOT = join(import.meta.dirname, '../..');

const [size = 100_000, rounds = 3] = process.argv.slice(2).map(Number);
if (![size, rounds].every(Number.isInteger) || size < 100 || rounds < 0) {
  console.error('Usage: npm run bench:library [SIZE [ROUNDS]], with at least 100 entries.');
  process.exit(3);
}

const folder = mkdtempSync(join(tmpdir(), 'zeno-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));

function open(name: string): Promise<Library> {
  return Library.require(join(folder, name), { notice: console.error });
}

function prove(path: string, library: string): Run {
  const started = performance.now();
  const args = ['dist/zeno.js', path, '--json', '--no-isa', '--library', join(folder, library)];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  if (status === null || status > 2) throw new Error(`zeno ${path} failed. ${stderr}`);
  const { files } = JSON.parse(stdout) as { files: Pick<Run, 'properties'>[] };
  return { ms: performance.now() - started, properties: files.flatMap((file) => file.properties) };
}

/** Each run begins with nothing that an earlier one has kept. */
function proveAfresh(path: string, name: string, library: Library, entries: number): Run {
  library.change((sql) => {
    sql('DELETE FROM entries WHERE id > ?').run(entries);
    sql('DELETE FROM counterexamples').run();
  });
  return prove(path, name);
}

prove('examples', 'seed');
const [seed, empty, full] = await Promise.all(['seed', 'empty', 'full'].map(open));
const originals = recordsIn(seed);
fill(full, originals, size);
const megabytes = Math.round(statSync(join(folder, 'full')).size / 1e6);
console.log(`${size} entries, cloned from ${originals.length}, in ${megabytes} MB\n`);

const queries = timeQueries(full, originals, size).map(({ name, samples }) => {
  const worst = samples.reduce((a, b) => (a.ms >= b.ms ? a : b));
  if (worst.ms > QUERY_LIMIT_MS) process.exitCode = 1;
  return [
    name,
    samples.length,
    median(samples.map(({ ms }) => ms)).toFixed(1),
    worst.ms.toFixed(1),
    worst.query,
  ];
});
console.log(aligned([['ms', 'queries', 'median', 'worst', 'the worst query'], ...queries]).join('\n'));

// The kernel would reject the clones, and checking a page takes the same time in a library of any size.
const listing = (limit: number): number => {
  const started = performance.now();
  const args = ['dist/zeno.js', 'library', 'list', '--limit', `${limit}`, '--library', join(folder, 'seed')];
  if (spawnSync(process.execPath, args, { cwd: ROOT }).status !== 0)
    throw new Error('zeno library list failed.');
  return performance.now() - started;
};
const listings = [1, 50].map((limit) => [limit, Math.round(median([limit, limit, limit].map(listing)))]);
console.log(`\n${aligned([['entries listed and checked', 'ms, median'], ...listings]).join('\n')}`);

const proofs = (rounds > 0 ? ['examples', 'bench/programs/Queues.hs'] : []).flatMap((path) => {
  const pairs = Array.from({ length: rounds }, () => [
    proveAfresh(path, 'empty', empty, 0),
    proveAfresh(path, 'full', full, size),
  ]);
  const [[before, after]] = pairs;
  const isDecided = (run: Run, index: number): boolean => run.properties[index].status !== 'unknown';
  const lost = before.properties.filter((_, i) => isDecided(before, i) && !isDecided(after, i)).length;
  const row = (name: string, measure: (run: Run) => number): (string | number)[] => {
    const [without, within] = [0, 1].map((side) => median(pairs.map((pair) => measure(pair[side]))));
    if (lost > 0 || within > PROVING_LIMIT * without) process.exitCode = 1;
    return [name, Math.round(without), Math.round(within), (within / without).toFixed(2), lost];
  };
  // An unknown that runs out its budget takes the same time with any library, and would hide a difference.
  const deciding = (run: Run): number =>
    run.properties.reduce((sum, { ms }, i) => sum + (isDecided(before, i) ? ms : 0), 0);
  return [row(path, (run) => run.ms), row('  its decided properties', deciding)];
});
if (rounds > 0)
  console.log(`\n${aligned([['ms, median', 'empty', 'full', 'ratio', 'lost'], ...proofs]).join('\n')}`);
for (const library of [seed, empty, full]) library.close();
