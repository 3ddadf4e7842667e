-- Names without a meaning.
module Data.IORef
  ( IORef, atomicModifyIORef, atomicModifyIORef', atomicWriteIORef, mkWeakIORef, modifyIORef, modifyIORef', newIORef
  , readIORef, writeIORef
  ) where
