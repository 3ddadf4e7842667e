module Data.Tree
  ( Tree (..), Forest, unfoldTree, unfoldForest, unfoldTreeM, unfoldForestM, foldTree, flatten, levels, drawTree, drawForest
    -- Without a meaning:
  , unfoldTreeM_BF, unfoldForestM_BF
  ) where

import Test.QuickCheck.Logic (Arbitrary, CoArbitrary)

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]} deriving (Eq, Ord, Show)
type Forest a = [Tree a]

instance Arbitrary (Tree a)
instance CoArbitrary (Tree a)

instance Functor Tree where
  fmap f (Node x trees) = Node (f x) (map (fmap f) trees)

instance Applicative Tree where
  pure x = Node x []
  Node f fs <*> tree@(Node x xs) = Node (f x) (map (fmap f) xs ++ map (<*> tree) fs)

instance Monad Tree where
  Node x trees >>= f = case f x of Node y own -> Node y (own ++ map (>>= f) trees)

instance Foldable Tree where
  foldMap f tree = foldMap f (flatten tree)
  foldr f z tree = foldr f z (flatten tree)
  toList = flatten
  listByFoldMap = flatten
  listByFoldr = flatten
  listByFoldl' = flatten
  null _ = False
  length tree = length (flatten tree)
  maximum tree = maximum (flatten tree)
  minimum tree = minimum (flatten tree)
  sum tree = sum (flatten tree)
  product tree = product (flatten tree)

instance Traversable Tree where
  traverse f (Node x trees) = liftA2 Node (f x) (traverse (traverse f) trees)

flatten :: Tree a -> [a]
flatten (Node x trees) = x : concatMap flatten trees

levels :: Tree a -> [[a]]
levels tree = [rootLabel tree] : case tree of Node _ trees -> foldr sideBySide [] (map levels trees)

-- Joins the levels of two forests.
sideBySide :: [[a]] -> [[a]] -> [[a]]
sideBySide [] later = later
sideBySide (level : deeper) later = (level ++ concat (take 1 later)) : sideBySide deeper (drop 1 later)

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node x trees) = f x (map (foldTree f) trees)

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree f seed = Node (fst (f seed)) (unfoldForest f (snd (f seed)))

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest f seeds = map (unfoldTree f) seeds

unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM f seed = f seed >>= \(x, seeds) -> unfoldForestM f seeds >>= \trees -> return (Node x trees)

unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM f seeds = mapM (unfoldTreeM f) seeds

drawTree :: Tree String -> String
drawTree tree = unlines (drawing tree)

drawForest :: [Tree String] -> String
drawForest trees = unlines (map drawTree trees)

drawing :: Tree String -> [String]
drawing (Node label trees) = lines label ++ branches trees

branches :: [Tree String] -> [String]
branches [] = []
branches (tree : later) = "|" : hanging ++ branches later
  where hanging = if null later then indented "`- " "   " (drawing tree) else indented "+- " "|  " (drawing tree)

indented :: String -> String -> [String] -> [String]
indented _ _ [] = []
indented first other (line : rest) = (first ++ line) : map (other ++) rest
