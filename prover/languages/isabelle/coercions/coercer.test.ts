import { expect, it } from 'vitest';
import { sorted } from '../commands/testing.ts';

const DECLARED = 'declare [[coercion_enabled, coercion int]]';
const about = (formula) => `fixes m n :: nat and i :: int and ns :: "nat list" shows "${formula}"`;

it.each([
  ['Main', DECLARED],
  ['Complex_Main', ''],
])('coerces as late as it can, under %s', (imports, declarations) => {
  const definitions = `${declarations}
    fun f :: "nat ⇒ int" where "f 0 = length [()]" | "f (Suc n) = n - f n"`;
  const table = {
    proved: [
      'i < 0 ⟹ i < n',
      'm - n ≥ i - i',
      'i + (m - n) = i + int (m - n)',
      'm - (n + i) = int m - (int n + i)',
      '- (m - n) = 0 - int (m - n)',
      '(if m < n then m - n else i) = (if m < n then 0 else i)',
      'f 1 = -1',
    ].map(about),
    refuted: ['i + (m - n) = i + m - n'].map(about),
    unsupported: ['(∑k ← ns. k) + i = i'].map(about),
  };
  expect(sorted(definitions, table, imports)).toEqual(table);
});

it('does not map a coercion through a list', () => {
  const table = { unsupported: ['i # ns ≠ []'].map(about) };
  expect(sorted('', table, 'Complex_Main')).toEqual(table);
});

it.each(['declare [[coercion int]]', `${DECLARED} declare [[coercion "of_bool :: bool ⇒ nat"]]`])(
  'inserts none after %s',
  (declarations) => {
    const table = { unsupported: ['i < 0 ⟹ i < n'].map(about) };
    expect(sorted(declarations, table)).toEqual(table);
  },
);
