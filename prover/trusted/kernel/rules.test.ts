import { describe, expect, it } from 'vitest';
import { and, equals, FALSE, forall, implies, TRUE } from '../logic/formulas.ts';
import { apply, binder, bound, constant, lambda, literal, variable } from '../logic/terms.ts';
import { arrow, BOOL, namedType } from '../logic/types.ts';
import {
  A,
  assume,
  at,
  by,
  cases,
  COMPUTE,
  datatype,
  equation,
  fix,
  hyp,
  induction,
  int,
  NAT,
  numbers,
  p,
  PLUS,
  plus,
  q,
  rewrite,
  succ,
  TRIVIAL,
  using,
  x,
  y,
  z,
  ZERO,
} from './testing.ts';

const theory = numbers();
const accepts = (statement, proof, lemmas = []) =>
  expect(theory.prove(statement, proof, lemmas).statement).toBe(statement);
const rejects = (statement, proof, why, lemmas = []) =>
  expect(() => theory.prove(statement, proof, lemmas)).toThrow(why);
const have = (instance, next) => ({ rule: 'have', instance, next });
const substitute = (variable, value, next) => ({ rule: 'substitute', variable, value, next });
const REFL = rewrite([COMPUTE]);
const isZero = (n) => equals(n, ZERO);

describe('a statement', () => {
  it('has no free variable', () => rejects(equals(x, x), REFL, 'closed formula'));
  it('is a formula', () => rejects(ZERO, TRIVIAL, 'closed formula'));
  it('uses only declared constants', () => rejects(constant('c', [], BOOL), TRIVIAL, 'not declared'));
  it('uses them at their types', () => rejects(constant('Z', [], BOOL), TRIVIAL, 'wrong type'));
  it('uses only declared types', () =>
    rejects(forall([variable('v', namedType('T'))], TRUE), TRIVIAL, 'not declared'));
  it('has no variable without a binder', () => rejects(bound(0, BOOL), TRIVIAL, 'no binder'));
  it('has no variable of another type than its binder', () => {
    const all = constant('forall', [NAT], arrow([arrow([NAT], BOOL)], BOOL));
    rejects(apply(all, [binder('n', NAT, bound(0, BOOL))]), TRIVIAL, 'no binder');
  });
  it('has no number outside its type', () => {
    theory.declareIntegers({ kind: 'integers', name: 'Bit', range: { min: 0n, max: 1n } });
    const two = literal(2n, namedType('Bit'));
    rejects(equals(two, two), REFL, 'outside its type');
  });
  it('is not data that looks like a term', () => rejects({ ...TRUE }, TRIVIAL, 'not a term'));
});

describe('a derivation', () => {
  it('is finished', () => rejects(TRUE, { rule: 'stuck' }, 'unfinished'));
  it('does not prove its own subgoal by being cyclic', () => {
    const proof = rewrite([]);
    proof.steps.push({ kind: 'known', instance: { fact: { kind: 'claim', formula: FALSE, proof } } });
    const rules = theory.rules([]);
    const owed = [{ hypotheses: [], conclusion: FALSE, proof }];
    for (let round = 0; round < 10; round++) rules.follow(owed.pop(), owed);
    expect(owed.map(({ conclusion }) => conclusion)).toContain(FALSE);
  });
  it('uses no unknown rule', () => rejects(FALSE, { rule: 'sorry' }, 'unknown rule'));
  it('uses no unknown step', () => rejects(FALSE, rewrite([{ kind: 'magic' }]), 'unknown step'));
  it('cites no unknown kind of fact', () => rejects(FALSE, by({ fact: { kind: 'oracle' } }), 'unknown kind'));
});

