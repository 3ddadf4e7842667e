-- Names without a meaning.
module Control.Concurrent.MVar
  ( MVar, addMVarFinalizer, isEmptyMVar, mkWeakMVar, modifyMVar, modifyMVarMasked, modifyMVarMasked_, modifyMVar_
  , newEmptyMVar, newMVar, putMVar, readMVar, swapMVar, takeMVar, tryPutMVar, tryReadMVar, tryTakeMVar, withMVar
  , withMVarMasked
  ) where
