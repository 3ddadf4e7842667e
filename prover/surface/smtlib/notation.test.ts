import { expect, it } from 'vitest';
import { goalText, translated } from '../../languages/smtlib/fixtures.ts';

it('marks each occurrence of the focus', () => {
  const { program, statement } = translated('(prove (forall ((n Nat)) (= (S (pred n)) (pred n))))');
  const { text, marks } = program.notation.term(statement.formula, statement.formula.args[1]);
  expect(marks.map(([start, end]) => text.slice(start, end))).toEqual(['(pred n)', '(pred n)']);
});

it('prints a value with the sorts that it needs to be pasted back', () => {
  const { program, statement } = translated('(prove (= (cons (- 1) nil) nil))');
  expect(program.notation.term(statement.formula.args[0]).text).toBe('(cons (- 1) (as nil (List Int)))');
});

it('does not let a bound variable hide another', () => {
  const source = '(prove (forall ((w Int)) (let ((v w)) (exists ((w Int)) (< v w)))))';
  expect(goalText(source)).toBe('(exists ((w1 Int)) (< w w1))');
});

it.each([
  '(match (S Z) ((Z false) (other (= other Z))))',
  '(exists ((n Nat)) (match n (((S k) (let ((j (S (S k)))) (= j j))) (_ (ite (< 0 (- (abs 1))) true false)))))',
  '(exists ((g (=> Nat Nat))) (and (= g S) (= g (lambda ((n Nat)) (@ g (S n))))))',
])('prints %s so that it reads back as the same term', (source) => {
  const formulaOf = (text) => translated(`(prove ${text})`).statement.formula;
  expect(formulaOf(goalText(`(prove ${source})`))).toBe(formulaOf(source));
});
