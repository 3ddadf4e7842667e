
-- The functions that texts and byte strings share. They are copied for each module, with these for the words in capitals:
--   PACKED, ELEMENT, SIZE   the types of a sequence, of its elements as the module shows them, and of its length
--   STORE, FETCH            convert an element to the type in the list, and back
--   STORED, FETCHED         do so for a whole list
--   COUNT, SIZED            convert a SIZE to an `Int`, and back
-- A conversion that changes nothing is left out.

empty :: PACKED
empty = Packed []

singleton :: ELEMENT -> PACKED
singleton x = Packed [STORE x]

pack :: [ELEMENT] -> PACKED
pack xs = Packed (STORED xs)

unpack :: PACKED -> [ELEMENT]
unpack (Packed xs) = FETCHED xs

cons :: ELEMENT -> PACKED -> PACKED
cons x (Packed xs) = Packed (STORE x : xs)

snoc :: PACKED -> ELEMENT -> PACKED
snoc (Packed xs) x = Packed (xs ++ [STORE x])

append :: PACKED -> PACKED -> PACKED
append (Packed xs) (Packed ys) = Packed (xs ++ ys)

uncons :: PACKED -> Maybe (ELEMENT, PACKED)
uncons (Packed []) = Nothing
uncons (Packed (x : xs)) = Just (FETCH x, Packed xs)

unsnoc :: PACKED -> Maybe (PACKED, ELEMENT)
unsnoc t = if null t then Nothing else Just (init t, last t)

head, last, maximum, minimum :: PACKED -> ELEMENT
head (Packed xs) = FETCH (List.head xs)
last (Packed xs) = FETCH (List.last xs)
maximum (Packed xs) = FETCH (List.maximum xs)
minimum (Packed xs) = FETCH (List.minimum xs)

tail, init, reverse, copy :: PACKED -> PACKED
tail (Packed xs) = Packed (List.tail xs)
init (Packed xs) = Packed (List.init xs)
reverse (Packed xs) = Packed (List.reverse xs)
copy (Packed xs) = Packed xs

null :: PACKED -> Bool
null (Packed xs) = List.null xs

length :: PACKED -> SIZE
length (Packed xs) = SIZED (List.length xs)

index :: PACKED -> SIZE -> ELEMENT
index (Packed xs) n = FETCH (xs !! COUNT n)

map :: (ELEMENT -> ELEMENT) -> PACKED -> PACKED
map f (Packed xs) = pack (List.map f (FETCHED xs))

intersperse :: ELEMENT -> PACKED -> PACKED
intersperse between (Packed xs) = Packed (List.intersperse (STORE between) xs)

concat :: [PACKED] -> PACKED
concat [] = empty
concat (t : ts) = append t (concat ts)

intercalate :: PACKED -> [PACKED] -> PACKED
intercalate _ [] = empty
intercalate _ [t] = t
intercalate between (t : ts) = append t (append between (intercalate between ts))

concatMap :: (ELEMENT -> PACKED) -> PACKED -> PACKED
concatMap f (Packed xs) = concat (List.map f (FETCHED xs))

foldl, foldl' :: (a -> ELEMENT -> a) -> a -> PACKED -> a
foldl f z (Packed xs) = List.foldl f z (FETCHED xs)
foldl' = foldl

foldr :: (ELEMENT -> a -> a) -> a -> PACKED -> a
foldr f z (Packed xs) = List.foldr f z (FETCHED xs)

any, all :: (ELEMENT -> Bool) -> PACKED -> Bool
any p (Packed xs) = List.any p (FETCHED xs)
all p (Packed xs) = List.all p (FETCHED xs)

unfoldr :: (a -> Maybe (ELEMENT, a)) -> a -> PACKED
unfoldr step seed = pack (List.unfoldr step seed)

take, drop, takeEnd, dropEnd :: SIZE -> PACKED -> PACKED
take n (Packed xs) = Packed (List.take (COUNT n) xs)
drop n (Packed xs) = Packed (List.drop (COUNT n) xs)
takeEnd n (Packed xs) = Packed (if n <= 0 then [] else List.drop (List.length xs - COUNT n) xs)
dropEnd n (Packed xs) = Packed (if n <= 0 then xs else allButLast xs (List.drop (COUNT n) xs))
  where
    allButLast (x : earlier) (_ : later) = x : allButLast earlier later
    allButLast _ _ = []

splitAt :: SIZE -> PACKED -> (PACKED, PACKED)
splitAt n t = (take n t, drop n t)

takeWhile, dropWhile, filter :: (ELEMENT -> Bool) -> PACKED -> PACKED
takeWhile p (Packed xs) = Packed (List.takeWhile (\x -> p (FETCH x)) xs)
dropWhile p (Packed xs) = Packed (List.dropWhile (\x -> p (FETCH x)) xs)
filter p (Packed xs) = Packed (List.filter (\x -> p (FETCH x)) xs)

span, break, partition :: (ELEMENT -> Bool) -> PACKED -> (PACKED, PACKED)
span p t = (takeWhile p t, dropWhile p t)
break p t = span (\x -> not (p x)) t
partition p t = (filter p t, filter (\x -> not (p x)) t)

find :: (ELEMENT -> Bool) -> PACKED -> Maybe ELEMENT
find p (Packed xs) = List.find p (FETCHED xs)

group, inits, tails :: PACKED -> [PACKED]
group (Packed xs) = List.map Packed (List.group xs)
inits (Packed xs) = List.map Packed (List.inits xs)
tails (Packed xs) = List.map Packed (List.tails xs)

groupBy :: (ELEMENT -> ELEMENT -> Bool) -> PACKED -> [PACKED]
groupBy same (Packed xs) = List.map Packed (List.groupBy (\x y -> same (FETCH x) (FETCH y)) xs)

isPrefixOf, isSuffixOf :: PACKED -> PACKED -> Bool
isPrefixOf (Packed xs) (Packed ys) = List.isPrefixOf xs ys
isSuffixOf (Packed xs) (Packed ys) = List.isSuffixOf xs ys

stripPrefix, stripSuffix :: PACKED -> PACKED -> Maybe PACKED
stripPrefix (Packed xs) (Packed ys) = fmap Packed (List.stripPrefix xs ys)
stripSuffix suffix t = fmap reverse (stripPrefix (reverse suffix) (reverse t))

zip :: PACKED -> PACKED -> [(ELEMENT, ELEMENT)]
zip (Packed xs) (Packed ys) = List.zip (FETCHED xs) (FETCHED ys)
