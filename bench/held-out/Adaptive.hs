-- Two coders whose tables are rebuilt by the decoder: move-to-front, and a phrase book in the style of LZ78.
module Adaptive where

import Data.List (delete, elemIndex)
import Data.Maybe (isJust, listToMaybe)
import Test.QuickCheck

at :: [a] -> Int -> Maybe a
at xs i
  | i < 0 = Nothing
  | otherwise = listToMaybe (drop i xs)

ranks :: [Char] -> String -> Maybe [Int]
ranks _ [] = Just []
ranks table (c : cs) = do
  i <- elemIndex c table
  (i :) <$> ranks (c : delete c table) cs

unranks :: [Char] -> [Int] -> Maybe String
unranks _ [] = Just []
unranks table (i : is) = do
  c <- table `at` i
  (c :) <$> unranks (c : delete c table) is

-- A known phrase and one more letter, or a known phrase that ends the text.
data Token = Extend Int Char | Final Int
  deriving (Eq, Show)

compress :: String -> [Token]
compress = go [""] 0 ""
  where
    go _ i phrase [] = [Final i | not (null phrase)]
    go book i phrase (c : cs) = case elemIndex longer book of
      Just j -> go book j longer cs
      Nothing -> Extend i c : go (book ++ [longer]) 0 "" cs
      where
        longer = phrase ++ [c]

expand :: [Token] -> Maybe String
expand = go [""]
  where
    go _ [] = Just ""
    go book [Final i] = book `at` i
    go book (Extend i c : rest) = do
      phrase <- (++ [c]) <$> book `at` i
      (phrase ++) <$> go (book ++ [phrase]) rest
    go _ _ = Nothing

prop_ranks_defined :: [Char] -> String -> Bool
prop_ranks_defined table s = isJust (ranks table s) == all (`elem` table) s

prop_unranks :: [Char] -> String -> Property
prop_unranks table s = all (`elem` table) s ==> (ranks table s >>= unranks table) == Just s

prop_no_more_tokens :: String -> Bool
prop_no_more_tokens s = length (compress s) <= length s

prop_expand_compress :: String -> Bool
prop_expand_compress s = expand (compress s) == Just s
