-- Every type of the logic has a value, so `Void` has no meaning there.
module Data.Void (Void, absurd, vacuous) where
