import { describe, expect, it } from 'vitest';
import { operands } from '../../trusted/logic/formulas.ts';
import { definitionText, goalText, translated } from './fixtures.ts';

const all = (formula) => `(forall ((m Nat) (n Nat) (i Int)) ${formula})`;
const asserted = (...formulas) => formulas.map((formula) => `(assert ${all(formula)})`).join(' ');
const DECLARED = `(declare-fun f (Nat Nat) Nat) (declare-fun g (Int) Int) (declare-fun h (Int) Int)
  (declare-fun p (Nat) Bool) (declare-fun q (Nat) Bool)`;
const GOAL = '(prove (and (= (f Z Z) Z) (= (g 0) 0) (p Z)))';

function axiomsOf(...formulas) {
  return translated(`${DECLARED} ${asserted(...formulas)} ${GOAL}`).statement.axioms.map(({ text }) => text);
}

describe('assertions', () => {
  it.each([
    [['(= (f Z n) n)', '(= (S (f m n)) (f (S m) n))']],
    [['(= (f Z n) Z)', '(= (f n Z) n)', '(= (f (S m) (S n)) (f m n))']],
    [['(and (p Z) (not (p (S Z))))', '(= (p (S (S n))) (p n))']],
    [['(=> (q n) (= (f m n) m))', '(=> (not (q n)) (= (f m n) n))']],
    [['(= (g 0) 1)', '(=> (> i 0) (= (g i) (* i (g (- i 1)))))', '(=> (<= (+ i 1) 0) (= (g i) 0))']],
    [['(=> (is-Z m) (= (f m n) n))', '(=> (not (is-Z m)) (= (f m n) (f (pred m) n)))']],
  ])('%j are a definition', (formulas) => {
    expect(axiomsOf(...formulas)).toEqual([]);
  });

  it.each([
    ['overlaps with another value', ['(= (f Z n) Z)'], '(= (f n Z) (S n))'],
    ['repeats a variable', [], '(= (f n n) Z)'],
    ['has a call for a pattern', [], '(= (g (+ i 1)) i)'],
    ['has a variable only on the right', [], '(= (f Z n) m)'],
    ['has a variable only in a condition', [], '(=> (q m) (p n))'],
    [
      'has a condition that may hold with another',
      ['(=> (>= i 0) (= (g i) 1))'],
      '(=> (<= i 0) (= (g i) 2))',
    ],
    ['has a condition that holds of a number', ['(= (g 1) 1)'], '(=> (> i 0) (= (g i) 2))'],
    [
      'has a condition on other arguments',
      ['(=> (q m) (= (f m n) Z))'],
      '(=> (not (q m)) (= (f n m) (S Z)))',
    ],
    ['only commutes', [], '(= (f m n) (f n m))'],
    ['goes round in a circle', ['(= (g i) (h i))'], '(= (h i) (+ (g i) 1))'],
    ['says more than its equation', [], '(and (p Z) (> (g 1) 0))'],
  ])('stay an axiom where one %s', (_, before, formula) => {
    expect(axiomsOf(...before, formula)).toEqual([all(formula)]);
  });

  it('define a function even if a law about it comes first', () => {
    expect(axiomsOf('(= (f n Z) n)', '(= (f Z n) n)', '(= (f (S m) n) (S (f m n)))')).toEqual([
      all('(= (f n Z) n)'),
    ]);
  });

  it('leave the cases that they do not cover open', () => {
    expect(definitionText(`${DECLARED} ${asserted('(p Z)')}`, 'p')).toMatch(
      /\(Z true\) \(\(S \w+\) \(\|missing case of p\| \w+\)\)/,
    );
  });

  it('are offered only if they share a function with the goal, directly or through each other', () => {
    const [far, near] = ['(> (h i) 0)', '(> (g i) (h i))'];
    expect(axiomsOf(far, near, '(or (q n) (q m))')).toEqual([all(far), all(near)]);
  });
});

describe('a declared function', () => {
  it('is free unless an axiom constrains it, even through a definition', () => {
    const { statement } = translated(
      `${DECLARED} (define-fun k ((i Int)) Int (g i)) ${asserted('(> (k i) 0)')} (assert (p Z)) ${GOAL}`,
    );
    expect(statement.model.free.map(({ name }) => name).sort()).toEqual(['fun.f', 'fun.p']);
  });

  it('is a variable of the goal if it is a constant, and what is asserted of it is a premise', () => {
    const source = `(declare-const a Int) (declare-const b Int) (define-fun c () Int (+ b 1))
      (assert (= b 3)) (assert (not (= a c))) (check-sat)`;
    expect(
      translated(source)
        .statement.variables.map(({ name }) => name)
        .sort(),
    ).toEqual(['a', 'b']);
    expect(goalText(source)).toBe('(=> (= b 3) (= a (+ b 1)))');
  });
});

describe('an uninterpreted sort', () => {
  it('is a type variable of whatever mentions it', () => {
    const { program, statement } = translated(`(declare-sort U 0) (declare-datatype Box ((box (item U))))
      (define-fun-rec one ((n Nat)) Bool (forall ((u U) (v U)) (or (= u v) (one n))))
      (prove (forall ((b Box)) (one Z)))`);
    const sorts = [...statement.model.types.keys()];
    expect(sorts.map(program.notation.type)).toEqual(['U']);
    expect(program.constant('fun.one').typeParams).toEqual(sorts);
    expect(program.type('data.Box').typeParams).toEqual(sorts);
    expect(program.notation.type(statement.variables[0].type)).toBe('Box');
  });

  it('has axioms that hold only under a premise of the goal, and so of no other type', () => {
    const { statement } = translated(`(declare-sort U 0) (assert (forall ((u U) (v U)) (= u v)))
      (prove (forall ((a U) (b U)) (= a b)))`);
    const matrixOf = (formula) => (operands('forall', formula) ? matrixOf(formula.args[0].body) : formula);
    const [premise] = operands('implies', matrixOf(statement.axioms[0].formula));
    expect(premise.typeArgs).toEqual([statement.variables[0].type]);
    expect(operands('implies', statement.formula)[0]).toBe(premise);
  });
});
