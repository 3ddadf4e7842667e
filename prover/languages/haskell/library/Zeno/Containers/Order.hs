-- What the models of maps, sets and sequences share. `translate/containers.ts` says where they may be used.
module Zeno.Containers.Order where

-- The models take the order of keys as an argument, so that one proof of a law serves every type of keys.
type Order k = k -> k -> Bool

precedes :: Ord k => Order k
precedes x y = x < y

-- Both are `precedes`, once the instance is known to be lawful. The second is for a function that has no `Ord k`.
foreign import prim "keyOrder" order :: Ord k => Order k
foreign import prim "knownOrder" knownOrder :: Order k

-- A lawful order tells keys apart just where they differ.
foreign import prim "same" same :: k -> k -> Bool

-- That the order at a type variable is lawful. A proof can only assume it.
foreign import prim "unspecified" lawfulKeys :: Bool

foreign import prim "forall" always :: (k -> Bool) -> Bool

isOrder :: Order k -> Bool
isOrder lt = irreflexive && total && transitive
  where
    irreflexive = always (\x -> not (lt x x))
    total = always (\x -> always (\y -> lt x y || lt y x || same x y))
    transitive = always (\x -> always (\y -> always (\z -> not (lt x y) || not (lt y z) || lt x z)))

-- A result whose crashes depend on the shape of the real tree, if that has so many entries. The second is its variant
-- for the literal reading, in which no counterexample rests on it.
byShape, byUnknownShape :: Int -> a -> a
byShape _ result = result
byUnknownShape entries result = if entries <= 1 || unknownShape then result else undefined

foreign import prim "unspecified" unknownShape :: Bool

-- The real functions do not check their preconditions, and build an invalid tree.
requiring :: Bool -> a -> a
requiring precondition result = if precondition then result else error "the precondition on the order of keys is broken"

-- Each key is before the next.
chain :: Order k -> [k] -> Bool
chain lt (x : y : ys) = lt x y && chain lt (y : ys)
chain _ _ = True

ascending, descending :: Order k -> [k] -> Bool
ascending lt ks = chain (\x y -> not (lt y x)) ks
descending lt ks = chain (\x y -> not (lt x y)) ks

antitone :: (k -> Bool) -> [k] -> Bool
antitone p ks = not (any p (dropWhile p ks))

everyItem :: (a -> Bool) -> [a] -> Bool
everyItem p xs = all p xs

showsFromList :: Show a => Int -> [a] -> ShowS
showsFromList precedence xs rest = showParen (precedence > 10) (\after -> "fromList " ++ shows xs after) rest
