import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  and,
  below,
  caseOf,
  comparison,
  conversion,
  equals,
  FALSE,
  forall,
  operation,
  or,
  seq,
  TRUE,
} from '../logic/formulas.ts';
import { apply, lambda, literal, variable } from '../logic/terms.ts';
import { arrow, INTEGER, namedType } from '../logic/types.ts';
import { compute } from './index.ts';
import { A, call, definition, int, NAT, numbers, p, plus, succ, x, y, ZERO } from './testing.ts';

const theory = numbers();
const [BYTE, NATURAL] = [namedType('Byte'), namedType('Natural')];
theory.declareIntegers({ kind: 'integers', name: 'Byte', range: { min: -128n, max: 127n } });
theory.declareIntegers({ kind: 'integers', name: 'Natural', range: { min: 0n } });
const step = (term) => compute(theory.symbols, term);
const on = (name, sort, a, b) => step(apply(operation(name, sort), [literal(a, sort), literal(b, sort)]));

describe('computing', () => {
  const f = variable('f', arrow([NAT], NAT));
  it.each([
    ['a case of a constructor', caseOf(succ(x), [ZERO, lambda([y], y)], NAT), x],
    ['different constructors', equals(ZERO, succ(x)), FALSE],
    ['the same constructor', equals(succ(x), succ(y)), and([equals(x, y)])],
    ['a value within itself', equals(x, succ(succ(x))), FALSE],
    ['a part', below(x, succ(succ(x))), TRUE],
    ['functions', equals(f, succ(x).head), forall([x], equals(apply(f, [x]), succ(x)))],
  ])('decides %s', (_, term, result) => expect(step(term)).toBe(result));

  it.each([
    ['a case of a variable', caseOf(x, [ZERO, lambda([y], y)], NAT)],
    ['a constructor and a call', equals(ZERO, plus(x, y))],
    ['a function of both sides', equals(plus(x, y), plus(y, x))],
    ['a value within a call', equals(x, succ(plus(x, y)))],
    ['a value below itself', below(succ(x), succ(x))],
    ['a value below a call', below(x, plus(x, y))],
    ['a quantifier that matters', forall([x], equals(x, ZERO))],
    ['a division by zero', apply(operation('divide', INTEGER), [int(1), int(0)])],
    ['a comparison at a type variable', apply(comparison('atMost', A), [variable('u', A), variable('u', A)])],
  ])('leaves %s alone', (_, term) => expect(step(term)).toBeUndefined());

  it('lets no integer descend below zero', () => expect(step(below(int(-2), int(-1)))).toBe(FALSE));
  it('wraps a bounded sort', () => expect(on('add', BYTE, 127n, 1n)).toBe(literal(-128n, BYTE)));
  it('truncates natural subtraction', () =>
    expect(on('subtract', NATURAL, 1n, 2n)).toBe(literal(0n, NATURAL)));
  it('fits a converted number', () =>
    expect(step(apply(conversion(INTEGER, BYTE), [int(-129)]))).toBe(literal(127n, BYTE)));
  it('divides as Euclid does', () =>
    fc.assert(
      fc.property(fc.bigInt(), fc.bigInt().filter(Boolean), (a, b) => {
        const [q, r] = [on('divide', INTEGER, a, b).value, on('modulo', INTEGER, a, b).value];
        return a === q * b + r && r >= 0n && r * r < b * b;
      }),
      { seed: 1 },
    ));
});

describe('testing a statement', () => {
  const crash = call('crash', TRUE.type);
  const unknown = call('unknown', NAT);
  theory.declareConstant({
    kind: 'unspecified',
    name: 'crash',
    typeParams: [],
    type: TRUE.type,
    crashes: true,
  });
  theory.declareConstant({ kind: 'unspecified', name: 'unknown', typeParams: [], type: NAT, crashes: false });
  theory.defineFunctions([definition('loop', [x], call('loop', TRUE.type, x))]);
  const test = (formula, value = ZERO) => theory.test(forall([x], formula), [value], () => undefined);

  it('evaluates it at the input', () =>
    expect([ZERO, succ(ZERO)].map((n) => test(equals(plus(x, x), x), n))).toEqual([true, false]));
  it('names the crash that it reaches', () => expect(test(or([FALSE, crash]))).toEqual({ crash: 'crash' }));
  it('reaches no crash that is not needed', () => expect(test(or([TRUE, crash]))).toBe(true));
  it('reaches one that seq asks for', () => expect(test(seq(crash, TRUE))).toEqual({ crash: 'crash' }));
  it('forces a strict field, and not the subject of an irrefutable match', () => {
    const constructors = (name, strict) => [{ name, fields: [TRUE.type], strict }];
    theory.declareDatatypes([
      { kind: 'datatype', name: 'Firm', typeParams: [], constructors: constructors('Firm', [0]) },
    ]);
    theory.declareDatatypes([
      { kind: 'datatype', name: 'New', typeParams: [], constructors: constructors('New'), irrefutable: true },
    ]);
    const matched = (subject) => test(caseOf(subject, [lambda([p], TRUE)], TRUE.type));
    expect(matched(call('Firm', namedType('Firm'), crash))).toEqual({ crash: 'crash' });
    expect(matched(seq(crash, call('New', namedType('New'), TRUE)))).toBe(true);
  });
  it('does not guess what is unspecified', () =>
    expect(() => test(equals(x, unknown))).toThrow('unspecified'));
  it('does not decide a loop', () =>
    expect(() => test(call('loop', TRUE.type, x))).toThrow(/too deep|too long/));
  it.each([y, unknown, plus(ZERO, ZERO)])('takes only values for inputs', (input) =>
    expect(() => test(FALSE, input)).toThrow('not a value'),
  );
});
