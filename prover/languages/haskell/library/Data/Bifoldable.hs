module Data.Bifoldable
  ( Bifoldable (..), biList, binull, bilength, bitraverse_, bifor_
    -- Without a meaning:
  , biall, biand, biany, biasum, biconcat, biconcatMap, bielem, bifind, bifoldl', bifoldl1, bifoldlM, bifoldr', bifoldr1
  , bifoldrM, biforM_, bimapM_, bimaximum, bimaximumBy, biminimum, biminimumBy, bimsum, binotElem, bior, biproduct
  , bisequenceA_, bisequence_, bisum
  ) where

import Control.Applicative (Const (..))
import Data.Monoid (Dual (..), Endo (..))

class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  bifold t = bifoldMap id id t
  bifoldMap f g t = bifoldr (\a rest -> mappend (f a) rest) (\b rest -> mappend (g b) rest) mempty t
  bifoldr f g z t = appEndo (bifoldMap (\a -> Endo (f a)) (\b -> Endo (g b)) t) z
  bifoldl f g z t = appEndo (getDual (bifoldMap (\a -> Dual (Endo (`f` a))) (\b -> Dual (Endo (`g` b))) t)) z

instance Bifoldable (,) where
  bifoldMap f g pair = mappend (f (fst pair)) (g (snd pair))

instance Bifoldable Either where
  bifoldMap f g choice = either f g choice

instance Bifoldable Const where
  bifoldMap f _ (Const a) = f a

biList :: Bifoldable t => t a a -> [a]
biList t = bifoldr (:) (:) [] t

binull :: Bifoldable t => t a b -> Bool
binull t = bifoldr (\_ _ -> False) (\_ _ -> False) True t

bilength :: Bifoldable t => t a b -> Int
bilength t = bifoldl (\n _ -> n + 1) (\n _ -> n + 1) 0 t

bitraverse_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bitraverse_ f g t = bifoldr (\a rest -> f a *> rest) (\b rest -> g b *> rest) (pure ()) t

bifor_ :: (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ t f g = bitraverse_ f g t
