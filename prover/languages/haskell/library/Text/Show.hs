module Text.Show (Show (..), ShowS, shows, showChar, showString, showParen, showListWith) where

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith _ [] rest = '[' : ']' : rest
showListWith item (x : xs) rest = '[' : item x (foldr (\y later -> ',' : item y later) (']' : rest) xs)