describe('apply', () => {
  it('closes a goal with its own conclusion', () =>
    accepts(forall([p], implies([p], p)), fix(p, assume(by(hyp(p))))));
  it('closes any goal with False', () =>
    accepts(implies([FALSE], isZero(succ(ZERO))), assume(by(hyp(FALSE)))));
  it('rejects another formula', () => rejects(FALSE, TRIVIAL, 'not the conclusion'));
  it('rejects what is not a hypothesis', () => rejects(FALSE, by(hyp(FALSE)), 'not a hypothesis'));

  const all = forall([x], implies([isZero(x)], FALSE));
  const from = (instance) => assume(by(instance));
  it('instantiates, then discharges', () =>
    accepts(implies([all], FALSE), from({ ...hyp(all, ZERO), proofs: [REFL] })));
  it('does not skip a premise', () =>
    rejects(implies([all], FALSE), from(hyp(all, ZERO)), 'not the conclusion'));
  it('checks the proof of a premise', () =>
    rejects(implies([all], FALSE), from({ ...hyp(all, succ(ZERO)), proofs: [REFL] }), 'not the conclusion'));
  it('rejects a term of the wrong type', () =>
    rejects(implies([all], FALSE), from(hyp(all, TRUE)), 'wrong type'));
  it('rejects a term too many', () =>
    rejects(implies([all], FALSE), from(hyp(all, ZERO, ZERO)), 'does not take'));
  it('rejects a forged term', () =>
    rejects(implies([all], FALSE), from(hyp(all, { ...x, variables: [] })), 'not a term'));
  it('captures no variable', () => {
    // From ∀x. ∀y. x = y ⟹ False at x := y, a capturing substitution would conclude ∀y. y = y ⟹ False.
    const general = forall([x, y], implies([equals(x, y)], FALSE));
    const captured = forall([y], implies([equals(y, y)], FALSE));
    rejects(implies([general], captured), assume(by(hyp(general, y))), 'not the conclusion');
  });
});

describe('fix', () => {
  it('needs a quantifier', () => rejects(TRUE, fix(x, TRIVIAL), 'no quantifier'));
  it('needs a variable of its type', () => rejects(forall([x], TRUE), fix(p, TRIVIAL), 'wrong type'));
  it('takes no other term', () => rejects(forall([x], isZero(x)), fix(ZERO, REFL), 'only a variable'));
  it('takes no variable of the conclusion', () =>
    rejects(forall([x, y], equals(x, y)), fix(x, fix(x, REFL)), 'not new'));
  it('forgets what was known of an earlier variable of that name', () => {
    const statement = forall([x], implies([isZero(x)], forall([y], isZero(y))));
    rejects(statement, fix(x, assume(fix(x, by(hyp(isZero(x)))))), 'not a hypothesis');
  });
});

describe('assume', () => {
  it('needs an implication', () => rejects(and([FALSE, FALSE]), assume(by(hyp(FALSE))), 'no premise'));
});

describe('weaken', () => {
  const weaken = (count, next) => ({ rule: 'weaken', count, next });
  it('drops so many premises', () =>
    accepts(forall([p], implies([isZero(ZERO), TRUE, p], p)), fix(p, weaken(2, assume(by(hyp(p)))))));
  it('does not assume them', () =>
    rejects(implies([FALSE], FALSE), weaken(1, by(hyp(FALSE))), 'not a hypothesis'));
  it('leaves the conclusion to be proved', () =>
    rejects(implies([TRUE], FALSE), weaken(1, TRIVIAL), 'not the conclusion'));
  it('drops no part of another connective', () =>
    rejects(and([FALSE, TRUE]), weaken(1, TRIVIAL), 'no premise'));
  it.each([2, 1.5, Infinity])('drops no more premises than there are: %s', (count) =>
    rejects(implies([TRUE], TRUE), weaken(count, TRIVIAL), 'no premise'),
  );
  it.each([-1, NaN, undefined])('proves nothing by a count of %s', (count) =>
    rejects(implies([TRUE], FALSE), weaken(count, TRIVIAL), 'not the conclusion'),
  );
});

