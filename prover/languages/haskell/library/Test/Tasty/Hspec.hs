module Test.Tasty.Hspec (testSpec, testSpecs) where
