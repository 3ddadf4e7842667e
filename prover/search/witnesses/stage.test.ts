import { expect, it } from 'vitest';
import { statuses } from '../../languages/isabelle/testing.ts';

it.each([
  ['the halves of a list', '∃ys zs. xs = ys @ zs ∧ length ys = length xs div 2'],
  ['a list that meets a premise', 'n ≤ length xs ⟹ ∃ys zs. xs = ys @ zs ∧ length zs = n'],
  ['a term that needs a lemma', '∃ys. rev ys = xs'],
  ['a number for either of two equations', '∃k. (n::nat) = 2 * k ∨ n = 2 * k + 1'],
  ['a number with two properties', '∃m. m > (n::nat) ∧ even m'],
  ['a function of choices', '∀x. ∃y. R x y ⟹ ∃f. ∀x. R x (f x)'],
  ['a left inverse', 'inj f ⟹ ∃g. g ∘ f = id'],
])('finds %s', (_, statement) => expect(statuses(`lemma "${statement}" sorry`)).toEqual(['proved']));

it('finds none where there is none', () =>
  expect(statuses('lemma "∃ys zs. xs = ys @ zs ∧ length ys = length zs" sorry')).toEqual(['refuted']));
