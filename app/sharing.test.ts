import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { folderWith } from '../main/testing/folders.ts';
import { load, outcomesInRounds } from '../prover/testing.ts';

/** `climb` adds up the differences of cubes. No induction shows that until all three accumulators are general. */
const ALONE = `
data N = Z | S N
val :: N -> Integer
val Z = 0
val (S n) = 1 + val n
climb :: N -> Integer -> Integer -> Integer -> Integer
climb Z _ _ s = s
climb (S n) d k s = climb n (d + 6) (k + d) (s + k)
prop_cube n = climb n 6 1 0 == val n * val n * val n
`;
const CUBES = `${ALONE}prop_general n d k s =
  2 * climb n d k s == 2 * s + 2 * val n * k + val n * (val n - 1) * (d + 2 * (val n - 2))
`;

async function zeno(cwd, options) {
  const args = [
    join(import.meta.dirname, '../dist/zeno.js'),
    '--json',
    '--budget',
    '50',
    ...options.split(' '),
  ];
  const env = { ...process.env, ZENO_DATA: join(cwd, '.data'), ZENO_LIBRARY: '' };
  const { stdout } = await promisify(execFile)(process.execPath, [...args, 'Cubes.hs'], { cwd, env });
  return JSON.parse(stdout).files[0].properties;
}

it('does not prove the property alone, with a budget that is ample beside the later one', async () => {
  const statusIn = async (source) =>
    (await outcomesInRounds(load(source), new Map([['prop_cube', 12_000]]))).get('prop_cube').verdict.status;
  expect([await statusIn(ALONE), await statusIn(CUBES)]).toEqual(['unknown', 'proved']);
});

it.each(['--jobs 1 --no-library', '--jobs 2 --no-library', '--jobs 2'])(
  'proves a property from a later one, with %s',
  async (options) => {
    const [cube, general] = await zeno(folderWith({ 'Cubes.hs': CUBES }), options);
    expect([cube.name, cube.status, general.status]).toEqual(['prop_cube', 'proved', 'proved']);
    expect(cube.lemmas).toContain(general.statement);
  },
);

it('draws on a property that is not selected, and keeps the whole proof in the library', async () => {
  const folder = folderWith({ 'Cubes.hs': CUBES });
  const [first, second] = [await zeno(folder, '-m prop_cube'), await zeno(folder, '-m prop_cube')];
  expect(first).toMatchObject([{ status: 'proved', cached: false }]);
  expect(first[0].lemmas).toContainEqual(expect.stringContaining('climb n d k s'));
  expect(second).toMatchObject([{ status: 'proved', cached: true, lemmas: first[0].lemmas }]);
});
