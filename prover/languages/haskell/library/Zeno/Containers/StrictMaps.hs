-- The functions that evaluate the values which they put into a map.
module Zeno.Containers.StrictMaps where

import Prelude hiding (map)
import Zeno.Containers.Maps (TaggedMap (..))
import qualified Zeno.Containers.Maps as Lazy
import qualified Zeno.Containers.MoreMaps as Lazy
import Zeno.Containers.Order

singleton :: k -> v -> TaggedMap t k v
singleton k v = seq v (Lazy.singleton k v)

insert :: Order k -> k -> v -> TaggedMap t k v -> TaggedMap t k v
insert lt k v m = seq v (Lazy.insert lt k v m)

insertWith :: Order k -> (v -> v -> v) -> k -> v -> TaggedMap t k v -> TaggedMap t k v
insertWith lt f k v m = insert lt k (case Lazy.lookup k m of { Nothing -> v; Just old -> f v old }) m

adjust :: Order k -> (v -> v) -> k -> TaggedMap t k v -> TaggedMap t k v
adjust lt f k m = case Lazy.lookup k m of { Nothing -> m; Just v -> insert lt k (f v) m }

alter :: Order k -> (Maybe v -> Maybe v) -> k -> TaggedMap t k v -> TaggedMap t k v
alter lt f k m = case f (Lazy.lookup k m) of { Nothing -> Lazy.delete k m; Just v -> insert lt k v m }

map :: (v -> w) -> TaggedMap t k v -> TaggedMap t k w
map f m = forced (Lazy.map f m)

mapWithKey :: (k -> v -> w) -> TaggedMap t k v -> TaggedMap t k w
mapWithKey f m = forced (Lazy.mapWithKey f m)

fromList :: Order k -> [(k, v)] -> TaggedMap t k v
fromList lt entries = forced (Lazy.fromList lt entries)

fromListWith :: Order k -> (v -> v -> v) -> [(k, v)] -> TaggedMap t k v
fromListWith lt f entries = forced (Lazy.fromListWith lt f entries)

forced :: TaggedMap t k v -> TaggedMap t k v
forced m = seq (evaluated m) m

evaluated :: TaggedMap t k v -> ()
evaluated Tip = ()
evaluated (Entry _ v m) = seq v (evaluated m)
