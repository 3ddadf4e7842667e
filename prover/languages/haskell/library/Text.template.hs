-- A text is the list of its characters, none of which is a surrogate. These definitions evaluate less than the real ones.
-- The file is copied for strict and for lazy texts, before Packed.template.hs. A line that ends in `-- strict` or `-- lazy` is
-- for that kind alone.
module MODULE
  ( Text, empty, singleton, pack, unpack, cons, snoc, append, uncons, unsnoc, head, last, maximum, minimum, tail, init, reverse
  , null, length, index, map, intersperse, concat, intercalate, concatMap, foldl, foldl', foldr, foldl1, foldl1', foldr1, any, all
  , unfoldr, take, drop, takeEnd, dropEnd, splitAt, takeWhile, dropWhile, filter, span, break, partition, find, group, inits
  , tails, groupBy, isPrefixOf, isSuffixOf, isInfixOf, stripPrefix, stripSuffix, zip, zipWith, elem, compareLength, replicate
  , takeWhileEnd, dropWhileEnd, dropAround, strip, stripStart, stripEnd, split, splitOn, breakOn, breakOnEnd, replace, count
  , chunksOf, lines, words, unlines, unwords, justifyLeft, justifyRight, center, toUpper, toLower, isAscii
  , StrictText, copy, findIndex -- strict
  , LazyText, toStrict, fromStrict, fromChunks -- lazy
    -- Without a meaning:
  , breakOnAll, commonPrefixes, mapAccumL, mapAccumR, scanl, scanl1, scanr, scanr1, toCaseFold, toTitle, transpose, unfoldrN
  , foldlM', spanM, spanEndM, initsNE, tailsNE
  , foldr', measureOff -- strict
  , toChunks, foldlChunks, foldrChunks, cycle, iterate, repeat -- lazy
  ) where

import qualified Data.Char as Char
import Data.Int (Int64) -- lazy
import qualified Data.List as List
import Data.String (IsString (..))
import qualified Data.Text as Strict (Text (Packed)) -- lazy
import Prelude (Bool (..), Char, Eq (..), Int, Maybe (..), Monoid (..), Num (..), Ord (..), Ordering, Semigroup (..), Show (..))
import Prelude (String, div, error, fmap, fromIntegral, fst, not, snd, (!!), (&&), (++), (||))

newtype Text = Packed String deriving (Eq, Ord)

type StrictText = Text -- strict
type LazyText = Text -- lazy

instance Show Text where
  showsPrec precedence (Packed xs) = showsPrec precedence xs

instance IsString Text where
  fromString = pack

instance Semigroup Text where
  (<>) = append

instance Monoid Text where
  mempty = empty
  mconcat = concat

isSurrogate :: Char -> Bool
isSurrogate c = '\xD800' <= c && c <= '\xDFFF'

-- A surrogate is stored as the replacement character.
scalar :: Char -> Char
scalar c = if isSurrogate c then '\xFFFD' else c

withoutSurrogates :: Text -> Bool
withoutSurrogates (Packed xs) = List.all (\c -> not (isSurrogate c)) xs

toStrict :: Text -> Strict.Text -- lazy
toStrict (Packed xs) = Strict.Packed xs -- lazy

fromStrict :: Strict.Text -> Text -- lazy
fromStrict (Strict.Packed xs) = Packed xs -- lazy

fromChunks :: [Strict.Text] -> Text -- lazy
fromChunks chunks = concat (List.map fromStrict chunks) -- lazy

findIndex :: (Char -> Bool) -> Text -> Maybe Int -- strict
findIndex p (Packed xs) = List.findIndex p xs -- strict

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 f (Packed xs) = List.foldl1 f xs
foldl1' = foldl1
foldr1 f (Packed xs) = List.foldr1 f xs

elem :: Char -> Text -> Bool
elem c (Packed xs) = List.elem c xs

isAscii :: Text -> Bool
isAscii (Packed xs) = List.all Char.isAscii xs

isInfixOf :: Text -> Text -> Bool
isInfixOf (Packed xs) (Packed ys) = List.isInfixOf xs ys

