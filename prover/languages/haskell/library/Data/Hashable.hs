-- From the package hashable. Its numbers differ between releases, so a hash is some fixed function of the value.
module Data.Hashable
  ( Hashable (hashWithSalt, hash), hashUsing
    -- Without a meaning:
  , Hashed, hashed, hashedHash, unhashed, mapHashed, traverseHashed, hashPtr, hashPtrWithSalt, hashByteArray
  , hashByteArrayWithSalt, defaultHash, defaultHashWithSalt
  ) where

foreign import prim "unspecified" defaultSalt :: Int
foreign import prim "unspecified" mixInt :: Int -> Int -> Int

class Eq a => Hashable a where
  hashWithSalt :: Int -> a -> Int
  hash :: a -> Int
  hash x = hashWithSalt defaultSalt x

instance Hashable Int where
  hashWithSalt salt n = salt `seq` n `seq` mixInt salt n
  hash n = n

hashUsing :: Hashable b => (a -> b) -> Int -> a -> Int
hashUsing f salt x = hashWithSalt salt (f x)
