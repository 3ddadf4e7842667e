/** Code that needs an extension, or that uses a word which an extension would reserve. */
import { digit, type Feature } from '../draft.ts';

/** The extensions, a probe's body, and declarations. `%` is a digit, and `@@` a suffix that makes a name unique. */
type Snippet = readonly [needs: string, body: string, ...declarations: string[]];

const RECORD = 'data Record@@ = Record@@ { width@@ :: Integer, height@@ :: Integer }';

const SNIPPETS: readonly Snippet[] = [
  ['LambdaCase', '(\\case { 0 -> %; k | b -> k; _ -> % }) n'],
  ['MultiWayIf', 'if\n  | b, n > % -> 1\n  | n > % -> 2\n  | otherwise -> 3'],
  ['TupleSections', 'uncurry (-) ((, %) n)'],
  ['ViewPatterns', 'case n of { (subtract % -> k) | b -> k; (even -> True) -> 0; _ -> 1 }'],
  ['BlockArguments', 'negate do n + %'],
  ['TypeApplications', 'toInteger (fromInteger @Int (n * 2 ^ (62 :: Int) * %))'],
  ['PostfixOperators', '(n `negate`) + %'],
  ['ParallelListComp', 'sum [x * y | x <- n : % : [] | y <- % : % : % : []]'],
  ['NPlusKPatterns', 'case n of { (k + 2) -> k; _ -> % }'],
  ['UnicodeSyntax', '(\\k → k + % ∷ Integer) n'],
  ['NamedFieldPuns', 'case Record@@ n % of { Record@@ { height@@ } -> height@@ }', RECORD],
  ['RecordWildCards', 'let { height@@ = n } in case Record@@ n % of { Record@@ {..} -> height@@ }', RECORD],
  [
    'RecordWildCards',
    'case (let { width@@ = %; height@@ = n } in Record@@ {..}) of { Record@@ x y -> x - y }',
    RECORD,
  ],
  [
    'PatternSynonyms',
    'case Just n of { Small@@ -> 0; _ -> % }',
    'pattern Small@@ :: Maybe Integer\npattern Small@@ = Just 1',
  ],
  [
    'ImplicitParams',
    'let { ?k = % } in let { f :: (?k :: Integer) => Integer; f = ?k } in let { ?k = n } in f',
  ],
  ['RecursiveDo', 'maybe 0 id (mdo { x <- Just n; Just (x + %) })'],
  ['EmptyCase', 'if b then (case n of {}) else %'],
  [
    'RankNTypes',
    'both@@ id n',
    'both@@ :: (forall a. a -> a) -> Integer -> Integer\nboth@@ f k = if f True then f k else %',
  ],
  [
    'ExistentialQuantification',
    'case Some@@ n of { Some@@ k -> toInteger k + % }',
    'data Some@@ = forall a. Integral a => Some@@ a',
  ],
  [
    'GADTs',
    'value@@ (Number@@ n)',
    'data Term@@ a where\n  Number@@ :: Integer -> Term@@ Integer',
    'value@@ :: Term@@ a -> a\nvalue@@ (Number@@ k) = k + %',
  ],
  ['TypeFamilies', '(n + % :: Family@@ Bool)', 'type family Family@@ a where\n  Family@@ Bool = Integer'],
  [
    'FunctionalDependencies',
    'toInteger (convert@@ b + 2 ^ (63 :: Int))',
    'class Convert@@ a c | a -> c where\n  convert@@ :: a -> c',
    'instance Convert@@ Bool Int where\n  convert@@ = fromEnum',
  ],
  [
    'DefaultSignatures',
    'weight@@ n',
    'class Heavy@@ a where\n  weight@@ :: a -> Integer\n  default weight@@ :: Integral a => a -> Integer\n  weight@@ k = toInteger k + %',
    'instance Heavy@@ Integer',
  ],
  [
    'DeriveFunctor',
    'case fmap (+ %) (Two@@ n n) of { Two@@ x y -> 2 * x - y }',
    'data Two@@ a = Two@@ Integer a deriving Functor',
  ],
  [
    'StandaloneDeriving',
    'if Flag@@ b == Flag@@ True then n else %',
    'data Flag@@ = Flag@@ Bool',
    'deriving instance Eq Flag@@',
  ],
  [
    '',
    'if b then missing@@ n else %',
    'class Partial@@ a where\n  missing@@ :: a -> Integer',
    'instance Partial@@ Integer',
  ],
  ['MagicHash', 'let { k# = n + % } in k#'],
  ['NondecreasingIndentation', 'maybe 0 id $ do\n  k <- Just n\n  if b then Nothing else do\n  Just (k + %)'],
  ['ScopedTypeVariables', 'case fromInteger n of { (k :: Int) -> toInteger (k * 2 ^ (62 :: Int)) }'],
  ['', 'let { proc = n; rec = %; mdo = %; static = % } in proc + rec * mdo - static'],
  [
    '',
    'let { family = n; role = %; via = %; stock = %; as = 1; hiding = 2 } in family + role * via - stock + as * hiding',
  ],
  ['', 'let { x ! y = x - y :: Integer } in n ! %'],
  ['', 'sum [k|k<-n : % : []]'],
  ['', 'let { f = negate } in f $n + %'],
];

export const syntax: Feature = {
  name: 'other extensions',
  write(site) {
    const { dice, home } = site;
    const chosen = dice.shuffled(SNIPPETS).slice(0, 4);
    // RecursiveDo reserves words that another snippet uses.
    const usable = chosen.filter(
      ([needs]) => needs !== 'RecursiveDo' || !chosen.some(([, body]) => body.includes('rec =')),
    );
    for (const [needs, ...texts] of usable) {
      const suffix = dice.fresh('');
      const [body, ...declarations] = texts.map((text) =>
        text.replaceAll('@@', suffix).replaceAll('%', () => `${digit(dice)}`),
      );
      if (needs) home.needs.add(needs);
      home.declare(...declarations);
      site.probe('Integer', body);
    }
  },
};
