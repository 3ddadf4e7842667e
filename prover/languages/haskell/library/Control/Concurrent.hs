-- Names without a meaning.
module Control.Concurrent
  ( Chan, MVar, QSem, QSemN, ThreadId, addMVarFinalizer, dupChan, forkFinally, forkIO, forkIOWithUnmask, forkOS
  , forkOSWithUnmask, forkOn, forkOnWithUnmask, getChanContents, getNumCapabilities, isCurrentThreadBound, isEmptyMVar
  , killThread, mkWeakMVar, mkWeakThreadId, modifyMVar, modifyMVarMasked, modifyMVarMasked_, modifyMVar_, myThreadId
  , newChan, newEmptyMVar, newMVar, newQSem, newQSemN, putMVar, readChan, readMVar, rtsSupportsBoundThreads
  , runInBoundThread, runInUnboundThread, setNumCapabilities, signalQSem, signalQSemN, swapMVar, takeMVar
  , threadCapability, threadDelay, threadWaitRead, threadWaitReadSTM, threadWaitWrite, threadWaitWriteSTM, throwTo
  , tryPutMVar, tryReadMVar, tryTakeMVar, waitQSem, waitQSemN, withMVar, withMVarMasked, writeChan, writeList2Chan
  , yield
  ) where
