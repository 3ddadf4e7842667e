import { expect, it } from 'vitest';
import { toStandard } from './conversion.ts';

const NAT = '(declare-datatypes ((N 0)) (((z) (s (p N)))))';

it.each([
  ['(declare-datatypes () ((N z (s (p N)))))', NAT],
  ['(declare-datatype N ((z) (s (p N))))', NAT],
  [
    '(declare-datatypes (a) ((T (node (x a) (f F))) (F (nil) (cons (t (T a)) (r F)))))',
    '(declare-datatypes ((T 1) (F 1)) ((par (a) ((node (x a) (f (F a))))) (par (a) ((nil) (cons (t (T a)) (r (F a)))))))',
  ],
  [`${NAT}\n(assert (or (is-s z) ((_ is z) z)))`, `${NAT}\n(assert (or ((_ is s) z) ((_ is z) z)))`],
  [`${NAT}\n(declare-const is-z Bool)\n(assert is-z)`, `${NAT}\n(declare-const is-z Bool)\n(assert is-z)`],
  ['(prove (match other ((z a) (_ b))))', '(assert (not (match other ((z a) (other_ b)))))'],
  ['(assert-not |a b|) ; a comment', '(assert (not |a b|))'],
])('converts %s', (source, expected) => {
  expect(toStandard('a.smt2', source)).toBe(`(set-logic UFDT)\n${expected}\n(check-sat)\n`);
});

it.each([
  ['(declare-const n Int)', 'UFDTLIA'],
  ['(define-fun f ((n Int)) Int (* n n))', 'UFDTNIA'],
  ['(set-logic ALL) (check-sat)', 'ALL'],
])('gives %s the logic %s, once', (source, logic) => {
  expect(toStandard('a.smt2', source).match(/set-logic \w+|check-sat/g)).toEqual([
    `set-logic ${logic}`,
    'check-sat',
  ]);
});

it.each([
  ['(prove (par (a) true))', 'polymorphic'],
  ['(prove (@ f x))', 'higher-order'],
  ['(prove (= xs (_ nil Int)))', 'instance'],
])('refuses %s', (source, message) => {
  expect(() => toStandard('a.smt2', source)).toThrow(message);
});
