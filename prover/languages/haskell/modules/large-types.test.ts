import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../../testing.ts';

const constructors = (fields) =>
  Array.from({ length: 60 }, (_, i) => `C${i} ${fields[i % fields.length]}`).join(' | ');
const ENUMERATION = `data T = ${constructors([''])} deriving (Eq, Ord, Enum, Bounded, Show)\n`;
const RECORDS = `
data Parity = Parity Integer
instance Eq Parity where Parity a == Parity b = even (a - b)
instance Ord Parity where compare (Parity a) (Parity b) = compare (mod a 2) (mod b 2)
data T a = ${constructors(['', 'a', 'Integer a', '(T a)'])} deriving (Eq, Ord)
c0 = C0 :: T Parity
`;

describe('a type with many constructors', () => {
  it.each([
    'C3 < C40 && C40 > C3 && not (C40 < C40) && C40 >= C40 && max C7 C59 == C59',
    'map (compare C30) [C0, C30, C59] == [GT, EQ, LT]',
    'map fromEnum (map toEnum [0 .. 59] :: [T]) == [0 .. 59]',
    '[C57 ..] == [C57, C58, C59] && [C1, C21 .. C59] == [C1, C21, C41]',
  ])('derives %s', (claim) => expect(verdictOf(`${ENUMERATION}prop = ${claim}`).status).toBe('proved'));

  it.each([-1, 60])('has no constructor at %i', (position) => {
    const { status, counterexample } = verdictOf(`${ENUMERATION}prop = toEnum (${position}) >= C0`);
    expect([status, counterexample.crash]).toEqual(['refuted', expect.stringContaining('toEnum')]);
  });

  it.each([
    'C1 (Parity 1) == C1 (Parity 3) && C1 (Parity 1) /= C1 (Parity 2) && C1 (Parity 1) /= C5 (Parity 1)',
    'c0 == C0 && c0 /= C4 && c0 /= C3 c0 && C3 c0 == C3 C0 && C3 c0 /= C3 C4',
    'map (compare (C5 (Parity 1))) [C1 (Parity 1), C4, C5 (Parity 0), C5 (Parity 3), C8, C9 (Parity 0)] == [GT, GT, GT, EQ, LT, LT]',
    'C2 1 (Parity 1) < C2 2 (Parity 0) && C2 1 (Parity 0) < C2 1 (Parity 1) && C3 c0 < C3 C4',
  ])('derives %s', (claim) => expect(verdictOf(`${RECORDS}prop = ${claim}`).status).toBe('proved'));

  const FEW = `${ENUMERATION}
f :: T -> T -> Integer
f C5 C7 = 1
f _ C7 = 2
f x C9 | x < C5 = 3
f C5 _ = 4
f C6 y = toInteger (fromEnum y)
`;
  it('tries clauses with wildcards in order', () => {
    const calls = '[f C5 C7, f C6 C7, f C0 C9, f C5 C9, f C6 C9, f C6 C50, f C59 C7]';
    expect(verdictOf(`${FEW}prop = ${calls} == [1, 2, 3, 4, 9, 50, 2]`).status).toBe('proved');
  });

  it('finds the case that such clauses miss', () => {
    const { status, counterexample } = verdictOf(`${FEW}prop x y = f x y >= 0`);
    expect([status, counterexample.crash]).toEqual(['refuted', expect.stringMatching(/no case/)]);
  });

  it('evaluates no argument that the clauses do not', () =>
    expect(verdictOf(`${ENUMERATION}g C1 C2 = False\ng _ _ = True\nprop = g C0 undefined`).status).toBe(
      'proved',
    ));
});
