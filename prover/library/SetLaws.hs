-- Laws of the model of sets. Each is proved from those before it. After a change here or to their functions, run
-- `node build/laws.ts containers`.
--
-- A law that needs a lawful order has it as its first variable and its first premise. Those about `above` only serve the others.
{-# LANGUAGE ScopedTypeVariables #-}
module SetLaws where

import qualified Data.List as List
import Prelude hiding (filter, map, null)
import Zeno
import Zeno.Containers.Order
import Zeno.Containers.Sets

ordered lt s claim = givenBool (isOrder lt) (givenBool (valid lt s) claim)

-- Members

prop_member_insert lt x y s = prove (member x (insert lt y s) :=: (same x y || member x s))
prop_member_delete x y s = prove (member x (delete y s) :=: (not (same x y) && member x s))
prop_member_union lt x s t = prove (member x (union lt s t) :=: (member x s || member x t))
prop_member_difference x s t = prove (member x (difference s t) :=: (member x s && not (member x t)))
prop_member_intersection x s t = prove (member x (intersection s t) :=: (member x s && member x t))
prop_member_filter x p s = prove (member x (filter p s) :=: (member x s && p x))
prop_member_map lt x f s = givenBool (member x s) $ proveBool (member (f x) (map lt f s))
prop_map_member lt y f s = prove (member y (map lt f s) :=: (member (preimage f y s) s && same (f (preimage f y s)) y))
prop_member_findMax s = givenBool (not (null s)) $ proveBool (member (findMax s) s)

prop_member_append :: forall t a. Order a -> a -> [a] -> [a] -> Prop
prop_member_append lt x xs ys = prove (member x (from (xs ++ ys)) :=: (member x (from xs) || member x (from ys)))
  where from zs = fromList lt zs :: TaggedSet t a

prop_subset_member x s t = givenBool (isSubsetOf s t) $ givenBool (member x s) $ proveBool (member x t)
prop_subset s t = givenBool (always (\x -> not (member x s) || member x t)) $ proveBool (isSubsetOf s t)
prop_disjoint_member x s t = givenBool (disjoint s t) $ givenBool (member x s) $ prove (member x t :=: False)
prop_disjoint s t = givenBool (always (\x -> not (member x s && member x t))) $ proveBool (disjoint s t)
prop_every_member p x s = givenBool (everyKey p s) $ givenBool (member x s) $ proveBool (p x)
prop_every p s = givenBool (always (\x -> not (member x s) || p x)) $ proveBool (everyKey p s)
prop_all_member p x s = givenBool (all p (toList s)) $ givenBool (member x s) $ proveBool (p x)
prop_all p s = givenBool (always (\x -> not (member x s) || p x)) $ proveBool (all p (toList s))

prop_length_toList s = prove (length (toList s) :=: size s)
prop_toList_filter p s = prove (toList (filter p s) :=: List.filter p (toList s))
prop_delete_absent x s = given (member x s :=: False) $ prove (delete x s :=: s)

-- Each operation keeps the order

prop_above_member lt x y s = givenBool (above lt x s) $ givenBool (member y s) $ proveBool (lt x y)
prop_above lt x s = givenBool (always (\y -> not (member y s) || lt x y)) $ proveBool (above lt x s)

prop_valid_insert lt x s = ordered lt s $ proveBool (valid lt (insert lt x s))
prop_valid_delete lt x s = ordered lt s $ proveBool (valid lt (delete x s))
prop_valid_union lt s t = ordered lt t $ proveBool (valid lt (union lt s t))
prop_valid_difference lt s t = ordered lt s $ proveBool (valid lt (difference s t))
prop_valid_intersection lt s t = ordered lt s $ proveBool (valid lt (intersection s t))
prop_valid_filter lt p s = ordered lt s $ proveBool (valid lt (filter p s))
prop_valid_map lt f s = givenBool (isOrder lt) $ proveBool (valid lt (map lt f s))
prop_valid_unionAll lt sets = givenBool (isOrder lt) $ proveBool (valid lt (unionAll lt sets))

prop_valid_fromList :: forall t a. Order a -> [a] -> Prop
prop_valid_fromList lt xs = givenBool (isOrder lt) $ proveBool (valid lt (fromList lt xs :: TaggedSet t a))

-- What follows from the order

prop_above_absent lt x s = givenBool (isOrder lt) $ givenBool (above lt x s) $ prove (member x s :=: False)

prop_extensional lt s t =
  ordered lt s $ givenBool (valid lt t) $
    given (member (firstDifference lt s t) s :=: member (firstDifference lt s t) t) $ prove (s :=: t)

prop_above_delete lt x s = givenBool (isOrder lt) $ givenBool (above lt x s) $ prove (delete x s :=: s)
prop_size_insert lt x s = ordered lt s $ prove (size (insert lt x s) :=: if member x s then size s else size s + 1)
prop_size_delete lt x s = ordered lt s $ prove (size (delete x s) :=: if member x s then size s - 1 else size s)
prop_size_difference s t = prove (size (difference s t) + size (intersection s t) :=: size s)
prop_findMin lt x s = ordered lt s $ givenBool (member x s) $ proveBool (not (lt x (findMin s)))
prop_findMax lt x s = ordered lt s $ givenBool (member x s) $ proveBool (not (lt (findMax s) x))
prop_deleteMin lt s = ordered lt s $ givenBool (not (null s)) $ prove (deleteMin s :=: delete (findMin s) s)
prop_deleteMax lt s = ordered lt s $ givenBool (not (null s)) $ prove (deleteMax s :=: delete (findMax s) s)
prop_above_insert lt x s = givenBool (isOrder lt) $ givenBool (above lt x s) $ prove (insert lt x s :=: Element x s)
prop_fromList_toList lt s = ordered lt s $ prove (fromList lt (toList s) :=: s)
