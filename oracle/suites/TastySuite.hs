{-# LANGUAGE ExtendedDefaultRules #-}
-- Every test is a property. Those that fail do so on many inputs, and some only at a type other than the default.
import Data.Word
import Test.QuickCheck.IO ()
import Test.Tasty
import Test.Tasty.HUnit
import Test.Tasty.QuickCheck

named :: Testable p => String -> p -> TestTree
named name = testProperty name . withMaxSuccess 500

bytes :: [(String, Word8 -> Bool)]
bytes = [("doubled", \n -> n * 256 == 0), ("halved", \n -> n `div` 2 == n)]

defaults :: TestTree
defaults = testGroup "defaults"
  [ named "unit" $ \x y -> x == y
  , named "number" $ \x y -> x + 0 == y
  , named "modifier" $ \(NonZero x) (NonZero y) -> x == y
  , named "container" $ \xs -> length xs < 2
  ]

main :: IO ()
main = defaultMain $ localOption (QuickCheckTests 500) $ testGroup "all" $
  [ defaults
  , testGroup "bytes" (map (uncurry testProperty) bytes)
  , testProperties "table" [("true", property (\b -> b || not b)), ("false", forAll (choose (0, limit)) (< limit))]
  , testGroup "assertions"
      [ testProperty "equal" $ \b -> (b && b) @?= b
      , testProperty "unequal" $ \b -> True @=? b
      , testProperty "bool" $ \b -> assertBool "no" (b || not b) >> (b @? "no")
      ]
  ] ++ [testProperty name $ \a b -> f a b == f b (a :: Bool) | (name, f) <- [("and", (&&)), ("less", (<))]]
  where
    limit = 3 :: Int
