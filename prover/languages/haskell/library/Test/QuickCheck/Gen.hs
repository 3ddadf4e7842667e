-- QuickCheck's generators, in terms of the forms of `Test.QuickCheck.Logic`.
module Test.QuickCheck.Gen
  ( Gen, choose, chooseInt, chooseInteger, chooseBoundedIntegral, chooseEnum, elements, frequency, getSize
  , growingElements, listOf, listOf1, oneof, resize, scale, shuffle, sized, sublistOf, suchThat, suchThatMap
  , suchThatMaybe, variant, vectorOf
    -- Without a meaning:
  , chooseAny, generate, infiniteListOf, sample, sample', chooseInt64, chooseUpTo, chooseWord64, MkGen (MkGen, unGen)
  ) where

import Test.QuickCheck.Logic

choose, chooseBoundedIntegral :: (a, a) -> Gen a
choose = Between
chooseBoundedIntegral = Between

chooseEnum :: Enum a => (a, a) -> Gen a
chooseEnum range = Enumerated range (toEnum <$> Between (fromEnum (fst range), fromEnum (snd range)))

chooseInt :: (Int, Int) -> Gen Int
chooseInt = Between

chooseInteger :: (Integer, Integer) -> Gen Integer
chooseInteger = Between

elements :: [a] -> Gen a
elements xs = Among xs (\x -> drawnFrom x xs) (\i -> nearestTo i xs)

nearestTo :: Int -> [a] -> a
nearestTo _ [] = error "elements needs a list that is not empty"
nearestTo _ [x] = x
nearestTo i (x : xs) = if i <= 0 then x else nearestTo (i - 1) xs

-- The first element is among them at every size, and from 100 on all are.
growingElements :: [a] -> Gen a
growingElements xs = Roughly (sized (\size -> elements (if size >= 100 then xs else take 1 xs))) (elements xs)

oneof :: [Gen a] -> Gen a
oneof [] = error "oneof needs a list that is not empty"
oneof [values] = values
oneof (values : next : others) = EitherOf values (oneof (next : others))

frequency :: [(Int, Gen a)] -> Gen a
frequency alternatives = weighted False alternatives

-- The flag says whether an earlier alternative has a weight.
weighted :: Bool -> [(Int, Gen a)] -> Gen a
weighted isOpen [] = if isOpen then NoValue else error "frequency needs a weight that is not zero"
weighted isOpen ((weight, values) : others)
  | weight < 0 = error "frequency takes no negative weight"
  | otherwise = EitherOf (Provided (weight > 0) values) (weighted (isOpen || weight > 0) others)

getSize :: Gen Int
getSize = CurrentSize (\size -> size)

sized :: (Int -> Gen a) -> Gen a
sized values = andThen getSize values

resize :: Int -> Gen a -> Gen a
resize size values = if size < 0 then error "resize takes no negative size" else AtSize size values

scale :: (Int -> Int) -> Gen a -> Gen a
scale f values = sized (\size -> resize (f size) values)

variant :: Integral n => n -> Gen a -> Gen a
variant _ values = values

suchThat :: Gen a -> (a -> Bool) -> Gen a
suchThat values wanted = Satisfying (Retried values) wanted

suchThatMap :: Gen a -> (a -> Maybe b) -> Gen b
suchThatMap values f = (\(Just y) -> y) <$> suchThat (f <$> values) (maybe False (\_ -> True))

-- It gives up only if the values that it tried were all turned down.
suchThatMaybe :: Gen a -> (a -> Bool) -> Gen (Maybe a)
suchThatMaybe values wanted = Roughly found (EitherOf (Yielding Nothing) found)
  where
    found = andThen (Retried values) (\x -> Provided (wanted x) (Yielding (Just x)))

shuffle :: [a] -> Gen [a]
shuffle xs = andThen Unrestricted (\places -> Yielding (shuffled places xs))

-- Each element goes to its place among those after it.
shuffled :: [Int] -> [a] -> [a]
shuffled (place : places) (x : xs) = placedAt place x (shuffled places xs)
shuffled _ xs = xs

placedAt :: Int -> a -> [a] -> [a]
placedAt place x (y : ys) | place > 0 = y : placedAt (place - 1) x ys
placedAt _ x ys = x : ys

sublistOf :: [a] -> Gen [a]
sublistOf xs = andThen Unrestricted (\keeps -> Yielding (kept keeps xs))

kept :: [Bool] -> [a] -> [a]
kept (keeps : others) (x : xs) = if keeps then x : kept others xs else kept others xs
kept _ _ = []
