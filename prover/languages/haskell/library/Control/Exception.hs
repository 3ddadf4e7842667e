-- Nothing here catches an exception, so to throw one is to crash.
module Control.Exception
  ( assert, throw, Exception (toException, fromException, displayException, backtraceDesired)
    -- Without a meaning:
  , SomeException (SomeException), IOException, AssertionFailed (AssertionFailed), SomeAsyncException (SomeAsyncException)
  , ArithException (Overflow, Underflow, LossOfPrecision, DivideByZero, Denormal, RatioZeroDenominator)
  , ArrayException (IndexOutOfBounds, UndefinedElement), ErrorCall (ErrorCall, ErrorCallWithLocation), Handler (Handler)
  , AsyncException (StackOverflow, HeapOverflow, ThreadKilled, UserInterrupt), NonTermination (NonTermination)
  , NestedAtomically (NestedAtomically), BlockedIndefinitelyOnMVar (BlockedIndefinitelyOnMVar), Deadlock (Deadlock)
  , BlockedIndefinitelyOnSTM (BlockedIndefinitelyOnSTM), AllocationLimitExceeded (AllocationLimitExceeded)
  , CompactionFailed (CompactionFailed), NoMethodError (NoMethodError), PatternMatchFail (PatternMatchFail)
  , RecConError (RecConError), RecSelError (RecSelError), RecUpdError (RecUpdError), TypeError (TypeError)
  , MaskingState (Unmasked, MaskedInterruptible, MaskedUninterruptible), NoBacktrace (NoBacktrace)
  , ExceptionWithContext (ExceptionWithContext), addExceptionContext, someExceptionContext, annotateIO
  , allowInterrupt, asyncExceptionFromException, asyncExceptionToException, bracket, bracketOnError, bracket_, catch
  , catchJust, catches, evaluate, finally, getMaskingState, handle, handleJust, interruptible, ioError, mapException, mask
  , mask_, onException, throwIO, throwTo, try, tryJust, uninterruptibleMask, uninterruptibleMask_
  ) where

class Show e => Exception e

throw :: Exception e => e -> a
throw _ = error "an exception is thrown"

-- An optimised build leaves assertions out. So a proof has to show that they hold, and no counterexample rests on one.
assert, unasserted :: Bool -> a -> a
assert condition x = if condition then x else error "assertion failed"
unasserted _ x = x
