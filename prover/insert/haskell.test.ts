import { describe, expect, it } from 'vitest';
import { entryOf, inserted, statuses } from './testing.ts';

const NAT = 'data N = Z | S N deriving Eq\n';
const add = (name) => `${name} :: N -> N -> N\n${name} Z y = y\n${name} (S x) y = S (${name} x y)\n`;
const ADD = NAT + add('add');
const ZERO = entryOf('A.hs', `${ADD}prop_a x = add x Z == x`);
const PROPERTY = 'prop_lemma1 :: N -> Bool\nprop_lemma1 x = add x Z == x\n';
const LENGTH = entryOf('A.hs', 'prop_a :: [Int] -> Bool\nprop_a xs = length (reverse xs) == length xs');

const into = (text, certificate = ZERO, name = undefined, path = 'B.hs') =>
  inserted(path, text, [{ certificate, name }]);
const marked = (mark, text) => text.replace(/^(?=.)/gm, mark);

describe('the place', () => {
  const braced = 'module B where { data N = Z | S N deriving Eq; add Z y = y; add (S x) y = S (add x y)';
  it.each([
    ['a file without a last line break', 'B.hs', ADD.trimEnd(), `${ADD}\n${PROPERTY}`],
    ['a file with CRLF and a BOM', 'B.hs', `\uFEFF${ADD.replaceAll('\n', '\r\n')}`, `${ADD}\n${PROPERTY}`],
    [
      'an indented module',
      'B.hs',
      `module B where\n${marked('  ', ADD)}`,
      `module B where\n${marked('  ', `${ADD}\n${PROPERTY}`)}`,
    ],
    ['an export list', 'B.hs', `module B (add) where\n${ADD}`, `module B (add) where\n${ADD}\n${PROPERTY}`],
    [
      'explicit braces',
      'B.hs',
      `${braced} }`,
      `${braced} ; prop_lemma1 :: N -> Bool ; prop_lemma1 x = add x Z == x }`,
    ],
    [
      'a Bird script',
      'B.lhs',
      `${marked('>  ', ADD)}\nThe end.`,
      `${marked('>  ', ADD)}\nThe end.\n\n${marked('>  ', PROPERTY)}`,
    ],
    [
      'a LaTeX script',
      'B.lhs',
      `\\begin{code}\n${ADD}\\end{code}\n\\end{document}\n`,
      `\\begin{code}\n${ADD}\n${PROPERTY}\n\\end{code}\n\\end{document}\n`,
    ],
    [
      'a module that ends in a directive',
      'B.hs',
      `{-# LANGUAGE CPP #-}\n${ADD}#ifdef DEBUG\nnoisy = True\n#endif\n`,
      `{-# LANGUAGE CPP #-}\n${ADD}#ifdef DEBUG\nnoisy = True\n#endif\n\n${PROPERTY}`,
    ],
    [
      'a comment that is never closed',
      'B.hs',
      `${ADD}one = S Z\n{- to do\n`,
      `${ADD}one = S Z\n\n${PROPERTY}\n{- to do\n`,
    ],
  ])('suits %s', (_, path, text, expected) => expect(into(text, ZERO, undefined, path)).toBe(expected));
});

