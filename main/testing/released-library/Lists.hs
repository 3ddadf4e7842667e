module Lists where

rev :: [a] -> [a]
rev [] = []
rev (x : xs) = rev xs ++ [x]

prop_rev :: [Bool] -> Bool
prop_rev xs = rev (rev xs) == xs

hail :: Integer -> Integer
hail n = if n <= 1 then 1 else hail (if even n then div n 2 else 3 * n + 1)

prop_hail :: Integer -> Bool
prop_hail n = n <= 1 || odd n || hail n == hail (div n 2)

prop_length :: [Bool] -> Bool
prop_length xs = length xs >= 0

prop_head :: Bool -> [Bool] -> Bool
prop_head x xs = head (rev (xs ++ [x])) == x
