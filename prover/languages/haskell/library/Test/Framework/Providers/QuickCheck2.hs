module Test.Framework.Providers.QuickCheck2 (testProperty) where
