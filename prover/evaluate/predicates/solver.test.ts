import { describe, expect, it } from 'vitest';
import { openUp } from '../../trusted/logic/conjecture.ts';
import { problemOf } from './testing.ts';

function tested(claim) {
  const { statement, context } = problemOf(claim);
  const { premises, conclusion } = openUp(statement.formula);
  return context.tester.test(premises, conclusion);
}

describe('a test', () => {
  it.each([
    'triple n ⟷ (∃k. n = 3 * k)',
    'tick n ⟹ ¬ tock n',
    'walk r x y ⟹ walk r y z ⟹ walk r x z',
    'mirrored w ⟷ rev w = w',
    'hill w ⟹ count_list w Up = count_list w Down',
    'A ⊆ B ⟹ grown A ⊆ grown B',
    'runs (a, s) t ⟹ runs (a, s) u ⟹ t = u',
    'set (map f xs) = f ` set xs',
    'x ∈ set xs ⟹ ∃ys zs. xs = ys @ x # zs',
    'P n ⟹ seek_dom (P, n)',
  ])('passes %s', (claim) => expect(tested(claim)).toBe('holds'));

  it.each([
    'triple n ⟹ n < 20',
    'link r x y ⟹ link r y x',
    'hill w ⟹ length w < 6',
    'grown (A ∪ B) = grown A ∪ grown B',
    'runs (a, s) t ⟹ t = s',
    'set [m..<n] = {m..n}',
    '∃ys. xs = ys @ ys',
  ])('fails %s', (claim) => expect(tested(claim)).toBe('false'));

  it.each(['triple 3000', '∃n::nat. n * n > 1000000'])(
    'takes no side on %s, which is out of reach',
    (claim) => expect(tested(claim)).toBe('vacuous'),
  );
});
