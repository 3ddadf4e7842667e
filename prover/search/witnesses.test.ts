import { expect, it } from 'vitest';
import { loadFile } from '../index.ts';

const NATURALS = `(declare-datatype N ((z) (s (before N))))
(define-fun-rec plus ((a N) (b N)) N (match a ((z b) ((s c) (s (plus c b))))))
(define-fun-rec within ((a N) (b N)) Bool (match a ((z true) ((s c) (match b ((z false) ((s d) (within c d))))))))
(define-fun-rec twice ((a N)) N (match a ((z z) ((s c) (s (s (twice c)))))))
(define-fun-rec even ((a N)) Bool (match a ((z true) ((s c) (match c ((z false) ((s d) (even d))))))))`;

function statusOf(goal, options = {}) {
  const file = loadFile('Test.smt2', { read: () => `${NATURALS}\n(prove ${goal})`, includeDirs: [] });
  let polls = 0;
  const task = file.prepare(file.properties[0].name);
  return task.decide({ check: false, solve: true, outOfTime: () => polls++ > 500, ...options }).verdict
    .status;
}

const HALF = '(forall ((a N)) (=> (even a) (exists ((h N)) (= (twice h) a))))';

it('builds a witness from that of the hypothesis', () => {
  expect(statusOf(HALF)).toBe('proved');
  expect(statusOf(HALF, { without: ['witnesses', 'numbers'] })).toBe('unknown');
});

it('finds a witness among the terms of the goal', () =>
  expect(statusOf('(forall ((a N) (b N)) (=> (within a b) (exists ((c N)) (= (plus a c) b))))')).toBe(
    'proved',
  ));

it('proves nothing that has no witness', () =>
  expect(statusOf('(forall ((a N)) (exists ((h N)) (= (twice h) a)))')).not.toBe('proved'));
