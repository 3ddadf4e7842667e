/** Consumes infinite lists, some with undefined parts, in random ways. The fused program has to end as GHC's does. */
import { expect, it } from 'vitest';
import { seeded } from '../prover/evaluate/inputs.ts';
import { read } from '../prover/languages/haskell/fixtures.ts';
import { Admission } from '../prover/trusted/admission.ts';
import { Theory } from '../prover/trusted/kernel/index.ts';
import { evaluateInGhc } from './ghc.ts';

const COUNT = 400;
const random = seeded(Number(process.env.ZENO_SEED ?? 2026));
const pick = (options) => options[random(options.length)];

const DECLARATIONS = `
naturals = [0 ..] :: [Integer]
from :: Integer -> [Integer]
from n = n : from (n + 1)
orCycle xs = if null xs then [] else cycle xs
pairs (x : y : rest) = x + y : pairs rest
weave (x : xs) ys = x : weave ys xs
weave [] ys = ys
places [] _ = []
places _ [] = []
places (n : ns) xs = let (front, back) = genericSplitAt (1 + mod n 3) xs in front : places ns back
chew _ [] = []
chew bite xs = let (b, rest) = bite xs in b : chew bite rest
edge :: Int -> Integer
edge n = toInteger (n - maxBound)
`;

const number = () => pick(['0', '1', '2', '3', '5', '(-1)', '1', '2', '4', '3', '2', 'undefined']);
const finite = () =>
  pick(['[]', '[7]', '[1, 2, 3]', '[4, 0, 9, 2]', '[1, undefined, 3]', '(6 : 8 : undefined)']);
const step = () => pick(['(+ 1)', '(* 3)', 'succ', '(const 4)', '(div 12)', '(\\x -> mod (x * x + 1) 7)']);

function list(depth) {
  const inner = () => list(depth - 1);
  const producers = [
    () => 'naturals',
    () => `from ${number()}`,
    () => `[${number()} ..]`,
    () => `[${number()}, ${number()} ..]`,
    () => `map edge [maxBound - ${pick([0, 1, 4])} ..]`,
    () => `map edge [maxBound - ${pick([0, 3, 9])}, maxBound - ${pick([0, 1, 3])} ..]`,
    () => `map edge [minBound + ${pick([4, 9])}, minBound + ${pick([0, 3])} ..]`,
    () => `map edge [${pick(['minBound, 1', 'maxBound, -5', '0, maxBound'])} ..]`,
    () => `repeat ${number()}`,
    () => `${pick(['iterate', "iterate'"])} ${step()} ${number()}`,
    () => `${pick(['cycle', 'orCycle'])} ${finite()}`,
    () => `unfoldr (\\s -> if s == 4 then Nothing else Just (s, ${step()} s)) ${number()}`,
    () => `unfoldr (Just . (\\s -> (s, ${step()} s))) ${number()}`,
    () => `(map ${step()} . drop 1 . iterate ${step()}) ${number()}`,
    () => `chew (\\xs -> (sum (take 2 xs), drop 1 xs)) ${finite()}`,
  ];
  const transformers = [
    () => `map ${step()} ${inner()}`,
    () => `(map ${step()} . tail) ${inner()}`,
    () => `drop ${number()} ${inner()}`,
    () => `${finite()} ++ ${inner()}`,
    () => `${number()} : ${inner()}`,
    () => `zipWith ${pick(['(+)', 'const', 'div'])} ${inner()} ${inner()}`,
    () => `scanl (+) 0 ${inner()}`,
    () => `pairs ${inner()}`,
    () => `weave ${pick([finite, inner])()} ${inner()}`,
    () => `filter even (weave naturals ${inner()})`,
    () => `[x + y | x <- ${inner()}, y <- [0, x]]`,
    () => `[x * i | (i, x) <- zip [1 ..] ${inner()}]`,
    () => `let ys = ${inner()} in zipWith (-) (tail ys) ys`,
    () => `if even (${number()} :: Int) then ${inner()} else ${pick([finite, inner])()}`,
    () => `seq ${inner()} ${inner()}`,
  ];
  return `((${pick(depth === 0 ? producers : transformers)()}) :: [Integer])`;
}

function consumer(source) {
  return pick([
    () => `take ${number()} ${source}`,
    () => `length (take 4 ${source})`,
    () => `${source} !! ${number()}`,
    () => `head ${source}`,
    () => `null ${source}`,
    () => `zip ${source} (${finite()} :: [Int])`,
    () => `map fst (zip (${finite()} :: [Int]) ${source})`,
    () => `places ${source} "abcde"`,
    () => `isPrefixOf ${finite()} ${source}`,
    () => `takeWhile (< 4) (weave ${source} naturals)`,
    () => `find (> 2) (weave naturals ${source})`,
    () => `case ${source} of { _ : y : _ -> y; _ -> 0 }`,
    () => `case dropWhile (< 3) (weave naturals ${source}) of { x : _ : y : _ -> x + y }`,
  ])();
}

it('agrees with GHC on what is left of an infinite list', () => {
  const expressions = Array.from({ length: COUNT }, (_, i) => `(${consumer(list(i % 3))})`);
  const runs = evaluateInGhc('import Data.List', DECLARATIONS, expressions, '.');
  const claims = expressions.map((each, i) => {
    const { crashes = true, text = '' } = runs[i] ?? {};
    return `prop_${i} = show ${each} == ${crashes ? `show ${each}` : text}`;
  });
  const program = read(['import Data.List', DECLARATIONS, ...claims].join('\n'));
  expect(program.diagnostics).toEqual([]);
  const admission = new Admission(program, new Theory());
  const outcomes = program.properties.flatMap((property, i) => {
    if (!runs[i]) return [];
    const { formula } = property.translate();
    admission.admit(formula);
    const result = admission.theory.test(formula, [], () => undefined);
    return {
      expression: expressions[i],
      ghc: runs[i].crashes ? 'crash' : true,
      ours: result.crash ? 'crash' : result,
    };
  });
  expect(outcomes.length).toBeGreaterThan(COUNT * 0.9);
  expect(outcomes.filter(({ ghc, ours }) => ghc !== ours)).toEqual([]);
});
