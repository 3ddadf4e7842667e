-- What QuickCheck's modules are built from. A property is the formula "no test fails", and a generator is only a
-- description of its values. `translate/quantifiers.ts` reads both.
module Test.QuickCheck.Logic where

data Property

foreign import prim "identity" holds :: Bool -> Property
foreign import prim "implies" implies :: Bool -> Property -> Property
foreign import prim "and" both :: Property -> Property -> Property
foreign import prim "oneOf" oneOf :: Property -> Property -> Property
foreign import prim "same" same :: a -> a -> Bool

-- Only the values matter, and not how likely they are. `translate/generators/` reads these forms.
data Gen a
  = AnyValue                                -- `arbitrary`, by the instance for the type
  | Unrestricted                            -- Every value of the type, whatever the size and the instances
  | Between (a, a)                          -- `choose`
  | Enumerated (a, a) (Gen a)               -- `chooseEnum`, and the same by way of `Int`
  | Among [a] (a -> Bool) (Int -> a)        -- `elements`, with a test for them and a way to pick one
  | Yielding a
  | NoValue                                 -- An alternative that is never taken
  | EitherOf (Gen a) (Gen a)
  | Provided Bool (Gen a)                   -- An alternative with a condition. Some alternative has to be open
  | Satisfying (Gen a) (a -> Bool)          -- A filter, which may let nothing through
  | CurrentSize (Int -> a)
  | AtSize Int (Gen a)
  | BySize (Gen a) (Int -> Gen a)           -- The values at all sizes together, and those at one
  | Retried (Gen a)                         -- At the current size or a larger one
  | Roughly (Gen a) (Gen a)                 -- Some of the values, and at least all of them

-- Two more forms. Each has a type variable that a constructor could not, and calls itself so that it is not inlined.
andThen :: Gen a -> (a -> Gen b) -> Gen b
andThen values next = andThen values next

-- The lists whose length passes the test.
listsOfLength :: (Int -> Bool) -> Gen a -> Gen [a]
listsOfLength allowed values = listsOfLength allowed values

instance Functor Gen where
  fmap f values = andThen values (\x -> Yielding (f x))

instance Applicative Gen where
  pure = Yielding
  functions <*> values = andThen functions (\f -> andThen values (\x -> Yielding (f x)))
  _ *> values = values
  values <* _ = values

instance Monad Gen where
  (>>=) = andThen
  _ >> values = values

listOf, listOf1 :: Gen a -> Gen [a]
listOf values = BySize (listsOfLength (\_ -> True) values) (\size -> listsOfLength (<= size) values)
listOf1 values =
  BySize (listsOfLength (> 0) values) (\size -> listsOfLength (\n -> n > 0 && (n == 1 || n <= size)) values)

vectorOf :: Int -> Gen a -> Gen [a]
vectorOf count values =
  Roughly
    (fmap (stretched count) (listsOfLength (\n -> n > 0 || count <= 0) values))
    (listsOfLength (\n -> if count <= 0 then n == 0 else n == count) values)

-- A random list seldom has the right length. So it is cut short, or its last element is repeated.
stretched :: Int -> [a] -> [a]
stretched count _ | count <= 0 = []
stretched _ [] = []
stretched count [x] = replicate count x
stretched count (x : xs) = x : stretched (count - 1) xs

-- These stand for `sort` and `isPrint`: see `translate/generators/borrowed.ts`.
borrowedSort :: Ord a => [a] -> [a]
borrowedSort xs = borrowedSort xs

borrowedIsPrint :: Char -> Bool
borrowedIsPrint c = borrowedIsPrint c

-- What the translation states the draws of a list with.
allDraws :: (a -> Bool) -> [a] -> Bool
allDraws fits draws = all fits draws

mapDraws :: (a -> b) -> [a] -> [b]
mapDraws build draws = map build draws

countDraws :: [a] -> Int
countDraws draws = length draws

