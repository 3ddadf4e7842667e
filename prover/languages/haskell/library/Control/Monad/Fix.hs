module Control.Monad.Fix
  ( fix
    -- Without a meaning:
  , MonadFix (mfix)
  ) where

import Data.Function (fix)
