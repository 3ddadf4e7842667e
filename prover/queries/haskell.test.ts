import { describe, expect, it } from 'vitest';
import { inquirer } from './testing.ts';

const FILES = {
  'A.hs': `module A where
import B
data Tree a = Leaf | Tree [Tree a] a
newtype Box = Box Int
class Sized a where weight :: a -> Int
instance Sized Bool where weight _ = 1
instance Sized Box where weight (Box n) = n
rev xs = go xs [] where
  go [] acc = acc
  go (rev : ys) acc = go ys (rev : acc)
fact :: Integer -> Integer
fact 0 = 1
fact n = n * fact (n - 1)
gcd' :: Integer -> Integer -> Integer
gcd' a b | a <= 0 || b <= 0 = a + b | a < b = gcd' a (b - a) | otherwise = gcd' (a - b) b
collatz :: Integer -> Integer
collatz n = if n <= 1 then 0 else collatz (if even n then n \`div\` 2 else 3 * n + 1)
spin n = spin (not n)
evens [] = True
evens (_ : xs) = odds xs
odds [] = False
odds (_ : xs) = evens xs
above n = twice (fact n) -- fact
ones = 1 : ones :: [Int]
half x = x == (0.5 :: Double)
prop_rev xs = rev (rev xs) == (xs :: [Bool])
`,
  'B.hs': 'module B where\ntwice :: Num a => a -> a\ntwice x = x + x\n',
};
const { ask, name, value, definition } = inquirer(FILES);

it.each([
  ['^rev (rev xs)', 'rev :: [a] -> [a] @ A.hs:8:1'],
  ['(^rev : acc)', 'rev :: a @ A.hs:10:7'],
  ['= ^go xs', 'go :: [a] -> [a] -> [a] @ A.hs:9:3'],
  ['^twice (fact', 'twice :: Num a => a -> a @ B.hs:3:1'],
  ['import ^B', 'module B @ B.hs:1:8'],
  ['n ^* fact', '(*) :: Num a => a -> a -> a'],
  ['`^div`', 'div :: Integral a => a -> a -> a'],
  ['[^Tree a]', 'data Tree a = Leaf | Tree [Tree a] a @ A.hs:3:1'],
  ['| ^Tree', 'Tree :: [Tree a] -> a -> Tree a @ A.hs:3:22'],
  ['(^Box n)', 'Box :: Int -> Box @ A.hs:4:15'],
  ['^fact ::', 'fact :: Integer -> Integer @ A.hs:12:1'],
  ['-- ^fact', null],
  ['^where', null],
])('says of %s: %s', (marked, expected) => expect(name(marked)).toBe(expected));

it('says nothing of a position outside the file', () => {
  expect(ask({ kind: 'name', position: { line: 999, column: -1 } })).toEqual({ kind: 'none', reason: null });
});

describe('a definition', () => {
  const termination = (label) => definition(label).parts[0].termination;

  it('is listed if it is a function of this file, under a name of its own', () => {
    expect(
      ask({ kind: 'definitions' })
        .definitions.map((each) => each.name)
        .join(' '),
    ).toBe("weight@6:27 weight@7:26 rev fact gcd' collatz spin evens odds above ones half");
  });

  it('has the rules of its local functions', () => {
    expect(definition('rev').parts).toEqual([
      { call: 'rev xs', termination: { kind: 'plain' }, induction: null },
      {
        call: 'go xs acc',
        termination: { kind: 'proved', isStructural: true, measures: ['xs'], mutual: [] },
        induction: {
          cases: [
            { premises: [], conclusion: 'P [] acc' },
            { premises: ['P ys (rev : acc)'], conclusion: 'P (rev : ys) acc' },
          ],
          conclusion: 'P xs acc',
        },
      },
    ]);
  });

  it('names the measures that decrease', () => {
    expect(termination("gcd'")).toMatchObject({ kind: 'proved', isStructural: false, measures: ['a', 'b'] });
    expect(termination('evens')).toMatchObject({ kind: 'proved', isStructural: true, mutual: ['odds'] });
  });

  it('is not said to terminate where it loops, or where nothing is proved', () => {
    expect(termination('fact')).toMatchObject({
      kind: 'conditional',
      condition: 'n >= 0',
      loop: 'fact (-1)',
    });
    expect(termination('spin')).toMatchObject({ kind: 'unproved', loop: 'spin False' });
    expect(termination('collatz')).toMatchObject({ kind: 'unproved', loop: null });
    expect(definition('collatz').parts[0].induction.conclusion).toBe('terminates (collatz n) ==> P n');
    expect(definition('above').doubtful).toEqual(['fact']);
  });

  it('is refused if it is unsupported or absent', () => {
    expect(definition('half').reason).toBe('== at the type Double has no meaning in the logic.');
    expect(definition('twice').reason).toBe('The file does not define twice.');
  });
});

it.each([
  ['twice (fact 20)', '4865804016353280000 :: Integer'],
  ['rev "abc"', '"cba" :: [Char]'],
  ['take 2 [10, 20, undefined]', '[10, 20] :: [Integer]'],
  ['take 3 (iterate not True)', '[True, False, True] :: [Bool]'],
  ['lex "a"', 'lex has no meaning in the logic.'],
  ['maxBound + (1 :: Int)', '-9223372036854775808 :: Int'],
  ['(take 2 ones, fst (True, undefined))', '([1, 1], True) :: ([Int], Bool)'],
  ['case undefined of Box _ -> [1, 2] == [1, 2]', 'True :: Bool'],
  ['foldr (+) 0 [1 .. 20000]', '200010000 :: Integer'],
  ['foldr (.) id (replicate 50000 (+ 1)) 0', '50000 :: Integer'],
  ['let xs = [undefined :: Bool] in xs == xs', expect.stringMatching(/^The evaluation crashes: /)],
  ['twice', 'null :: Num a => a -> a'],
  ['rev []', '[] :: [a]'],
  ['head (rev [])', 'The evaluation crashes: head has no case for [].'],
  ['let x = x + 1 in x', 'The evaluation never ends: a value is defined in terms of itself.'],
  ['10 ^ 6000', 'A number has grown too large to show.'],
  ['not 1 True', 'not is applied to 2 arguments, but has type Bool -> Bool.'],
  ['facts 1', 'The name facts is not in scope. Did you mean fact?'],
  ['1 +', 'Expected an expression, but the expression ends.'],
  ['x = 1', 'Expected the end of the expression, but found `=`.'],
  [' ', 'There is no expression to evaluate.'],
])('evaluates %s', (expression, expected) => expect(value(expression)).toEqual(expected));

it('stops a loop when the time is up, and shows the beginning of an endless value', () => {
  expect(value('spin True :: ()', 5)).toBe(
    'The evaluation was stopped as it took too long, and may never end.',
  );
  expect(value('ones')).toMatch(/^1 : 1 : .*….* :: \[Int\]\nThe value goes on/);
});

it('leaves the program that is proved as it was', () => {
  const asked = inquirer(FILES);
  asked.value('rev "x"');
  asked.definition('fact');
  expect(asked.file.core()).toBe(inquirer(FILES).file.core());
});
