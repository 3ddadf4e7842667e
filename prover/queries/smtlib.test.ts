import { expect, it } from 'vitest';
import { inquirer } from './testing.ts';

const { ask, name, value, definition } = inquirer({
  'a.smt2': `(declare-datatype List (par (a) ((nil) (cons (head a) (tail (List a))))))
(define-fun-rec sum ((xs (List Int))) Int
  (match xs ((nil 0) ((cons x rest) (let ((n (sum rest))) (+ x n))))))
(declare-fun len ((List Int)) Int)
(assert (= (len nil) 0))
(assert (forall ((x Int) (xs (List Int))) (= (len (cons x xs)) (+ 1 (len xs)))))
(define-fun-rec fib ((n Int)) Int (ite (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
(prove (forall ((xs (List Int))) (>= (len xs) 0))) ; len`,
});

it.each([
  ['(^sum rest)', 'sum : ((List Int)) Int @ a.smt2:2:17'],
  ['(sum ^rest)', 'rest : (List Int) @ a.smt2:3:31'],
  ['(+ x ^n)', 'n : Int @ a.smt2:3:44'],
  ['(>= (len ^xs)', 'xs : (List Int) @ a.smt2:8:18'],
  ['(len ^nil)', 'nil : (List a) @ a.smt2:1:35'],
  ['(xs (^List', 'datatype (List a) = nil | cons @ a.smt2:1:19'],
  ['^match', null],
  ['; ^len', null],
])('says of %s: %s', (marked, expected) => expect(name(marked)).toBe(expected));

it('lists functions, and neither constructors nor selectors', () => {
  expect(ask({ kind: 'definitions' }).definitions.map((each) => each.name)).toEqual(['sum', 'len', 'fib']);
});

it('takes asserted equations for a definition', () => {
  const [{ termination, induction }] = definition('len').parts;
  expect(termination).toMatchObject({ kind: 'proved', isStructural: true });
  expect(induction.cases.map(({ conclusion }) => conclusion)).toEqual(['(@ P nil)', '(@ P (cons x xs))']);
});

it.each([
  ['(+ (sum (cons 4 nil)) (len (cons 4 nil)))', '5 :: Int'],
  ['(head (tail (cons 1 nil)))', '(|missing case of head| nil) :: Int\nThe definitions take it no further.'],
  ['(sum true)', 'Expected the sort (List Int), but this has Bool.'],
  ['nil', 'The sort of this term is ambiguous: write (as NAME SORT).'],
  ['(sum', 'This parenthesis is never closed.'],
  ['fib 3', 'Expected one term, such as (f x y).'],
])('evaluates %s', (expression, expected) => expect(value(expression)).toBe(expected));

it('gives up on a long computation when the time is up', () => {
  expect(value('(fib 80)', 0)).toMatch(/^No answer was found: the computation is too long/);
});
