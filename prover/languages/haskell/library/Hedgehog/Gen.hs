-- Hedgehog's generators, in terms of the forms of `Test.QuickCheck.Logic`. Shrinking follows a failure, and is left out.
module Hedgehog.Gen
  ( shrink, prune, small, scale, resize, sized, integral, integral_, int, int8, int16, int32, int64, word, word8, word16
  , word32, word64, enum, enumBounded, bool, bool_, binit, octit, digit, hexit, lower, upper, alpha, alphaNum, ascii
  , latin1, unicode, unicodeAll, string, text, utf8, bytes, constant, element, element_, choice, frequency, recursive, discard, filter
  , filterT, mapMaybe, mapMaybeT, just, justT, maybe, either, either_, list, nonEmpty, seq, set, map, subterm, subtermM, subterm2
  , subtermM2, subterm3, subtermM3, subsequence, shuffle
    -- Without a meaning:
  , realFloat, realFrac_, float, double, freeze, subset, shuffleSeq, sample, print
  , printTree, printWith, printTreeWith, sequential, parallel
  ) where

import Prelude hiding (either, filter, map, maybe, print, seq)
import qualified Data.ByteString as Bytes
import Data.Foldable (toList)
import Data.Int
import Data.List.NonEmpty (NonEmpty ((:|)))
import qualified Data.Map as Map
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import qualified Data.Text as Text
import Data.Text.Encoding (encodeUtf8)
import Data.Word
import Hedgehog.Internal.Gen (MonadGen (ofValues, valuesOf), ofValues, valuesOf)
import qualified Hedgehog.Range as Range
import Hedgehog.Range (Range, Size (..), boundsOf)
import qualified Test.QuickCheck.Gen as QuickCheck
import Test.QuickCheck.Logic hiding (shrink)

shrink :: MonadGen m => (a -> [a]) -> m a -> m a
shrink _ values = values

prune, small :: MonadGen m => m a -> m a
prune values = values
small values = ofValues (atSize (\size -> AtSize (golden size) (valuesOf values)))

-- The size times the golden ratio, rounded.
golden :: Int -> Int
golden size = fromInteger ((toInteger size * 61803398875 + 50000000000) `div` 100000000000)

-- A test's size is at most 99, but `resize` and `filter` may give a larger one.
atSize :: (Int -> Gen a) -> Gen a
atSize values = Roughly (andThen (Satisfying QuickCheck.getSize (<= 99)) values) (QuickCheck.sized values)

sized :: MonadGen m => (Size -> m a) -> m a
sized values = ofValues (atSize (\size -> valuesOf (values (Size size))))

scale :: MonadGen m => (Size -> Size) -> m a -> m a
scale f values = ofValues (atSize (\size -> QuickCheck.resize (unSize (f (Size size))) (valuesOf values)))

resize :: MonadGen m => Size -> m a -> m a
resize size values = ofValues (QuickCheck.resize (unSize size) (valuesOf values))

integral, integral_ :: (MonadGen m, Integral a) => Range a -> m a
integral range = ofValues (andThen (boundsOf range) (\(x, y) -> Enumerated (x, y) (fromInteger <$> Between (toInteger x, toInteger y))))
integral_ range = integral range

between :: MonadGen m => Range a -> m a
between range = ofValues (andThen (boundsOf range) Between)

int :: MonadGen m => Range Int -> m Int
int range = between range

int8 :: MonadGen m => Range Int8 -> m Int8
int8 range = between range

int16 :: MonadGen m => Range Int16 -> m Int16
int16 range = between range

int32 :: MonadGen m => Range Int32 -> m Int32
int32 range = between range

int64 :: MonadGen m => Range Int64 -> m Int64
int64 range = between range

word :: MonadGen m => Range Word -> m Word
word range = between range

word8 :: MonadGen m => Range Word8 -> m Word8
word8 range = between range

word16 :: MonadGen m => Range Word16 -> m Word16
word16 range = between range

word32 :: MonadGen m => Range Word32 -> m Word32
word32 range = between range

word64 :: MonadGen m => Range Word64 -> m Word64
word64 range = between range

