-- Prints what a generated property comes to on some inputs, as QuickCheck sees it.
module Runs (runs) where

import Control.Exception
import Data.Maybe (fromMaybe)
import System.Mem
import System.Timeout (timeout)
import Test.QuickCheck.Gen (unGen)
import Test.QuickCheck.Property
import Test.QuickCheck.Random (mkQCGen)

-- One letter for each claim: it holds, is false, crashes, or is endless. A dot in the mask skips a claim.
runs :: Testable claim => String -> [claim] -> IO ()
runs mask claims = sequence (zipWith run mask claims) >>= putStrLn

run :: Testable claim => Char -> claim -> IO Char
run '.' _ = pure '.'
run _ claim = fromMaybe 'e' <$> timeout 20000000 (limited `catch` (pure . thrown))
  where
    limited = bracket_ (setAllocationCounter 500000000 >> enableAllocationLimit) disableAllocationLimit $ do
      MkRose result _ <- protectRose (reduceRose (unProp (unGen (unProperty (property claim)) (mkQCGen 0) 0)))
      evaluate (maybe (if ok result == Just False then 'f' else 'h') thrown (theException result))

thrown :: SomeException -> Char
thrown problem
  | Just (SomeAsyncException _) <- fromException problem = 'e'
  | Just NonTermination <- fromException problem = 'e'
  | otherwise = 'c'
