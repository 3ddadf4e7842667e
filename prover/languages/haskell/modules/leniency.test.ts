import { describe, expect, it } from 'vitest';
import { core, errors } from '../fixtures.ts';

const language = (name, source) => `{-# LANGUAGE ${name} #-}\n${source}`;

describe('what has no meaning leaves the other properties alone', () => {
  it.each([
    ['TemplateHaskell', "makeLenses ''T\nq = [| 1 + 1 |]\nn = '(:)\nreturn []\nmain = $quickCheckAll"],
    ['CPP', '#if A\nf = 1\n#else\nf = 2\n#endif\n#define TWO \\\n  2\ng = TWO'],
    ['TypeFamilies', 'type family F a\ntype instance F Int = Bool\nf :: F Int\nf = True'],
    [
      'FunctionalDependencies',
      'class C a b | a -> b where { m :: a -> b }\ninstance C Int Bool where m _ = True',
    ],
    ['ExistentialQuantification', 'data S = forall a. Show a => S a\nf (S a) = show a'],
    ['DeriveGeneric', 'import GHC.Generics\ndata T = T Double deriving (Eq, Read, Generic)'],
    ['DataKinds', "data P a = P\nf :: P '[ 'True, 3]\nf = P"],
    ['Arrows', 'f = proc x -> do { y <- id -< x; id -< y }'],
    ['DuplicateRecordFields', 'data A = A { x :: Int }\ndata B = B { x :: Bool }'],
    ['GHC2021', 'type C a = (Eq a, Show a)\ntype T :: *\ndata T\ndata a :+: b = L a | R b'],
    ['Haskell2010', 'import Far\nclass C a where { c :: a }\ninstance (Num a, Far a) => C [a] where c = [0]'],
  ])('under %s', (name, source) =>
    expect(core(language(name, `${source}\nprop b = b || not b`))).toEqual(['b || not b']),
  );

  it('lists a property that it cannot read', () =>
    expect(core(language('Arrows', 'prop x = (proc y -> id -< y) x'))).toEqual([
      expect.stringMatching(/^unsupported at line 2: .*Arrows/),
    ]));

  it("lets a module's unknown declarations be imported", () => {
    const other = language('PatternSynonyms', 'module O where\npattern Yes = True');
    expect(errors('import O\nf Yes = 1', { 'O.hs': other })).toEqual([]);
  });
});

describe('a mistake', () => {
  it('is still found beside `return []`', () =>
    expect(errors(language('TemplateHaskell', 'f = lenght ""\nreturn []'))).toEqual([
      '2:5 The name lenght is not in scope. Did you mean length?',
    ]));

  it('is found in each equation, and told in the names of synonyms', () =>
    expect(errors('type Name = [Char]\nf :: Bool -> Name\nf True = ()\nf False = nothing')).toEqual([
      '3:10 Expected type Name, but this expression has type ()',
      '4:11 The name nothing is not in scope. Did you mean Nothing?',
    ]));

  it.each([
    ['data P = P { width :: Int }\np = P { widht = 1 }', 'Did you mean width?'],
    ['class C a where { size :: a }\ninstance C () where siez = ()', 'Did you mean size?'],
    ['insret :: Bool\ninsert = True', 'Did you mean insert?'],
    ['data P = P { width :: !Int }\np = P {}', 'P needs a value for its strict field width'],
    ['newtype N = N Int Int', 'exactly one field'],
  ])('in %j is explained', (source, advice) =>
    expect(errors(source)).toEqual([expect.stringContaining(advice)]),
  );
});
