import { describe, expect, it } from 'vitest';
import { comparison, conversion, equals, FALSE, forall, implies, operation } from '../logic/formulas.ts';
import { apply, literal, variable } from '../logic/terms.ts';
import { INTEGER, namedType } from '../logic/types.ts';
import { assume, at, COMPUTE, fix, numbers, rewrite, x, ZERO } from './testing.ts';

const theory = numbers();
const [BYTE, NATURAL] = [namedType('Byte'), namedType('Natural')];
theory.declareIntegers({ kind: 'integers', name: 'Byte', range: { min: -128n, max: 127n } });
theory.declareIntegers({ kind: 'integers', name: 'Natural', range: { min: 0n } });

const binary = (make, name) => (a, b) =>
  apply(make(name, a.type), [a, typeof b === 'number' ? literal(BigInt(b), a.type) : b]);
const [add, sub, mul, div, mod] = ['add', 'subtract', 'multiply', 'divide', 'modulo'].map((name) =>
  binary(operation, name),
);
const [lt, le] = ['less', 'atMost'].map((name) => binary(comparison, name));
const [[m, n], [a, b], [i, j]] = [INTEGER, BYTE, NATURAL].map((type) => [
  variable('m', type),
  variable('n', type),
]);
const zero = (type) => literal(0n, type);

function check(premises, conclusion, proof) {
  const formula = implies(premises, conclusion);
  const opened = formula.variables.reduceRight(
    (next, v) => fix(v, next),
    premises.reduce((next) => assume(next), proof),
  );
  return () => theory.prove(forall(formula.variables, formula), opened);
}

describe('the ring step', () => {
  const equal = (left, right) =>
    check([], equals(left, right), rewrite([at(0, { kind: 'ring', result: right }), COMPUTE]));
  it.each([
    ['integers', mul(add(m, n), sub(m, n)), sub(mul(m, m), mul(n, n))],
    ['bytes, round the wrap', add(add(mul(a, 127), mul(a, 127)), mul(a, 3)), a],
    ['natural sums', mul(add(i, 1), j), add(j, mul(j, i))],
    [
      'a widening',
      apply(conversion(NATURAL, INTEGER), [add(i, 1)]),
      add(apply(conversion(NATURAL, INTEGER), [i]), 1),
    ],
    ['equations', equals(add(a, b), add(b, 1)), equals(literal(1n, BYTE), a)],
    ['comparisons', lt(add(m, n), add(n, 1)), le(m, 0)],
  ])('knows %s', (_, left, right) => expect(equal(left, right)).not.toThrow());

  it.each([
    ['different polynomials', add(m, n), mul(m, n)],
    ['a truncated difference', add(sub(i, j), j), i],
    ['a division', mul(div(m, 2), 2), m],
    [
      'a wrapped sum as an integer',
      apply(conversion(BYTE, INTEGER), [add(a, 1)]),
      add(apply(conversion(BYTE, INTEGER), [a]), 1),
    ],
    ['a narrowing', apply(conversion(BYTE, INTEGER), [apply(conversion(INTEGER, BYTE), [m])]), m],
    ['a clamping', apply(conversion(NATURAL, INTEGER), [apply(conversion(INTEGER, NATURAL), [m])]), m],
    ['a comparison of wrapped sums', lt(add(a, 1), add(b, 1)), lt(a, b)],
    ['a factor of a wrapped equation', equals(mul(a, 2), mul(b, 2)), equals(a, b)],
    ['a comparison the other way round', lt(m, n), lt(n, m)],
    ['an equation as a comparison', equals(m, n), le(n, m)],
    ['what is no number', x, ZERO],
  ])('does not cancel %s', (_, left, right) => expect(equal(left, right)).toThrow('polynomials differ'));
});