describe('obtain', () => {
  const some = (formula) => equals(forall([x], formula), FALSE);
  const obtain = (formula, variable, next) => ({ rule: 'obtain', formula, variable, next });
  const witness = (v) => by(hyp(equals(isZero(v), FALSE)));
  const absurd = some(equals(x, x));
  it('names a witness', () =>
    accepts(
      implies([absurd], FALSE),
      assume(
        obtain(absurd, y, by({ ...hyp(equals(equals(y, y), FALSE)), steps: [at(0, COMPUTE), COMPUTE] })),
      ),
    ));
  it('needs the hypothesis', () => rejects(FALSE, obtain(absurd, y, TRIVIAL), 'not a hypothesis'));
  it('needs it to deny a quantifier', () => {
    const all = equals(forall([x], isZero(x)), TRUE);
    rejects(implies([all], FALSE), assume(obtain(all, y, TRIVIAL)), 'denies no quantifier');
  });
  it('takes no variable of the conclusion', () =>
    rejects(
      forall([y], implies([some(isZero(x))], equals(isZero(y), FALSE))),
      fix(y, assume(obtain(some(isZero(x)), y, witness(y)))),
      'not new',
    ));
  it('forgets what was known of an earlier variable of that name', () => {
    const statement = forall([y], implies([isZero(y), some(isZero(x))], FALSE));
    rejects(
      statement,
      fix(y, assume(assume(obtain(some(isZero(x)), y, by(hyp(isZero(y))))))),
      'not a hypothesis',
    );
  });
});

describe('have', () => {
  const claim = (formula, proof) => ({ fact: { kind: 'claim', formula, proof } });
  it('adds a proved claim', () =>
    accepts(isZero(ZERO), have(claim(isZero(ZERO), REFL), by(hyp(isZero(ZERO))))));
  it('checks the claim', () =>
    rejects(FALSE, have(claim(FALSE, TRIVIAL), by(hyp(FALSE))), 'not the conclusion'));
  it('does not let a claim prove itself', () =>
    rejects(FALSE, have(claim(FALSE, by(hyp(FALSE))), by(hyp(FALSE))), 'not a hypothesis'));
  it('claims only formulas', () => rejects(TRUE, have(claim(ZERO, TRIVIAL), TRIVIAL), 'only a formula'));
});

describe('substitute', () => {
  const statement = (premise) => forall([x], implies([premise], isZero(x)));
  const proof = fix(x, assume(substitute(x, ZERO, REFL)));
  it('replaces a variable by its value', () => accepts(statement(isZero(x)), proof));
  it('needs the equation', () => rejects(statement(equals(x, x)), proof, 'not a hypothesis'));
  it('rejects a forged value', () =>
    rejects(statement(isZero(x)), fix(x, assume(substitute(x, { ...ZERO }, REFL))), 'not a term'));
});

describe('cases', () => {
  const allZero = forall([x], isZero(x));
  const known = by(hyp(isZero(x)));
  it('needs a case for each constructor', () =>
    rejects(allZero, fix(x, cases(x, [[], known])), 'each constructor'));
  it('sees no case in a hole of an array', () =>
    rejects(FALSE, { rule: 'cases', term: TRUE, branches: new Array(2) }, 'each constructor'));
  it('keeps the condition of one case from another', () =>
    rejects(allZero, fix(x, cases(x, [[], known], [[y], known])), 'not a hypothesis'));
  it('needs every field', () =>
    rejects(allZero, fix(x, cases(x, [[], known], [[], known])), 'lacks a field'));
  it('takes no field from the subject', () =>
    rejects(allZero, fix(x, cases(x, [[], known], [[x], known])), 'not new'));
  it('takes no field from the conclusion', () =>
    rejects(forall([x, y], isZero(y)), fix(x, fix(y, cases(x, [[], known], [[y], known]))), 'not new'));
  it('takes no field twice', () => {
    theory.declareDatatypes([datatype('Two', [], { Two: [NAT, NAT] })]);
    const two = variable('t', namedType('Two'));
    rejects(forall([two], TRUE), fix(two, cases(two, [[x, x], TRIVIAL])), 'not new');
  });
  it('is for datatypes only', () => rejects(FALSE, cases(int(0)), 'only a datatype'));
});

