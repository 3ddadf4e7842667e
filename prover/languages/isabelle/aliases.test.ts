import { expect, it } from 'vitest';
import { statuses } from './testing.ts';

const theory = (text: string) =>
  `theory T imports "HOL-Library.Pattern_Aliases" begin unbundle pattern_aliases
  fun f :: "nat list ⇒ nat list" where "f (x # (_ # ys =: zs) =: whole) = zs @ whole" | "f _ = []"
  ${text} end`;

it.each([
  ['f [1, 2] = [2, 1, 2]', 'proved'],
  ['f [1, 2] = [2, 1]', 'refuted'],
  ['f (a # b # cs =: xs) = tl xs @ xs', 'proved'],
  ['P (x =: y)', 'unsupported'],
  ['P ⟹ f (a # bs =: xs) = xs', 'unsupported'],
  ['f (a # bs =: []) = []', 'unsupported'],
])('with pattern aliases, %s is %s', (text, status) =>
  expect(statuses(theory(`lemma "${text}" sorry`))).toEqual([status]),
);