describe('the names', () => {
  it.each([
    ['right unit', '', 'prop_right_unit'],
    ['prop_unit', 'prop_unit = True\n', 'prop_unit1'],
    ['proper', '', 'prop_proper'],
    ['→', 'prop_lemma1 = True\nprop_lemma2 = True\n', 'prop_lemma3'],
  ])('of a property called %s are free', (name, more, expected) =>
    expect(into(ADD + more, ZERO, name)).toContain(`\n${expected} x = add x Z == x`),
  );

  it('of variables are neither keywords nor functions', () => {
    const theory = `theory T imports Main begin datatype n = Z | S n
      fun plus2 where "plus2 Z y = y" | "plus2 (S x) y = S (plus2 x y)"
      lemma "plus2 (plus2 data add) X = plus2 data (plus2 add X)" sorry end`;
    expect(into(ADD, entryOf('T.thy', theory))).toContain(
      'prop_lemma1 data1 add1 x = add (add data1 add1) x ==',
    );
  });

  it('of variables are no macros', () =>
    expect(into(`{-# LANGUAGE CPP #-}\n${ADD}#define x 3\n`)).toContain('prop_lemma1 x1 = add x1 Z == x1'));

  it('are those of the namesake, among functions that are defined alike', () =>
    expect(into(NAT + add('plus') + add('add') + add('sum2'))).toContain(PROPERTY));

  it('keep apart two functions that are defined alike', () => {
    const both = NAT + add('plus') + add('add');
    const same = entryOf('A.hs', `${both}prop_a x y = add x y == plus x y`);
    expect(into(NAT + add('other') + add('plus'), same)).toContain('= other x y == plus x y');
    expect(into(ADD, same)).toMatch(/as plus is does not fit the rest/);
  });

  it('are of the type that has the functions, among types that are defined alike', () =>
    expect(into(`data M = O | I M deriving Eq\n${ADD.replace(/\bN\b/g, 'Peano')}`)).toContain(
      ':: Peano -> Bool',
    ));

  it('are never of a type from another project', () => {
    const colours = entryOf(
      'A.hs',
      'data C = R | G | B deriving Eq\nprop_a :: [C] -> Bool\nprop_a xs = xs ++ [] == xs',
    );
    expect(into('xs = [True] ++ []\n', colours)).toBe('This file has no type that is defined as C is.');
    expect(into('data C = C Int deriving Eq\n', colours)).toBe(
      'This file has no type that is defined as C is.',
    );
  });
});

