module Data.Function
  ( id, const, (.), flip, ($), (&), on, applyWhen
    -- Without a meaning:
  , fix
  ) where

infixl 1 &
infixl 0 `on`

(&) :: a -> (a -> b) -> b
x & f = f x

applyWhen :: Bool -> (a -> a) -> a -> a
applyWhen condition f x = if condition then f x else x

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine key x y = combine (key x) (key y)
