module Data.String (String, IsString (..), lines, words, unlines, unwords) where

import Prelude
import Prelude (IsString (..))
