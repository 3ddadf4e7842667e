import { expect, it } from 'vitest';
import {
  BRIEFLY,
  MIRRORED,
  outline,
  PATHS,
  ROBOT,
  statusOf,
  THREES,
  verdictOn,
} from '../predicates/testing.ts';

it('finds what a conclusion does not determine among the hypotheses', () => {
  expect(outline(verdictOn(PATHS, 'e a b ⟹ e b c ⟹ path e a c').proof?.root)).toEqual([
    'by rule 2 of path, given that',
    '  by H1',
    '  by rule 2 of path, given that',
    '    by H2',
    '    by rule 1 of path',
  ]);
});

it.each([
  ['solves for a variable under a sum', THREES, 'threes n ⟹ threes (9 + n)'],
  [
    'matches a concatenation that is bracketed otherwise',
    MIRRORED,
    'mirrored (u @ v) ⟹ mirrored (c # u @ v @ [c])',
  ],
  ['matches a concatenation that has been evaluated', MIRRORED, 'mirrored [a, b, b, a]'],
  ['computes a witness', PATHS, 'e a b ⟹ e b c ⟹ ∃k. hops e k a c'],
  ['contradicts a denied atom', THREES, 'threes n ∨ threes (n + 1) ∨ threes (n + 2)'],
  ['splits on what a rule needs to know', ROBOT, '∃m1. runs (Until i (Mark i), m) m1'],
  ['uses a quantified hypothesis', PATHS, '(⋀u v. e u v ⟹ f u v) ⟹ path e a b ⟹ path f a b'],
])('%s', (_, definitions, statement) => expect(statusOf(definitions, statement)).toBe('proved'));

it.each([
  [THREES, 'threes 4'],
  [PATHS, 'e a b ⟹ path e b a'],
])('derives nothing that does not follow', (definitions, statement) =>
  expect(statusOf(definitions, statement, BRIEFLY)).toBe('refuted'),
);
