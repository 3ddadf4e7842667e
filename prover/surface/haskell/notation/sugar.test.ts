import { describe, expect, it } from 'vitest';
import { core } from '../../../languages/haskell/fixtures.ts';

describe('a statement is shown as it was written', () => {
  it.each([
    'null [(x, y) | x <- xs, x > 0, y <- xs, x < y]',
    'null [z + 1 | Just z <- map Just xs]',
    '[1 .. n] == [n, 2 .. 9]',
    'null [LT ..]',
    'n >= length xs && 0 < n',
    'null (let (p, Box q) = f n in [p, q])',
    '(do { u <- Just n; v <- Just u; Just (u + v) }) == Nothing',
    'Point {across = 1, down = -2} == Point n n',
  ])('with %s', (statement) => {
    const declarations = `data Point = Point { across, down :: Int } deriving Eq
newtype Box = Box Int
f n = (n, Box (n + 1))
prop :: Int -> [Int] -> Bool`;
    expect(core(`${declarations}\nprop n xs = ${statement}`)[0]).toBe(statement);
  });
});
