import { describe, expect, it } from 'vitest';
import { type Random, seeded } from '../../evaluate/inputs.ts';
import { Tester } from '../../evaluate/tester.ts';
import { A, assume, call, datatype, fix, int, list, numbers } from '../../trusted/kernel/testing.ts';
import {
  and,
  caseOf,
  comparison,
  equals,
  FALSE,
  forall,
  ifThenElse,
  implies,
  not,
  operation,
  or,
  TRUE,
} from '../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  constant,
  headName,
  lambda,
  literal,
  type Term,
  variable,
} from '../../trusted/logic/terms.ts';
import { arrow, BOOL, INTEGER, namedType, type Type } from '../../trusted/logic/types.ts';
import { createContext } from '../context.ts';
import { smt } from './solver.ts';

const DEPTH = 4.5;
const STEPS = 200_000;

const INTEGERS = list(INTEGER);
const MAYBE = namedType('Maybe', [INTEGER]);
const NATURAL = namedType('Natural');
const UNINTERPRETED = {
  marked: arrow([NATURAL], BOOL),
  f: arrow([INTEGER], INTEGER),
  g: arrow([INTEGER, INTEGER], INTEGER),
  holds: arrow([INTEGER], BOOL),
  size: arrow([INTEGERS], INTEGER),
  find: arrow([arrow([INTEGER], BOOL), INTEGERS], MAYBE),
  map: arrow([arrow([INTEGER], INTEGER), INTEGERS], INTEGERS),
};

const variables = (names: string, type: Type) => names.split(' ').map((name) => variable(name, type));
const [a, b, c] = variables('a b c', INTEGER);
const [xs, ys] = variables('xs ys', INTEGERS);
const [m] = variables('m', MAYBE);
const ATOMS = variables('p q r s', BOOL);

const f = (n: Term) => call('f', INTEGER, n);
const g = (n: Term, k: Term) => call('g', INTEGER, n, k);
const holds = (n: Term) => call('holds', BOOL, n);
const NIL = constant('Nil', [INTEGER], INTEGERS);
const cons = (...args: Term[]) =>
  apply(constant('Cons', [INTEGER], arrow([INTEGER, INTEGERS], INTEGERS)), args);
const NOTHING = constant('Nothing', [INTEGER], MAYBE);
const just = (n: Term) => apply(constant('Just', [INTEGER], arrow([INTEGER], MAYBE)), [n]);
const on = (name, ...args: Term[]) => apply(operation(name, INTEGER), args);
const compare = (name, ...args: Term[]) => apply(comparison(name, INTEGER), args);

interface Goal {
  readonly hypotheses?: readonly Term[];
  readonly conclusion: Term;
  readonly lemmas?: readonly Term[];
}

/** The solver's answer. The kernel checks a derivation, with only the hypotheses that it is said to use. */
function solve({ hypotheses = [], conclusion, lemmas = [] }: Goal) {
  const theory = numbers();
  theory.declareDatatypes([datatype('Maybe', [A], { Nothing: [], Just: [A] })]);
  theory.declareIntegers({ kind: 'integers', name: NATURAL.name, range: { min: 0n } });
  for (const [name, type] of Object.entries(UNINTERPRETED))
    theory.declareConstant({ kind: 'unspecified', name, typeParams: [], type, crashes: false });
  const context = createContext(theory, new Tester(theory.symbols, new Map(), () => undefined, []));
  for (const formula of lemmas) context.lemmas.assume({ formula, kind: 'axiom', text: '' });
  const answer = context.effort.atMost(STEPS, () =>
    smt(context, {
      hypotheses,
      conclusion,
      lemmas,
      depth: DEPTH,
      optionalSteps: STEPS,
      freeSplits: Infinity,
    }),
  );
  if (!answer?.proved) return { status: answer ? 'open' : 'out of steps' };

  const used = hypotheses.filter((each) => answer.proved.uses.has(each));
  const free = implies(hypotheses, conclusion).variables;
  const proof = free.reduceRight((next, each) => fix(each, next), used.reduce(assume, answer.proved.proof));
  const { assumptions } = theory.prove(
    forall(free, implies(used, conclusion)),
    proof,
    context.lemmas.cited(proof),
  );
  return { status: 'proved', hypotheses: used, lemmas: assumptions.map(({ formula }) => formula) };
}