enum :: (MonadGen m, Enum a) => a -> a -> m a
enum low high = ofValues (QuickCheck.chooseEnum (low, high))

enumBounded :: (MonadGen m, Enum a, Bounded a) => m a
enumBounded = enum minBound maxBound

bool, bool_ :: MonadGen m => m Bool
bool = ofValues Unrestricted
bool_ = bool

binit, octit, digit, hexit, lower, upper, alpha, alphaNum, ascii, latin1, unicode, unicodeAll :: MonadGen m => m Char
binit = characters '0' '1'
octit = characters '0' '7'
digit = characters '0' '9'
hexit = choice [digit, characters 'a' 'f', characters 'A' 'F']
lower = characters 'a' 'z'
upper = characters 'A' 'Z'
alpha = choice [lower, upper]
alphaNum = choice [lower, upper, digit]
ascii = characters '\0' '\127'
latin1 = characters '\0' '\255'
unicode = choice [characters '\0' '\55295', characters '\57344' '\65533', characters '\65536' '\1114111']
unicodeAll = characters '\0' '\1114111'

characters :: MonadGen m => Char -> Char -> m Char
characters low high = ofValues (Between (low, high))

string :: MonadGen m => Range Int -> m Char -> m String
string range values = list range values

text :: MonadGen m => Range Int -> m Char -> m Text.Text
text range values = Text.pack <$> list range values

utf8 :: MonadGen m => Range Int -> m Char -> m Bytes.ByteString
utf8 range values = encodeUtf8 <$> text range values

bytes :: MonadGen m => Range Int -> m Bytes.ByteString
bytes range = Bytes.pack <$> list range (ofValues Unrestricted)

constant :: MonadGen m => a -> m a
constant x = ofValues (Yielding x)

element, element_ :: (Foldable f, MonadGen m) => f a -> m a
element xs = ofValues (QuickCheck.elements (toList xs))
element_ xs = element xs

choice :: MonadGen m => [m a] -> m a
choice alternatives = ofValues (anyOf alternatives)

anyOf :: MonadGen m => [m a] -> Gen a
anyOf [] = error "choice needs a list that is not empty"
anyOf [values] = valuesOf values
anyOf (values : next : others) = EitherOf (valuesOf values) (anyOf (next : others))

-- A negative weight is no error, and shifts the others in a way that is not modelled.
frequency :: MonadGen m => [(Int, m a)] -> m a
frequency alternatives = ofValues (unlessNegative alternatives (weighted False alternatives))

unlessNegative :: [(Int, b)] -> Gen a -> Gen a
unlessNegative [] values = values
unlessNegative ((weight, _) : others) values =
  if weight < 0 then Roughly NoValue Unrestricted else unlessNegative others values

weighted :: MonadGen m => Bool -> [(Int, m a)] -> Gen a
weighted isOpen [] = if isOpen then NoValue else error "frequency needs a weight that is not zero"
weighted isOpen ((weight, values) : others) =
  EitherOf (Provided (weight > 0) (valuesOf values)) (weighted (isOpen || weight > 0) others)

-- A proof need not know the sizes at which the nodes are generated.
recursive :: MonadGen m => ([m a] -> m a) -> [m a] -> [m a] -> m a
recursive pick leaves nodes = ofValues (Roughly exact (EitherOf ending (valuesOf (pick (joined anySize leaves nodes)))))
  where
    ending = valuesOf (pick leaves)
    exact = atSize (\size -> if size <= 1 then ending else valuesOf (pick (joined small leaves nodes)))

anySize :: MonadGen m => m a -> m a
anySize values = ofValues (AtSize 0 (Retried (valuesOf values)))

-- The first list, and then the second with the function applied to each.
joined :: (m a -> m a) -> [m a] -> [m a] -> [m a]
joined f (leaf : leaves) nodes = leaf : joined f leaves nodes
joined f [] (node : nodes) = f node : joined f [] nodes
joined _ [] [] = []

discard :: MonadGen m => m a
discard = ofValues NoValue

