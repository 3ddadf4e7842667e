-- hspec. `suites/vocabulary.ts` says what the functions that build a spec do with their arguments.
module Test.Hspec
  ( module Test.Hspec.Expectations
    -- Without a meaning:
  , Spec, SpecWith, Example, Arg, ActionWith, hspec, describe, context, it, specify, example, parallel, sequential, runIO
  , pending, pendingWith, xit, xspecify, xdescribe, xcontext, focus, fit, fspecify, fdescribe, fcontext, before, before_
  , beforeWith, beforeAll, beforeAll_, beforeAllWith, after, after_, afterAll, afterAll_, around, around_, aroundWith
  , aroundAll, aroundAll_, aroundAllWith, mapSubject, ignoreSubject
  ) where

import Test.Hspec.Expectations
import Test.QuickCheck.IO ()
