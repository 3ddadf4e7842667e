-- Each property is true, but for a label or a setting that crashes.
module Labels where

import Test.QuickCheck

prop_composed, prop_mapped, prop_flipped, prop_section, prop_lambda, prop_recursive, prop_function :: [Int] -> Property
prop_composed xs = (collect . head) xs True
prop_mapped xs = foldr label (property True) [show (head xs)]
prop_flipped xs = flip classify "positive" (head xs > 0) True
prop_section xs = (`tabulate` ["a"]) (show (head xs)) True
prop_lambda xs = conjoin (map (\x -> collect x True) [head xs])
prop_recursive xs = each [head xs]
  where
    each [] = property True
    each (x : rest) = collect x (each rest)
prop_function xs = through head [xs]
  where
    through _ [] = property True
    through f (x : rest) = collect (f x) (through f rest)

prop_table, prop_share, prop_tests :: [Int] -> Property
prop_table xs = coverTable "table" [(show (head xs), 2.5)] True
prop_share xs = coverTable "table" [("a", fromIntegral (head xs))] True
prop_tests xs = withMaxSuccess (1 + 0 * head xs) True
