import { describe, expect, it } from 'vitest';
import {
  and,
  caseOf,
  equals,
  exists,
  FALSE,
  forall,
  ifThenElse,
  implies,
  not,
  or,
  seq,
  TRUE,
} from '../logic/formulas.ts';
import { apply, constant, lambda, variable } from '../logic/terms.ts';
import { arrow, BOOL, namedType, typeVariable } from '../logic/types.ts';
import { congruenceOf, terminationOf } from './index.ts';
import {
  A,
  assume,
  at,
  fix,
  using,
  by,
  call,
  COMPUTE,
  datatype,
  definition,
  domain,
  equation,
  hyp,
  introduction,
  list,
  NAT,
  numbers,
  PLUS,
  rewrite,
  succ,
  TRIVIAL,
  x,
  y,
  ZERO,
} from './testing.ts';

const T = namedType('T');
const U = namedType('U');
const stated = (theory, fact) => theory.rules([]).instance({ fact }, [], []);

describe('a datatype', () => {
  const declare =
    (...groups) =>
    () => {
      const theory = numbers();
      for (const group of groups) theory.declareDatatypes([group].flat());
    };
  const predicate = datatype('Pred', [A], { Pred: [arrow([A], BOOL)] });
  const box = datatype('Box', [A], { Box: [A] });

  it.each([
    ['nested', datatype('T', [], { Rose: [list(T)] })],
    ['infinitely branching', datatype('T', [], { Tip: [], Limit: [arrow([NAT], T)] })],
    ['mutual', [datatype('T', [], { Stop: [], Odd: [U] }), datatype('U', [], { Even: [T] })]],
  ])('may be %s', (_, group) => expect(declare(group)).not.toThrow());

  it.each([
    ['no constructor', [datatype('T', [], {})]],
    ['only a recursive constructor', [datatype('T', [], { More: [NAT, T] })]],
    ['only a function to itself', [datatype('T', [], { Limit: [arrow([NAT], T)] })]],
    ['only itself in a box', [box, datatype('T', [], { More: [namedType('Box', [T])] })]],
    ['only a partner like it', [[datatype('T', [], { Odd: [U] }), datatype('U', [], { Even: [T] })]]],
  ])('with %s has no finite value', (_, groups) => expect(declare(...groups)).toThrow('no finite value'));

  it.each([
    ['directly', [datatype('T', [], { Tip: [], Self: [arrow([T], BOOL)] })]],
    ['twice over', [datatype('T', [], { Tip: [], Self: [arrow([arrow([T], BOOL)], BOOL)] })]],
    ['inside a list', [datatype('T', [], { Self: [list(arrow([T], BOOL))] })]],
    [
      'through a partner',
      [[datatype('T', [], { Tip: [], Odd: [U] }), datatype('U', [], { Even: [arrow([T], BOOL)] })]],
    ],
    ['through a parameter', [predicate, datatype('T', [], { Tip: [], Self: [namedType('Pred', [T])] })]],
    [
      'through a parameter of a parameter',
      [
        predicate,
        datatype('Wrap', [A], { Wrap: [list(namedType('Pred', [A]))] }),
        datatype('T', [], { Tip: [], Self: [namedType('Wrap', [T])] }),
      ],
    ],
  ])('is not negative in itself %s', (_, groups) =>
    expect(declare(...groups)).toThrow('argument of a function'),
  );

  it('recurs only at its own parameters', () =>
    expect(declare(datatype('T', [A], { Tip: [], Deep: [namedType('T', [list(A)])] }))).toThrow(
      'other type arguments',
    ));
  it('has no type variable but its parameters', () =>
    expect(declare(datatype('T', [], { Any: [A] }))).toThrow('not among'));
  it('is irrefutable only if it wraps one field', () =>
    expect(declare({ ...datatype('T', [], { One: [NAT], Two: [] }), irrefutable: true })).toThrow(
      'irrefutable',
    ));
  it('cannot lose a constructor afterwards', () => {
    const two = datatype('T', [], { One: [], Two: [] });
    declare(two)();
    expect(() => two.constructors.pop()).toThrow(TypeError);
  });
  it('repeats no parameter', () => expect(declare(datatype('T', [A, A], { Tip: [] }))).toThrow('repeated'));
  it.each([
    datatype('Nat', [], { Other: [] }),
    datatype('T', [], { True: [] }),
    datatype('->', [], { Tip: [] }),
  ])('takes no name that is in use', (again) => expect(declare(again)).toThrow('declared twice'));
  it('of integers is not empty', () =>
    expect(() =>
      numbers().declareIntegers({ kind: 'integers', name: 'T', range: { min: 1n, max: 0n } }),
    ).toThrow('does not hold 0'));
});

