import { expect, it } from 'vitest';
import { entryOf, inserted, statuses } from './testing.ts';

const ADD = `(declare-datatype N ((Z) (S (p N))))
(define-fun-rec add ((x N) (y N)) N (match x ((Z y) ((S n) (S (add n y))))))
`;
const ASSERTED = `(declare-datatype N ((Z) (S (p N))))
(declare-fun add (N N) N)
(assert (forall ((y N)) (= (add Z y) y)))
(assert (forall ((n N) (y N)) (= (add (S n) y) (S (add n y)))))
`;
const CLAIM = '(forall ((x N)) (= (add x Z) x))';
const ZERO = entryOf('a.smt2', `${ADD}(prove ${CLAIM})`);
const QUESTION = `(push 1)\n(assert (not ${CLAIM}))\n(check-sat)\n(pop 1)\n`;
const FALSE_GOAL = '(assert (not (forall ((x N)) (= (add x x) x))))\n(check-sat)\n';

const into = (text, certificate = ZERO) => inserted('b.smt2', text, [{ certificate }]);

it.each([
  ['a goal that stays in force', ADD, FALSE_GOAL],
  ['a function that is defined by assertions', ASSERTED, FALSE_GOAL],
  [
    'the premises of a goal',
    ADD + '(declare-const c N)\n',
    '(assert (= c Z))\n(assert (not (= (add c c) (S c))))\n(check-sat)\n',
  ],
])('a lemma stands before %s', (_, before, after) => {
  const text = into(before + after);
  expect(text).toBe(`${before}\n${QUESTION}\n${after}`);
  expect(statuses('b.smt2', text)).toEqual(['proved', 'refuted']);
});

it('a lemma follows the goals that have been popped, and comes before an exit', () => {
  const before = `${ADD}(push 1)\n${FALSE_GOAL}(pop 1)\n`;
  expect(into(`${before}(exit)\n`)).toBe(`${before}\n${QUESTION}\n(exit)\n`);
});

it.each([
  [`(prove ${CLAIM})`, `(push 1)\n(prove ${CLAIM})\n(pop 1)\n`],
  [`(assert-not ${CLAIM})`, `(push 1)\n(assert-not ${CLAIM})\n(check-sat)\n(pop 1)\n`],
])('a lemma is stated as %s is', (goal, question) =>
  expect(into(ADD + goal)).toBe(`${ADD}\n${question}\n${goal}`),
);

it('a variable is not called as a constant is', () =>
  expect(into(`${ADD}(declare-const x N)\n`)).toContain('(forall ((x1 N)) (= (add x1 Z) x1))'));

it('a polymorphic lemma has parameters, and sorts where nothing gives them', () => {
  const lists = `(declare-datatype L (par (t) ((nil) (cons (hd t) (tl (L t))))))
(define-fun-rec app (par (t) (((xs (L t)) (ys (L t))) (L t))) (match xs ((nil ys) ((cons z zs) (cons z (app zs ys))))))\n`;
  const entry = entryOf('A.hs', "import Zeno\nprop_a xs' = prove (xs' ++ [] :=: xs')");
  expect(into(lists, entry)).toContain(
    '(prove (par (a) (forall ((xs (L a))) (= (app xs (as nil (L a))) xs))))',
  );
});

it('a lemma that rests on an axiom needs that axiom', () => {
  const declaration = '(declare-fun f (Int) Int)\n';
  const axiom = (bound) => `(assert (forall ((x Int)) (> (f x) ${bound})))\n`;
  const entry = entryOf('a.smt2', `${declaration}${axiom(5)}(prove (forall ((y Int)) (> (f y) 0)))`);
  expect(into(declaration + axiom(5), entry)).toContain('(assert (not (forall ((y Int))');
  expect(into(declaration + axiom('x'), entry)).toMatch(/^Its proof assumes .*, and this file does not\.$/);
});