-- A mark for a quantifier, which calls itself so that it is not inlined. The user's function names the variable.
quantify :: Gen a -> (a -> p) -> (a -> Property) -> Property
quantify values written body = quantify values written body

forAll :: forall a p. Testable p => Gen a -> (a -> p) -> Property
forAll values f = quantify values f (\x -> property (f x))

drawnFrom :: a -> [a] -> Bool
drawnFrom _ [] = error "elements needs a list that is not empty"
drawnFrom x [y] = same x y
drawnFrom x (y : ys) = same x y || drawnFrom x ys

data Discard = Discard

-- QuickCheck tests a function by the second method of its result, so `modules/classes.ts` declines an instance that has one.
class Testable p where
  property :: p -> Property
  propertyForAllShrinkShow :: Gen a -> (a -> [a]) -> (a -> [String]) -> (a -> p) -> Property

instance Testable Bool where
  property = holds

instance Testable Property where
  property p = p

instance Testable () where
  property () = holds True

instance Testable Discard where
  property _ = holds True

instance Testable p => Testable (Maybe p) where
  property Nothing = holds True
  property (Just p) = property p

instance Testable p => Testable (Gen p) where
  property values = forAll values property

instance Testable p => Testable (a -> p) where
  property f = forAll AnyValue f

class Arbitrary a where
  arbitrary :: Gen a
  arbitrary = AnyValue
  shrink :: a -> [a]

class CoArbitrary a where
  coarbitrary :: a -> Gen b -> Gen b

instance Arbitrary ()
instance Arbitrary Bool
instance Arbitrary Ordering
instance Arbitrary Char
instance Arbitrary Word
instance Arbitrary Rational
instance Arbitrary (a -> b)

-- A method is read only where the size matters, or a part of the type has an instance of the user's. Without one, a
-- type has all its values. A method has to give exactly the values that QuickCheck's does.
instance Arbitrary Int where
  arbitrary = BySize Unrestricted (\size -> Between (negate size, size))
instance Arbitrary Integer where
  arbitrary = BySize Unrestricted (\size -> Between (negate (toInteger size), toInteger size))
instance Arbitrary [a] where
  arbitrary = listOf AnyValue
instance Arbitrary (Maybe a) where
  arbitrary = EitherOf (Yielding Nothing) (Just <$> AnyValue)
instance Arbitrary (Either a b) where
  arbitrary = EitherOf (Left <$> AnyValue) (Right <$> AnyValue)
instance Arbitrary (a, b) where
  arbitrary = (,) <$> AnyValue <*> AnyValue
instance Arbitrary (a, b, c) where
  arbitrary = (,,) <$> AnyValue <*> AnyValue <*> AnyValue
instance Arbitrary (a, b, c, d) where
  arbitrary = (,,,) <$> AnyValue <*> AnyValue <*> AnyValue <*> AnyValue
instance Arbitrary (a, b, c, d, e) where
  arbitrary = (,,,,) <$> AnyValue <*> AnyValue <*> AnyValue <*> AnyValue <*> AnyValue
instance Arbitrary (a, b, c, d, e, f) where
  arbitrary = (,,,,,) <$> AnyValue <*> AnyValue <*> AnyValue <*> AnyValue <*> AnyValue <*> AnyValue
instance Arbitrary (a, b, c, d, e, f, g) where
  arbitrary = (,,,,,,) <$> AnyValue <*> AnyValue <*> AnyValue <*> AnyValue <*> AnyValue <*> AnyValue <*> AnyValue

instance CoArbitrary ()
instance CoArbitrary Bool
instance CoArbitrary Ordering
instance CoArbitrary Char
instance CoArbitrary Int
instance CoArbitrary Integer
instance CoArbitrary Word
instance CoArbitrary [a]
instance CoArbitrary (Maybe a)
instance CoArbitrary (Either a b)
instance CoArbitrary (a -> b)
instance CoArbitrary (a, b)
instance CoArbitrary (a, b, c)
instance CoArbitrary (a, b, c, d)
instance CoArbitrary (a, b, c, d, e)
