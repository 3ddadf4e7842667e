import { expect, it } from 'vitest';
import { verdictOf } from '../../../testing.ts';

const PELL = `pell :: Integer -> Integer
pell n = if n <= 0 then 0 else if n == 1 then 1 else 2 * pell (n - 1) + pell (n - 2)
loop :: Integer -> Integer -> Integer -> Integer
loop n a b = if n <= 0 then a else loop (n - 1) b (a + 2 * b)
prop n = loop n 0 1 == pell n`;

it('a loop that is linear in its accumulators is given by its runs from zeros and ones', () => {
  const { status, lemmas } = verdictOf(PELL);
  expect(status).toBe('proved');
  expect(lemmas.join('\n')).toMatch(/^loop \w \w \w == (?=.*loop \w 1 0)(?=.*loop \w 0 1)/m);
});
