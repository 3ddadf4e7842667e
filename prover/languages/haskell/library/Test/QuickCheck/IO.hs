-- The package quickcheck-io, by which an assertion of HUnit or hspec is a property.
module Test.QuickCheck.IO (propertyIO) where

import Prelude (IO, succeeds)
import Test.QuickCheck.Logic

propertyIO :: IO () -> Property
propertyIO action = holds (succeeds action)

instance Testable (IO ()) where
  property = propertyIO
