-- A floating-point type, which is opaque. It is copied for each, with its name for FLOATING.
-- Of these operations it is known only that they return. None that looks at a number, as == does, has a meaning.

data FLOATING

foreign import prim "unspecified" plusFLOATING :: FLOATING -> FLOATING -> FLOATING
foreign import prim "unspecified" minusFLOATING :: FLOATING -> FLOATING -> FLOATING
foreign import prim "unspecified" timesFLOATING :: FLOATING -> FLOATING -> FLOATING
foreign import prim "unspecified" negateFLOATING :: FLOATING -> FLOATING
foreign import prim "unspecified" absFLOATING :: FLOATING -> FLOATING
foreign import prim "unspecified" signumFLOATING :: FLOATING -> FLOATING
foreign import prim "unspecified" integerToFLOATING :: Integer -> FLOATING
foreign import prim "unspecified" overFLOATING :: FLOATING -> FLOATING -> FLOATING
foreign import prim "unspecified" ratioToFLOATING :: Integer -> Integer -> FLOATING

instance Num FLOATING where
  (+) = plusFLOATING
  (-) = minusFLOATING
  (*) = timesFLOATING
  negate = negateFLOATING
  abs = absFLOATING
  signum = signumFLOATING
  fromInteger = integerToFLOATING

instance Fractional FLOATING where
  (/) = overFLOATING
  fromRational (a :% b) = ratioToFLOATING a b