describe('a step', () => {
  const leftZero = forall([y], equals(plus(ZERO, y), y));
  it('unfolds a definition', () =>
    accepts(leftZero, fix(y, rewrite([at(0, using(equation(PLUS, 0, y))), COMPUTE]))));
  it('needs the equation to fit', () =>
    rejects(leftZero, fix(y, rewrite([at(1, using(equation(PLUS, 0, y)))])), 'another term'));
  it('needs it to fit backwards too', () =>
    rejects(
      leftZero,
      fix(y, rewrite([at(0, { ...using(equation(PLUS, 0, y)), backwards: true })])),
      'another term',
    ));
  it('uses only equations as equations', () =>
    rejects(TRUE, rewrite([using({ fact: { kind: 'truth' } })]), 'another term'));
  it('needs the equation to exist', () =>
    rejects(leftZero, fix(y, rewrite([using(equation(PLUS, 2))])), 'no such equation'));
  it('replaces by True only what is known', () =>
    rejects(FALSE, rewrite([{ kind: 'known', instance: { fact: { kind: 'truth' } } }]), 'another formula'));
  it('that is shared is checked anew under other hypotheses', () => {
    const shared = rewrite([{ kind: 'known', instance: hyp(p) }]);
    const both = (first, second) =>
      forall([p], implies([implies([implies([first], p), implies([second], p)], FALSE)], FALSE));
    const proof = (first, second) => {
      const premise = implies([implies([first], p), implies([second], p)], FALSE);
      return fix(p, assume(by({ ...hyp(premise), proofs: [assume(shared), assume(shared)] })));
    };
    accepts(both(p, p), proof(p, p));
    rejects(both(p, TRUE), proof(p, TRUE), 'not a hypothesis');
    rejects(both(TRUE, p), proof(TRUE, p), 'not a hypothesis');
  });
  it('computes only where a law applies', () =>
    rejects(forall([x], isZero(x)), fix(x, REFL), 'nothing to compute'));
  it('swaps only equations', () =>
    rejects(implies([TRUE], FALSE), rewrite([{ kind: 'swap' }]), 'only an equation'));
  it.each([2, -1, 0.5, 'length'])('finds no argument at %s', (index) =>
    rejects(isZero(ZERO), rewrite([at(index)]), 'no such argument'),
  );
  it('checks the steps inside a function', () =>
    rejects(isZero(ZERO), rewrite([{ kind: 'function', count: 1, steps: [COMPUTE] }]), 'nothing to compute'));

  const inBody = (variable, ...steps) => at(0, { kind: 'body', variable, steps });
  it('rewrites under a binder', () =>
    accepts(forall([x], equals(x, x)), rewrite([inBody(x, COMPUTE), COMPUTE])));
  it('finds a body only in a lambda', () => rejects(isZero(ZERO), rewrite([inBody(x)]), 'only a lambda'));
  it('does not confuse a bound variable with a free one', () =>
    rejects(forall([x, y], equals(x, y)), fix(x, rewrite([inBody(x, COMPUTE), COMPUTE])), 'not new'));
  it('does not use of a bound variable what is known of a free one', () => {
    const proof = rewrite([inBody(p, { kind: 'known', instance: hyp(p) }), COMPUTE]);
    rejects(forall([p], implies([p], forall([q], q))), fix(p, assume(proof)), 'not a hypothesis');
  });
});

