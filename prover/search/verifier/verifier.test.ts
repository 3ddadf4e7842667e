import { describe, expect, it } from 'vitest';
import { load, outcomeOf, outcomeWithin } from '../../testing.ts';
import { TYPED_LANGUAGE, verifies } from './testing.ts';

const TREE = `
data T = E | B T Integer T deriving Eq
put x E = B E x E
put x t@(B l y r)
  | x < y = tilt (B (put x l) y r)
  | x > y = B l y (put x r)
  | otherwise = t
tilt (B (B a x b) y c) | x + y > 7 = B a x (B b y c)
tilt t = t
keys E = []
keys (B l x r) = keys l ++ x : keys r
climbs (a : b : rest) = a < b && climbs (b : rest)
climbs _ = True
`;

const LIFT = `
data Lift = Lift { level :: Integer, top :: Integer, rides :: Integer }
data Press = Up | Down
press l Up | level l < top l = l { level = level l + 1, rides = rides l + 1 }
press l Down | level l > 0 = l { level = level l - 1, rides = rides l + 1 }
press l _ = l
`;

const NEST = `
data Nest = Egg | Twin Nest Nest deriving Eq
data Mark = O | Open | Shut deriving Eq
marks Egg = [O]
marks (Twin a b) = Open : marks a ++ marks b ++ [Shut]
nest (O : rest) = Just (Egg, rest)
nest (Open : rest) = do
  (a, middle) <- nest rest
  (b, Shut : end) <- nest middle
  Just (Twin a b, end)
nest _ = Nothing
`;

describe('the verifier finds', () => {
  it('what a helper and an insertion do to an order that is stated on the flattened tree', () =>
    expect(verifies(`${TREE}prop x t = climbs (keys t) ==> climbs (keys (put x t))`)).toBe(true));

  it('the bounds that an induction has to carry with it', () =>
    expect(
      verifies(`
data T = E | B T T
depth E = 0 :: Integer
depth (B l r) = 1 + max (depth l) (depth r)
grow E = B E E
grow (B l r) = if depth l <= depth r then B (grow l) r else B l (grow r)
level E = True
level (B l r) = depth l <= depth r + 1 && depth r <= depth l + 1 && level l && level r
prop t = level t ==> level (grow t)`),
    ).toBe(true));

  it('what the start of a fold has to satisfy', () =>
    expect(verifies(`${LIFT}prop ps = level (foldl press (Lift 0 9 0) ps) >= 0`)).toBe(true));

  it('a further invariant of the states that a fold reaches', () =>
    expect(verifies(`${LIFT}prop n ps = 0 <= n ==> level (foldl press (Lift 0 n 0) ps) <= n`)).toBe(true));

  it('how the environments of a checker and an evaluator are related', () =>
    expect(verifies(`${TYPED_LANGUAGE}prop e = fmap sortOf (run [] e) == check [] e`)).toBe(true));

  it('that an evaluator cannot tell two environments apart', () =>
    expect(
      verifies(
        `${TYPED_LANGUAGE}prop c v w r e = fmap sortOf (run ((c, v) : (c, w) : r) e) == fmap sortOf (run ((c, v) : r) e)`,
      ),
    ).toBe(true));
});

it('follows a pass over a nested type, where the evaluator recurs through concatMap', () =>
  expect(
    verifies(`
data Part = Plain String | When Char [Part]
shown flags = concatMap part
  where
    part (Plain s) = s
    part (When c ps) = if elem c flags then shown flags ps else ""
squeeze [] = []
squeeze (Plain "" : ps) = squeeze ps
squeeze (Plain a : Plain b : ps) = squeeze (Plain (a ++ b) : ps)
squeeze (When c qs : ps) = When c (squeeze qs) : squeeze ps
squeeze (p : ps) = p : squeeze ps
prop flags ps = shown (flags :: String) (squeeze ps) == shown flags ps`),
  ).toBe(true));

it('finds the contract of a helper that matches its list only after a guard', () =>
  expect(
    verifies(`
data Move = By Integer | Flip
onto (By 0) ms = ms
onto (By m) (By n : ms) = onto (By (m + n)) ms
onto Flip (Flip : ms) = ms
onto m ms = m : ms
prop ms = genericLength (foldr onto [] ms) <= (genericLength ms :: Integer)`),
  ).toBe(true));

describe('the verifier does not prove', () => {
  it('an order that a helper breaks', () =>
    expect(
      verifies(
        `${TREE.replace('B a x (B b y c)', 'B a y (B b x c)')}prop x t = climbs (keys t) ==> climbs (keys (put x t))`,
      ),
    ).toBe(false));

  it('an invariant that fails only after more steps than a test takes', () =>
    expect(verifies(`${LIFT}prop ps = rides (foldl press (Lift 0 9 0) ps) < 1000`)).toBe(false));
});

it('proves that a recursive-descent parser terminates, and reads back what was printed', () =>
  expect(outcomeOf(`${NEST}prop n = nest (marks n) == Just (n, [])`).verdict).toMatchObject({
    status: 'proved',
    assumptions: [],
  }));

it('stores a proof that mentions a function of its own, so that another process checks it with no search', () => {
  const source = `import Test.QuickCheck\n${TREE}prop x t = climbs (keys t) ==> climbs (keys (put x t))`;
  const first = outcomeWithin(load(source).prepare('prop'), 60_000, { without: ['contents'] });
  const { certificate } = first.findings.at(-1);
  expect(first.verdict.lemmas.join()).toMatch(/all/);
  expect(outcomeWithin(load(source).prepare('prop'), 60_000, { certificate }).verdict).toMatchObject({
    status: 'proved',
    cached: true,
  });
});

it('keeps what a sum says when its parts turn out to equal those of a sum in the other order', () =>
  expect(
    verifies(`
data T = E | B Integer T Int T
count E = 0
count (B n _ _ _) = n
keys E = []
keys (B _ l k r) = keys l ++ [k] ++ keys r
counted E = True
counted (B n l _ r) = n == count l + count r + 1 && counted l && counted r
prop t = counted t ==> genericLength (keys t) == count t`),
  ).toBe(true));