filter, filterT :: MonadGen m => (a -> Bool) -> m a -> m a
filter wanted values = ofValues (QuickCheck.suchThat (valuesOf values) wanted)
filterT wanted values = filter wanted values

mapMaybe, mapMaybeT :: MonadGen m => (a -> Maybe b) -> m a -> m b
mapMaybe f values = ofValues (QuickCheck.suchThatMap (valuesOf values) f)
mapMaybeT f values = mapMaybe f values

just, justT :: MonadGen m => m (Maybe a) -> m a
just values = mapMaybe (\x -> x) values
justT values = just values

maybe :: MonadGen m => m a -> m (Maybe a)
maybe values = ofValues (EitherOf (Yielding Nothing) (Just <$> valuesOf values))

either, either_ :: MonadGen m => m a -> m b -> m (Either a b)
either lefts rights = ofValues (EitherOf (Left <$> valuesOf lefts) (Right <$> valuesOf rights))
either_ lefts rights = either lefts rights

list :: MonadGen m => Range Int -> m a -> m [a]
list range values = ofValues (withLengths range (\allowed -> listsOfLength allowed (valuesOf values)))

-- Gives a generator the test for the lengths in a range. Under a negative bound, the empty list may be discarded.
withLengths :: Range Int -> ((Int -> Bool) -> Gen a) -> Gen a
withLengths range values =
  andThen (boundsOf range) (\(x, y) -> if x <= y then lengthsBetween x y values else lengthsBetween y x values)

lengthsBetween :: Int -> Int -> ((Int -> Bool) -> Gen a) -> Gen a
lengthsBetween low high values
  | low < 0 = Roughly (values (\n -> 0 < n && n <= high)) (values (\n -> n == 0 || n <= high))
  | low == 0 = values (\n -> n <= high)
  | otherwise = values (\n -> low <= n && n <= high)

-- A length below 1 counts as 1.
nonEmpty :: MonadGen m => Range Int -> m a -> m (NonEmpty a)
nonEmpty range values = ofValues ((:|) <$> valuesOf values <*> andThen (boundsOf range) tails)
  where
    tails (x, y) = valuesOf (list (Range.constant (max 1 x - 1) (max 1 y - 1)) values)

seq :: MonadGen m => Range Int -> m a -> m (Seq.Seq a)
seq range values = Seq.fromList <$> list range values

set :: (MonadGen m, Ord a) => Range Int -> m a -> m (Set.Set a)
set range values = collected Set.fromList Set.size range values

map :: (MonadGen m, Ord k) => Range Int -> m (k, v) -> m (Map.Map k v)
map range values = collected Map.fromList Map.size range values

collected :: MonadGen m => ([a] -> c) -> (c -> Int) -> Range Int -> m a -> m c
collected build size range values =
  ofValues (withLengths range (\allowed -> Satisfying (build <$> listsOfLength allowed (valuesOf values)) (allowed . size)))

subterm :: MonadGen m => m a -> (a -> a) -> m a
subterm xs f = f <$> xs

subtermM :: MonadGen m => m a -> (a -> m a) -> m a
subtermM xs f = xs >>= f

subterm2 :: MonadGen m => m a -> m a -> (a -> a -> a) -> m a
subterm2 xs ys f = xs >>= \x -> ys >>= \y -> pure (f x y)

subtermM2 :: MonadGen m => m a -> m a -> (a -> a -> m a) -> m a
subtermM2 xs ys f = xs >>= \x -> ys >>= \y -> f x y

subterm3 :: MonadGen m => m a -> m a -> m a -> (a -> a -> a -> a) -> m a
subterm3 xs ys zs f = xs >>= \x -> ys >>= \y -> zs >>= \z -> pure (f x y z)

subtermM3 :: MonadGen m => m a -> m a -> m a -> (a -> a -> a -> m a) -> m a
subtermM3 xs ys zs f = xs >>= \x -> ys >>= \y -> zs >>= \z -> f x y z

subsequence, shuffle :: MonadGen m => [a] -> m [a]
subsequence xs = ofValues (QuickCheck.sublistOf xs)
shuffle xs = ofValues (QuickCheck.shuffle xs)
