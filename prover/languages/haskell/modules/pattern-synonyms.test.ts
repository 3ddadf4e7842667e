import { expect, it } from 'vitest';
import { language, statuses } from '../testing.ts';

const synonyms = (source: string): string => language('PatternSynonyms, ViewPatterns', source);

it('reads synonyms of one way, of two ways, and with equations of their own', () => {
  const source = `
infixr 5 :>
pattern x :> xs = x : xs
pattern Zero = 0
pattern Head :: a -> [a]
pattern Head x <- x : _
pattern Next :: Integer -> Integer
pattern Next n <- (subtract 1 -> n) where
  Next n = n + 2
size :: [a] -> Integer
size (_ :> rest) = 1 + size rest
size _ = Zero
prop_size xs ys = size (xs ++ ys) == size xs + size (ys :: [Bool])
prop_fixity = 1 :> 2 :> [] == [1, Zero + 2 :: Int]
prop_own n = case Next n of Next m -> m == n + 1
prop_partial xs = case xs of Head x -> x == (x :: Int)
prop_fails xs = [x | Head x <- [xs]] == take 1 (xs :: [Int])
prop_expression = Head True == [True]`;
  expect(statuses(synonyms(source))).toBe('proved, proved, proved, refuted, proved, unsupported');
});

it('matches the whole of its pattern before its arguments', () => {
  const source = `
pattern Flagged x <- (x, True)
prop_lazy = case (undefined, False) of { Flagged True -> False; _ -> True }`;
  expect(statuses(synonyms(source))).toBe('proved');
});

it('comes with the type that it is bundled with', () => {
  const project = {
    'M.hs':
      'import Again (Stack (..))\nprop_top n = case Push n Bottom of { Push m _ -> m == n; _ -> False }',
    'Again.hs': 'module Again (Stack (..)) where\nimport S',
    'S.hs': synonyms(`module S (Stack (Bottom, Push)) where
newtype Stack = Stack [Int]
pattern Bottom = Stack []
pattern Push :: Int -> Stack -> Stack
pattern Push n s <- Stack (n : (Stack -> s)) where Push n (Stack ns) = Stack (n : ns)`),
  };
  expect(statuses(project)).toBe('proved');
});

it('takes sequences apart at either end', () => {
  const source = `import Data.Sequence (Seq (..))
size :: Seq a -> Int
size Empty = 0
size (_ :<| s) = 1 + size s
prop_size s = size s == length (s :: Seq Bool)
prop_last x s = case s :|> x of { y :<| _ -> y == (x :: Int); Empty -> False }`;
  expect(statuses(source)).toBe('proved, refuted');
});
