/** The files on which the window is measured. */

const ORDER = 17;

/** Associativity of a table, which takes a case for every three of its 17 values: 5,220 steps. */
export const TABLE = [
  'module Table where',
  'import Zeno',
  `data D = ${Array.from({ length: ORDER }, (_, i) => `D${i}`).join(' | ')}`,
  ...Array.from({ length: ORDER * ORDER }, (_, i) => {
    const [a, b] = [Math.floor(i / ORDER), i % ORDER];
    return `add D${a} D${b} = D${(a + b) % ORDER}`;
  }),
  'prop_small a = prove (add D0 a :=: a)',
  'prop_large a b c = prove (add (add a b) c :=: add a (add b c))',
  '',
].join('\n');

/** Open problems, which keep every prover busy for its whole budget. */
export const BUSY = `module Busy where

steps :: Integer -> Integer -> Integer
steps fuel n
  | fuel <= 0 || n <= 1 = n
  | even n = steps (fuel - 1) (n \`div\` 2)
  | otherwise = steps (fuel - 1) (3 * n + 1)

${Array.from({ length: 40 }, (_, i) => `prop_${i} :: Integer -> Bool\nprop_${i} n = steps (n * n + ${200 + i}) n <= 1\n`).join('\n')}`;
