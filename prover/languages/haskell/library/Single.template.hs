-- The folds of a newtype that holds one element. They are copied for each, with its name for WRAPPER.

instance Foldable WRAPPER where
  foldMap f (WRAPPER x) = f x
  foldr f z (WRAPPER x) = f x z
  foldr' f z (WRAPPER x) = f x z
  foldl f z (WRAPPER x) = f z x
  foldl' f z (WRAPPER x) = f z x
  maximum (WRAPPER x) = x
  minimum (WRAPPER x) = x
  sum (WRAPPER x) = x
  product (WRAPPER x) = x
