import { describe, expect, it } from 'vitest';
import { readHaskell } from '../../front-ends/haskell.ts';
import { testingContext } from '../../search/admission.ts';
import { Strategy } from '../../search/strategy.ts';
import { attemptAt, verdictOf } from '../../testing.ts';
import { forall } from '../../trusted/logic/formulas.ts';
import { seeded } from '../inputs.ts';
import { termOf } from '../values.ts';
import { Narrowing } from './narrowing.ts';

/** The first input that the symbolic search alone finds, as the kernel judges it. */
function search(source, calls = 2_000_000) {
  const program = readHaskell('M.hs', {
    read: (path) => (path === 'M.hs' ? `import Test.QuickCheck\n${source}` : undefined),
    includeDirs: [],
  });
  expect(program.diagnostics).toEqual([]);
  const statement = program.properties[0].translate();
  const { variables, formula } = statement;
  const context = testingContext(program, statement);
  const narrowing = new Narrowing(context.tester, variables, formula, 1);
  const terms = narrowing
    .next(calls, () => false)
    ?.map((value, i) => termOf(context.symbols, value, variables[i].type));
  return {
    narrowing,
    input: terms?.map((term) => program.notation.term(term).text),
    judged: terms && context.theory.test(forall(variables, formula), terms, () => undefined),
  };
}

describe('the symbolic search finds', () => {
  it.each([
    ['a number far from any constant', 'prop x = 7 * x + 5 /= (691358029 :: Integer)', ['98765432']],
    ['a solution of two equations', 'prop x y = x + y /= 1000 || x - y /= (234 :: Integer)', ['617', '383']],
    ['an overflow', 'prop x = x - 1 < (x :: Int)', ['-9223372036854775808']],
    ['a string', 'prop s = reverse s /= "stressed"', ['"desserts"']],
    [
      'a number through a recursion',
      'f :: Integer -> Integer\nf n = if n <= 0 then 0 else n + f (n - 1)\nprop n = f n /= 120',
      ['15'],
    ],
  ])('%s', (_, source, input) => expect(search(source)).toMatchObject({ input, judged: false }));

  it.each([
    ['a long list', 'prop xs = length (xs :: [Bool]) < 60'],
    [
      'a large search tree',
      `data T = L | N T Integer T
elems L = []
elems (N l x r) = elems l ++ x : elems r
valid L = True
valid (N l x r) = all (< x) (elems l) && all (> x) (elems r) && valid l && valid r
prop t = valid t ==> length (elems t) < 9`,
    ],
    [
      'a colouring',
      `edges = [(i, j) | i <- [0 .. 23], j <- [mod (i + 1) 24, mod (i + 7) 24, mod (i + 11) 24]] :: [(Int, Int)]
prop cs = not (length cs == 24 && all (\\c -> 0 <= c && c < (3 :: Integer)) cs && all (\\(i, j) -> cs !! i /= cs !! j) edges)`,
    ],
  ])('%s', (_, source) => expect(search(source).judged).toBe(false));

  it('a crash in a strict field that nothing reads', () =>
    expect(
      search('data P = P !Integer Bool\nprop x = case P (div 1 (x - 77)) True of P _ b -> b'),
    ).toMatchObject({
      input: ['77'],
      judged: { crash: expect.any(String) },
    }));

  it('a crash', () =>
    expect(search('prop x = div 1 (x - 1234567) < (2 :: Integer)')).toMatchObject({
      input: ['1234567'],
      judged: { crash: expect.any(String) },
    }));
});

it('knows when no input is left to try', () =>
  expect(search('prop a b x = (a && b) <= a && x + 1 > (x :: Integer)')).toMatchObject({
    input: undefined,
    narrowing: { finished: true },
  }));

it('does not try again what a conflict has shown to be beside the point', () => {
  // Without backjumping there are 2^30 ways to fill the list before the last test fails.
  const { narrowing, judged } = search(
    'prop xs b = not (length xs == 30 && all (\\x -> x || not x) xs && b)',
  );
  expect(judged).toBe(false);
  expect(narrowing.effort).toBeLessThan(20_000);
});

it('agrees with brute force on random formulas over a finite space', () => {
  const random = seeded(5);
  const [names, numbers] = [
    ['a', 'b', 'c'],
    [0, 1, 2, 3],
  ];
  const term = () =>
    [
      `${names[random(3)]}`,
      `${names[random(3)]} + ${names[random(3)]}`,
      `2 * ${names[random(3)]}`,
      `${random(6)}`,
    ][random(4)];
  const atom = () => `${term()} ${['==', '/=', '<', '<='][random(4)]} ${term()}`;
  const outcomes = Array.from({ length: 120 }, () => {
    const body = Array.from({ length: 3 + random(4) }, () => `(${atom()} || ${atom()})`).join(' && ');
    const holds = new Function(...names, `return ${body.replaceAll('/=', '!=')}`);
    const satisfiable = numbers.some((a) => numbers.some((b) => numbers.some((c) => holds(a, b, c))));
    const ranges = names.map((name) => `0 <= ${name} && ${name} <= (3 :: Integer)`).join(' && ');
    expect(search(`prop a b c = not (${ranges} && ${body})`).judged, body).toBe(
      satisfiable ? false : undefined,
    );
    return satisfiable;
  });
  expect(new Set(outcomes).size).toBe(2);
});

it('a false subgoal is traced back to an input of the property', () => {
  const source = 'data N = Z | S N deriving Eq\nadd Z m = m\nadd (S n) m = add n m\nprop n = add n Z == n';
  const program = readHaskell('M.hs', {
    read: (path) => (path === 'M.hs' ? source : undefined),
    includeDirs: [],
  });
  const statement = program.properties[0].translate();
  const { context } = attemptAt(program, statement);
  const goal = { variables: statement.variables, premises: [], conclusion: statement.formula };
  const strategy = new Strategy(context, [goal]);
  while (strategy.suspects.length === 0 && !strategy.stuck) strategy.advance(goal);
  expect(strategy.suspects).toEqual([[[1, [0]]]]);
  expect(verdictOf(source, { check: false }).counterexample.bindings).toMatchObject([{ value: 'S Z' }]);
});
