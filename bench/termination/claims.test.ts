import { describe, expect, it } from 'vitest';
import { loadClaims } from './claims.ts';

function load(source) {
  const text = `import Prelude (Bool (..))\nimport Zeno\n${source}`;
  const file = loadClaims('A.hs', { read: (path) => (path === 'A.hs' ? text : undefined), includeDirs: [] });
  expect(file.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return file;
}

const identities = (source) =>
  Object.fromEntries(
    load(source).properties.map(({ qualifiedName, statement }) => [qualifiedName, statement]),
  );

function statuses(source) {
  const file = load(source);
  const status = (name) => file.prepare(name).decide({ outOfTime: () => false }).verdict.status;
  return Object.fromEntries(file.properties.map(({ name, qualifiedName }) => [qualifiedName, status(name)]));
}

const PARITY = `
data N = Z | S N
ev Z = True
ev (S n) = od n
od Z = False
od (S n) = ev n
`;

describe('the identity of a function', () => {
  const SIZE = `
data N = Z | S N
data L a = E | C a (L a)
next n = S n
size E = Z
size (C _ xs) = next (size xs)
prop_a xs = prove (size xs :=: Z)`;

  it('does not depend on any name, or on the order of the definitions', () => {
    const { count } = identities(`
prop_b q = prove (count q :=: O)
count Nil = O
count (Cons _ rest) = bump (count rest)
bump k = Up k
data Seq b = Nil | Cons b (Seq b)
data Peano = O | Up Peano`);
    expect(count).toHaveLength(64);
    expect(identities(SIZE)).toEqual({ size: count });
  });

  it.each([
    ['its body', 'size E = Z', 'size E = S Z'],
    ['a function under it', 'next n = S n', 'next n = S (S n)'],
    ['a type under it', 'Z | S N', 'Z | S N | W'],
  ])('changes with %s', (_, from, to) => {
    const { size } = identities(SIZE.replace(from, to));
    expect(size).toHaveLength(64);
    expect(size).not.toBe(identities(SIZE).size);
  });

  it('tells the members of a mutual group apart, whichever is reached first', () => {
    const first = identities(`${PARITY}prop_a n = prove (ev n :=: True)`);
    expect(first.ev).not.toBe(first.od);
    expect(identities(`${PARITY}prop_a n = prove (od n :=: True)`)).toEqual(first);
  });
});

it('judges each recursive function that a property reaches, and no other', () => {
  const source = `${PARITY}
spin Z = Z
spin (S n) = spin (S n)
unused Z = Z
unused (S n) = unused n
both n = ev (spin n)
prop_a n = prove (both n :=: True)`;
  expect(statuses(source)).toEqual({ ev: 'proved', od: 'proved', spin: 'refuted' });
});

it('counts a property that has no translation apart', () => {
  const source = `import Prelude (Double, (==))\n${PARITY}
prop_a n = prove (ev n :=: (1.5 == (0.5 :: Double)))
prop_b n = prove (ev n :=: True)`;
  expect(statuses(source)).toEqual({ prop_a: 'unsupported', ev: 'proved', od: 'proved' });
});
