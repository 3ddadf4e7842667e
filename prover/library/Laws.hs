-- Laws of the standard library. After a change here or to their functions, run `node build/laws.ts`.
--
-- A function with a class constraint is a different constant at each type, so its laws are stated at each.
module Laws where

import Data.List
import Zeno

-- (++) and reverse

prop_append_nil xs = prove (xs ++ [] :=: xs)
prop_append_assoc xs ys zs = prove ((xs ++ ys) ++ zs :=: xs ++ (ys ++ zs))
prop_reverse_append xs ys = prove (reverse (xs ++ ys) :=: reverse ys ++ reverse xs)
prop_reverse_reverse xs = prove (reverse (reverse xs) :=: xs)
prop_null_append xs ys = prove (null (xs ++ ys) :=: (null xs && null ys))

-- length

prop_length_append xs ys = prove (length (xs ++ ys) :=: length xs + length ys)
prop_length_reverse xs = prove (length (reverse xs) :=: length xs)
prop_length_map f xs = prove (length (map f xs) :=: length xs)
prop_length_natural xs = proveBool (0 <= length xs)
prop_length_filter p xs = proveBool (length (filter p xs) <= length xs)
prop_length_replicate n x = givenBool (0 <= n) $ prove (length (replicate n x) :=: n)

-- map and filter

prop_map_id xs = prove (map (\x -> x) xs :=: xs)
prop_map_map f g xs = prove (map f (map g xs) :=: map (\x -> f (g x)) xs)
prop_map_append f xs ys = prove (map f (xs ++ ys) :=: map f xs ++ map f ys)
prop_map_reverse f xs = prove (map f (reverse xs) :=: reverse (map f xs))
prop_map_replicate f n x = prove (map f (replicate n x) :=: replicate n (f x))
prop_filter_append p xs ys = prove (filter p (xs ++ ys) :=: filter p xs ++ filter p ys)
prop_filter_reverse p xs = prove (filter p (reverse xs) :=: reverse (filter p xs))
prop_filter_twice p xs = prove (filter p (filter p xs) :=: filter p xs)
prop_filter_all p xs = givenBool (all p xs) $ prove (filter p xs :=: xs)

-- concat and concatMap

prop_concat_append xss yss = prove (concat (xss ++ yss) :=: concat xss ++ concat yss)
prop_concat_map f xs = prove (concat (map f xs) :=: concatMap f xs)
prop_map_concat f xss = prove (map f (concat xss) :=: concat (map (map f) xss))
prop_concatMap_append f xs ys = prove (concatMap f (xs ++ ys) :=: concatMap f xs ++ concatMap f ys)

-- Folds

prop_foldr_append f z xs ys = prove (foldr f z (xs ++ ys) :=: foldr f (foldr f z ys) xs)
prop_foldl_append f z xs ys = prove (foldl f z (xs ++ ys) :=: foldl f (foldl f z xs) ys)
prop_foldr_map f g z xs = prove (foldr f z (map g xs) :=: foldr (\x rest -> f (g x) rest) z xs)
prop_foldl_map f g z xs = prove (foldl f z (map g xs) :=: foldl (\done x -> f done (g x)) z xs)
prop_foldr_cons xs ys = prove (foldr (:) ys xs :=: xs ++ ys)
prop_foldl_cons xs ys = prove (foldl (\done x -> x : done) ys xs :=: reverse xs ++ ys)

-- sum and product

prop_sum_append_int xs ys = prove (sum (xs ++ ys) :=: sum xs + (sum ys :: Int))
prop_sum_append_integer xs ys = prove (sum (xs ++ ys) :=: sum xs + (sum ys :: Integer))
prop_sum_range a b = givenBool (a <= b + 1) $ prove (2 * sum [a .. b] :=: (b - a + 1) * (a + b :: Integer))
prop_sum_reverse_int xs = prove (sum (reverse xs) :=: (sum xs :: Int))
prop_sum_reverse_integer xs = prove (sum (reverse xs) :=: (sum xs :: Integer))
prop_product_append_int xs ys = prove (product (xs ++ ys) :=: product xs * (product ys :: Int))
prop_product_append_integer xs ys = prove (product (xs ++ ys) :=: product xs * (product ys :: Integer))

-- elem

