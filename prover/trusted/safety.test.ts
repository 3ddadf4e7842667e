import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seeded } from '../evaluate/inputs.ts';
import { termOf } from '../evaluate/values.ts';
import { readHaskell } from '../front-ends/haskell.ts';
import { testingContext } from '../search/admission.ts';
import { forall, TRUE } from './logic/formulas.ts';
import { subterms } from './logic/terms.ts';
import { reachedFrom } from './obligations.ts';
import { Safety } from './safety.ts';

const DEFINITIONS = `
data Box = Box !Integer
unbox (Box _) = 0
evens, odds :: [Integer] -> Integer
evens [] = 0
evens (x : xs) = x + odds xs
odds (x : xs) = evens xs
shifted :: (Integer -> Integer) -> [Integer] -> [Integer]
shifted _ [] = []
shifted f (x : xs) = f x : shifted (f . (+ x)) xs
swapped :: (Integer -> Integer) -> (Integer -> Integer) -> [Integer] -> Integer
swapped f _ [] = f 0
swapped f g (x : xs) = swapped g f xs
twice :: (a -> a) -> a -> a
twice f = f . f
halves :: [Integer] -> [Integer]
halves [] = []
halves (x : xs) = div x 2 : halves xs
`;

function analyse(body) {
  const text = `${DEFINITIONS}\nprop :: Integer -> [Integer] -> Bool\nprop n xs = ${body}\n`;
  const program = readHaskell('M.hs', {
    read: (path) => (path === 'M.hs' ? text : undefined),
    includeDirs: [],
  });
  expect(program.diagnostics).toEqual([]);
  const statement = program.properties[0].translate();
  const context = testingContext(program, statement);
  const safety = new Safety(context.symbols, (call) => context.symbols.headEntry(call).crashes);
  const condition = safety.of(statement.formula);
  return { statement, context, condition, extended: safety.extend(program) };
}

describe('the condition for safety', () => {
  it.each([
    'even n',
    'mod n (-3) == quot n 7',
    'halves xs == map (`div` 2) xs',
    'let d = 4 in rem n d == 0',
    'True || head xs == 0',
  ])('is True as it stands for %s', (body) => expect(analyse(body).condition).toBe(TRUE));

  it('tells a receiver where its function is safe, rather than asking for everywhere', () => {
    const { condition } = analyse('all (\\x -> div n x > 0) xs && foldr mod 1 xs > 0');
    expect([...subterms(condition)].map(({ name }) => name)).not.toContain('forall');
  });

  it('recurs as its function does, so that it is seen to terminate', () => {
    const { statement, condition, extended } = analyse('evens (zipWith div xs xs) == last xs');
    const { symbols } = testingContext(extended, { ...statement, formula: condition });
    const names = reachedFrom(symbols, condition).map(({ name }) => name);
    const defined = names.filter((name) => name.startsWith('safe'));
    expect(defined.map((name) => extended.origin(name).label).sort()).toEqual([
      'evens',
      'last',
      'odds',
      'zipWith',
    ]);
    for (const name of defined) expect(symbols.entry(name).group).toContain(name);
  });
});

/** Haskell of four types, in which `x` and `n` are numbers and `xs` is a list. */
const expressions = fc.letrec((tie) => {
  const form = (template) =>
    fc
      .tuple(...[...template.matchAll(/[NLBF]\b/g)].map(([sort]) => tie(sort)))
      .map(([...parts]) => `(${template.replace(/[NLBF]\b/g, () => parts.shift())})`);
  const oneOf = (leaves, templates) =>
    fc.oneof(
      { maxDepth: 3, depthIdentifier: 'all' },
      fc.constantFrom(...leaves),
      ...templates.split('; ').map(form),
    );
  return {
    property: fc.oneof(...['N + sum L > 0', 'B || N > 0', 'B && N > 0'].map(form)),
    N: oneOf(
      ['n', 'x', '(0 :: Integer)', '(2 :: Integer)', '(-1 :: Integer)'],
      'head L; last L; div N N; rem N N; N - N; F N; if B then N else N; let y = N in if B then y else N; ' +
        'foldr (\\x y -> N + y) N L; foldl div N L; evens L; swapped F F L; twice F N; seq N N; unbox (Box N); ' +
        'case L of { x : _ -> N }; case L of { [] -> N ;x : xs -> N }; fst (N, N); const F N N',
    ),
    L: oneOf(
      ['xs', '(take 0 xs)', '[n]'],
      'tail L; N : L; map F L; filter (\\x -> B) L; zipWith mod L L; shifted F L; halves L; L ++ L; take 1 L',
    ),
    B: oneOf(
      ['(null xs)', '(n == 0)', '(x > 0)'],
      'N < N; L == L; B && B; B || B; not B; all (\\x -> B) L; null L',
    ),
    F: oneOf(['negate', '(div 6)', '(`mod` n)'], '\\x -> N; F . F; twice F; if B then F else F; div N'),
  };
});

it('where the condition evaluates to True, lazy evaluation reaches no crash', () => {
  const tally = { safe: 0, crashed: 0 };
  const random = seeded(3);
  fc.assert(
    fc.property(expressions.property, (body) => {
      const { statement, context, condition, extended } = analyse(`let x = n + 1 in ${body}`);
      const { variables, formula } = statement;
      const { theory } = testingContext(extended, { ...statement, formula: condition });
      const run = (within, term, values) => within.test(forall(variables, term), values, () => undefined);
      for (let trial = 0; trial < 12; trial++) {
        const values = variables.map(({ type }) =>
          termOf(context.symbols, context.tester.inputs.random(type, random(5), 3, random), type),
        );
        const crashes = typeof run(context.theory, formula, values) === 'object';
        if (crashes) tally.crashed++;
        if (!holds(() => run(theory, condition, values))) continue;
        expect(crashes).toBe(false);
        if (condition !== TRUE) tally.safe++;
      }
    }),
    { seed: 11, numRuns: 250 },
  );
  expect(tally.safe).toBeGreaterThan(200);
  expect(tally.crashed).toBeGreaterThan(200);
}, 60_000);

/** A stored function has to be safe on all arguments, which evaluation cannot tell. */
function holds(evaluation) {
  try {
    return evaluation() === true;
  } catch (error) {
    if (/forall has no value/.test(error.message)) return false;
    throw error;
  }
}
