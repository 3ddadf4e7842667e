import { describe, expect, it } from 'vitest';
import { BASICS, outcomeOf, verdictOf } from '../../../testing.ts';

const PROGRAM = `${BASICS}
Z - _ = Z
n - Z = n
S n - S m = n - m
square Z = Z
square (S n) = S (n + (square n + n))
triangle Z = Z
triangle (S n) = S n + triangle n
volume Z _ _ acc = acc
volume (S a) b c acc = volume a b c (c * b + acc)
isEven Z = True
isEven (S Z) = False
isEven (S (S n)) = isEven n
power _ Z = S Z
power b (S n) = b * power b n
powerOnto _ Z acc = acc
powerOnto b (S n) acc = powerOnto b n (b * acc)
pairs [] _ = []
pairs (x : xs) ys = map (\\y -> (x, y)) ys ++ pairs xs ys
`;
const SQUARES = `${PROGRAM}p a b = prove (square (a * b) :=: square b * square a)`;
const lemmasOf = (verdict) => verdict.proof.lemmas.map(({ statement }) => statement).join('\n');

describe('arithmetic on unary numbers', () => {
  it.each([
    'p a b = prove (square (a * b) :=: square b * square a)',
    'p a b c d = prove (volume a b c d :=: volume c a b d)',
    'p n = prove (triangle n + triangle n :=: square n + n)',
    'p a b = prove (square (a + b) - square a :=: b * (a + (b + a)))',
    'p a b = proveBool (isEven (a * b + b * a))',
    'p b n acc = prove (powerOnto b n acc :=: acc * power b n)',
    'p b m n = prove (power b (m + n) :=: power b n * power b m)',
    'p xs ys = prove (len (pairs xs ys) :=: len (pairs ys xs))',
  ])('proves %s', (property) => {
    const verdict = verdictOf(PROGRAM + property);
    expect(verdict.status).toBe('proved');
    expect(lemmasOf(verdict)).toContain('sizeNat');
  });

  it('proves nothing from a law that only small tests bear out', () => {
    const source = `${PROGRAM}
four = S (S (S (S Z)))
capped Z = Z
capped (S n) = if four * four * four <= n then Z else S (capped n)
p a b = prove (capped a * b :=: b * a)`;
    let polls = 0;
    expect(verdictOf(source, { check: false, outOfTime: () => polls++ > 1500 }).status).toBe('unknown');
  });

  it('tells two lists apart by their sizes', () =>
    expect(
      lemmasOf(verdictOf(`${BASICS}p xs ys zs = given (xs ++ zs :=: ys ++ zs) $ prove (xs :=: ys)`)),
    ).toContain('sizeList'));

  it('gives a certificate that checks in a new theory', () => {
    const { verdict, findings } = outcomeOf(SQUARES);
    const again = verdictOf(SQUARES, { certificate: findings.at(-1).certificate });
    expect(again).toEqual({ ...verdict, cached: true, steps: again.steps });
  });
});
