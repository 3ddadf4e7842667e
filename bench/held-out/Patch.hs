-- Differences between two versions of a file, as edit scripts that can be applied, undone and packed.
module Patch where

import Control.Monad (guard)
import Data.List (genericLength, genericSplitAt)
import Data.Maybe (isJust)
import Test.QuickCheck (Property, (==>))

type Line = String

data Edit = Copy Integer | Remove Line | Insert Line
  deriving (Eq, Show)

cost :: [Edit] -> Integer
cost = sum . map weight
  where
    weight (Copy _) = 0
    weight _ = 1

-- Greedy: a line is only removed when the new version has no later use for it.
diff :: [Line] -> [Line] -> [Edit]
diff [] new = map Insert new
diff old [] = map Remove old
diff old@(a : as) new@(b : bs)
  | a == b = Copy 1 : diff as bs
  | a `elem` bs = Insert b : diff old bs
  | otherwise = Remove a : diff as new

apply :: [Edit] -> [Line] -> Maybe [Line]
apply [] file = if null file then Just [] else Nothing
apply (Insert l : edits) file = (l :) <$> apply edits file
apply (Remove l : edits) file = case file of
  first : rest | first == l -> apply edits rest
  _ -> Nothing
apply (Copy n : edits) file = do
  let (same, rest) = genericSplitAt n file
  guard (genericLength same == n)
  (same ++) <$> apply edits rest

applies :: [Edit] -> [Line] -> Bool
applies edits = isJust . apply edits

undo :: [Edit] -> [Edit]
undo = map opposite
  where
    opposite (Insert l) = Remove l
    opposite (Remove l) = Insert l
    opposite e = e

pack :: [Edit] -> [Edit]
pack = foldr join []
  where
    join (Copy 0) edits = edits
    join (Copy m) (Copy n : edits) = Copy (m + n) : edits
    join e edits = e : edits

prop_diff_applies :: [Line] -> [Line] -> Bool
prop_diff_applies old new = apply (pack (diff old new)) old == Just new

prop_undo_restores :: [Edit] -> [Line] -> Property
prop_undo_restores edits file = applies edits file ==> (apply edits file >>= apply (undo edits)) == Just file

prop_pack_same_result :: [Edit] -> [Line] -> Property
prop_pack_same_result edits file = applies edits file ==> apply (pack edits) file == apply edits file

prop_free_iff_unchanged :: [Line] -> [Line] -> Bool
prop_free_iff_unchanged old new = (cost (diff old new) == 0) == (old == new)

prop_no_worse_than_rewrite :: [Line] -> [Line] -> Bool
prop_no_worse_than_rewrite old new = cost (diff old new) <= genericLength old + genericLength new
