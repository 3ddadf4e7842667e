import { afterEach, describe, expect, it, vi } from 'vitest';
import { readProgram } from '../front-ends/index.ts';
import { testingContext } from '../search/admission.ts';
import { exists, operation } from '../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, variable } from '../trusted/logic/terms.ts';
import { fixedTable, Halt } from './values.ts';

function outcomes(source, path = 'Test.hs') {
  const program = readProgram(path, {
    read: (name) => (name === path ? source : undefined),
    includeDirs: [],
  });
  expect(program.diagnostics).toEqual([]);
  const statement = program.properties[0].translate();
  const { evaluator, inputs } = testingContext(program, statement).tester;
  const values = statement.variables.map(({ type }) => inputs.simplest(type));
  return ['compile', 'compileLazily'].map((mode) => {
    const outcome = evaluator.run(evaluator[mode](statement.formula, statement.variables), values, 50_000);
    return outcome instanceof Halt ? outcome.why : outcome;
  });
}

const DEFINITIONS = `
data Box = Box !Integer
newtype Wrap = Wrap Integer
data Tree = Tip | Fork Tree Tree
forever x = x : forever x
firstTwo (xs : _) = take 2 xs
spin n = spin (n + 1) :: Integer
full :: Integer -> Tree
full n = if n == 0 then Tip else let t = full (n - 1) in Fork t t
depth :: Integer -> Integer
depth n = if n == 0 then 0 else 1 + depth (n - 1)
keep :: Bool -> Integer -> Bool
keep b n = if b then n > 0 else b
open (Box _) = True
unwrap (Wrap _) = True
`;

describe('strict and lazy code', () => {
  it.each([
    ['firstTwo [forever True] === [True, True]', 'exhausted', true],
    ['firstTwo [forever True] === [True]', 'exhausted', false],
    ['fst (True, undefined)', 'crash', true],
    ['keep (1 > 2) (spin 0)', 'exhausted', false],
    ['[True, undefined] === [False, undefined]', 'crash', false],
    ['unwrap undefined', 'crash', true],
    ['open (Box undefined)', 'crash', 'crash'],
    ['spin 0 `seq` True', 'exhausted', 'exhausted'],
    ['foldr seq True [1, undefined]', 'crash', 'crash'],
    ['forever True === forever True', 'exhausted', 'exhausted'],
    ['full 80 === full 80', 'exhausted', 'exhausted'],
    ['depth 1000 === 1000', true, true],
    ['depth 100000 === 100000', 'exhausted', 'exhausted'],
    ['(maxBound + 1 :: Int) === minBound', true, true],
    ['(4294967296 * 4294967296 :: Int) === 0', true, true],
    ['4294967296 * 4294967296 === 18446744073709551616', true, true],
  ])('make of %s: %s and %s', (claim, strict, lazy) => {
    const equation = claim.replace('===', ':=:');
    const property = equation === claim ? `proveBool (${claim})` : `prove (${equation})`;
    expect(outcomes(`import Zeno\n${DEFINITIONS}\np = ${property}`)).toEqual([strict, lazy]);
  });
});

describe('generated code', () => {
  afterEach(() => vi.unstubAllGlobals());

  it.each([
    '");throw 1;//',
    '`${boom}`',
    '*/boom()/*',
    '__proto__',
    'constructor',
    'v0',
    'g0',
    'i0',
    'r',
    'all',
  ])('is the same when things are named %s', (hostile) => {
    const codeWith = (name) => {
      const bodies = [];
      const construct = (target, args) => (bodies.push(args.join()), new target(...args));
      vi.stubGlobal('Function', new Proxy(Function, { construct }));
      const source = `
          (declare-datatype |${name} t| ((|${name} z|) (|${name} s| (|${name} p| |${name} t|))))
          (define-fun-rec |${name}| ((|${name} n| |${name} t|)) Int
            (match |${name} n| ((|${name} z| 0) ((|${name} s| |${name} m|) (+ 1 (|${name}| |${name} m|))))))
          (prove (forall ((|${name} x| |${name} t|)) (= (|${name}| (|${name} s| |${name} x|)) 1)))`;
      expect(outcomes(source, 'test.smt2')).toEqual([true, true]);
      vi.unstubAllGlobals();
      return bodies;
    };
    const plain = codeWith('plain');
    expect(plain.length).toBeGreaterThan(0);
    expect(codeWith(hostile)).toEqual(plain);
  });
});

describe('a function that strict code has put into a field of a datatype', () => {
  const source = `
newtype Tests = Tests [Integer -> Bool]
data Suite = Suite Tests
suite :: (Integer -> Bool) -> Suite
suite p = Suite (Tests [\\x -> p x && True])
passes :: Suite -> Integer -> Bool
passes (Suite (Tests ps)) n = all (\\p -> p (n + 1)) ps
prop p n = passes (suite p) n`;
  const program = readProgram('Test.hs', {
    read: (name) => (name === 'Test.hs' ? source : undefined),
    includeDirs: [],
  });
  const statement = program.properties[0].translate();
  const { evaluator } = testingContext(program, statement).tester;
  const [[p, n], [built]] = [statement.variables, argsOf(statement.formula)];
  const s = variable('s', built.type);
  const passes = apply(headOf(statement.formula), [s, n]);
  const isTwo = fixedTable([[2n, true]], false);
  const value = evaluator.run(evaluator.compile(built, [p]), [isTwo], 1000);

  it('can be called by a search for a witness', () =>
    expect(evaluator.run(evaluator.compile(exists([n], passes), [s]), [value], 10_000)).toBe(true));

  it('can be called as a witness itself', () => {
    const test = variable('test', p.type);
    const holds = apply(test, [apply(operation('add', n.type), [n, n])]);
    const found = evaluator.solve(holds, [test], [s, n], [value, 1n], 100_000, 50);
    expect(found.map(([each]) => each(2n))).toContain(true);
  });

  it('can be called when a premise is solved', () =>
    expect(evaluator.solve(passes, [n], [s], [value], 10_000, 1)).toEqual([[1n]]));
});
