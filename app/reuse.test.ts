import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../main/testing/folders.ts';
import { tamper } from '../main/testing/library-findings.ts';
import { properties, zeno } from './cli/testing.ts';

const TREES = `data Tree = Tip | Fork Tree Tree
mirror Tip = Tip
mirror (Fork l r) = Fork (mirror r) (mirror l)
tips :: Tree -> Integer
tips Tip = 1
tips (Fork l r) = tips l + tips r
depth :: Tree -> Integer
depth Tip = 0
depth (Fork l r) = 1 + max (depth l) (depth r)
prop_tips t = tips (mirror t) == tips t
prop_depth t = depth t >= 0
`;

/** Each call proves a text in a project of its own, with the same library. */
function prover() {
  const library = join(folderWith(), 'library.sqlite');
  const prove = async (text, name = 'Trees.hs') => {
    const folder = folderWith();
    writeFileSync(join(folder, name), text);
    const run = await zeno(folder, `${name} --json --jobs 1`, { env: { ZENO_LIBRARY: library } });
    return properties(run).map(({ status, cached }) => (cached ? `${status} from the library` : status));
  };
  return { library, prove };
}

const [NEW, KEPT] = ['proved', 'proved from the library'];

it('serves another project that has other names, and loses just what rests on a change', async () => {
  const { prove } = prover();
  expect(await prove(TREES)).toEqual([NEW, NEW]);
  const renamed = TREES.replaceAll('Tree', 'Bush').replaceAll('Fork', 'Node').replaceAll('mirror', 'swap');
  expect(await prove(`module Garden where\n${renamed}`, 'Garden.hs')).toEqual([KEPT, KEPT]);
  expect(await prove(TREES.replace('tips Tip = 1', 'tips Tip = 2'))).toEqual([NEW, KEPT]);
  expect(await prove(TREES)).toEqual([KEPT, KEPT]);
});

it('never lets a proof about Integer speak for Int', async () => {
  const { prove } = prover();
  const text = `${TREES}prop_next :: Integer -> Bool\nprop_next n = n + 1 > n\n`;
  expect(await prove(text)).toEqual([NEW, NEW, NEW]);
  const [, depth, next] = await prove(text.replaceAll('Integer', 'Int'));
  expect([depth, next]).toEqual(['conditional', 'refuted']);
});

it('rejects a row that was given the derivation of another, and mends it', async () => {
  const { library, prove } = prover();
  await prove(TREES);
  const entry = (property) => `(SELECT max(id) FROM entries WHERE origin_property = '${property}')`;
  tamper(
    library,
    `UPDATE proofs SET certificate = (SELECT certificate FROM proofs WHERE entry = ${entry('prop_tips')})
     WHERE entry = ${entry('prop_depth')}`,
  );
  expect(await prove(TREES)).toEqual([KEPT, NEW]);
  expect(await prove(TREES)).toEqual([KEPT, KEPT]);
});
