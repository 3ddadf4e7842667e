-- Prints what a property comes to, once all its arguments are given.
module Outcome (report, unseen, asTypeOf) where

import Data.List (isInfixOf)
import Test.QuickCheck

report :: Testable claim => String -> claim -> IO ()
report name claim = do
  result <- quickCheckWithResult stdArgs {maxSuccess = 1, chatty = False} (within 10000000 claim)
  putStrLn (name ++ " " ++ describe result)

-- Stands for a part of an input that is said not to matter.
unseen :: part
unseen = error "unseen part"

describe :: Result -> String
describe Failure {reason = why, theException = thrown}
  | "Timeout" `isInfixOf` why = "takes too long"
  | "incomparable" `isInfixOf` why = "compares functions"
  | "unseen part" `isInfixOf` why = "looks at a part marked _"
  | otherwise = maybe "is false" (const "crashes") thrown
describe _ = "holds"
