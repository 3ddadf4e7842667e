import { expect, it } from 'vitest';
import { BASICS, verdictOf } from '../testing.ts';

const suggested = (source) => verdictOf(source, { outOfTime: () => true }).proof.suggestions;

const FLIP = `flip' :: [a] -> [a]
flip' [] = []
flip' (x : xs) = flip' xs ++ [x]
`;

it('suggests a lemma with a premise that the goal lacks', () =>
  expect(suggested(`${BASICS}p xs = proveBool (sorted (sort xs))`)).toEqual([
    'sorted ys ==> sorted (insert x ys)',
  ]));

it('suggests a lemma about a function only if a property can name it', () => {
  const property = 'prop_a :: [Bool] -> Bool\nprop_a xs = back (back xs) == xs';
  const local = 'back ys = go ys where { go [] = []; go (x : xs) = go xs ++ [x] }\n';
  expect(suggested(`${FLIP}back ys = flip' ys\n${property}`)).toHaveLength(1);
  expect(suggested(local + property)).toEqual([]);
});

it('suggests no equation between values that the file cannot compare', () => {
  const source = `data L = N | C Bool L
snoc N y = C y N
snoc (C x xs) y = C x (snoc xs y)
back N = N
back (C x xs) = snoc (back xs) x
list N = []
list (C x xs) = x : list xs
prop_a xs = list (back (back xs)) == list xs`;
  for (const lemma of suggested(source)) expect(lemma).toMatch(/^list /);
});

it.each([
  ['a case of the goal', `${BASICS}p n m = prove (n + m :=: m + n)`],
  [
    'a loop from a particular start',
    `${BASICS}walk [] n = n\nwalk (_ : xs) n = walk xs (S n)\np xs = proveBool (len xs <= walk xs Z)`,
  ],
  [
    'what only a search refutes',
    `data Dict = Dict (Maybe Int) [(Char, Dict)]
look :: String -> Dict -> Maybe Int
look [] (Dict v _) = v
look (c : cs) (Dict _ ds) = lookup c ds >>= look cs
shift :: (Int -> Int) -> Dict -> Dict
shift f (Dict v ds) = Dict (fmap f v) [(c, shift f d) | (c, d) <- ds]
prop_a f k d = look k (shift f d) == fmap f (look k d)`,
  ],
])('does not suggest %s', (_, source) => expect(suggested(source)).toEqual([]));
