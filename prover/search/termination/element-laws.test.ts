import { expect, it } from 'vitest';
import { load, outcomeWithin } from '../../testing.ts';

function status(equation, polls = 30_000) {
  const file = load(
    `data Rose = Rose Int [Rose]\nf :: Int -> Rose -> Int\n${equation}\nprop k t = f k t == f k t`,
  );
  return outcomeWithin(file.prepare('prop'), polls).verdict.status;
}

it.each([
  ['numbered subtrees', 'f k (Rose n ts) = n + sum [f i t | (i, t) <- zip [0 ..] ts]'],
  ['copies of a subtree', 'f _ (Rose _ []) = 0\nf k (Rose n (t : _)) = foldl f k (replicate n t)'],
  [
    'a partial call that has a name',
    'f k (Rose n ts) = sum (map down ts)\n  where\n    again = f (k + n)\n    down t = 1 + again t',
  ],
])('proves the termination of a recursion through %s', (_, equation) =>
  expect(status(equation)).toBe('proved'),
);

it('does not take copies of the whole for its parts', () =>
  expect(status('f k t@(Rose n _) = foldl f k (replicate n t)', 500)).toBe('unsupported'));
