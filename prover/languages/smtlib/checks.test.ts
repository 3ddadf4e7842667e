import { describe, expect, it } from 'vitest';
import { loadFile } from '../../index.ts';
import { outcomeWithin } from '../../testing.ts';

function load(text) {
  return loadFile('test.smt2', { read: () => text, includeDirs: [] });
}

function verdicts(text) {
  const file = load(text);
  return file.properties.map(({ name }) => {
    const { verdict } = outcomeWithin(file.prepare(name), 20_000);
    return verdict;
  });
}

/** The status of each `check-sat`, or `candidate`. */
const answers = (text) =>
  verdicts(text)
    .map(({ status, candidate }) => (candidate ? 'candidate' : status))
    .join(' ');

const N = '(declare-const n Int)';
const NAT = '(declare-datatype Nat ((Z) (S (pred Nat))))';
const PLUS = `${NAT} (define-fun-rec plus ((a Nat) (b Nat)) Nat (match a ((Z b) ((S c) (S (plus c b))))))`;
const CHECK = '(check-sat)';

describe('any set of assertions', () => {
  it.each([
    ['refuted', ''],
    ['proved', '(assert false)'],
    ['proved', `${N} (assert (not (= n 1))) (assert (< 0 n 2))`],
    ['refuted', `${N} (assert (not (= n 1))) (assert (< 0 n 3))`],
    ['proved', `${PLUS} (assert (exists ((a Nat)) (distinct (plus a Z) a)))`],
    ['refuted', '(assert (exists ((x Int)) (> x 4))) (assert (exists ((x Int)) (< x 4)))'],
    ['refuted', '(assert (not (forall ((x Int)) (let ((y x)) (forall ((z Int)) (= y (+ z 1)))))))'],
    [
      'proved',
      `${PLUS} (declare-const k Nat) (assert (forall ((a Nat)) (= (plus a k) a))) (assert (distinct k Z))`,
    ],
    ['refuted', '(declare-fun f (Int) Int) (assert (= (f 0) 1)) (assert (> (f 1) (f 0)))'],
    [
      'proved',
      '(declare-sort U 0) (declare-const a U) (declare-const b U) (declare-fun f (U) U) (assert (= a b)) (assert (distinct (f a) (f b)))',
    ],
    ['proved', `${N} (assert (! (> n 2) :named big)) (assert (not big))`],
    ['refuted', `${N} (assert (or (! (> n 2) :named big) (< n 0))) (assert (not big))`],
    ['proved', '(declare-fun |forall| (Int) Int) (assert (distinct (|forall| 1) (|forall| (- 2 1))))'],
  ])('is %s: %s', (expected, text) => expect(answers(text + CHECK)).toBe(expected));

  it('takes equations that would loop as a definition for axioms', () =>
    expect(
      verdicts(`${NAT} (declare-fun f (Nat) Int)
        (assert (forall ((a Nat)) (=> (distinct a Z) (= (f a) (f (S a))))))
        (assert (not (= (f (S Z)) (f (S (S Z)))))) ${CHECK}`),
    ).toMatchObject([{ status: 'conditional', assumptions: [{ kind: 'axiom' }] }]));

  it('keeps the sort parameters of two denied formulas apart', () => {
    const single = '(par (a) (forall ((x a) (y a)) (= x y)))';
    const several = '(par (a) (exists ((x a) (y a)) (distinct x y)))';
    expect(answers(`(assert-not ${single}) (assert-not ${several}) ${CHECK}`)).toBe('unknown');
  });
});

