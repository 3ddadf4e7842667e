module Test.Hspec.Runner (hspec, hspecWith, hspecResult, hspecWithResult, runSpec, defaultConfig) where
