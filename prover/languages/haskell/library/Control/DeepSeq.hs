module Control.DeepSeq
  ( NFData (..), deepseq, force, ($!!), (<$!!>), rwhnf
    -- Without a meaning:
  , NFData1 (liftRnf), rnf1, NFData2 (liftRnf2), rnf2
  ) where

import Data.Functor.Identity (Identity (..))
import Data.Int
import Data.Word
import Numeric.Natural (Natural)
import Prelude
import Prelude (NonEmpty ((:|)), Ratio ((:%)))

infixr 0 $!!, `deepseq`
infixl 4 <$!!>

-- The default method, which goes by `Generic`, has no meaning.
class NFData a where
  rnf :: a -> ()

rwhnf :: a -> ()
rwhnf x = seq x ()

deepseq :: NFData a => a -> b -> b
deepseq x y = seq (rnf x) y

force :: NFData a => a -> a
force x = deepseq x x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = deepseq x (f x)

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> m = m >>= \x -> pure $!! f x

instance NFData () where rnf = rwhnf
instance NFData Bool where rnf = rwhnf
instance NFData Ordering where rnf = rwhnf
instance NFData Char where rnf = rwhnf
instance NFData Integer where rnf = rwhnf
instance NFData Natural where rnf = rwhnf
instance NFData Int where rnf = rwhnf
instance NFData Int8 where rnf = rwhnf
instance NFData Int16 where rnf = rwhnf
instance NFData Int32 where rnf = rwhnf
instance NFData Int64 where rnf = rwhnf
instance NFData Word where rnf = rwhnf
instance NFData Word8 where rnf = rwhnf
instance NFData Word16 where rnf = rwhnf
instance NFData Word32 where rnf = rwhnf
instance NFData Word64 where rnf = rwhnf

instance NFData a => NFData [a] where
  rnf [] = ()
  rnf (x : xs) = deepseq x (rnf xs)

instance NFData a => NFData (Maybe a) where rnf m = maybe () rnf m
instance NFData a => NFData (NonEmpty a) where rnf (x :| xs) = deepseq x (rnf xs)
instance NFData a => NFData (Identity a) where rnf (Identity x) = rnf x
instance NFData a => NFData (Ratio a) where rnf (a :% b) = deepseq a (rnf b)
instance (NFData a, NFData b) => NFData (Either a b) where rnf choice = either rnf rnf choice
instance (NFData a, NFData b) => NFData (a, b) where rnf (a, b) = deepseq a (rnf b)
instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where rnf (a, b, c) = deepseq a (rnf (b, c))
instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where rnf (a, b, c, d) = deepseq a (rnf (b, c, d))
