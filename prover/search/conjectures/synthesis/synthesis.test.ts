import { expect, it } from 'vitest';
import { BASICS, verdictOf } from '../../../testing.ts';

function lemmasOf(source) {
  const verdict = verdictOf(source, { without: ['contents'] });
  expect(verdict.status).toBe('proved');
  return verdict.lemmas.join('\n');
}

it('an accumulator gets its law', () =>
  expect(
    lemmasOf('go [] a = a\ngo (x : xs) a = go xs (x : a)\nprop xs = go (go xs []) [] == (xs :: [Bool])'),
  ).toMatch(/go \(go \w+ \w+\) \[\] == go \w+ \w+/));

it('a repeated variable is kept where the equation needs it', () => {
  const rotate = 'rotate Z xs = xs\nrotate _ [] = []\nrotate (S n) (x : xs) = rotate n (xs ++ [x])\n';
  expect(lemmasOf(`${BASICS}${rotate}p xs = prove (rotate (len xs) xs :=: xs)`)).toMatch(
    /rotate \(len (\w+)\) \(\1 \+\+ (\w+)\) == \2 \+\+ \1/,
  );
});

it('a compiler is generalised over the rest of the code and the stack', () => {
  const source = `data E = Lit Integer | Sub E E
data Op = Push Integer | Minus
value (Lit n) = n
value (Sub a b) = value a - value b
code (Lit n) = [Push n]
code (Sub a b) = code a ++ code b ++ [Minus]
run [] s = Just s
run (Push n : ops) s = run ops (n : s)
run (Minus : ops) (b : a : s) = run ops (a - b : s)
run _ _ = Nothing
prop e = run (code e) [] == Just [value e]`;
  expect(lemmasOf(source)).toMatch(/run \(code (\w+) \+\+ (\w+)\) (\w+) == run \2 \(value \1 : \3\)/);
});

it('a count is taken through a merge, and through halves that only add up together', () => {
  const source = `count :: Integer -> [Integer] -> Integer
count _ [] = 0
count n (x : xs) = (if n == x then 1 else 0) + count n xs
weave [] ys = ys
weave (x : xs) ys = x : weave ys xs
shuffle [] = []
shuffle (p : xs) = p : weave (shuffle (filter (< p) xs)) (shuffle (filter (>= p) xs))
prop n xs = count n (shuffle xs) == count n xs`;
  expect(lemmasOf(source)).toMatch(
    /count (\w+) \(weave (\w+) (\w+)\) == count \1 (\2|\3) \+ count \1 (\2|\3)/,
  );
});

it('a premise about a list is carried over to the term that is generalised', () => {
  const zip = 'zip (x : xs) (y : ys) = (x, y) : zip xs ys\nzip _ _ = []\n';
  expect(
    lemmasOf(
      `${BASICS}${zip}p xs ys = given (len xs :=: len ys) $ prove (rev (zip xs ys) :=: zip (rev xs) (rev ys))`,
    ),
  ).toMatch(/len (\w+) == len (\w+) ==> .*zip \(/);
});
