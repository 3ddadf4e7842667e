import { expect, it } from 'vitest';
import { loadFile } from '../index.ts';
import { BASICS, verdictOf } from '../testing.ts';

const FLIP = `flip' :: [a] -> [a]
flip' [] = []
flip' (x : xs) = flip' xs ++ [x]
`;
const ORDER = `data N = Z | S N
le :: N -> N -> Bool
le Z _ = True
le _ Z = False
le (S a) (S b) = le a b
put :: N -> [N] -> [N]
put n [] = [n]
put n (x : xs) = if le n x then n : x : xs else x : put n xs
order :: [N] -> [N]
order [] = []
order (x : xs) = put x (order xs)
ordered :: [N] -> Bool
ordered (x : y : ys) = le x y && ordered (y : ys)
ordered _ = True
`;
const THEORY = `theory T imports Main begin
fun flip where "flip [] = []" | "flip (x # xs) = flip xs @ [x]"
`;

function verdicts(path, text, outOfTime) {
  const file = loadFile(path, { read: (name) => (name === path ? text : undefined), includeDirs: [] });
  expect(file.diagnostics).toEqual([]);
  return file.properties.map(
    ({ name }) => file.prepare(name).decide({ check: true, solve: true, outOfTime }).verdict,
  );
}

it.each([
  ['Zeno’s language', 'T.hs', BASICS, 'prop xs = prove (rev (rev xs) :=: xs)\n', /prove \(/],
  ['Zeno’s, with a premise', 'T.hs', BASICS, 'prop xs = proveBool (sorted (sort xs))\n', /givenBool/],
  [
    'plain Haskell',
    'T.hs',
    FLIP,
    "prop_a :: [Bool] -> Bool\nprop_a xs = flip' (flip' xs) == xs\n",
    /-> Bool/,
  ],
  ['plain Haskell, with a premise', 'T.hs', ORDER, 'prop_a xs = ordered (order xs)\n', /not \(.*\|\|/],
  ['QuickCheck', 'T.hs', `import Test.QuickCheck\n${ORDER}`, 'prop_a xs = ordered (order xs)\n', /==>/],
  ['Isabelle', 'T.thy', THEORY, 'lemma "flip (flip xs) = xs" sorry\nend\n', /^lemma "/],
])('a suggested lemma in %s loads and is proved where it is inserted', (_, path, before, property, form) => {
  const [{ status, proof }] = verdicts(path, before + property, () => true);
  expect(status).toBe('unknown');
  expect(proof.insertions).toEqual([expect.stringMatching(form)]);
  const after = verdicts(path, `${before}${proof.insertions[0]}\n${property}`, () => false);
  expect(after.map((verdict) => verdict.status)).toEqual(['proved', 'proved']);
});

it('a denied premise is written without `not`, which may be out of scope', () => {
  const source = `${BASICS}
count _ [] = Z
count n (x : xs) = if n <= x then S (count n xs) else count n xs
prop n xs = prove (count n (sort xs) :=: count n xs)
`;
  const [{ proof }] = verdicts('T.hs', source, () => true);
  expect(proof.insertions).toContainEqual(expect.stringContaining('given ((n <= x) :=: False)'));
});

it('gives up on suggestions once the grace past the budget has run out too', () => {
  const source = `${BASICS}prop xs = proveBool (sorted (sort xs))\n`;
  const suggested = (isOver) =>
    verdictOf(source, { outOfTime: () => true, startGrace: () => () => isOver }).proof?.suggestions ?? [];
  expect([suggested(false).length, suggested(true).length]).toEqual([1, 0]);
});

it('suggests no lemma that only small numbers satisfy', () => {
  const before = `theory T imports Main begin
datatype t = L | N t t
fun nodes :: "t ⇒ nat" where "nodes L = 1" | "nodes (N l r) = 1 + nodes l + nodes r"
fun height :: "t ⇒ nat" where "height L = 0" | "height (N l r) = 1 + max (height l) (height r)"
`;
  const [{ proof }] = verdicts(
    'T.thy',
    `${before}lemma "nodes t < 2 ^ (height t + 1)" sorry end`,
    () => true,
  );
  let polls = 0;
  const inserted = verdicts('T.thy', `${before}${proof.insertions.join('\n')} end`, () => polls++ > 60);
  expect(inserted.map(({ status }) => status)).toEqual(['unknown', 'unknown']);
});