describe('a certificate', () => {
  const given = (as, term, index = 0) => ({ kind: 'given', source: { as, term }, index });
  const sum = (left, right, factors = ['1', '1']) => ({ kind: 'sum', factors, left, right });
  const absurd = (bound) => ({ kind: 'absurd', bound });
  const by = (refutation) => ({ rule: 'arithmetic', refutation });
  const from = (premise, conclusion, factors) =>
    check(
      [premise],
      conclusion,
      by(absurd(sum(given('hypothesis', premise), given('goal', conclusion), factors))),
    );

  it('adds constraints up', () => expect(from(lt(m, n), le(m, n))).not.toThrow());
  it('rounds to the integers', () => expect(from(le(mul(m, 2), 1), le(m, 0))).not.toThrow());
  it('does not round too far', () => expect(from(le(mul(m, 2), 2), le(m, 0))).toThrow('not contradictory'));
  it('does not round a negative constant up', () =>
    expect(from(le(mul(m, 2), -1), le(m, -2))).toThrow('not contradictory'));
  it('needs a contradiction', () => expect(from(le(m, n), lt(m, n))).toThrow('not contradictory'));
  it('takes no negative factor', () =>
    expect(from(lt(m, n), lt(n, m), ['-1', '1'])).toThrow('negative number'));
  it('does not read a wrapped sum as exact', () =>
    expect(from(le(a, b), lt(a, add(b, 1)))).toThrow('not contradictory'));
  it('cites only hypotheses', () =>
    expect(check([], FALSE, by(absurd(given('hypothesis', lt(m, m)))))).toThrow('not a hypothesis'));
  it('denies only the conclusion', () =>
    expect(check([], FALSE, by(absurd(given('goal', le(m, m)))))).toThrow('not the conclusion'));
  it('learns nothing from other formulas', () =>
    expect(check([equals(x, ZERO)], FALSE, by(absurd(given('hypothesis', equals(x, ZERO)))))).toThrow(
      'tells nothing',
    ));
  it('has no range for an integer', () =>
    expect(check([], FALSE, by(absurd(given('least', m))))).toThrow('tells nothing'));
  it('knows no other step', () =>
    expect(check([], FALSE, by(absurd({ kind: 'magic' })))).toThrow('unknown kind'));
  it('squares only numbers', () =>
    expect(check([], FALSE, by(absurd({ kind: 'square', term: x })))).toThrow('only a number'));
  it('knows that a square is not negative', () => {
    const goal = le(zero(INTEGER), mul(m, m));
    expect(check([], goal, by(absurd(sum({ kind: 'square', term: m }, given('goal', goal)))))).not.toThrow();
  });

  describe('with alternatives', () => {
    const goal = le(m, n);
    const source = { as: 'split', term: goal };
    const taken = absurd(sum(given('split', goal), given('goal', goal)));
    it('takes none without a split', () => expect(check([], goal, by(taken))).toThrow('no such constraint'));
    it.each([[[taken]], [new Array(2)]])('refutes them all', (branches) =>
      expect(check([], goal, by({ kind: 'cases', source, branches }))).toThrow('each alternative'),
    );
    it('keeps them apart', () =>
      expect(check([], goal, by({ kind: 'cases', source, branches: [taken, taken] }))).toThrow(
        'not contradictory',
      ));
    it('has no remainder of a division by zero', () => {
      const claim = le(zero(INTEGER), mod(m, 0));
      expect(
        check([], claim, by(absurd(sum(given('operation', mod(m, 0), 3), given('goal', claim))))),
      ).toThrow('no such constraint');
    });
  });
});

describe('computing with numerals', () => {
  const computed = (left, right) => check([], equals(left, right), rewrite([at(0, COMPUTE), COMPUTE]));
  const widened = apply(conversion(BYTE, INTEGER), [literal(-3n, BYTE)]);
  const difference = sub(literal(5n, INTEGER), 3);

  it.each([
    ['one operand', widened, -3n, 3n],
    ['two, in their order', difference, 2n, -2n],
  ])('takes %s', (_, term, right, wrong) => {
    expect(computed(term, literal(right, INTEGER))).not.toThrow();
    expect(computed(term, literal(wrong, INTEGER))).toThrow();
  });
});