compareLength :: Text -> SIZE -> Ordering
compareLength t n = compare (length (take (if n + 1 > n then n + 1 else n) t)) n

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f (Packed xs) (Packed ys) = pack (List.zipWith f xs ys)

replicate :: SIZE -> Text -> Text
replicate n t = if n <= 0 then empty else append t (replicate (n - 1) t)

takeWhileEnd, dropWhileEnd, dropAround :: (Char -> Bool) -> Text -> Text
takeWhileEnd p t = reverse (takeWhile p (reverse t))
dropWhileEnd p t = reverse (dropWhile p (reverse t))
dropAround p t = dropWhile p (dropWhileEnd p t)

strip, stripStart, stripEnd :: Text -> Text
strip t = stripStart (stripEnd t)
stripStart t = dropWhile Char.isSpace t
stripEnd (Packed xs) = Packed (List.dropWhileEnd Char.isSpace xs)

split :: (Char -> Bool) -> Text -> [Text]
split p (Packed xs) = List.map Packed (pieces xs)
  where
    pieces [] = [[]]
    pieces (c : cs) = if p c then [] : pieces cs else ontoFirst c (pieces cs)

ontoFirst :: Char -> [String] -> [String]
ontoFirst c later = (c : List.concat (List.take 1 later)) : List.drop 1 later

splitOn :: Text -> Text -> [Text]
splitOn (Packed []) _ = error "empty input"
splitOn (Packed (first : others)) (Packed xs) = List.map Packed (pieces [] xs)
  where
    -- The first list is what remains to be passed of a separator.
    pieces _ [] = [[]]
    pieces (_ : skipped) (_ : cs) = pieces skipped cs
    pieces [] (c : cs) = if c == first && List.isPrefixOf others cs then [] : pieces others cs else ontoFirst c (pieces [] cs)

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn (Packed []) _ = error "empty input"
breakOn (Packed sought) (Packed xs) = (Packed (before xs), Packed (from xs))
  where
    before [] = []
    before (c : cs) = if List.isPrefixOf sought (c : cs) then [] else c : before cs
    from [] = []
    from (c : cs) = if List.isPrefixOf sought (c : cs) then c : cs else from cs
breakOnEnd sought t = (reverse (snd parts), reverse (fst parts))
  where parts = breakOn (reverse sought) (reverse t)

replace :: Text -> Text -> Text -> Text
replace old new t = intercalate new (splitOn old t)

count :: Text -> Text -> SIZE
count sought t = SIZED (List.length (splitOn sought t) - 1)

chunksOf :: SIZE -> Text -> [Text]
chunksOf n t = if n <= 0 || null t then [] else take n t : chunksOf n (drop n t)

lines, words :: Text -> [Text]
lines (Packed xs) = List.map Packed (List.lines xs)
words (Packed xs) = List.map Packed (List.words xs)

unlines, unwords :: [Text] -> Text
unlines ts = Packed (List.unlines (List.map unpack ts))
unwords ts = Packed (List.unwords (List.map unpack ts))

justifyLeft, justifyRight, center :: SIZE -> Char -> Text -> Text
justifyLeft n c t = if length t >= n then t else append t (padding (n - length t) c)
justifyRight n c t = if length t >= n then t else append (padding (n - length t) c) t
center n c t = if length t >= n then t else append (padding (n - length t - right) c) (append t (padding right c))
  where right = div (n - length t) 2

padding :: SIZE -> Char -> Text
padding n c = Packed (List.replicate (COUNT n) (scalar c))

-- One character may become several. As in Data.Char, nothing is known beyond Latin-1.
toUpper, toLower :: Text -> Text
toUpper (Packed xs) = Packed (List.concatMap upper xs)
  where upper c = if c == '\xDF' then "SS" else if Char.isLatin1 c then [Char.toUpper c] else unicodeUpperCase c
toLower (Packed xs) = Packed (List.concatMap lower xs)
  where lower c = if Char.isLatin1 c then [Char.toLower c] else unicodeLowerCase c

foreign import prim "unspecified" unicodeUpperCase :: Char -> String
foreign import prim "unspecified" unicodeLowerCase :: Char -> String
