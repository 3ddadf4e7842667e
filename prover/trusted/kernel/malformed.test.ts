/** Declarations and derivations that no front end would make, but that a certificate may hold. */
import { describe, expect, it } from 'vitest';
import { below, equals, FALSE, forall, operation, TRUE } from '../logic/formulas.ts';
import { apply, constant, lambda, literal, variable } from '../logic/terms.ts';
import { arrow, BOOL, INTEGER, namedType } from '../logic/types.ts';
import { Theory } from './index.ts';
import {
  A,
  by,
  COMPUTE,
  datatype,
  definition,
  fix,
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

describe('a theory', () => {
  const trivially = (theory, term) =>
    theory.prove(forall([term], equals(term, term)), fix(term, rewrite([COMPUTE], TRIVIAL)));
  const v = variable('v', namedType('T'));

  it('knows nothing of what another has declared or checked', () => {
    const other = new Theory();
    other.declareDatatypes([datatype('T', [], { C: [] })]);
    expect(trivially(other, v).assumptions).toEqual([]);
    expect(() => trivially(new Theory(), v)).toThrow('the type T is not declared');
  });

  it('keeps nothing of a type whose declaration it has refused', () => {
    const theory = new Theory();
    const refused = datatype('T', [], { C: [], D: [v.type], E: [namedType('Missing')] });
    expect(() => theory.declareDatatypes([refused])).toThrow('Missing');
    expect(() => trivially(theory, v)).toThrow('the type T is not declared');
  });

  it('cannot change the connectives for the others', () => {
    const { definition } = new Theory().symbols.entry('not');
    expect(() => Object.assign(definition, { body: TRUE })).toThrow(TypeError);
  });

  it('has no second literal for the same number', () =>
    expect(() => literal(5, INTEGER)).toThrow('an integer'));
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
