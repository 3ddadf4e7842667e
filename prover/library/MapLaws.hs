-- Laws of the model of maps, in the manner of `SetLaws.hs`, which they may use.
{-# LANGUAGE ScopedTypeVariables #-}
module MapLaws where

import qualified Data.List as List
import Prelude hiding (filter, lookup, map, null)
import Zeno
import Zeno.Containers.Maps
import Zeno.Containers.MoreMaps (deleteMax, deleteMin, findMax, findMin)
import Zeno.Containers.Order
import Zeno.Containers.Sets (TaggedSet)
import qualified Zeno.Containers.Sets as Sets

ordered lt m claim = givenBool (isOrder lt) (givenBool (valid lt m) claim)

-- Lookups

prop_lookup_insert lt j k v m = prove (lookup j (insert lt k v m) :=: if same j k then Just v else lookup j m)
prop_lookup_delete j k m = prove (lookup j (delete k m) :=: if same j k then Nothing else lookup j m)
prop_lookup_union lt k m n = prove (lookup k (union lt m n) :=: case lookup k m of { Nothing -> lookup k n; Just v -> Just v })
prop_lookup_unionWith lt f k m n = prove (lookup k (unionWith lt f m n) :=: case lookup k m of
  Nothing -> lookup k n
  Just v -> Just (case lookup k n of { Nothing -> v; Just w -> f v w }))
prop_lookup_difference k m n = prove (lookup k (difference m n) :=: case lookup k n of { Nothing -> lookup k m; Just _ -> Nothing })
prop_lookup_intersection k m n = prove (lookup k (intersection m n) :=: case lookup k n of { Nothing -> Nothing; Just _ -> lookup k m })
prop_lookup_intersectionWith f k m n = prove (lookup k (intersectionWith f m n) :=: case lookup k m of
  Nothing -> Nothing
  Just v -> case lookup k n of { Nothing -> Nothing; Just w -> Just (f v w) })
prop_lookup_restrictKeys k m s = prove (lookup k (restrictKeys m s) :=: if Sets.member k s then lookup k m else Nothing)
prop_lookup_withoutKeys k m s = prove (lookup k (withoutKeys m s) :=: if Sets.member k s then Nothing else lookup k m)
prop_lookup_map f k m = prove (lookup k (map f m) :=: case lookup k m of { Nothing -> Nothing; Just v -> Just (f v) })
prop_lookup_mapWithKey f k m = prove (lookup k (mapWithKey f m) :=: case lookup k m of { Nothing -> Nothing; Just v -> Just (f k v) })
prop_lookup_filter p k m = prove (lookup k (filterWithKey p m) :=: case lookup k m of
  Nothing -> Nothing
  Just v -> if p k v then Just v else Nothing)
prop_lookup_mapMaybe f k m = prove (lookup k (mapMaybeWithKey f m) :=: case lookup k m of { Nothing -> Nothing; Just v -> f k v })

prop_member_insertAll lt f k m entries = prove (member k (insertAll lt f m entries) :=: (member k m || hasKey k entries))
prop_lookup_insertAll lt f k m entries = prove (lookup k (insertAll lt f m entries) :=: combinedAt (f k) k (lookup k m) entries)
prop_totalAt_int k entries = given (hasKey k entries :=: False) $ prove (totalAt (+) (0 :: Int) k entries :=: 0)
prop_combined_int k v entries = prove (combinedAt (+) k (Just v) entries :=: Just (totalAt (+) (0 :: Int) k entries + v))
prop_combined_first k entries =
  prove (combinedAt (+) k Nothing entries :=: if hasKey k entries then Just (totalAt (+) (0 :: Int) k entries) else Nothing)
prop_added_int lt k m entries = prove (lookup k (insertAll lt (\_ -> (+)) m entries) :=: case lookup k m of
  Nothing -> if hasKey k entries then Just (totalAt (+) (0 :: Int) k entries) else Nothing
  Just v -> Just (totalAt (+) 0 k entries + v))
prop_totalAt_integer k entries = given (hasKey k entries :=: False) $ prove (totalAt (+) (0 :: Integer) k entries :=: 0)
prop_added_integer lt k m entries = prove (lookup k (insertAll lt (\_ -> (+)) m entries) :=: case lookup k m of
  Nothing -> if hasKey k entries then Just (totalAt (+) (0 :: Integer) k entries) else Nothing
  Just v -> Just (totalAt (+) 0 k entries + v))

prop_lookup_fromSet :: forall s t k v. (k -> v) -> k -> TaggedSet s k -> Prop
prop_lookup_fromSet f k s = prove (lookup k (fromSet f s :: TaggedMap t k v) :=: if Sets.member k s then Just (f k) else Nothing)

prop_member_keysSet :: forall s t k v. k -> TaggedMap t k v -> Prop
prop_member_keysSet k m = prove (Sets.member k (keysSet m :: TaggedSet s k) :=: case lookup k m of { Nothing -> False; Just _ -> True })

prop_delete_absent k m = given (lookup k m :=: Nothing) $ prove (delete k m :=: m)
prop_insert_insert lt k v w m = prove (insert lt k v (insert lt k w m) :=: insert lt k v m)

-- What holds of all entries

prop_every_lookup p k v m = given (lookup k m :=: Just v) $ givenBool (everyEntry p m) $ proveBool (p k v)
prop_every_insert lt p k v m = givenBool (everyEntry p m) $ givenBool (p k v) $ proveBool (everyEntry p (insert lt k v m))
prop_every_delete p k m = givenBool (everyEntry p m) $ proveBool (everyEntry p (delete k m))
prop_all_lookup p k v m = given (lookup k m :=: Just v) $ givenBool (all p (elems m)) $ proveBool (p v)
prop_all_insert lt p k v m = givenBool (all p (elems m)) $ givenBool (p v) $ proveBool (all p (elems (insert lt k v m)))
prop_all_delete p k m = givenBool (all p (elems m)) $ proveBool (all p (elems (delete k m)))
prop_allKeys_lookup p k v m = given (lookup k m :=: Just v) $ givenBool (all p (keys m)) $ proveBool (p k)
prop_allKeys p m = givenBool (always (\k -> same (lookup k m) Nothing || p k)) $ proveBool (all p (keys m))
prop_allEntries_lookup p k v m = given (lookup k m :=: Just v) $ givenBool (all p (toList m)) $ proveBool (p (k, v))
prop_allEntries_insert lt p k v m =
  givenBool (all p (toList m)) $ givenBool (p (k, v)) $ proveBool (all p (toList (insert lt k v m)))
prop_allEntries_delete p k m = givenBool (all p (toList m)) $ proveBool (all p (toList (delete k m)))

-- Lists and sizes

prop_length_toList m = prove (length (toList m) :=: size m)
prop_length_keys m = prove (length (keys m) :=: size m)
prop_length_elems m = prove (length (elems m) :=: size m)
prop_size_map f m = prove (size (map f m) :=: size m)
prop_keys_map f m = prove (keys (map f m) :=: keys m)
prop_elems_map f m = prove (elems (map f m) :=: List.map f (elems m))
prop_map_map f g m = prove (map f (map g m) :=: map (\v -> f (g v)) m)

-- Each operation keeps the order

prop_above_lookup lt j k v m = given (lookup k m :=: Just v) $ givenBool (above lt j m) $ proveBool (lt j k)
prop_above lt j m = givenBool (always (\k -> same (lookup k m) Nothing || lt j k)) $ proveBool (above lt j m)

prop_valid_insert lt k v m = ordered lt m $ proveBool (valid lt (insert lt k v m))
prop_valid_delete lt k m = ordered lt m $ proveBool (valid lt (delete k m))
prop_valid_union lt m n = ordered lt n $ proveBool (valid lt (union lt m n))
prop_valid_unionWith lt f m n = ordered lt n $ proveBool (valid lt (unionWith lt f m n))
prop_valid_unionAll lt maps = givenBool (isOrder lt) $ proveBool (valid lt (unionAll lt maps))
prop_valid_difference lt m n = ordered lt m $ proveBool (valid lt (difference m n))
prop_valid_intersection lt m n = ordered lt m $ proveBool (valid lt (intersection m n))
prop_valid_intersectionWith lt f m n = ordered lt m $ proveBool (valid lt (intersectionWith f m n))
prop_valid_restrictKeys lt m s = ordered lt m $ proveBool (valid lt (restrictKeys m s))
prop_valid_withoutKeys lt m s = ordered lt m $ proveBool (valid lt (withoutKeys m s))
prop_valid_map lt f m = ordered lt m $ proveBool (valid lt (map f m))
prop_valid_mapWithKey lt f m = ordered lt m $ proveBool (valid lt (mapWithKey f m))
prop_valid_filter lt p m = ordered lt m $ proveBool (valid lt (filterWithKey p m))
prop_valid_mapMaybe lt f m = ordered lt m $ proveBool (valid lt (mapMaybeWithKey f m))
prop_valid_insertAll lt f m entries = ordered lt m $ proveBool (valid lt (insertAll lt f m entries))

prop_valid_fromList :: forall t k v. Order k -> [(k, v)] -> Prop
prop_valid_fromList lt entries = givenBool (isOrder lt) $ proveBool (valid lt (fromList lt entries :: TaggedMap t k v))

prop_above_fromSet :: forall s t k v. Order k -> k -> (k -> v) -> TaggedSet s k -> Prop
prop_above_fromSet lt k f s = prove (above lt k (fromSet f s :: TaggedMap t k v) :=: Sets.above lt k s)

prop_valid_fromSet :: forall s t k v. Order k -> (k -> v) -> TaggedSet s k -> Prop
prop_valid_fromSet lt f s =
  givenBool (isOrder lt) $ givenBool (Sets.valid lt s) $ proveBool (valid lt (fromSet f s :: TaggedMap t k v))

prop_valid_keysSet :: forall s t k v. Order k -> TaggedMap t k v -> Prop
prop_valid_keysSet lt m = ordered lt m $ proveBool (Sets.valid lt (keysSet m :: TaggedSet s k))

-- What follows from the order

prop_above_absent lt k m = givenBool (isOrder lt) $ givenBool (above lt k m) $ prove (lookup k m :=: Nothing)

prop_above_before lt j k m = givenBool (isOrder lt) $ givenBool (above lt k m) $ givenBool (lt j k) $ prove (lookup j m :=: Nothing)
prop_above_first lt k v m = ordered lt (Entry k v m) $ givenBool (above lt k m) $ prove (lookup k (Entry k v m) :=: Just v)
prop_above_later lt j k v w m =
  given (lookup j m :=: Just w) $ ordered lt (Entry k v m) $ givenBool (above lt k m) $ prove (lookup j (Entry k v m) :=: Just w)

prop_extensional lt m n =
  ordered lt m $ givenBool (valid lt n) $
    given (lookup (firstDifference lt m n) m :=: lookup (firstDifference lt m n) n) $ prove (m :=: n)

prop_above_delete lt k m = givenBool (isOrder lt) $ givenBool (above lt k m) $ prove (delete k m :=: m)
prop_size_insert lt k v m = ordered lt m $ prove (size (insert lt k v m) :=: case lookup k m of { Nothing -> size m + 1; Just _ -> size m })
prop_size_delete lt k m = ordered lt m $ prove (size (delete k m) :=: case lookup k m of { Nothing -> size m; Just _ -> size m - 1 })
prop_sum_insert lt k v m = ordered lt m $ prove (sum (elems (insert lt k v m)) :=: sum (elems m) + v - findWithDefault (0 :: Int) k m)
prop_sum_delete lt k m = ordered lt m $ prove (sum (elems (delete k m)) :=: sum (elems m) - findWithDefault (0 :: Int) k m)
prop_total_insert lt k v m = ordered lt m $ prove (sum (elems (insert lt k v m)) :=: sum (elems m) + v - findWithDefault (0 :: Integer) k m)
prop_total_delete lt k m = ordered lt m $ prove (sum (elems (delete k m)) :=: sum (elems m) - findWithDefault (0 :: Integer) k m)
prop_sum_added lt m entries = ordered lt m $
  prove (sum (elems (insertAll lt (\_ -> (+)) m entries)) :=: sum (elems m) + (sum (List.map snd entries) :: Int))
prop_total_added lt m entries = ordered lt m $
  prove (sum (elems (insertAll lt (\_ -> (+)) m entries)) :=: sum (elems m) + (sum (List.map snd entries) :: Integer))
prop_all lt p m = ordered lt m $ givenBool (always (\k -> maybe True p (lookup k m))) $ proveBool (all p (elems m))
prop_every lt p m = ordered lt m $ givenBool (always (\k -> maybe True (p k) (lookup k m))) $ proveBool (everyEntry p m)
prop_allEntries lt p m = ordered lt m $ givenBool (always (\k -> maybe True (\v -> p (k, v)) (lookup k m))) $ proveBool (all p (toList m))
prop_above_insert lt k v m = givenBool (isOrder lt) $ givenBool (above lt k m) $ prove (insert lt k v m :=: Entry k v m)
prop_fromList_toList lt m = ordered lt m $ prove (fromList lt (toList m) :=: m)
prop_findMin lt k v m = ordered lt m $ given (lookup k m :=: Just v) $ proveBool (not (lt k (fst (findMin m))))
prop_lookup_findMax lt m = ordered lt m $ givenBool (not (null m)) $ prove (lookup (fst (findMax m)) m :=: Just (snd (findMax m)))
prop_findMax lt k v m = ordered lt m $ given (lookup k m :=: Just v) $ proveBool (not (lt (fst (findMax m)) k))
prop_deleteMax lt m = ordered lt m $ givenBool (not (null m)) $ prove (deleteMax m :=: delete (fst (findMax m)) m)
