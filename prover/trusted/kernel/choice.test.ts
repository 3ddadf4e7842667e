import { describe, expect, it } from 'vitest';
import { constantOf } from '../logic/declarations.ts';
import { equals, forall, implies } from '../logic/formulas.ts';
import { apply, lambda, variable } from '../logic/terms.ts';
import { arrow, BOOL, typeVariable } from '../logic/types.ts';
import { by, NAT, numbers, x, ZERO } from './testing.ts';

const [a, b] = [typeVariable('a'), typeVariable('b')];
const SOME = {
  kind: 'unspecified',
  name: 'some',
  typeParams: [a],
  type: arrow([arrow([a], BOOL)], a),
  crashes: false,
  isChoice: true,
} as const;
const some = constantOf(SOME, [NAT]);
const holds = variable('P', arrow([NAT], BOOL));
const chosen = apply(holds, [apply(some, [holds])]);
const LAW = forall([holds, x], implies([apply(holds, [x])], chosen));
const cited = by({ fact: { kind: 'choice', constant: some } });

function declaring(changes = {}) {
  const theory = numbers();
  theory.declareConstant({ ...SOME, ...changes });
  return theory;
}

describe('a choice', () => {
  it('satisfies a predicate that some value does', () =>
    expect(declaring().prove(LAW, cited).assumptions).toEqual([]));

  it('need not satisfy any other', () =>
    expect(() => declaring().prove(forall([holds], chosen), cited)).toThrow('not the conclusion'));

  it('must have been declared as one', () =>
    expect(() => declaring({ isChoice: undefined }).prove(LAW, cited)).toThrow('is no choice'));

  it('is no function of the theory', () => {
    const theory = numbers();
    theory.defineFunctions([{ kind: 'function', name: 'some', typeParams: [], params: [holds], body: ZERO }]);
    const constant = constantOf({ name: 'some', typeParams: [], type: some.type });
    expect(() => theory.prove(equals(ZERO, ZERO), by({ fact: { kind: 'choice', constant } }))).toThrow(
      'is no choice',
    );
  });

  it.each([
    ['another result', { type: arrow([arrow([a], BOOL)], NAT) }],
    ['no predicate', { type: arrow([a], a) }],
    ['two type parameters', { typeParams: [a, b] }],
    ['no type parameter', { typeParams: [], type: some.type }],
    ['a crash for its value', { crashes: true }],
  ])('is not admitted with %s', (_, changes) => expect(() => declaring(changes)).toThrow('a choice'));

  it('has no value in a test, even if it is given a meaning', () => {
    const statement = equals(apply(some, [lambda([x], equals(x, x))]), ZERO);
    for (const meaning of [undefined, lambda([holds], ZERO)])
      expect(() => declaring().test(statement, [], () => meaning)).toThrow('some is unspecified');
  });
});
