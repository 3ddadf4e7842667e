-- Names without a meaning.
module Data.STRef (STRef, modifySTRef, modifySTRef', newSTRef, readSTRef, writeSTRef) where
