import { describe, expect, it } from 'vitest';
import { operands } from '../../logic/formulas.ts';
import { translated } from './fixtures.ts';

const statementAfter = (source) =>
  translated(`(declare-const k Int) ${source} (assert (not (= k 0)))`).statement;
const chosen = ({ variables, model }) => [...variables, ...model.free].map(({ name }) => name);
const DOUBTFUL = '(forall ((x Int)) (=> (> x 0) (= (f x) (+ (f x) k))))';

describe('a constant that a recursive definition mentions', () => {
  it.each([
    `(declare-fun f (Int) Int) (assert ${DOUBTFUL})`,
    '(declare-const p Bool) (assert (= p (and (distinct k 0) (not p))))',
    `(declare-const a Int) (declare-const b Int) (declare-const p Bool)
      (assert (=> p (= a (+ b k)))) (assert (=> p (= b a)))`,
    '(define-fun-rec f ((x Int)) Int (+ (f x) k))',
    '(define-fun g () Int k) (define-fun-rec f ((x Int)) Int (+ (f x) g))',
    '(define-fun-rec f ((x Real)) Int (+ (f x) k))',
    '(define-fun-rec f ((n Nat)) Int (match n ((Z 0) ((S m) (+ (f m) (f (S m)) k)))))',
    `(define-fun-rec f ((a Nat) (b Nat)) Int
      (match a ((Z 0) ((S m) (match b ((Z 0) ((S n) (+ (f m (S b)) (f (S a) n) k))))))))`,
  ])('is constrained by %s', (source) => {
    expect(chosen(statementAfter(source))).toEqual([]);
  });

  it.each([
    '(define-fun-rec f ((n Nat)) Int (match n ((Z k) ((S m) (f m)))))',
    `(declare-fun f (Nat Nat) Int)
      (assert (forall ((m Nat) (n Nat)) (= (f (S m) (S n)) (+ (f (S m) n) (f m (S (S n))) k))))`,
    `(define-funs-rec ((f ((n Nat)) Int) (g ((n Nat)) Int)) ((g n) (match n ((Z k) ((S m) (f m))))))`,
  ])('may be chosen beside the structural %s', (source) => {
    expect(statementAfter(source).axioms).toEqual([]);
    expect(chosen(statementAfter(source))).toEqual(['k']);
  });

  it('brings the asserted equation along as an axiom', () => {
    const { axioms } = statementAfter(`(declare-fun f (Int) Int) (assert ${DOUBTFUL})`);
    expect(axioms.map(({ text }) => text)).toEqual([DOUBTFUL]);
  });
});

it('puts a sort that such a definition mentions under the premise that no counterexample meets', () => {
  const { statement } = translated(`(declare-sort U 0)
    (define-fun-rec f ((u U) (v U)) Int (ite (= u v) 0 (+ (f u v) 1))) (prove (forall ((a U) (b U)) (= a b)))`);
  expect(operands('implies', statement.formula)[0].typeArgs).toEqual([statement.variables[0].type]);
});
