import { describe, expect, it } from 'vitest';
import { errors } from '../fixtures.ts';
import { language, statuses } from '../testing.ts';

const OTHER = '\nprop_other b = b || not b';

describe('an error costs the properties that it could affect, and no others', () => {
  it.each([
    ['a type error', 'f = not ()\nprop = f', 1],
    ['an unbound name', 'f = nought\nprop = f', 1],
    ['a syntax error in one equation', 'f True = (\nf _ = True\nprop = f True', 1],
    ['a syntax error between equations', 'f 0 = True\nf 1 = )\nf _ = True\nprop = f 2', 2],
    ['a syntax error in an operator', 'True % _ = if\n_ % _ = True\nprop = True % True', 1],
    ['a syntax error in a signature', 'f :: Int ->\nf x = x + 1 > x\nprop = f 1', 1],
    ['a syntax error in the property', 'prop = (True', 1],
    ['an open brace', 'f = let { a = True\nprop = f', 2],
    ['an open string', 'f = null "a\nprop = f', 1],
    ['a line that has lost its indentation', 'f = True\n&& False\nprop = f', 2],
    [
      'a constructor that has lost its indentation',
      'data T = A\n| B\nprop t = case t of { A -> True; _ -> False }',
      2,
    ],
    ['a property that has gained some', 'f = True\n prop = f', 2],
    [
      'a signature that has gained some',
      'g = case () of\n    _ -> 1\n f :: Int\nf = 2 ^ 63\nprop = f > 0',
      3,
    ],
    ['a fixity that has gained some', 'a = 1\n infixr 5 %\nx % y = x - y\nprop = 3 % 2 % 1 == 0', 2],
    ['an equation that has gained some', 'a = 1\n [] % _ = False\n_ % _ = True\nprop = [] % []', 2],
    ['a guarded equation that has gained some', 'a = 1\n f x | x = False\nf _ = True\nprop = f True', 2],
    ['a default that has gained some', 'a = ()\n default (Int)\nprop = 2 ^ 63 > 0', 2],
    ['a function that is defined twice', 'f = True\ng = ()\nf = False\nprop = f', 3],
    ['a constructor that is defined twice', 'data T = A\ndata U = A\nprop = case A of _ -> True', 2],
    ['two signatures', 'f :: Integer\nf :: Int\nf = 2 ^ 63\nprop = f > 0', 2],
    ['two fixities', 'infixl 5 %\ninfixr 5 %\na % b = a - b\nprop = 1 % 1 % 1 == 1', 2],
    ['a signature alone', 'prop :: Bool', 1],
    ['two instances', 'data T = T deriving Eq\ninstance Eq T where { _ == _ = False }\nprop = T == T', 1],
    [
      'a misspelt method',
      'class C a where { m :: a -> Bool; m _ = True }\ninstance C () where { n _ = False }\nprop = m ()',
      2,
    ],
    [
      'a method that is defined twice',
      'class C a where { m :: a; n :: a }\ninstance C Bool where { m = True; n = True; m = False }\nprop = m :: Bool',
      2,
    ],
    ['a use that would fix a type', 'n = 2 ^ 63\nf = take n ()\nprop = n > 0', 2],
    ['a broken default', 'default (Int\nprop = 2 ^ 63 > 0', 1],
    ['a broken import', 'import Data.List (sort\nprop = null (sort "")', 1],
  ])('%s', (_, source, line) =>
    expect(statuses(source + OTHER)).toBe(`error on ${line}, unsupported, proved`),
  );

  it('in an imported module', () => {
    const files = {
      'M.hs': 'import O\nprop_bad = bad\nprop_good = good',
      'O.hs': 'module O where\nbad = (\ngood = True',
    };
    // The second load takes the module from the cache.
    for (let i = 0; i < 2; i++) expect(statuses(files)).toBe('error on 2, unsupported, proved');
  });

  it('in an import that runs into another', () =>
    expect(
      statuses({
        'M.hs': 'import Prelude hiding (not)\n import O\nprop = not False',
        'O.hs': 'module O where\nnot = id',
      }),
    ).toBe('error on 2, unsupported'));

  it('in a comment that is never closed', () =>
    expect(
      statuses(`prop_f = f False${OTHER}\nf True = True\n{- the rest\nf False = True\nprop_last = True`),
    ).toBe('error on 4, unsupported, proved, unsupported'));

  it('in an import list', () =>
    expect(
      statuses({ 'M.hs': 'import O (a, b)\nprop_a = a\nprop_b = b', 'O.hs': 'module O where\na = True' }),
    ).toBe('error on 1, proved, unsupported'));

  it('in the header', () => expect(statuses(`module M (a b) where${OTHER}`)).toBe('error on 1, proved'));

  it('in the indentation of the first line', () =>
    expect(statuses(`  import Data.List\nf = True${OTHER}`)).toBe('error on 2, proved'));

  it('is advised on only among the first', () => {
    const found = errors(Array.from({ length: 300 }, (_, i) => `f${i} = revrese`).join('\n'));
    expect([found.length, found.filter((each) => each.includes('Did you mean')).length]).toEqual([300, 100]);
  });
});

