module Hedgehog.Main (defaultMain) where
