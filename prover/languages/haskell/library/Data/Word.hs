-- The declarations are copies of Sized.template.hs.
module Data.Word
  ( Word, Word8, Word16, Word32, Word64
    -- Without a meaning:
  , byteSwap16, byteSwap32, byteSwap64, bitReverse8, bitReverse16, bitReverse32, bitReverse64
  ) where

import Prelude
import Prelude (exactly, integerRatio, primAdd, primAtMost, primConvert, primLess, primMultiply, primNegate, primSubtract)
