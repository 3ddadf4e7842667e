-- The declarations are copies of Sized.template.hs.
module Data.Word (Word, Word8, Word16, Word32, Word64) where

import Prelude
import Prelude (exactly, primAdd, primAtMost, primConvert, primLess, primMultiply, primNegate, primSubtract)
