import { describe, expect, it } from 'vitest';
import { outcomeOf } from '../../../testing.ts';

const HEADER = 'import Data.List\nimport Test.QuickCheck\n';

function expectProved(source) {
  expect(outcomeOf(HEADER + source).verdict).toMatchObject({ status: 'proved', assumptions: [] });
}

function expectRefuted(source) {
  expect(outcomeOf(HEADER + source).verdict.status).toBe('refuted');
}

const SUMS = `
data E = N Integer | Minus E E | Over E E deriving (Eq, Show)
data K = Digit Integer | Dash | Slash | In | Out deriving (Eq, Show)
spell :: Integer -> E -> [K]
spell _ (N n) = [Digit n]
spell p (Minus a b) = wrap (p > 0) (spell 0 a ++ Dash : spell 1 b)
spell p (Over a b) = wrap (p > 1) (spell 1 a ++ Slash : spell 2 b)
wrap b ks = if b then In : ks ++ [Out] else ks
loose ks = tight ks >>= uncurry dashes
dashes a (Dash : ks) = do { (b, rest) <- tight ks; dashes (Minus a b) rest }
dashes a ks = Just (a, ks)
tight ks = leaf ks >>= uncurry slashes
slashes a (Slash : ks) = do { (b, rest) <- leaf ks; slashes (Over a b) rest }
slashes a ks = Just (a, ks)
leaf (Digit n : ks) = Just (N n, ks)
leaf (In : ks) = do { (e, Out : rest) <- loose ks; Just (e, rest) }
leaf _ = Nothing
whole ks = do { (e, []) <- loose ks; Just e }
leaves (N n) = [n]
leaves (Minus a b) = leaves a ++ leaves b
leaves (Over a b) = leaves a ++ leaves b
`;

const GROUPS = `
data G = Dot | Group [G] deriving (Eq, Show)
draw Dot = "."
draw (Group gs) = "<" ++ intercalate ";" (map draw gs) ++ ">"
one ('.' : s) = Just (Dot, s)
one ('<' : '>' : s) = Just (Group [], s)
one ('<' : s) = do { (gs, rest) <- several s; Just (Group gs, rest) }
one _ = Nothing
several s = do
  (g, rest) <- one s
  case rest of
    ';' : more -> do { (gs, end) <- several more; Just (g : gs, end) }
    '>' : more -> Just ([g], more)
    _ -> Nothing
nested :: Integer -> String -> Bool
nested d [] = d == 0
nested d (c : s) = if c == '<' then nested (d + 1) s else if c == '>' then d > 0 && nested (d - 1) s else nested d s
`;

const PACKETS = `
seal = concatMap (\\p -> concatMap hide p ++ "|")
hide c = if c == '|' || c == '^' then ['^', c] else [c]
open _ [] = []
open acc ('^' : c : s) = open (c : acc) s
open acc (c : s) = if c == '|' then reverse acc : open [] s else open (c : acc) s
`;

const RUNS = `
squeeze :: Integer -> Char -> String -> [(Integer, Char)]
squeeze n c [] = [(n, c)]
squeeze n c (d : s) = if c == d then squeeze (n + 1) c s else (n, c) : squeeze 1 d s
stretch = concatMap (uncurry genericReplicate)
`;

const PAIRS = `
table ps = unlines [k ++ ":" ++ v | (k, v) <- ps]
pairs = mapM pair . lines
pair l = case break (== ':') l of { (k, _ : v) -> Just (k, v); _ -> Nothing }
`;

describe('what is written is read back', () => {
  it('by a parser with levels of precedence, whose operators group to the left', () => {
    expectProved(`${SUMS}prop e = whole (spell 0 e) == Just e`);
    expectRefuted(`${SUMS.replace('spell 2 b', 'spell 1 b')}prop e = whole (spell 0 e) == Just e`);
  });

  it('from a nested type with separators', () => {
    expectProved(`${GROUPS}prop g = one (draw g) == Just (g, "")`);
    expectRefuted(`${GROUPS}prop g h = one (draw g ++ draw h) == Just (g, "")`);
  });

  it('by a loop with an accumulator', () => {
    expectProved(`${PACKETS}prop ps = open [] (seal ps) == ps`);
    expectRefuted(`${PACKETS.replace('reverse acc', 'acc')}prop ps = open [] (seal ps) == ps`);
  });

  it('from runs that a counter has measured', () => {
    expectProved(`${RUNS}prop c s = stretch (squeeze 1 c s) == c : s`);
    expectRefuted(`${RUNS}prop n c s = stretch (squeeze n c s) == genericReplicate n c ++ s`);
  });

  it('from lines of several parts', () => {
    const clean = `all (\\(k, v) -> all (\`notElem\` ":\\n") k && all (/= '\\n') v) ps`;
    expectProved(`${PAIRS}prop ps = ${clean} ==> pairs (table ps) == Just ps`);
    expectRefuted(`${PAIRS}prop ps = pairs (table ps) == Just ps`);
  });
});

it('finds that a checker passes over what is written, from any depth that it can reach', () => {
  expectProved(`${GROUPS}prop g = nested 0 (draw g)`);
  expectRefuted(`${GROUPS}prop g = nested 1 (draw g)`);
});

it("finds what each parser's result says of its input", () => {
  expectProved(`${SUMS}prop ks = all (\\e -> leaves e == [n | Digit n <- ks]) (whole ks)`);
  expectRefuted(`${SUMS}prop ks = all (\\e -> spell 0 e == ks) (whole ks)`);
});

it('reads back from a list type whose empty list is declared last', () =>
  expectProved(`
data Marks = Then Bool Marks | Stop deriving Eq
data Nest = Egg | Twin Nest Nest deriving Eq
Stop +++ ms = ms
Then m ks +++ ms = Then m (ks +++ ms)
marks Egg = Then False Stop
marks (Twin a b) = (marks a +++ marks b) +++ Then True Stop
nest st (Then False ms) = nest (Egg : st) ms
nest (b : a : st) (Then True ms) = nest (Twin a b : st) ms
nest st _ = st
prop n = nest [] (marks n) == [n]`));
