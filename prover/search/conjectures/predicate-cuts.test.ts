import { expect, it } from 'vitest';
import { MIRRORED, PATHS, THREES, verdictOn } from '../predicates/testing.ts';

it.each([
  ['a step at the other end', PATHS, 'path e a b ⟹ ∃k. hops e k a b', /hops .* ⟹ .*hops/],
  ['transitivity', PATHS, 'path (path e) a b ⟹ path e a b', /path .* ⟹ path .* ⟹ path/],
  ['an atom that chaining lacks', THREES, 'threes n ⟹ threes (n * m)', /^threes \(3 \* \w+\)$/],
  ['how a function takes a concatenation', MIRRORED, 'mirrored w ⟹ rev w = w', /^rev \(\w+ @ \w+\) = /],
])('finds the lemma for %s', (_, definitions, statement, lemma) => {
  const { status, lemmas } = verdictOn(definitions, statement);
  expect(status).toBe('proved');
  expect(lemmas).toContainEqual(expect.stringMatching(lemma));
});
