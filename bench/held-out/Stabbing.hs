-- Appointments in a search tree by start time; each node caches the latest end below it.
module Stabbing where

import Data.List (insert)
import Test.QuickCheck

type Slot = (Integer, Integer)

data Diary = Blank | Page Integer Diary Slot Diary
  deriving (Eq, Show)

page :: Diary -> Slot -> Diary -> Diary
page l s r = Page (later l (later r (snd s))) l s r
  where
    later Blank t = t
    later (Page end _ _ _) t = max end t

book :: Slot -> Diary -> Diary
book s Blank = page Blank s Blank
book s (Page end l here r)
  | s <= here = Page end' (book s l) here r
  | otherwise = Page end' l here (book s r)
  where
    end' = max end (snd s)

-- Forget everything that starts before the given time.
archive :: Integer -> Diary -> Diary
archive _ Blank = Blank
archive t (Page _ l s r)
  | fst s < t = archive t r
  | otherwise = page (archive t l) s r

during :: Integer -> Slot -> Bool
during t (from, to) = from <= t && t < to

busyAt :: Integer -> Diary -> [Slot]
busyAt _ Blank = []
busyAt t (Page end l s r)
  | end <= t = []
  | t < fst s = busyAt t l
  | otherwise = busyAt t l ++ [s | t < snd s] ++ busyAt t r

slots :: Diary -> [Slot]
slots Blank = []
slots (Page _ l s r) = slots l ++ s : slots r

valid :: Diary -> Bool
valid Blank = True
valid d@(Page end l s r) =
  end == maximum (map snd (slots d)) && all (<= s) (slots l) && all (>= s) (slots r) && valid l && valid r

instance Arbitrary Diary where
  arbitrary = frequency [(4, foldr book Blank <$> (arbitrary :: Gen [Slot])), (1, sized raw)]
    where
      raw 0 = pure Blank
      raw n = oneof [raw 0, Page <$> arbitrary <*> raw (n `div` 2) <*> arbitrary <*> raw (n `div` 2)]

prop_book_valid :: Slot -> Diary -> Property
prop_book_valid s d = valid d ==> valid (book s d)

prop_book_slots :: Slot -> Diary -> Property
prop_book_slots s d = valid d ==> slots (book s d) == insert s (slots d)

prop_archive_valid :: Integer -> Diary -> Property
prop_archive_valid t d = valid d ==> valid (archive t d)

prop_archive_slots :: Integer -> Diary -> Property
prop_archive_slots t d = valid d ==> slots (archive t d) == filter ((>= t) . fst) (slots d)

prop_busy_at :: Integer -> Diary -> Property
prop_busy_at t d = valid d ==> busyAt t d == filter (during t) (slots d)
