-- Ropes: long texts as trees of chunks, each joint remembering its length and depth.
module Rope where

import Data.List (genericDrop, genericLength, genericTake)
import Data.Maybe (listToMaybe)
import Test.QuickCheck (Property, (==>))

data Rope = Chunk String | Joint Integer Integer Rope Rope
  deriving (Eq, Show)

text :: Rope -> String
text rope = go rope ""
  where
    go (Chunk s) = (s ++)
    go (Joint _ _ l r) = go l . go r

len, depth :: Rope -> Integer
len (Chunk s) = genericLength s
len (Joint n _ _ _) = n
depth (Chunk _) = 0
depth (Joint _ d _ _) = d

-- The cached numbers are right and no joint has an empty side.
sound :: Rope -> Bool
sound (Chunk _) = True
sound (Joint n d l r) =
  n == len l + len r && d == 1 + max (depth l) (depth r) && len l > 0 && len r > 0 && sound l && sound r

glue :: Rope -> Rope -> Rope
glue (Chunk "") r = r
glue l (Chunk "") = l
glue l@(Chunk s) r@(Chunk t) | len l + len r <= 4 = Chunk (s ++ t)
glue l r = Joint (len l + len r) (1 + max (depth l) (depth r)) l r

cut :: Integer -> Rope -> (Rope, Rope)
cut i (Chunk s) = (Chunk (genericTake i s), Chunk (genericDrop i s))
cut i (Joint _ _ l r) = case compare i (len l) of
  LT -> let (a, b) = cut i l in (a, glue b r)
  EQ -> (l, r)
  GT -> let (a, b) = cut (i - len l) r in (glue l a, b)

charAt :: Integer -> Rope -> Maybe Char
charAt i _ | i < 0 = Nothing
charAt i (Chunk s) = listToMaybe (genericDrop i s)
charAt i (Joint _ _ l r)
  | i < len l = charAt i l
  | otherwise = charAt (i - len l) r

paste :: Integer -> String -> Rope -> Rope
paste i s rope = before `glue` Chunk s `glue` after
  where
    (before, after) = cut i rope

erase :: Integer -> Integer -> Rope -> Rope
erase from count rope = glue before (snd (cut count after))
  where
    (before, after) = cut from rope

prop_len_text :: Rope -> Property
prop_len_text r = sound r ==> len r == genericLength (text r)

prop_charAt_text :: Integer -> Rope -> Property
prop_charAt_text i r = sound r && i >= 0 ==> charAt i r == listToMaybe (genericDrop i (text r))

prop_paste_text :: Integer -> String -> Rope -> Property
prop_paste_text i s r = sound r ==> text (paste i s r) == genericTake i (text r) ++ s ++ genericDrop i (text r)

prop_erase_sound :: Integer -> Integer -> Rope -> Property
prop_erase_sound from count r = sound r ==> sound (erase from count r)

prop_cut_no_deeper :: Integer -> Rope -> Property
prop_cut_no_deeper i r = sound r ==> let (a, b) = cut i r in max (depth a) (depth b) <= depth r