prop_elem_append x xs ys = prove (elem x (xs ++ ys) :=: (elem x xs || elem x ys))
prop_elem_append_int x xs ys = prove (elem (x :: Int) (xs ++ ys) :=: (elem x xs || elem x ys))
prop_elem_append_integer x xs ys = prove (elem (x :: Integer) (xs ++ ys) :=: (elem x xs || elem x ys))
prop_elem_reverse_int x xs = prove (elem (x :: Int) (reverse xs) :=: elem x xs)
prop_elem_reverse_integer x xs = prove (elem (x :: Integer) (reverse xs) :=: elem x xs)
prop_elem_filter_int x p xs = prove (elem (x :: Int) (filter p xs) :=: (p x && elem x xs))
prop_elem_filter_integer x p xs = prove (elem (x :: Integer) (filter p xs) :=: (p x && elem x xs))

-- all, any, and, or

prop_all_append p xs ys = prove (all p (xs ++ ys) :=: (all p xs && all p ys))
prop_any_append p xs ys = prove (any p (xs ++ ys) :=: (any p xs || any p ys))
prop_all_reverse p xs = prove (all p (reverse xs) :=: all p xs)
prop_any_reverse p xs = prove (any p (reverse xs) :=: any p xs)
prop_all_map p f xs = prove (all p (map f xs) :=: all (\x -> p (f x)) xs)
prop_any_map p f xs = prove (any p (map f xs) :=: any (\x -> p (f x)) xs)
prop_all_filtered p xs = proveBool (all p (filter p xs))
prop_all_filter p q xs = givenBool (all p xs) $ proveBool (all p (filter q xs))
prop_and_append xs ys = prove (and (xs ++ ys) :=: (and xs && and ys))
prop_or_append xs ys = prove (or (xs ++ ys) :=: (or xs || or ys))

-- take and drop

prop_take_drop n xs = prove (take n xs ++ drop n xs :=: xs)
prop_take_map n f xs = prove (take n (map f xs) :=: map f (take n xs))
prop_drop_map n f xs = prove (drop n (map f xs) :=: map f (drop n xs))
prop_take_prefix xs ys = prove (take (length xs) (xs ++ ys) :=: xs)
prop_drop_prefix xs ys = prove (drop (length xs) (xs ++ ys) :=: ys)
prop_take_drop_onto n xs ys = prove (take n xs ++ (drop n xs ++ ys) :=: xs ++ ys)
prop_takeWhile_dropWhile p xs = prove (takeWhile p xs ++ dropWhile p xs :=: xs)

-- The same, counted in Integer

prop_count_natural xs = proveBool (0 <= (genericLength xs :: Integer))
prop_count_append xs ys = prove (genericLength (xs ++ ys) :=: genericLength xs + (genericLength ys :: Integer))
prop_count_reverse xs = prove (genericLength (reverse xs) :=: (genericLength xs :: Integer))
prop_count_map f xs = prove (genericLength (map f xs) :=: (genericLength xs :: Integer))
prop_count_filter p xs = proveBool (genericLength (filter p xs) <= (genericLength xs :: Integer))
prop_count_take n xs = prove (genericLength (genericTake n xs) :=: if n <= 0 then 0 else if n <= genericLength xs then n else (genericLength xs :: Integer))
prop_count_drop n xs = prove (genericLength (genericDrop n xs) :=: if n <= 0 then genericLength xs else if n <= genericLength xs then genericLength xs - n else (0 :: Integer))
prop_genericTake_drop n xs = prove (genericTake n xs ++ genericDrop (n :: Integer) xs :=: xs)
prop_genericTake_drop_onto n xs ys = prove (genericTake n xs ++ (genericDrop (n :: Integer) xs ++ ys) :=: xs ++ ys)
prop_genericTake_map n f xs = prove (genericTake (n :: Integer) (map f xs) :=: map f (genericTake n xs))
prop_genericDrop_map n f xs = prove (genericDrop (n :: Integer) (map f xs) :=: map f (genericDrop n xs))

-- zip and replicate

prop_zip_unzipped ps = prove (zip (map fst ps) (map snd ps) :=: ps)
prop_zip_append xs ys us vs = given (length xs :=: length ys) $ prove (zip (xs ++ us) (ys ++ vs) :=: zip xs ys ++ zip us vs)
prop_reverse_replicate n x = prove (reverse (replicate n x) :=: replicate n x)
