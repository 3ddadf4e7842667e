-- Sequences of puzzle turns in normal form: no null turns, no two neighbours on one face.
module Moves where

import Test.QuickCheck

data Face = Top | Front | Side
  deriving (Eq, Show)

data Turn = Turn {face :: Face, steps :: Integer}
  deriving (Eq, Show)

normal :: [Turn] -> Bool
normal (a : b : rest) = steps a /= 0 && face a /= face b && normal (b : rest)
normal ts = all ((/= 0) . steps) ts

prepend :: Turn -> [Turn] -> [Turn]
prepend t ts | steps t == 0 = ts
prepend t (u : us)
  | face t == face u = if both == 0 then us else t {steps = both} : us
  where
    both = steps t + steps u
prepend t ts = t : ts

andThen :: [Turn] -> [Turn] -> [Turn]
andThen first second = foldr prepend second first

simplify :: [Turn] -> [Turn]
simplify = (`andThen` [])

undo :: [Turn] -> [Turn]
undo = foldl (\done t -> t {steps = negate (steps t)} : done) []

net :: Face -> [Turn] -> Integer
net f ts = sum [steps t | t <- ts, face t == f]

instance Arbitrary Face where
  arbitrary = elements [Top, Front, Side]

instance Arbitrary Turn where
  arbitrary = Turn <$> arbitrary <*> frequency [(4, elements [-2, -1, 1, 2]), (1, arbitrary)]

prop_simplify_normal :: [Turn] -> Bool
prop_simplify_normal = normal . simplify

prop_simplify_net :: Face -> [Turn] -> Bool
prop_simplify_net f ts = net f (simplify ts) == net f ts

prop_simplify_append :: [Turn] -> [Turn] -> Bool
prop_simplify_append ts us = simplify (ts ++ us) == simplify ts `andThen` simplify us

prop_undo :: [Turn] -> Property
prop_undo ts = normal ts ==> null (undo ts `andThen` ts)
