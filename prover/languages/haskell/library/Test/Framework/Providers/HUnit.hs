module Test.Framework.Providers.HUnit (testCase, hUnitTestToTests) where
