{-# LANGUAGE ScopedTypeVariables, TypeApplications #-}
-- Every item is a property. Those that fail do so on many inputs, and some only at one of two types.
import Control.Monad
import Data.Int
import Data.List (sort)
import Test.Hspec
import Test.Hspec.QuickCheck
import Test.QuickCheck

data At a = At

numbers :: forall a. (Arbitrary a, Show a, Num a, Ord a) => String -> At a -> Spec
numbers name _ = describe name $ do
  prop "200 is positive" $ \() -> (200 :: a) > 0
  typed "times zero" $ \n -> n * 0 `shouldBe` 0
  where
    typed :: Testable p => String -> (a -> p) -> Spec
    typed = prop

like :: (Show a, Num a, Ord a) => String -> a -> a -> Spec
like name _ n = prop name (n > 0)

lists :: Spec
lists = describe "lists" . modifyMaxSuccess (const 300) $ do
  let both f xs = f xs ++ f (xs :: [Bool])
      empty = []
  prop "both" $ \xs -> both id xs `shouldStartWith` xs
  prop "ends" $ \xs -> (xs ++ [True]) `shouldEndWith` xs
  prop "contains" $ \xs -> (True : xs) `shouldContain` [False]
  prop "lacks" $ \(b :: Bool) -> [b] `shouldNotContain` [b, b]
  prop "matches" $ \a b -> [a, b] `shouldMatchList` [b, a :: Bool]
  prop "counts" $ \a -> [a, a] `shouldMatchList` [a :: Bool]
  context "in steps" $ do
    it "all hold" $ property $ \xs -> do
      xs ++ empty `shouldBe` (xs :: String)
      unless (null xs) $ head xs : tail xs `shouldBe` xs
    it "the second fails" $ property $ \xs -> do
      xs `shouldBe` (xs :: String)
      xs `shouldSatisfy` null
    it "a crash" $ property $ \xs -> head xs `shouldNotBe` not (head xs)
    it "a result is not evaluated" $ property $ \xs -> return (head (xs :: String)) >> (return () :: IO ())
    it "a loop" $ property $ \xs -> forM_ (xs :: [Bool]) (`shouldNotSatisfy` id)
  it "drawn" $ forAll (elements "ab") $ \c -> sort [c, 'c'] === [c, 'c']
  xit "off" $ property False
  xdescribe "all off" $ prop "off" False
  prop "unwritten" $ \() -> pending

main :: IO ()
main = hspec $ do
  numbers "Int8" (At :: At Int8)
  numbers @Int "Int" At
  describe "like" $ like "Int8" (0 :: Int8) 200 >> like "default" 0 200
  lists
  forM_ [0 .. 2] $ \n -> prop ("take " ++ show n) $ \s -> length (take n (s :: String)) <= 1
  before (return ()) $ prop "default" $ \() -> 2 ^ 64 > 0
