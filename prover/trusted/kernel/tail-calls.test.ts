import { describe, expect, it } from 'vitest';
import { constantOf, signatureOf } from '../logic/declarations.ts';
import { caseOf, equals, forall, ifThenElse, not } from '../logic/formulas.ts';
import { apply, constant, lambda, variable } from '../logic/terms.ts';
import { arrow, BOOL } from '../logic/types.ts';
import { by, call, definition, equation, NAT, numbers, plus, succ, x, y, ZERO } from './testing.ts';

const f = (n) => call('f', NAT, n);
const g = (n) => call('g', NAT, n);
const tail = (name, body, params = [x]) => ({ ...definition(name, params, body), tailRecursive: true });

function defining(...group) {
  const theory = numbers();
  theory.defineFunctions(group);
  return theory;
}

const unguarded = (of, index = 0) =>
  by({ fact: { kind: 'tail-equation', constant: constantOf(signatureOf(of)), index } });

describe('a tail recursive function', () => {
  const climb = tail('f', f(succ(x)));
  const statement = forall([x], equals(f(x), f(succ(x))));

  it('has its equation where it never ends', () => {
    expect(defining(climb).prove(statement, unguarded(climb)).assumptions).toEqual([]);
  });

  it('may branch, and call its partner', () => {
    const body = caseOf(plus(x, x), [ZERO, lambda([y], g(y))], NAT);
    expect(() => defining(tail('f', body), tail('g', f(succ(x))))).not.toThrow();
  });

  it('is not thereby known to terminate', () => {
    const theory = defining(climb);
    expect(theory.terminates('f')).toBe(false);
    expect(() => theory.prove(statement, by(equation(climb, 0)))).toThrow('not the conclusion');
  });

  it('has no more equations than clauses', () => {
    expect(() => defining(climb).prove(statement, unguarded(climb, 1))).toThrow('no such equation');
  });

  it('must have been admitted as such', () => {
    const plain = definition('f', [x], succ(f(x)));
    const absurd = forall([x], equals(f(x), succ(f(x))));
    expect(() => defining(plain).prove(absurd, unguarded(plain))).toThrow('not tail recursive');
  });

  const h = variable('h', arrow([NAT], NAT));
  it.each([
    ['under a constructor', [tail('f', succ(f(x)))]],
    ['under a negation', [tail('f', not(call('f', BOOL, x)))]],
    ['in its own argument', [tail('f', f(succ(f(x))))]],
    ['in a condition', [tail('f', ifThenElse(equals(f(x), ZERO), succ(ZERO), ZERO))]],
    ['under a constructor in one branch', [tail('f', caseOf(x, [f(x), lambda([y], succ(f(x)))], NAT))]],
    ['under a lambda', [tail('f', lambda([y], succ(call('f', NAT, x, y))))]],
    [
      'that is passed on',
      [tail('f', apply(constant('f', [], arrow([h.type], NAT)), [lambda([y], call('f', NAT, h))]), [h])],
    ],
    ['that its partner does not make last', [tail('f', g(x)), definition('g', [x], succ(f(x)))]],
  ])('makes no call %s', (_, group) => expect(() => defining(...group)).toThrow('not a tail call'));
});
