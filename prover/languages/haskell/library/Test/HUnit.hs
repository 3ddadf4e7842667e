module Test.HUnit (module Test.HUnit.Base, runTestTT, runTestTTAndExit) where

import Test.HUnit.Base
