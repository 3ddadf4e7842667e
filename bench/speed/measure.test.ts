import { expect, it } from 'vitest';
import { isMiss } from './measure.ts';

it.each([
  ['at most', [false, false, true]],
  ['under', [false, true, true]],
  ['at least', [true, false, false]],
])('judges 1, 2 and 3 against %s 2', (relation, misses) => {
  expect([1, 2, 3].map((value) => isMiss({ value, target: { relation, limit: 2 } }))).toEqual(misses);
});
