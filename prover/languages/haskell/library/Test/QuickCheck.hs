-- QuickCheck's properties as formulas. Generators and test drivers are named, but have no meaning.
module Test.QuickCheck
  ( Property, Testable (property), Arbitrary, (==>), (===), (=/=), (.&&.), (.||.)
  , label, collect, classify, counterexample, once, verbose, withMaxSuccess
    -- Without a meaning:
  , arbitrary, shrink, CoArbitrary (coarbitrary), Function (function), Gen, Result, Args (Args, maxSuccess, maxSize)
  , quickCheck, quickCheckWith, quickCheckResult, quickCheckWithResult, verboseCheck, stdArgs, isSuccess
  , quickCheckAll, verboseCheckAll, forAllProperties, expectFailure, within, cover, tabulate, whenFail, ioProperty
  , forAll, forAllShrink, conjoin, disjoin, total, discard, (.&.)
  , choose, chooseInt, chooseInteger, elements, oneof, frequency, sized, getSize, resize, scale, suchThat
  , listOf, listOf1, vector, vectorOf, orderedList, shuffle, sublistOf, generate, sample, sample'
  , genericShrink, shrinkList, shrinkIntegral, shrinkNothing, arbitraryBoundedEnum, arbitrarySizedNatural
  , Fun (Fun, Fn, Fn2), applyFun, applyFun2, Blind (Blind, getBlind), Small (Small, getSmall), Large (Large, getLarge)
  , Positive (Positive, getPositive), Negative (Negative, getNegative), NonZero (NonZero, getNonZero)
  , NonNegative (NonNegative, getNonNegative), NonEmptyList (NonEmpty, getNonEmpty), OrderedList (Ordered, getOrdered)
  ) where

infixr 0 ==>
infixr 1 .&&., .||.
infix 4 ===, =/=

data Property

foreign import prim "identity" holds :: Bool -> Property
foreign import prim "implies" implies :: Bool -> Property -> Property
foreign import prim "and" both :: Property -> Property -> Property
foreign import prim "or" oneOf :: Property -> Property -> Property
foreign import prim "forall" always :: (a -> Property) -> Property

class Testable p where
  property :: p -> Property

instance Testable Bool where
  property = holds

instance Testable Property where
  property p = p

instance Testable p => Testable (a -> p) where
  property f = always (\x -> property (f x))

(==>) :: Testable p => Bool -> p -> Property
premise ==> p = implies premise (property p)

(===), (=/=) :: Eq a => a -> a -> Property
x === y = holds (x == y)
x =/= y = holds (x /= y)

(.&&.), (.||.) :: (Testable p, Testable q) => p -> q -> Property
p .&&. q = both (property p) (property q)
p .||. q = oneOf (property p) (property q)

label, counterexample :: Testable p => String -> p -> Property
label _ p = property p
counterexample _ p = property p

collect :: (Show a, Testable p) => a -> p -> Property
collect _ p = property p

classify :: Testable p => Bool -> String -> p -> Property
classify _ _ p = property p

once, verbose :: Testable p => p -> Property
once p = property p
verbose p = property p

withMaxSuccess :: Testable p => Int -> p -> Property
withMaxSuccess _ p = property p

class Arbitrary a

instance Arbitrary ()
instance Arbitrary Bool
instance Arbitrary Ordering
instance Arbitrary Char
instance Arbitrary Int
instance Arbitrary Integer
instance Arbitrary [a]
instance Arbitrary (Maybe a)
instance Arbitrary (Either a b)
instance Arbitrary (a, b)
instance Arbitrary (a, b, c)
instance Arbitrary (a -> b)
