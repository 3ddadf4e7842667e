import { expect, it } from 'vitest';
import { read } from '../languages/haskell/fixtures.ts';
import { statuses } from '../languages/haskell/testing.ts';
import { readSmtlib } from '../front-ends/smtlib.ts';
import { certify } from '../trusted/certify.ts';
import { Rejection } from '../trusted/logic/types.ts';

const DEFINITIONS = `
fibs = 0 : 1 : zipWith (+) fibs (tail fibs) :: [Integer]
primes = sieve [2 :: Integer ..] where sieve (p : ns) = p : sieve [n | n <- ns, mod n p /= 0]
steps :: Integer -> Integer
steps n = if n == 1 then 0 else 1 + steps (if even n then div n 2 else 3 * n + 1)
`;

it.each([
  ['take 12 fibs == [0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89]', 'proved'],
  ['primes !! 10 == 31', 'proved'],
  ['steps 27 == 111', 'proved'],
  ['fibs !! 10 == 56', 'refuted'],
])('decides %s by its one run', (claim, status) =>
  expect(statuses(`${DEFINITIONS}prop = ${claim}`)).toBe(status),
);

it.each([
  ['is false', 'prop = steps 2 == 0'],
  ['crashes', 'prop = not (head [])'],
  ['loops', 'prop = steps 0 > 0'],
  ['has a variable', 'prop b = True || b'],
  ['may be lazier than Haskell', 'prop = length [a | (a, _) <- [undefined]] == 1'],
  ['needs what is unspecified', 'prop = (1 + 2 :: Double) `seq` True'],
])('certifies no run that %s', (_, source) => {
  const program = read(DEFINITIONS + source);
  expect(() => certify(program, program.properties[0].translate(), 'run')).toThrow(Rejection);
});

it('certifies no run of a specification', () => {
  const program = readSmtlib('A.smt2', { read: () => '(assert (not true)) (check-sat)', includeDirs: [] });
  expect(() => certify(program, program.properties[0].translate(), 'run')).toThrow(Rejection);
});
