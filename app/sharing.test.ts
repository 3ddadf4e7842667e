import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { folderWith } from '../main/testing/folders.ts';

const SQUARES = `
data N = Z | S N
val :: N -> Integer
val Z = 0
val (S n) = 1 + val n
odds :: N -> Integer -> Integer -> Integer
odds Z _ s = s
odds (S n) k s = odds n (k + 2) (s + k)
prop_square n = odds n 1 0 == val n * val n
prop_general n k s = odds n k s == s + val n * (k + val n - 1)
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
  const { stdout } = await promisify(execFile)(process.execPath, [...args, 'Squares.hs'], { cwd, env });
  return JSON.parse(stdout).files[0].properties;
}

it.each(['--jobs 1 --no-library', '--jobs 2 --no-library', '--jobs 2'])(
  'proves a property from a later one, with %s',
  async (options) => {
    const [square, general] = await zeno(folderWith({ 'Squares.hs': SQUARES }), options);
    expect([square.name, square.status, general.status]).toEqual(['prop_square', 'proved', 'proved']);
    expect(square.lemmas).toContain(general.statement);
  },
);

it('draws on a property that is not selected, and keeps the whole proof in the library', async () => {
  const folder = folderWith({ 'Squares.hs': SQUARES });
  const [first, second] = [await zeno(folder, '-m prop_square'), await zeno(folder, '-m prop_square')];
  expect(first).toMatchObject([{ status: 'proved', cached: false }]);
  expect(second).toMatchObject([{ status: 'proved', cached: true, lemmas: first[0].lemmas }]);
});