describe('a function', () => {
  const define =
    (...group) =>
    () =>
      numbers().defineFunctions(group);
  const [u, v] = ['u', 'v'].map((name) => variable(name, A));
  const f = (n) => call('f', NAT, n);

  it('has no free variable', () => expect(define(definition('f', [x], y))).toThrow('free variable'));
  it('repeats no parameter', () => expect(define(definition('f', [x, x], x))).toThrow('repeated'));
  it('is defined once', () => expect(define(PLUS)).toThrow('declared twice'));
  it('has no type variable in its body that it does not name', () =>
    expect(define(definition('single', [], forall([u, v], equals(u, v))))).toThrow('not among'));
  it('calls itself only at its own types', () => {
    const deeper = apply(constant('f', [list(A)], arrow([list(A)], NAT)), [constant('Nil', [A], list(A))]);
    expect(define(definition('f', [u], deeper, [A]))).toThrow('another type');
  });
  it('does not lose a type variable by way of a partner', () => {
    const B = typeVariable('b');
    const group = [
      definition('f', [], constant('g', [B], BOOL)),
      definition('g', [], constant('f', [], BOOL), [B]),
    ];
    expect(define(...group)).toThrow('not among');
  });

  describe('that loops', () => {
    const GROW = definition('f', [x], succ(f(x)));
    const theory = numbers();
    theory.defineFunctions([GROW]);
    const absurd = (...proofs) => by({ ...equation(GROW, 0, ZERO), proofs, steps: [COMPUTE] });

    it('cannot be unfolded', () => expect(() => theory.prove(FALSE, absurd())).toThrow('nothing to compute'));
    it('is not in its own domain', () =>
      expect(() => theory.prove(FALSE, absurd(introduction(GROW, 0, [ZERO])))).toThrow('not the conclusion'));
    it('is absurd only on its domain', () =>
      expect(() =>
        theory.prove(implies([domain(GROW, ZERO)], FALSE), assume(absurd(by(hyp(domain(GROW, ZERO)))))),
      ).not.toThrow());
    it('gives no induction', () =>
      expect(() => stated(theory, { kind: 'recursion-induction', constant: f(x).head })).toThrow(
        'not known to terminate',
      ));
    it('does not terminate on the word of another theorem', () =>
      expect(() => theory.establishTermination('f', [theory.prove(TRUE, TRIVIAL)])).toThrow('not a theorem'));
    it('taints what follows from assuming that it terminates', () => {
      theory.establishTermination('f', [
        theory.assume({ formula: terminationOf(GROW), kind: 'termination', text: 'f' }),
      ]);
      expect(theory.prove(FALSE, absurd()).assumptions).toMatchObject([{ kind: 'termination' }]);
    });
  });

  describe('has a termination that rests on', () => {
    const GROW = definition('f', [x], succ(f(x)));
    const assumed = { formula: terminationOf(GROW), kind: 'termination', text: 'f' };
    function withAssumption() {
      const theory = numbers();
      theory.defineFunctions([GROW]);
      expect(theory.terminationAssumptions('f')).toBeUndefined();
      theory.establishTermination('f', [theory.assume(assumed)]);
      return theory;
    }

    it('nothing, if it was proved', () =>
      expect(withAssumption().terminationAssumptions('plus')).toEqual([]));
    it('what was assumed for it', () =>
      expect(withAssumption().terminationAssumptions('f')).toEqual([assumed]));
    it('a list that no caller can empty', () => {
      const theory = withAssumption();
      theory.terminationAssumptions('f').length = 0;
      expect(theory.terminationAssumptions('f')).toEqual([assumed]);
    });
  });

  describe('has a domain that asks for', () => {
    const g = (n) => call('g', BOOL, n);
    const ruleOf = (body) => {
      const theory = numbers();
      const defined = definition('g', [x], body);
      theory.declareConstant({
        kind: 'unspecified',
        name: 'h',
        typeParams: [],
        type: arrow([g(x).head.type], BOOL),
        crashes: false,
      });
      theory.defineFunctions([defined]);
      return stated(theory, { kind: 'introduction', constant: domain(defined, x).head, index: 0 });
    };
    const dom = (n) => domain(definition('g', [x], TRUE), n);
    const rule = (...premises) => forall([x], implies(premises, dom(x)));
    const isZero = equals(x, ZERO);

    it('a call under its condition', () =>
      expect(ruleOf(ifThenElse(isZero, g(succ(x)), TRUE))).toBe(rule(implies([isZero], dom(succ(x))))));
    it('a call that seq forces', () => expect(ruleOf(seq(g(x), TRUE))).toBe(rule(dom(x))));
    it('a call in a condition', () => expect(ruleOf(ifThenElse(g(x), TRUE, TRUE))).toBe(rule(dom(x))));
    it('the first operand of a connective always, and the second where it is needed', () =>
      expect(ruleOf(or([g(ZERO), g(x)]))).toBe(rule(dom(ZERO), implies([equals(g(ZERO), FALSE)], dom(x)))));
    it('a call inside a call', () =>
      expect(ruleOf(g(ifThenElse(g(x), x, x)))).toBe(rule(dom(x), dom(ifThenElse(g(x), x, x)))));
    it('every call of a function that is passed on', () =>
      expect(ruleOf(call('h', BOOL, g(x).head))).toBe(rule(forall([y], dom(y)))));
    it('a call for each value of a field', () =>
      expect(ruleOf(not(caseOf(succ(x), [TRUE, lambda([y], g(y))], BOOL)))).toBe(
        rule(forall([y], implies([equals(succ(x), succ(y))], dom(y)))),
      ));
  });
});

