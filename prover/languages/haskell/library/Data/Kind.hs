-- Names without a meaning.
module Data.Kind (Constraint, FUN, Type) where
