-- A message is evaluated in full, and has no other effect.
module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceWith, traceShowWith, traceM, traceShowM
    -- Without a meaning:
  , putTraceMsg, traceEvent, traceEventWith, traceEventIO, traceIO, traceMarker, traceMarkerIO, traceStack, flushEventLog
  ) where

trace :: String -> a -> a
trace message x = seq (printed message) x

printed :: String -> ()
printed [] = ()
printed (c : cs) = seq c (printed cs)

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow value x = trace (show value) x

traceShowId :: Show a => a -> a
traceShowId x = trace (show x) x

traceWith :: (a -> String) -> a -> a
traceWith f x = trace (f x) x

traceShowWith :: Show b => (a -> b) -> a -> a
traceShowWith f x = trace (show (f x)) x

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM value = traceM (show value)
