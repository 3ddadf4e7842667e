import { describe, expect, it } from 'vitest';
import { language, statuses, verdicts } from '../testing.ts';
import { STANDALONE } from './build.ts';
import { EDITIONS, EXTENSIONS, GLASGOW_EXTENSIONS, IMPLIED, SYNONYMS } from './extensions.ts';
import { prepare } from './prepare.ts';

const dialectOf = (header) => prepare('M.hs', header, [STANDALONE]).dialect;

describe('the table', () => {
  it('treats each extension in one way', () => expect(new Set(EXTENSIONS).size).toBe(EXTENSIONS.length));

  it('mentions only extensions that it treats', () => {
    const implied = [...IMPLIED].flat(2).map((name) => name.replace(/^No(?=[A-Z])/, ''));
    const editions = [...EDITIONS.values()].flatMap((names) => [...names]);
    const all = [...implied, ...editions, ...GLASGOW_EXTENSIONS, ...SYNONYMS.values()];
    expect(all.filter((name) => !EXTENSIONS.includes(name))).toEqual([]);
  });
});

describe('the state of an extension', () => {
  it('is read after a comment with a line separator of Unicode in it', () =>
    expect(
      statuses(`-- a\u2028b\n${language('StrictData', 'data P = P ()\nprop = seq (P undefined) True')}`),
    ).toBe('refuted'));

  it.each([
    ['{-# LANGUAGE TypeFamilyDependencies #-}', 'MonoLocalBinds', true],
    ['{-# LANGUAGE GADTs, NoGADTs #-}', 'MonoLocalBinds', true],
    ['{-# LANGUAGE GADTs, NoMonoLocalBinds #-}', 'MonoLocalBinds', false],
    ['{-# LANGUAGE NoMonoLocalBinds, GADTs #-}', 'MonoLocalBinds', true],
    ['{-# LANGUAGE NoMonoLocalBinds, GHC2024 #-}', 'MonoLocalBinds', false],
    ['{-# LANGUAGE GHC2024, Haskell2010 #-}', 'MonoLocalBinds', false],
    ['{-# OPTIONS_GHC -Wall -XGHC2024 #-}', 'MonoLocalBinds', true],
    ['-- a\n{- b -} {-# language {- c -} Strict -- d\n #-}', 'StrictData', true],
    ['{-# LANGUAGE Strict, NoStrictData #-}', 'StrictData', false],
    ['{- {-# LANGUAGE Strict #-} -}', 'Strict', false],
    ['module M where\n{-# LANGUAGE Strict #-}', 'Strict', false],
    ['{-# OPTIONS_HUGS -XStrict #-}', 'Strict', false],
    ['{-# OPTIONS -fglasgow-exts #-}', 'ScopedTypeVariables', true],
    ['{-# LANGUAGE PatternSignatures #-}', 'ScopedTypeVariables', true],
    ['{-# LANGUAGE NondecreasingIndentation #-}', 'NondecreasingIndentation', true],
    ['', 'ScopedTypeVariables', undefined],
  ])('after %j, %s is %s', (header, name, state) => expect(dialectOf(header).state(name)).toBe(state));

  it.each([
    '{-# LANGUAGE SomethingNew #-}',
    '{-# LANGUAGE UnliftedDatatypes #-}',
    '{-# LANGUAGE NoListTuplePuns #-}',
    '{-# OPTIONS_GHC -F -pgmF tool #-}',
    '{-# OPTIONS_GHC -fplugin=Some.Plugin #-}',
    '{-# OPTIONS_GHC -fenable-rewrite-rules #-}',
  ])('%s leaves nothing of the module', (header) =>
    expect(statuses(`${header}\nprop = True`)).toBe('unsupported'),
  );

  it('is not changed by options for warnings, optimisation or the runtime system', () =>
    expect(
      statuses('{-# OPTIONS_GHC -Wall -O2 -fno-warn-orphans -main-is M.go +RTS -A64m -RTS #-}\nprop = True'),
    ).toBe('proved'));
});

describe('syntax to which an extension gives another meaning', () => {
  it.each([
    ['NegativeLiterals', 'prop = -5 `mod` 2 == (-1 :: Int)'],
    ['LexicalNegation', 'prop = let x = 5 in -x `mod` 2 == (-1 :: Int)'],
    ['OverloadedRecordDot', 'prop = (not.not) True'],
    ['OverloadedLabels', 'a # b = a && b\nyes = True\nprop = True #yes'],
    ['ImplicitParams', 'a ? b = a && b\nyes = True\nprop = True ?yes'],
    ['MonadComprehensions', 'prop = null [x | x <- ""]'],
    ['ApplicativeDo', 'prop = (do { x <- Just (); pure x }) == Just ()'],
    ['NoFieldSelectors', 'data R = R { flag :: Bool }\nprop = flag (R True)'],
  ])('is unsupported under %s alone, and costs nothing else', (name, source) => {
    expect(statuses(source)).toBe('proved');
    expect(statuses(language(name, `${source}\nprop_other b = b || not b`))).toBe('unsupported, proved');
  });

  it('makes a hash a part of a name under MagicHash', () => {
    const source = 'a # b = a && b\nx = False\ny = True\nprop = x# y';
    expect(statuses(source)).toBe('refuted');
    expect(statuses(language('MagicHash', source.replace('\n', '\nx# b = b\n')))).toBe('proved');
  });

  it('takes a left section for a lambda without PostfixOperators', () =>
    expect(statuses(language('Haskell2010', 'prop = (() `undefined`) `seq` True'))).toMatch(
      /^(proved|conditional)$/,
    ));

  it("sets a datatype's context aside, as it brings in the monomorphism restriction", () =>
    expect(
      statuses(language('Haskell2010', 'data Ord a => S a = S [a]\nprop = case S "" of S s -> null s')),
    ).toBe('unsupported'));

  it('reads two tokens in 0b1 without BinaryLiterals', () =>
    expect(statuses(language('Haskell2010', 'b1 = 5\nprop = max 0b1 == (5 :: Int)'))).toBe('proved'));

  it('lets a block go on in the same column in Haskell 98', () =>
    expect(
      statuses(
        language('Haskell98', 'f = do\n  Just ()\n  id $ do\n  Nothing\nprop = f == (Nothing :: Maybe ())'),
      ),
    ).toBe('proved'));

  it('takes a string literal through the instance for its type', () => {
    const source = `import Data.String
newtype Size = Size Int deriving Eq
instance IsString Size where fromString = Size . length
prop_size = "abc" == Size 3
prop_pattern = case Size 2 of { "no" -> True; _ -> False }
default (Size)
prop_default = "ab" == "cd"
prop_text = reverse "ab" == ("ba" :: String)`;
    expect(statuses(language('OverloadedStrings', source))).toBe('proved, proved, proved, proved');
  });
});

describe('strictness', () => {
  const project = (names) => ({
    'M.hs': 'import T\nprop = case P undefined of P _ -> True',
    'T.hs': language(names, 'module T where\ndata P = P Bool'),
  });

  it.each([
    ['Strict', 'refuted'],
    ['StrictData', 'refuted'],
    ['Strict, NoStrictData', 'proved'],
  ])('of the fields of a module with %s holds where it is imported', (names, status) =>
    expect(statuses(project(names))).toBe(status),
  );

  it('of equations is not modelled', () =>
    expect(verdicts(language('Strict', 'prop = let x = undefined in True'))).toEqual([
      expect.stringContaining('the extension Strict is not covered'),
    ]));
});