describe('a function of the standard library', () => {
  it('need not have been used', () => {
    const text = into('module B where\n', LENGTH);
    expect(text).toBe(
      'module B where\n\nprop_lemma1 :: [Int] -> Bool\nprop_lemma1 xs = length (reverse xs) == length xs\n',
    );
    expect(statuses('B.hs', text)).toEqual(['proved']);
  });

  it('is qualified where the module has its own', () =>
    expect(into('reverse xs = xs\n', LENGTH)).toContain('length (Prelude.reverse xs)'));

  it('is imported where the module hides it', () => {
    const text = into('import Prelude hiding (reverse, length)\n\nlength _ = 0\n', LENGTH);
    expect(text).toContain(
      'length)\nimport qualified Prelude (length)\nimport Prelude (reverse)\n\nlength _',
    );
    expect(text).toContain('Prelude.length (reverse xs) == Prelude.length xs');
  });

  it('is imported from its module, at a type of this one', () => {
    const ordered = 'data C = R | G deriving (Eq, Ord)\n';
    const sorted = entryOf(
      'A.hs',
      `import Data.List\n${ordered}prop_a :: C -> Bool\nprop_a c = sort [c] == [c]`,
    );
    expect(into(`{-# LANGUAGE BangPatterns #-}\n-- Colours.\n${ordered}`, sorted)).toMatch(
      /^\{-#.*\n\nimport Data.List \(sort\)\n\n-- Colours.\n.*sort \[c\] == \[c\]\n$/s,
    );
  });
});

describe('the types', () => {
  it('have the constraints that the functions need', () => {
    const general = entryOf(
      'A.hs',
      'import Data.List\nprop_a :: Ord a => a -> [a] -> Bool\nprop_a x xs = length (insert x xs) == 1 + length xs',
    );
    expect(into('import Data.List\n', general)).toContain('prop_lemma1 :: Ord a => a -> [a] -> Bool\n');
  });

  it('are those of the proof, where a claim about a class was proved at one instance', () => {
    const entry = entryOf('A.hs', 'prop_a :: (Num a, Eq a) => a -> Bool\nprop_a x = x + x == 2 * x');
    expect(into('', entry)).toContain('prop_lemma1 :: Integer -> Bool\n');
  });

  it('are as general as the lemma in a Boolean property', () => {
    const general = entryOf('A.hs', 'import Zeno\nprop_a xs = prove (xs ++ [] :=: xs)');
    expect(into('', general)).toBe('prop_lemma1 :: Eq a => [a] -> Bool\nprop_lemma1 xs = xs ++ [] == xs\n');
  });

  it('are stated where a number would get another by default', () => {
    const wraps = entryOf('A.hs', 'import Data.Word\nprop_a = (255 :: Word8) + 1 == 0');
    expect(statuses('B.hs', into('module B where\n', wraps))).toEqual(['proved']);
  });
});

describe('the property language', () => {
  const CANCELS = entryOf('A.hs', `import Test.QuickCheck\n${ADD}prop_a x y = add x y == y ==> x == Z`);
  it.each([
    ['import Zeno\n', 'given (add x y :=: y) $ prove (x :=: Z)'],
    ['import qualified Zeno as Z\n', 'Z.given (add x y Z.:=: y) $ Z.prove (x Z.:=: Z)'],
    ['import Tip\n', 'add x y === y ==> x === Z'],
    ['import Test.QuickCheck (quickCheck)\n', 'add x y == y ==> x == Z'],
    ['', 'add x y /= y || x == Z'],
  ])('is that of %j', (header, body) => {
    const text = into(header + ADD, CANCELS);
    expect(text).toContain(`prop_lemma1 x y = ${body}\n`);
    expect(statuses('B.hs', text)).toEqual(['proved']);
  });
});

describe('a lemma is refused', () => {
  const UNEQUAL = ADD.replace(' deriving Eq', '');

  it('if == means something else', () =>
    expect(into(`${UNEQUAL}instance Eq N where\n  Z == Z = True\n  _ == _ = False\n`)).toMatch(
      /would say something else/,
    ));

  it('if the file would not load', () =>
    expect(into(UNEQUAL)).toMatch(/^The file would not load with it: .*Eq N/));

  it('if it would fix the type of a definition', () => {
    const twice = entryOf(
      'A.hs',
      'twice :: Num a => a -> a\ntwice x = x + x\nprop_a :: Int -> Bool\nprop_a x = twice x == x + x',
    );
    expect(into('twice = \\x -> x + x\n', twice)).toMatch(/^(This file has no function|It would change)/);
  });

  it('if it has a quantifier inside', () => {
    const entry = entryOf('T.thy', 'theory T imports Main begin lemma "∃n::int. n < m" sorry end');
    expect(into('', entry)).toMatch(/^This lemma has a quantifier inside it/);
  });

  it('if it is damaged', () => {
    expect(into(ADD, 'nonsense')).toMatch(/^This lemma is damaged/);
    expect(inserted('B.hs', ADD + PROPERTY, [{ suggestion: '[]\n{}', above: 'prop_lemma1' }])).toMatch(
      /^This lemma is damaged/,
    );
  });
});

describe('an import', () => {
  const HEAD = entryOf('A.hs', 'import Data.Maybe\nprop_a :: Int -> Bool\nprop_a x = isJust (Just x)');
  const [IMPORT, SIGNATURE, EQUATION] = [
    'import Data.Maybe (isJust)',
    'prop_lemma1 :: Int -> Bool',
    'prop_lemma1 x = isJust (Just x)',
  ];

  it.each([
    ['an empty file', 'B.hs', '', `${IMPORT}\n${SIGNATURE}\n${EQUATION}\n`],
    [
      'explicit braces',
      'B.hs',
      'module B where\n  { one = 1\n  }\n',
      `module B where\n  { ${IMPORT}; one = 1\n  ; ${SIGNATURE}\n  ; ${EQUATION}\n  }\n`,
    ],
    [
      'a Bird script',
      'B.lhs',
      'Prose.\n\n> import Data.Char\n',
      `Prose.\n\n> import Data.Char\n> ${IMPORT}\n\n> ${SIGNATURE}\n> ${EQUATION}\n`,
    ],
    [
      'imports under the preprocessor',
      'B.hs',
      '{-# LANGUAGE CPP #-}\nimport Data.Char\n#if 1\nimport Data.List\n#endif\n\none = 1\n',
      `{-# LANGUAGE CPP #-}\nimport Data.Char\n${IMPORT}\n#if 1\nimport Data.List\n#endif\n\none = 1\n\n${SIGNATURE}\n${EQUATION}\n`,
    ],
    [
      'a comment that begins beside an import',
      'B.hs',
      'import Data.Char {- for\nord -}\n',
      `${IMPORT}\n\nimport Data.Char {- for\nord -}\n\n${SIGNATURE}\n${EQUATION}\n`,
    ],
  ])('suits %s', (_, path, text, expected) => expect(into(text, HEAD, undefined, path)).toBe(expected));

  it('brings in what the user’s own module exports, and nothing else', () => {
    const edited = (exports) =>
      inserted('B.hs', 'import Nat (N)\n', [{ certificate: ZERO }], {
        'Nat.hs': `module Nat (${exports}) where\n${ADD}`,
      });
    expect(edited('N (..), add')).toBe(`import Nat (N)\nimport Nat (add, N (Z))\n\n${PROPERTY}`);
    expect(edited('N (..)')).toBe(
      'This lemma speaks of add, which is local to another definition or module.',
    );
  });
});
