-- The declarations are copies of Sized.template.hs.
module Data.Int (Int, Int8, Int16, Int32, Int64) where

import Prelude
import Prelude (exactly, integerRatio, primAdd, primAtMost, primConvert, primLess, primMultiply, primNegate, primSubtract)
