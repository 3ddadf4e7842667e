module Data.Either (Either (..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight) where

lefts :: [Either a b] -> [a]
lefts [] = []
lefts (Left x : es) = x : lefts es
lefts (Right _ : es) = lefts es

rights :: [Either a b] -> [b]
rights [] = []
rights (Left _ : es) = rights es
rights (Right y : es) = y : rights es

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers es = seq (takeWhile isLeft es) (lefts es, rights es)

isLeft, isRight :: Either a b -> Bool
isLeft (Left _) = True
isLeft (Right _) = False
isRight (Left _) = False
isRight (Right _) = True

fromLeft :: a -> Either a b -> a
fromLeft _ (Left x) = x
fromLeft fallback (Right _) = fallback

fromRight :: b -> Either a b -> b
fromRight fallback (Left _) = fallback
fromRight _ (Right y) = y