/** `scope` has the variables that the term may mention. */
function randomTerm(random: Random, type: Type, depth: number, scope: readonly Term[]): Term {
  const oneOf = <T>(all: readonly T[]): T => all[random(all.length)];
  const part = (of: Type, ...bound: Term[]) => randomTerm(random, of, depth - 1, [...scope, ...bound]);
  const under = (result: Type, ...types: Type[]) => {
    const bound = types.map((each, i) => variable(`v${scope.length + i}`, each));
    return lambda(bound, part(result, ...bound));
  };
  const equation = (of: Type) => () => equals(part(of), part(of));
  const [constants, compounds] = {
    Bool: [
      [TRUE, FALSE],
      [
        () => not(part(BOOL)),
        () => oneOf([and, or])([part(BOOL), part(BOOL)]),
        () => implies([part(BOOL)], part(BOOL)),
        ...[BOOL, INTEGER, INTEGER, INTEGERS, MAYBE].map(equation),
        () => compare('less', part(INTEGER), part(INTEGER)),
        () => compare('atMost', part(INTEGER), part(INTEGER)),
        () => holds(part(INTEGER)),
      ],
    ],
    Integer: [
      [int(random(3))],
      [
        () => f(part(INTEGER)),
        () => g(part(INTEGER), part(INTEGER)),
        () => call('size', INTEGER, part(INTEGERS)),
        () => on('add', part(INTEGER), part(INTEGER)),
        () => on('subtract', part(INTEGER), part(INTEGER)),
        () => on('multiply', int(random(5) - 2), part(INTEGER)),
      ],
    ],
    List: [
      [NIL],
      [
        () => cons(part(INTEGER), part(INTEGERS)),
        () => call('map', INTEGERS, under(INTEGER, INTEGER), part(INTEGERS)),
      ],
    ],
    Maybe: [
      [NOTHING],
      [() => just(part(INTEGER)), () => call('find', MAYBE, under(BOOL, INTEGER), part(INTEGERS))],
    ],
  }[type.name];
  if (depth === 0 || (type !== BOOL && random(3) === 0))
    return oneOf([...constants, ...scope.filter((each) => each.type === type)]);
  const analyses = [
    () => ifThenElse(part(BOOL), part(type), part(type)),
    () => caseOf(part(INTEGERS), [part(type), under(type, INTEGER, INTEGERS)], type),
    () => caseOf(part(MAYBE), [part(type), under(type, INTEGER)], type),
  ];
  return oneOf(random(4) === 0 ? analyses : compounds)();
}

/** Few random goals are true. So half of them say that equal values make the same of a formula. */
function randomGoal(random: Random): Goal {
  const scope = [a, b, xs, ys, m, ...ATOMS.slice(0, 2)];
  const formula = (...more: Term[]) => randomTerm(random, BOOL, 1 + random(3), [...scope, ...more]);
  const hypotheses = Array.from({ length: 1 + random(4) }, () => formula());
  if (random(2) === 0) return { hypotheses, conclusion: formula() };
  const hole = variable('hole', [INTEGER, INTEGERS, MAYBE][random(3)]);
  const [left, right] = [0, 1].map((depth) => randomTerm(random, hole.type, depth, scope));
  const predicate = lambda([hole], formula(hole, hole, hole));
  return {
    hypotheses: [hypotheses[0], equals(left, right), apply(predicate, [left])],
    conclusion: apply(predicate, [right]),
  };
}

function randomProposition(random: Random, depth: number): Term {
  if (depth === 0) return random(10) === 0 ? [TRUE, FALSE][random(2)] : ATOMS[random(ATOMS.length)];
  const [left, right, third] = [0, 1, 2].map(() =>
    randomProposition(random, random(2) ? depth - 1 : random(depth)),
  );
  return [
    not(left),
    and([left, right]),
    or([left, right]),
    implies([left], right),
    equals(left, right),
    ifThenElse(left, right, third),
  ][random(6)];
}

/** Bit `i` of `row` is the value of atom `i`. */
function truthOf(formula: Term, row: number): boolean {
  if (formula.kind === 'variable') return ((row >> ATOMS.indexOf(formula)) & 1) === 1;
  const [x, y, z] = argsOf(formula).map((each) => truthOf(each, row));
  const table = {
    True: true,
    False: false,
    not: !x,
    and: x && y,
    or: x || y,
    implies: !x || y,
    '=': x === y,
    'case Bool': x ? z : y,
  };
  return table[headName(formula)];
}

const isTautology = (formula: Term) =>
  Array.from({ length: 2 ** ATOMS.length }, (_, row) => truthOf(formula, row)).every(Boolean);

