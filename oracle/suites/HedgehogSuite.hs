{-# LANGUAGE OverloadedStrings #-}
-- Every test is a property. Those that fail do so on many inputs. A crash in a label would end the whole run.
import Control.Monad
import Hedgehog
import qualified Hedgehog.Gen as Gen
import qualified Hedgehog.Range as Range

digit :: MonadGen m => m Int
digit = Gen.int (Range.constant 0 9)

commutes :: (Int -> Int -> Int) -> Property
commutes f = property $ do
  x <- forAll digit
  y <- forAll digit
  f x y === f y x

main :: IO Bool
main = checkSequential $ Group "all"
  [ ("plus", commutes (+))
  , ("minus", commutes (-))
  , ("discards", withDiscards 1000 . property $ do
      n <- forAll digit
      when (n == 0) discard
      diff n (>) 0)
  , ("fails first", property $ do
      n <- forAll digit
      n /== 0
      when (n == 0) discard)
  , ("guards", withDiscards 1000 . property $ do
      n <- forAll digit
      guard (n /= 3)
      assert (n /= 3))
  , ("trips", property $ forAll digit >>= \n -> tripping n (+ 1) (Just . subtract 1))
  , ("trips up", property $ forAll digit >>= \n -> tripping n (+ 1) Just)
  , ("pattern", property $ do
      Just b <- forAll (Gen.maybe Gen.bool)
      b === b)
  , ("label before a discard", withDiscards 1000 . property $ do
      bs <- forAll (Gen.list (Range.constant 0 2) Gen.bool)
      classify "first" (head bs)
      when (null bs) discard)
  , ("note", property $ annotate (head []) >> footnoteShow (head [] :: Int))
  , ("eval", property $ void (eval (head [] :: Int)))
  , ("either", property $ forAll (Gen.either Gen.bool digit) >>= evalEither >>= \n -> assert (n < 10))
  , ("empty", property $ forAll (Gen.element ([] :: [Int])) >> success)
  , ("loop", property $ forAll (Gen.list (Range.linear 0 5) digit) >>= mapM_ (/== 4))
  ]
