-- What QuickCheck's modules are built from. A property is the formula "no test fails", and a generator is only a
-- description of its values. `translate/quantifiers.ts` reads both.
module Test.QuickCheck.Logic where

data Property

foreign import prim "identity" holds :: Bool -> Property
foreign import prim "implies" implies :: Bool -> Property -> Property
foreign import prim "and" both :: Property -> Property -> Property
foreign import prim "oneOf" oneOf :: Property -> Property -> Property
foreign import prim "same" same :: a -> a -> Bool

data Gen a = AnyValue | Between (a, a) | Enumerated (a, a) | Among [a] (a -> Bool) | OtherGenerator

instance Functor Gen where
  fmap _ _ = OtherGenerator

instance Applicative Gen where
  pure _ = OtherGenerator
  _ <*> _ = OtherGenerator

instance Monad Gen where
  _ >>= _ = OtherGenerator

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
instance Arbitrary Int
instance Arbitrary Integer
instance Arbitrary Word
instance Arbitrary [a]
instance Arbitrary (Maybe a)
instance Arbitrary (Either a b)
instance Arbitrary (a -> b)
instance Arbitrary (a, b)
instance Arbitrary (a, b, c)
instance Arbitrary (a, b, c, d)
instance Arbitrary (a, b, c, d, e)
instance Arbitrary (a, b, c, d, e, f)
instance Arbitrary (a, b, c, d, e, f, g)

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