describe('induction', () => {
  const rightZero = (n) => equals(plus(n, ZERO), n);
  const base = rewrite([at(0, using(equation(PLUS, 0, ZERO))), COMPUTE]);
  const step = (instance) =>
    rewrite([at(0, using(equation(PLUS, 1, x, ZERO)), at(0, using(instance))), COMPUTE]);
  const proof = (inductive) => induction(lambda([x], rightZero(x)), base, fix(x, assume(inductive)));
  it('proves x + 0 = x', () => accepts(forall([x], rightZero(x)), proof(step(hyp(rightZero(x))))));
  it('does not assume its own goal', () =>
    rejects(forall([x], rightZero(x)), proof(by(hyp(rightZero(succ(x))))), 'not a hypothesis'));
  it('does not apply its hypothesis at a variable that was fixed', () => {
    const claim = (n, m) => equals(plus(n, m), plus(n, m));
    const inductive = fix(x, assume(have(hyp(claim(x, y), z), REFL)));
    rejects(
      forall([y, x], claim(x, y)),
      fix(y, induction(lambda([x], claim(x, y)), REFL, inductive)),
      'does not take',
    );
  });
  it('needs every case', () => {
    const instance = {
      fact: { kind: 'datatype-induction', types: [NAT] },
      terms: [lambda([x], isZero(x))],
      proofs: [REFL],
    };
    rejects(forall([x], isZero(x)), by(instance), 'not the conclusion');
  });
  it.each([[[]], [[A]], [[int(0).type]]])('is over datatypes only', (types) =>
    rejects(FALSE, by({ fact: { kind: 'datatype-induction', types } }), /needs a type|only a datatype/),
  );
  it('on a measure does not reach an argument of the same measure', () => {
    const fact = { kind: 'measure-induction', measures: [{ domain: [NAT], components: [lambda([x], x)] }] };
    const smaller = forall(
      [y],
      implies([apply(constant('below', [NAT, NAT], arrow([NAT, NAT], BOOL)), [y, x])], FALSE),
    );
    const circular = fix(x, assume(by({ ...hyp(smaller, x), proofs: [REFL] })));
    rejects(FALSE, by({ fact, terms: [lambda([x], FALSE), ZERO], proofs: [circular] }), 'nothing to compute');
  });
});

describe('a lemma', () => {
  const [u, v] = ['u', 'v'].map((name) => variable(name, A));
  const statement = forall([u], equals(u, u));
  const lemma = theory.prove(statement, fix(u, REFL));
  const cite = (statement, types, ...terms) => by({ fact: { kind: 'lemma', statement, types }, terms });
  it('holds at every type', () => accepts(isZero(ZERO), cite(statement, [NAT], ZERO), [lemma]));
  it('must be given', () => rejects(isZero(ZERO), cite(statement, [NAT], ZERO), 'not a theorem'));
  it('cannot be forged', () =>
    rejects(FALSE, cite(FALSE, []), 'not a theorem', [{ statement: FALSE, assumptions: [] }]));
  it('cannot come from another theory', () =>
    rejects(isZero(ZERO), cite(statement, [NAT], ZERO), 'not a theorem', [
      numbers().prove(statement, fix(u, REFL)),
    ]));
  it('cannot be changed', () => expect(() => Object.assign(lemma, { statement: FALSE })).toThrow());
  it('has its type variables instantiated throughout, or not at all', () => {
    rejects(isZero(ZERO), cite(statement, [], ZERO), 'wrong number', [lemma]);
    const single = forall([u, v], equals(u, v));
    const trivial = theory.prove(implies([single], single), assume(by(hyp(single))));
    const mixed = implies([single], forall([x, y], equals(x, y)));
    rejects(mixed, cite(trivial.statement, [NAT]), 'not the conclusion', [trivial]);
  });
  it('passes its assumptions on', () => {
    const assumed = theory.assume({ formula: FALSE, kind: 'axiom', text: 'absurd' });
    const first = theory.prove(isZero(succ(ZERO)), cite(FALSE, []), [assumed]);
    const second = theory.prove(first.statement, cite(first.statement, []), [first]);
    expect(second.assumptions).toEqual([{ formula: FALSE, kind: 'axiom', text: 'absurd' }]);
    expect(theory.prove(TRUE, TRIVIAL, [assumed]).assumptions).toEqual([]);
  });
});
