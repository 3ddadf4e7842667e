import { expect, it } from 'vitest';
import { complaints, verdicts } from '../testing.ts';
import { sorted } from './testing.ts';

const POINTS = `record point = px :: int  py :: int
  record 'a tagged = point + tag :: 'a
  record ('a, 'b) pair = "'a list tagged" + other :: 'b ("♣")`;

it('reads construction, selection and update in both notations', () => {
  const table = {
    proved: [
      'px ⦇px = a, py = b⦈ = a',
      'py (| px = a, py = b, ... = m |) = b',
      'r⦇px := a, py := b⦈ = r(| py := b |)(| px := a |)',
      'r = ⦇px = px r, py = py r⦈',
      'r = ⦇px = px r, py = py r, … = point.more r⦈',
      'px (px_update f r) = f (px r)',
      'id r⦇px := 1⦈ = (id r)⦇px := 1⦈',
      '(case r of ⦇px = a, py = b, … = m⦈ ⇒ a) = px r',
      '(r :: ⦇px :: int, py :: int⦈) = (s :: point) ⟷ px r = px s ∧ py r = py s',
    ],
    refuted: ['r⦇px := 1⦈ = r', "px r = px s ∧ py r = py s ⟹ (r :: 'a point_scheme) = s"],
  };
  expect(sorted(POINTS, table)).toEqual(table);
});

it('extends a parent', () => {
  const table = {
    proved: [
      'point.more ⦇px = a, py = b, tag = t⦈ = ⦇tag = t⦈',
      'tagged.make a b t = point.extend (point.make a b) (tagged.fields t)',
      'point.truncate (tagged.make a b t) = ⦇px = a, py = b⦈',
      'tag (r⦇px := a⦈) = tag r',
      '♣ (pair.make a b [t] u) = u',
      'more (r⦇more := m⦈) = m',
      "(r :: ⦇px :: int, py :: int, tag :: nat, … :: 'm⦈) = (r :: (nat, 'm) tagged_scheme)",
    ],
    refuted: ['tag (r⦇tag := []⦈ :: (nat, nat) pair) = tag r'],
    unsupported: ['Rep_point_ext r = Rep_point_ext r'],
  };
  expect(sorted(POINTS, table)).toEqual(table);
});

it('shows a record as it is written', () => {
  const [{ counterexample }] = verdicts(
    `record r = a :: bool record s = r + b :: bool lemma "a (x :: s) ∨ b x" oops`,
  );
  expect(counterexample.bindings[0].value).toBe('⦇a = False, b = False⦈');
});

it('reports fields that are missing or out of order', () => {
  expect(complaints(`${POINTS} term "⦇py = 1, px = 2⦈"`)).toEqual([
    '3 error: expected the fields px, py, in this order',
  ]);
});
