module Data.Function
  ( id, const, (.), flip, ($), (&), on
    -- Without a meaning:
  , fix
  ) where

infixl 1 &
infixl 0 `on`

(&) :: a -> (a -> b) -> b
x & f = f x

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine key x y = combine (key x) (key y)
