import { describe, expect, it } from 'vitest';
import { BASICS, verdictOf } from '../testing.ts';

/** The statement needs no unfolding, so its verdict is all about the definitions. */
const about = (definitions, call) =>
  verdictOf(`${BASICS}${definitions}\np n m = prove (${call} :=: ${call})`);

describe('termination is proved', () => {
  it.each([
    ['on a deep pattern', 'f (S (S n)) = f n + f (S n)\nf _ = S Z', 'f n'],
    ['on a later argument', 'f a Z = a\nf a (S n) = f (S a) n', 'f n m'],
    [
      'in lexicographic order',
      'f Z n = S n\nf (S m) Z = f m (S Z)\nf (S m) (S n) = f m (f (S m) n)',
      'f n m',
    ],
    ['of mutual recursion', 'f Z = True\nf (S n) = g n\ng Z = False\ng (S n) = f n', 'f n'],
    ['where only one of the mutual calls descends', 'f n = g n\ng Z = Z\ng (S n) = f n', 'f n'],
    [
      'through a case under a condition',
      'f n m = if n <= m then Z else case n of { Z -> Z; S k -> f k m }',
      'f n m',
    ],
    [
      'on a truth value and a number',
      'f True (S n) = f False n\nf False (S n) = f True n\nf b Z = b',
      'f True n',
    ],
    ['of a local function', 'f n = go n where { go Z = n; go (S k) = S (go k) }', 'f n'],
  ])('%s', (_, definitions, call) => expect(about(definitions, call).status).toBe('proved'));
});

describe('a property is not plainly proved', () => {
  it.each([
    ['a call of itself', 'f n = S (f n)', 'f n'],
    ['a call that grows', 'f n = f (S n)', 'f n'],
    ['a constant that denies itself', 'f = if f then False else True', 'f'],
    ['arguments that only change places', 'f (S a) b = f b (S a)\nf Z b = b', 'f n m'],
  ])('of a function that loops by %s', (_, definitions, call) =>
    expect(about(definitions, call)).toMatchObject({
      status: 'unsupported',
      reason: expect.stringMatching(/^f does not come to an end/),
    }),
  );

  it.each([
    ['with no finite value', 'data T = T T\nf (T _) = Z', 'no finite value'],
    ['that is negative in itself', 'data T = T (T -> Bool)\nf (T _) = Z', 'argument of a function'],
  ])('of a type %s', (_, definitions, why) =>
    expect(about(definitions, 'f n')).toMatchObject({
      status: 'unsupported',
      reason: expect.stringContaining(why),
    }),
  );
});

it('a definition that is refused spoils only what reaches it', () =>
  expect(about('data T = T T\nf n = S (f n)', 'n + m').status).toBe('proved'));