describe('a model', () => {
  const FALSEHOOD = `${N} (assert (> n 0)) ${CHECK}`;
  it.each([
    ['refuted', `${PLUS} (assert (forall ((a Nat)) (= (plus a Z) a)))`],
    ['candidate', `${PLUS} (assert (forall ((a Nat)) (= (plus a a) a)))`],
    ['refuted', '(declare-fun g (Int) Int) (assert (forall ((x Int)) (> (g x) 1)))'],
    [
      'candidate',
      '(declare-fun g (Int) Int) (assert (forall ((x Int)) (> (g x) (+ (g x) (g 0) (abs (g 0))))))',
    ],
    ['refuted', '(define-fun-rec down ((i Int)) Int (ite (<= i 0) 0 (down (- i 1))))'],
    ['candidate', '(define-fun-rec more ((i Int)) Int (+ (more i) 1))'],
    [
      'candidate',
      `${NAT} (declare-fun up (Nat) Nat) (assert (forall ((a Nat)) (= (up (S a)) (S (up (S a))))))`,
    ],
    ['refuted', '(push 1) (define-fun-rec more ((i Int)) Int (+ (more i) 1)) (pop 1)'],
    ['refuted', '(declare-const r Real) (define-fun half () Real (/ r 2.0))'],
    ['candidate', '(declare-const r Real) (assert (< r r))'],
    ['candidate', '(define-fun-rec more ((r Real)) Real (+ (more r) 1.0))'],
  ])('has to cover what the goal does not mention: %s after %s', (expected, text) =>
    expect(answers(text + FALSEHOOD)).toBe(expected),
  );

  it('is not found where a function that loops mentions a declared constant', () =>
    expect(
      answers(`${N} (define-fun-rec sum ((i Int)) Int (ite (= i 0) n (+ n (sum (- i 1)))))
        (assert (distinct (sum 1) (* 2 n))) ${CHECK}`),
    ).toBe('proved'));

  it('does not choose a constant that a recursive definition constrains', () =>
    expect(answers(`${N} (define-fun-rec f ((i Int)) Int (+ (f i) n)) (prove (= n 0))`)).toBe('candidate'));

  it('needs no value for a call of a TIP program that does not return', () =>
    expect(
      answers(`${NAT} (define-fun-rec nat ((i Int)) Nat (ite (= i 0) Z (S (nat (- i 1)))))
        (prove (forall ((i Int)) (= (nat i) Z)))`),
    ).toBe('refuted'));

  it.each([
    ['refuted', '(distinct (pred Z) Z)'],
    ['refuted', '(= (pred Z) Z)'],
    ['proved', '(distinct (pred Z) (pred Z))'],
    ['unknown', '(distinct (div 1 0) 0)'],
    ['unknown', '(distinct (mod 1 0) 1)'],
    ['proved', '(distinct (div 1 0) (div 1 (- 1 1)))'],
  ])('may give any value to what is unspecified: %s for %s', (expected, formula) =>
    expect(answers(`${NAT} (assert ${formula}) ${CHECK}`)).toBe(expected),
  );
});

describe('the assertion stack', () => {
  it.each([
    ['proved refuted', `${N} (assert (> n 0)) (push 1) (assert (< n 0)) ${CHECK} (pop 1) ${CHECK}`],
    ['refuted proved', `${N} (assert (> n 0)) ${CHECK} (assert (< n 0)) ${CHECK}`],
    ['proved refuted', `(push 2) (assert false) ${CHECK} (pop 1) ${CHECK} (pop)`],
    ['proved refuted', `(push 1) (assert false) (push 3) (pop 3) ${CHECK} (push 1) (pop 2) ${CHECK}`],
    ['proved refuted', `(declare-const p Bool) (assert p) (check-sat-assuming ((not p))) ${CHECK}`],
    ['refuted', `${N} (assert false) (push 1) (reset-assertions) ${N} ${CHECK}`],
    ['refuted', `${N} (assert false) (reset) (declare-const n Bool) (assert n) ${CHECK}`],
    [
      'proved',
      `(set-option :global-declarations true) (push 1) (define-fun k () Int 1) (pop 1) (assert (= k 2)) ${CHECK}`,
    ],
    [
      'proved refuted',
      `(push) (define-fun k () Int 1) (assert (= k 2)) ${CHECK} (pop) (define-fun k () Int 2) (assert (= k 2)) ${CHECK}`,
    ],
    ['proved refuted', '(push) (prove true) (pop) (push) (prove false) (pop)'],
    ['refuted', `${CHECK} (exit) (assert false) ${CHECK}`],
    ['', '(assert false)'],
  ])('gives "%s" for %s', (expected, text) => expect(answers(text)).toBe(expected));

  it('gives a declared function the equations that are in force', () => {
    const asking = (value) => `(push) (assert (forall ((x Int)) (= (f x) ${value})))
      (assert (not (forall ((x Int)) (= (twice x) x)))) ${CHECK} (pop)\n`;
    const text = `(declare-fun f (Int) Int) (define-fun twice ((x Int)) Int (f (f x)))
      ${asking('(- x)')} ${asking('(+ x 1)')} ${asking('x')} ${asking('(+ x 1)')}`;
    expect(answers(text)).toBe('proved refuted proved refuted');
  });

  it('names the questions after their lines', () =>
    expect(load(`${CHECK}\n\n${CHECK} ${CHECK}`).properties.map(({ name }) => name)).toEqual([
      'goal',
      'goal@3',
      'goal@3:13',
    ]));
});

