import { describe, expect, it } from 'vitest';
import { BASICS, outcomeOf, verdictOf } from '../../../testing.ts';

/** Digits one and two, which unlike zero and one write each number in one way. */
const DYADIC = `${BASICS}
data D = Two D | None | One D
next None = One None
next (One a) = Two a
next (Two a) = One (next a)
sum None b = b
sum a None = a
sum (One a) (One b) = Two (sum a b)
sum (One a) (Two b) = One (next (sum a b))
sum (Two a) (One b) = One (next (sum a b))
sum (Two a) (Two b) = Two (next (sum a b))
by None _ = None
by (One a) b = sum b (sum (by a b) (by a b))
by (Two a) b = sum (sum b b) (sum (by a b) (by a b))
`;
const SIGNED = `${BASICS}
data I = Below Nat | From Nat
gap n Z = From n
gap Z (S m) = Below m
gap (S n) (S m) = gap n m
sum (From n) (From m) = From (n + m)
sum (From n) (Below m) = gap n (S m)
sum (Below n) (From m) = gap m (S n)
sum (Below n) (Below m) = Below (S (n + m))
`;

describe('arithmetic on numerals', () => {
  it.each([
    ['with digits', `${DYADIC}p a b c = prove (by (sum a b) c :=: sum (by c b) (by a c))`, 'valueD'],
    ['with a sign', `${SIGNED}p a b c = prove (sum (sum a b) c :=: sum b (sum c a))`, 'valueI'],
  ])('proves a law of numbers %s, and checks its certificate in a new theory', (_, source, value) => {
    const { verdict, findings } = outcomeOf(source);
    expect(verdict.status).toBe('proved');
    expect(verdict.lemmas.join()).toContain(value);
    expect(verdictOf(source, { certificate: findings.at(-1).certificate })).toMatchObject({
      status: 'proved',
      cached: true,
    });
  });

  it('does not take numerals of one value to be equal', () => {
    const source = `${BASICS}
data I = Minus Nat | Plus Nat
flip (Plus n) = Minus n
flip (Minus Z) = Minus Z
flip (Minus n) = Plus n
p a = prove (flip (flip a) :=: a)`;
    expect(verdictOf(source, { check: false }).status).toBe('refuted');
  });
});
