module Test.Tasty.Hedgehog (testProperty, testPropertyNamed, fromGroup) where