describe('of random formulas', () => {
  it.each([1, 2, 3])('the kernel accepts every proof that the solver finds, with seed %i', (seed) => {
    const random = seeded(seed);
    const statuses = Array.from({ length: 500 }, () => solve(randomGoal(random)).status);
    expect(statuses.filter((each) => each === 'proved').length).toBeGreaterThan(200);
    expect(statuses.filter((each) => each === 'open').length).toBeGreaterThan(100);
  });

  it('the solver proves the propositional tautologies, and leaves the rest open', () => {
    const random = seeded(4);
    let tautologies = 0;
    for (let i = 0; i < 1000; i++) {
      const hypotheses = Array.from({ length: random(4) }, () => randomProposition(random, 3));
      const conclusion = randomProposition(random, 4);
      const isValid = isTautology(implies(hypotheses, conclusion));
      expect(solve({ hypotheses, conclusion }).status, `formula ${i}`).toBe(isValid ? 'proved' : 'open');
      if (isValid) tautologies++;
    }
    expect(tautologies).toBeGreaterThan(200);
  });
});

describe('the solver', () => {
  const [u, v] = variables('u v', INTEGER);

  it('finds an instance of a lemma that matches only modulo equations', () => {
    const lemmas = [forall([u, v], equals(g(f(u), v), u))];
    const conclusion = equals(g(b, c), a);
    const hypotheses = [equals(b, f(a))];
    expect(solve({ hypotheses, conclusion, lemmas })).toEqual({ status: 'proved', hypotheses, lemmas });
    expect(solve({ conclusion, lemmas }).status).toBe('open');
    expect(solve({ hypotheses, conclusion }).status).toBe('open');
  });

  it('takes a quantified hypothesis at several terms', () => {
    const hypotheses = [forall([u], compare('less', u, f(u)))];
    const ahead = (by: number) => compare('atMost', on('add', a, int(by)), f(f(a)));
    expect(solve({ hypotheses, conclusion: ahead(2) })).toEqual({ status: 'proved', hypotheses, lemmas: [] });
    expect(solve({ hypotheses, conclusion: ahead(3) }).status).toBe('open');
  });

  it('proves a quantified conclusion at a new variable', () => {
    const conclusion = forall([v], holds(f(v)));
    expect(solve({ hypotheses: [forall([u], holds(u))], conclusion }).status).toBe('proved');
    expect(solve({ hypotheses: [holds(f(v))], conclusion }).status).toBe('open');
  });

  it('passes an equation from arithmetic to congruence', () => {
    const hypotheses = [compare('atMost', a, b), compare('atMost', b, a)];
    expect(solve({ hypotheses, conclusion: equals(f(a), f(b)) }).status).toBe('proved');
  });

  it('leaves out a hypothesis that it has no need of', () => {
    const needed = equals(cons(a, xs), cons(b, ys));
    const hypotheses = [or([holds(a), holds(c)]), needed];
    expect(solve({ hypotheses, conclusion: equals(f(a), f(b)) }).hypotheses).toEqual([needed]);
  });

  const [p, q] = ATOMS;
  it.each([
    ['False from itself', [FALSE], FALSE],
    ['anything from the denial of True', [not(TRUE)], p],
    [
      'a goal that needs a split within the second of two denials',
      [not(p), not(ifThenElse(q, TRUE, TRUE))],
      FALSE,
    ],
  ])('proves %s', (_, hypotheses, conclusion) => {
    expect(solve({ hypotheses, conclusion }).status).toBe('proved');
  });

  it.each([
    ['that a function is injective', [equals(f(a), f(b))], equals(a, b)],
    ['that a bound is strict', [compare('atMost', a, b)], compare('less', a, b)],
    ['that a list has at most one element', [not(equals(xs, NIL))], equals(xs, cons(a, NIL))],
  ])('leaves open %s', (_, hypotheses, conclusion) => {
    expect(solve({ hypotheses, conclusion }).status).toBe('open');
  });
});

it('keeps what a sum says where its normal form is congruent to a sum in the other order', () => {
  const [u, v] = variables('u v', INTEGER);
  const [first, second] = [g(u, u), g(v, v)];
  const [third, fourth] = [g(v, u), g(u, v)];
  const hypotheses = [
    equals(first, fourth),
    equals(second, third),
    compare('less', on('add', second, first), int(0)),
    compare('less', int(0), first),
    compare('less', int(0), second),
  ];
  expect(solve({ hypotheses, conclusion: compare('less', on('add', fourth, third), int(-5)) }).status).toBe(
    'proved',
  );
});

it('equates two calls whose arguments differ by a subtraction that might have stopped at zero', () => {
  const k = variable('k', NATURAL);
  const same = apply(operation('subtract', NATURAL), [k, literal(0n, NATURAL)]);
  const [given, conclusion] = [k, same].map((each) => call('marked', BOOL, each));
  expect(solve({ hypotheses: [given], conclusion }).status).toBe('proved');
});
