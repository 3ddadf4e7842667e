module Data.Functor.Classes
  ( Eq1 (..), eq1, Ord1 (..), compare1, Show1 (..), showsPrec1, Eq2 (..), eq2, Ord2 (..), compare2, Show2 (..)
  , showsPrec2, showsUnaryWith, showsBinaryWith
    -- Without a meaning:
  , Read1 (liftReadsPrec, liftReadList, liftReadPrec, liftReadListPrec)
  , Read2 (liftReadsPrec2, liftReadList2, liftReadPrec2, liftReadListPrec2)
  , liftReadList2Default, liftReadListDefault, liftReadListPrec2Default, liftReadListPrecDefault, readBinaryWith, readData
  , readPrec1, readPrec2, readUnaryWith, readsBinary1, readsBinaryWith, readsData, readsPrec1, readsPrec2, readsUnary
  , readsUnary1, readsUnaryWith, showsBinary1, showsUnary, showsUnary1
  ) where

import Control.Applicative (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.List.NonEmpty (NonEmpty (..))
import Text.Show (showListWith)

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList one many = showListWith (liftShowsPrec one many 0)

class Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

class Eq2 f => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

class Show2 f where
  liftShowsPrec2 :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> Int -> f a b -> ShowS
  liftShowList2 :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> [f a b] -> ShowS
  liftShowList2 oneA manyA oneB manyB = showListWith (liftShowsPrec2 oneA manyA oneB manyB 0)

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 x y = liftEq (==) x y

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 x y = liftCompare compare x y

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 precedence x = liftShowsPrec showsPrec showList precedence x

eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 x y = liftEq2 (==) (==) x y

compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 x y = liftCompare2 compare compare x y

showsPrec2 :: (Show2 f, Show a, Show b) => Int -> f a b -> ShowS
showsPrec2 precedence x = liftShowsPrec2 showsPrec showList showsPrec showList precedence x

showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith field name precedence x = showParen (precedence > 10) (showString name . showChar ' ' . field 11 x)

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith first second name precedence x y =
  showParen (precedence > 10) (showString name . showChar ' ' . first 11 x . showChar ' ' . second 11 y)

instance Eq1 [] where
  liftEq _ [] [] = True
  liftEq same (x : xs) (y : ys) = same x y && liftEq same xs ys
  liftEq _ _ _ = False

instance Ord1 [] where
  liftCompare _ [] [] = EQ
  liftCompare _ [] _ = LT
  liftCompare _ _ [] = GT
  liftCompare order (x : xs) (y : ys) = order x y <> liftCompare order xs ys

instance Show1 [] where
  liftShowsPrec _ many _ = many

instance Eq1 Maybe where
  liftEq _ Nothing Nothing = True
  liftEq same (Just x) (Just y) = same x y
  liftEq _ _ _ = False

instance Ord1 Maybe where
  liftCompare _ Nothing Nothing = EQ
  liftCompare _ Nothing _ = LT
  liftCompare _ _ Nothing = GT
  liftCompare order (Just x) (Just y) = order x y

instance Show1 Maybe where
  liftShowsPrec _ _ _ Nothing = showString "Nothing"
  liftShowsPrec one _ precedence (Just x) = showsUnaryWith one "Just" precedence x

instance Eq1 NonEmpty where
  liftEq same (x :| xs) (y :| ys) = same x y && liftEq same xs ys

instance Ord1 NonEmpty where
  liftCompare order (x :| xs) (y :| ys) = order x y <> liftCompare order xs ys

instance Show1 NonEmpty where
  liftShowsPrec one many precedence (x :| xs) = showParen (precedence > 5) (one 6 x . showString " :| " . many xs)

instance Eq1 Identity where
  liftEq same (Identity x) (Identity y) = same x y

instance Ord1 Identity where
  liftCompare order (Identity x) (Identity y) = order x y

instance Show1 Identity where
  liftShowsPrec one _ precedence (Identity x) = showsUnaryWith one "Identity" precedence x

instance Eq2 (,) where
  liftEq2 sameA sameB (a, b) (c, d) = sameA a c && sameB b d

instance Ord2 (,) where
  liftCompare2 orderA orderB (a, b) (c, d) = orderA a c <> orderB b d

instance Show2 (,) where
  liftShowsPrec2 oneA _ oneB _ _ (a, b) = showChar '(' . oneA 0 a . showChar ',' . oneB 0 b . showChar ')'

instance Eq2 Either where
  liftEq2 same _ (Left x) (Left y) = same x y
  liftEq2 _ same (Right x) (Right y) = same x y
  liftEq2 _ _ _ _ = False

instance Ord2 Either where
  liftCompare2 order _ (Left x) (Left y) = order x y
  liftCompare2 _ _ (Left _) _ = LT
  liftCompare2 _ _ _ (Left _) = GT
  liftCompare2 _ order (Right x) (Right y) = order x y

instance Show2 Either where
  liftShowsPrec2 one _ _ _ precedence (Left x) = showsUnaryWith one "Left" precedence x
  liftShowsPrec2 _ _ one _ precedence (Right x) = showsUnaryWith one "Right" precedence x

instance Eq2 Const where
  liftEq2 same _ (Const x) (Const y) = same x y

instance Ord2 Const where
  liftCompare2 order _ (Const x) (Const y) = order x y

instance Show2 Const where
  liftShowsPrec2 one _ _ _ precedence (Const x) = showsUnaryWith one "Const" precedence x

instance Eq a => Eq1 ((,) a) where liftEq = liftEq2 (==)
instance Eq a => Eq1 (Either a) where liftEq = liftEq2 (==)
instance Eq a => Eq1 (Const a) where liftEq = liftEq2 (==)
instance Ord a => Ord1 ((,) a) where liftCompare = liftCompare2 compare
instance Ord a => Ord1 (Either a) where liftCompare = liftCompare2 compare
instance Ord a => Ord1 (Const a) where liftCompare = liftCompare2 compare
instance Show a => Show1 ((,) a) where liftShowsPrec = liftShowsPrec2 showsPrec showList
instance Show a => Show1 (Either a) where liftShowsPrec = liftShowsPrec2 showsPrec showList
instance Show a => Show1 (Const a) where liftShowsPrec = liftShowsPrec2 showsPrec showList
