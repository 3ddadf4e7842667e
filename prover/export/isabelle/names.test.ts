import { expect, it } from 'vitest';
import { identifier, Namespace } from './names.ts';

it.each([
  ['++', 'append'],
  ['(<+>)', 'less_plus_greater'],
  ['(,,)', 'Tuple3'],
  ['größe', 'gro_e'],
  ['_go_', 'go'],
  ['λ', 'f'],
  ['3rd', 'f3rd'],
])('spells %s as %s', (name, spelt) => expect(identifier(name, 'f')).toBe(spelt));

it('keeps keywords, and what the theory relies on, from being hidden', () => {
  const names = new Namespace();
  expect(['end', 'mod', 'nat', 'rev', 'rev', 'rev_dom'].map((name) => names.defined(name))).toEqual([
    "end'",
    "mod'",
    "nat'",
    'rev',
    'rev_2',
    'rev_dom_2',
  ]);
  expect(['refl', 'h1', 'rev'].map((name) => names.fact(name))).toEqual(['refl_2', "h1'", 'rev_3']);
});

it('gives no variable a name that may be a constant', () => {
  const names = new Namespace();
  names.constant('S');
  const variables = ['xs', 'set', 'o', 'S', 'sum', 'y'].map((name) =>
    names.variable(name, (each) => each === 'y'),
  );
  expect(variables).toEqual(['xs', "set'", "o'", 'S1', "sum1'", 'y1']);
});