describe('what is not known', () => {
  it.each([
    ['(set-option :global-negate true)', /option :global-negate/],
    ['(assert (! false :quant-elim))', /attribute :quant-elim/],
    [
      '(assert (forall ((x Int)) (! (> x 0) :named h))) (assert (not h))',
      /names a term where variables are bound/,
    ],
    ['(block-model :literals)', /block-model is not a command/],
    [`${N} (set-option :global-declarations true)`, /only before the first declaration/],
  ])('makes the question unsupported: %s', (text, reason) =>
    expect(verdicts(text + CHECK)).toMatchObject([
      { status: 'unsupported', reason: expect.stringMatching(reason) },
    ]),
  );

  it('is not what only prints or advises', () =>
    expect(
      answers(`(set-logic ALL) (set-info :status sat) (set-option :produce-models true) (set-option :smt.mbqi false)
        (assert (not (forall ((x Int)) (! (>= (abs x) 0) :pattern ((abs x)) :qid one)))) (echo "(") ${CHECK} (get-model)`),
    ).toBe('proved'));
});

describe('what a solver accepts', () => {
  it.each(['(^ n 2)', '(rem n 2)', '(int.pow2 n)', '(if (> n 0) 1 2)'])('has no error in %s', (term) => {
    const text = `${N} (define-fun-rec r ((a Int)) Int (+ (r a) ${term})) (assert (> n 0)) ${CHECK}`;
    expect(load(text).diagnostics).toEqual([]);
    expect(answers(text)).toBe('candidate');
  });

  it.each([
    '(declare-fun g (Int) Int) (declare-fun g (Bool) Int) (define-fun-rec r ((a Int)) Int (+ (r a) 1 (* 0 (g a))))',
    '(declare-fun r (Bool) Int) (define-fun-rec r ((a Int)) Int (+ (r a) 1))',
  ])('keeps in force a recursive definition with an overloaded name: %s', (text) =>
    expect(answers(`${N} ${text} (assert (> n 0)) ${CHECK}`)).toBe('candidate'),
  );

  it.each([
    ['refuted', '(declare-const lambda Int) (assert (> lambda 0))'],
    ['proved', '(define-fun lambda ((a Int)) Int (+ a 1)) (assert (= (lambda 1) 1))'],
  ])('may declare lambda: %s for %s', (expected, text) => expect(answers(`${text} ${CHECK}`)).toBe(expected));
});

describe('an error', () => {
  const [TRUE, FALSE] = ['true', 'false'].map(
    (formula) => `(push) (assert (not ${formula})) ${CHECK} (pop)\n`,
  );
  it.each([
    [
      'proved refuted',
      `(define-fun-rec f ((x Int)) Int (g x)) (define-fun-rec h ((x Int)) Int (f (h x))) ${TRUE} ${FALSE}`,
    ],
    ['unsupported proved', `(define-fun f () Int true) (push) (assert (= f 1)) ${CHECK} (pop) ${TRUE}`],
    ['proved unsupported refuted', `${TRUE} (push) (assert (= 1 true)) ${CHECK} (pop) ${FALSE}`],
    ['proved unsupported', `${TRUE} (asert false) ${FALSE}`],
    ['proved unsupported', `${TRUE} (assert (and true true) ${FALSE}`],
    ['proved unsupported', `${TRUE} (assert true)) ${FALSE}`],
    ['unsupported', `${N} (declare-const n Bool) (assert (= n n)) ${CHECK}`],
    ['unsupported', `(define-fun abs (x) Int 0) (assert (= (abs 1) 1)) ${CHECK}`],
  ])('costs only what it reaches: "%s" for %s', (expected, text) => {
    expect(load(text).diagnostics.map(({ severity }) => severity)).toEqual(['error']);
    expect(answers(text)).toBe(expected);
  });
});