describe('a congruence rule', () => {
  const g = variable('g', arrow([NAT], NAT));
  const AT = definition('at', [g, x], apply(g, [x]));
  const only = (condition) => ({ position: 0, condition });
  const exactly = only(lambda([x, y], equals(y, x)));
  function withAt() {
    const theory = numbers();
    theory.defineFunctions([AT]);
    const h = variable('h', g.type);
    const agree = forall([y], implies([equals(y, x)], equals(apply(g, [y]), apply(h, [y]))));
    const unfolded = [at(0, using(equation(AT, 0, g, x))), at(1, using(equation(AT, 0, h, x)))];
    const proof = rewrite(unfolded, by({ ...hyp(agree, x), proofs: [rewrite([COMPUTE])] }));
    return {
      theory,
      theorem: theory.prove(congruenceOf(AT, exactly), fix(g, fix(x, fix(h, assume(proof))))),
    };
  }

  it('confines the calls of a function that is passed on', () => {
    const { theory, theorem } = withAt();
    theory.addCongruence('at', exactly, theorem);
    const F = definition('f', [x], call('at', NAT, call('f', NAT, x).head, succ(x)));
    theory.defineFunctions([F]);
    expect(stated(theory, { kind: 'introduction', constant: domain(F, x).head, index: 0 })).toBe(
      forall([x], implies([forall([y], implies([equals(y, succ(x))], domain(F, y)))], domain(F, x))),
    );
  });
  it('is the one that was proved', () => {
    const { theory, theorem } = withAt();
    expect(() => theory.addCongruence('at', only(lambda([x, y], FALSE)), theorem)).toThrow('not a theorem');
  });
  it('rests on no assumption', () => {
    const { theory } = withAt();
    const never = only(lambda([x, y], FALSE));
    const assumed = theory.assume({ formula: congruenceOf(AT, never), kind: 'axiom', text: '' });
    expect(() => theory.addCongruence('at', never, assumed)).toThrow('rests on an assumption');
  });
  it('has no condition about the function itself', () =>
    expect(() => congruenceOf(AT, only(lambda([x, y], equals(apply(g, [y]), x))))).toThrow('free variable'));
  it('has no type variable of its own', () => {
    const u = variable('u', A);
    expect(() => congruenceOf(AT, only(lambda([x, y], forall([u], equals(u, u)))))).toThrow('not among');
  });
});

describe('an unspecified constant', () => {
  it('equals no other', () => {
    const theory = numbers();
    for (const name of ['c', 'd'])
      theory.declareConstant({ kind: 'unspecified', name, typeParams: [], type: NAT, crashes: true });
    expect(() => theory.prove(equals(call('c', NAT), call('d', NAT)), rewrite([COMPUTE]))).toThrow(
      'nothing to compute',
    );
  });
});

describe('an inductive predicate', () => {
  const even = (n) => call('even', BOOL, n);
  const define = (...rules) => {
    const theory = numbers();
    theory.definePredicates([{ name: 'even', typeParams: [], type: arrow([NAT], BOOL) }], rules);
    return theory;
  };
  const rule = (premises, conclusion, variables = [x]) => ({ variables, premises, conclusion });

  it('is the least that its rules allow', () => {
    const theory = define(rule([], even(ZERO), []), rule([even(x)], even(succ(succ(x)))));
    const P = variable('P', arrow([NAT], BOOL));
    const holds = (n) => apply(P, [n]);
    const step = forall([x], implies([even(x), holds(x)], holds(succ(succ(x)))));
    expect(stated(theory, { kind: 'rule-induction', constant: even(x).head })).toBe(
      forall([P], implies([holds(ZERO), step], forall([x], implies([even(x)], holds(x))))),
    );
    expect(() => stated(theory, { kind: 'introduction', constant: even(x).head, index: 2 })).toThrow(
      'no such rule',
    );
  });
  it('may have quantifiers and connectives in its premises', () =>
    expect(() =>
      define(rule([exists([y], and([even(y), forall([x], implies([equals(x, y)], even(x)))]))], even(x))),
    ).not.toThrow());
  it.each([
    not(even(x)),
    implies([even(x)], FALSE),
    equals(even(x), FALSE),
    even(ifThenElse(even(x), x, ZERO)),
  ])('is monotone', (premise) => expect(() => define(rule([premise], even(x)))).toThrow('not monotone'));
  it('concludes nothing else', () => expect(() => define(rule([], FALSE))).toThrow('must conclude'));
  it('has no free variable', () => expect(() => define(rule([], even(y)))).toThrow('free variable'));
});
