import { expect, it } from 'vitest';
import { loadFile } from '../../index.ts';
import { statuses } from '../../languages/isabelle/testing.ts';
import { outcomeWithin } from '../../testing.ts';

const NATURALS = `(declare-datatype N ((z) (s (before N))))
(define-fun-rec plus ((a N) (b N)) N (match a ((z b) ((s c) (s (plus c b))))))
(define-fun-rec within ((a N) (b N)) Bool (match a ((z true) ((s c) (match b ((z false) ((s d) (within c d))))))))
(define-fun-rec twice ((a N)) N (match a ((z z) ((s c) (s (s (twice c)))))))
(define-fun-rec even ((a N)) Bool (match a ((z true) ((s c) (match c ((z false) ((s d) (even d))))))))`;

function statusOf(goal, options = {}) {
  const file = loadFile('Test.smt2', { read: () => `${NATURALS}\n(prove ${goal})`, includeDirs: [] });
  const task = file.prepare(file.properties[0].name);
  return outcomeWithin(task, 500, { check: false, ...options }).verdict.status;
}

const HALF = '(forall ((a N)) (=> (even a) (exists ((h N)) (= (twice h) a))))';

it('builds a witness from that of the hypothesis', () => {
  expect(statusOf(HALF)).toBe('proved');
  expect(statusOf(HALF, { without: ['witnesses', 'numbers', 'logic'] })).toBe('unknown');
});

it('finds a witness among the terms of the goal', () =>
  expect(statusOf('(forall ((a N) (b N)) (=> (within a b) (exists ((c N)) (= (plus a c) b))))')).toBe(
    'proved',
  ));

it('proves nothing that has no witness', () =>
  expect(statusOf('(forall ((a N)) (exists ((h N)) (= (twice h) a)))')).toBe('refuted'));

it.each([
  ['a difference', '(=> (<= a b) (exists ((k Int)) (and (= b (+ a k)) (<= 0 k))))'],
  ['a quotient', '(=> (and (< 0 a) (= (mod b a) 0)) (exists ((k Int)) (= b (* a k))))'],
  ['a quotient and a remainder', '(exists ((q Int) (r Int)) (and (= a (+ (* 3 q) r)) (<= 0 r) (< r 3)))'],
])('solves an equation for %s', (_, claim) =>
  expect(statusOf(`(forall ((a Int) (b Int)) ${claim})`)).toBe('proved'),
);

it('builds two witnesses from those of the hypothesis', () => {
  const text = 'lemma "x ∈ set xs ⟹ ∃ys zs. xs = ys @ x # zs" sorry';
  expect(statuses(text)).toEqual(['proved']);
});
