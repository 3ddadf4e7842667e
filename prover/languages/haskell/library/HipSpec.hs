-- HipSpec's property language under its shorter name.
module HipSpec
  ( module HipSpec.Prelude
  ) where

import HipSpec.Prelude