describe('valid code is no error', () => {
  it.each([
    [
      'a hidden class, whose other functions stay',
      'import Prelude hiding (Foldable (..))\nlength = ()\nprop = all id [] && length == ()',
    ],
    [
      'a method of a class that is imported whole',
      'import Prelude (Real (..), Bool (..))\nf x = toRational x\nprop = True',
    ],
    ['a type argument in a pattern', 'f (Just @a x) = x\nprop = True'],
    ['a typed splice', language('TemplateHaskell', 'f = $$(g)\nprop = True')],
    ['a splice in a type', language('TemplateHaskell', 'f :: $(t)\nf = 1\nprop = True')],
    ['nested quotations', language('TemplateHaskell', 'f = [| 1 + $([| 2 |]) |]\nprop = True')],
    ['type operators', 'data (f :+: g) a = L (f a)\nclass a :< b\nf :: (:+:) [] [] a\nf = L []\nprop = True'],
    ['an inferred type variable', 'f :: forall {a} b. a -> b -> a\nf x _ = x\nprop = True'],
    [
      'several blocks as arguments',
      language('BlockArguments', 'prop = (>)\n  do True\n  do do { not } True'),
    ],
    [
      'a declaration after one that is set aside',
      'newtype T a = T a\ntype role T nominal; infixr 5 %\nx % y = x - y\nprop = 3 % 2 % 1 == 2',
    ],
    [
      'a comment after a promoted list',
      language('DataKinds', "type T = '[Int] {- old\nprop_old = False\n-}\nprop = True"),
    ],
    ['a recursive do', language('RecursiveDo', 'f = mdo x <- g y; y <- g x; g y\nprop = True')],
    ['a name that later became a keyword', language('Haskell98', 'foreign = True\nprop = foreign')],
    ['a pattern n + k', language('Haskell98', 'f (n + 1) = n\nprop = True')],
  ])('%s', (_, source) => expect(statuses(source)).toBe('proved'));

  it('a cycle through a boot file', () =>
    expect(
      statuses({
        'M.hs': 'module M where\nimport O\nm = True\nprop_a = a\nprop_b = b',
        'O.hs': 'module O where\nimport {-# SOURCE #-} M\na = True\nb = m',
      }),
    ).toBe('proved, unsupported'));

  it('a wildcard, which binds only the fields that are in scope', () =>
    expect(
      statuses({
        'M.hs': language(
          'RecordWildCards',
          'import O (R (R))\nflag = True\nf R {..} = flag\nprop = f (R False)',
        ),
        'O.hs': 'module O where\ndata R = R { flag :: Bool }',
      }),
    ).toBe('proved'));
});
