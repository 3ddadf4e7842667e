/** Declarations and derivations that no front end would make, but that a certificate may hold. */
import { describe, expect, it } from 'vitest';
import { below, equals, FALSE, operation, TRUE } from '../logic/formulas.ts';
import { apply, constant, lambda, variable } from '../logic/terms.ts';
import { arrow, BOOL, INTEGER } from '../logic/types.ts';
import {
  A,
  by,
  COMPUTE,
  datatype,
  definition,
  hyp,
  int,
  NAT,
  numbers,
  rewrite,
  TRIVIAL,
  x,
  ZERO,
} from './testing.ts';

describe('a declaration', () => {
  const P = { name: 'P', typeParams: [], type: BOOL };
  const lookalike = { ...x };
  it.each([
    ['constructors of a type of numbers', 'declareDatatypes', [[{ ...datatype('T', [], { C: [] }), kind: 'integers' }]], 'not a datatype'],
    ['a name that only prints like another', 'declareConstant', [{ ...P, name: ['True'] }], 'a name is a text'],
    ['a type for a type parameter', 'declareConstant', [{ ...P, typeParams: [NAT] }], 'is no variable'],
    ['a copy of a type parameter', 'declareDatatypes', [[datatype('T', [{ ...A }], { C: [] })]], 'is no variable'],
    ['a pattern for a parameter', 'defineFunctions', [[{ ...definition('f', [], TRUE), params: [ZERO] }]], 'only a variable'],
    ['a copy of a variable', 'defineFunctions', [[definition('f', [lookalike], TRUE)]], 'only a variable'],
    ['a constant for the variable of a rule', 'definePredicates', [[P], [{ variables: [ZERO], premises: [], conclusion: constant('P', [], BOOL) }]], 'only a variable'],
    ['bounds that are texts', 'declareIntegers', [{ name: 'I', range: { min: '-9', max: '10' } }], 'not numbers'],
    ['an upper bound alone', 'declareIntegers', [{ name: 'I', range: { max: 1n } }], 'not numbers'],
  ])('cannot have %s', (_, method, args, reason) => {
    expect(() => numbers()[method](...args)).toThrow(reason);
  }); // prettier-ignore
});

describe('a derivation', () => {
  const claiming = (proofs) =>
    by({ fact: { kind: 'datatype-induction', types: [NAT] }, terms: [lambda([x], FALSE), ZERO], proofs });
  const source = { as: ['hypothesis'], term: equals(int(0), int(1)) };
  it.each([
    ['holes for its proofs', claiming(new Array(2))],
    ['an object for its proofs', claiming({ length: 2 })],
    ['a text for its proofs', claiming('ab')],
    ['an object for its cases', { rule: 'cases', term: TRUE, branches: { length: 2 } }],
    ['a rule that is only inherited in name', JSON.parse('{"__proto__": {"rule": "apply"}}')],
    ['a hypothesis that is a copy', by(hyp({ ...FALSE }))],
    [
      'a source that only prints like a hypothesis',
      { rule: 'arithmetic', refutation: { kind: 'cases', source, branches: [] } },
    ],
    ['an index that is a text', rewrite([{ kind: 'argument', index: 'length', steps: [] }], TRIVIAL)],
  ])('with %s proves nothing', (_, proof) => {
    expect(() => numbers().prove(FALSE, proof)).toThrow();
  });

  it('does not take a sum of functions for a sum of their results', () => {
    const f = variable('f', arrow([INTEGER], INTEGER));
    const constantly = lambda([variable('n', INTEGER)], int(1));
    const sum = apply(operation('add', f.type), [constantly, constantly, int(0)]);
    const proof = rewrite([{ kind: 'ring', result: equals(int(2), int(2)) }, COMPUTE]);
    expect(() => numbers().prove(equals(sum, int(2)), proof)).toThrow();
  });

  it('has no value below itself', () => {
    expect(() => numbers().prove(below(ZERO, ZERO), rewrite([COMPUTE]))).toThrow('nothing to compute');
  });
});
