-- A byte string is the list of its bytes. These definitions evaluate less than the real ones.
-- The file is copied for the four modules, before Packed.template.hs, which explains the words in capitals. A line that ends in
-- `-- strict`, `-- lazy`, `-- bytes` or `-- characters` is for that kind alone. BYTES is the module that declares the type.
module MODULE
  ( ByteString, empty, singleton, pack, unpack, cons, snoc, append, uncons, unsnoc, head, last, maximum, minimum, tail, init
  , reverse, copy, null, length, index, map, intersperse, concat, intercalate, concatMap, foldl, foldl', foldr, any, all, unfoldr
  , take, drop, takeEnd, dropEnd, splitAt, takeWhile, dropWhile, filter, span, break, partition, find, group, groupBy, inits, tails
  , isPrefixOf, isSuffixOf, stripPrefix, stripSuffix, zip, zipWith, unzip, elem, notElem, count, elemIndex, findIndex
  , replicate, split, splitWith, indexMaybe, (!?)
  , isInfixOf, sort, takeWhileEnd, dropWhileEnd, spanEnd, breakEnd, breakSubstring -- strict
  , toStrict, fromStrict, fromChunks -- lazy
  , StrictByteString -- strict -- bytes
  , LazyByteString -- lazy -- bytes
  , lines, words, unlines, unwords -- characters
  , dropSpace, strip -- strict -- characters
    -- Without a meaning:
  , foldl1, foldl1', foldr', foldr1, foldr1', mapAccumL, mapAccumR, scanl, scanl1, scanr, scanr1, transpose, unfoldrN, packZipWith
  , elemIndexEnd, elemIndices, findIndexEnd, findIndices, initsNE, tailsNE, appendFile, getContents, hGet, hGetContents
  , hGetNonBlocking, hPut, hPutNonBlocking, hPutStr, hPutStrLn, interact, putStr, putStrLn, readFile, writeFile
  , toStrict, fromStrict, fromFilePath, toFilePath, isValidUtf8, breakByte, findSubstring, findSubstrings, getLine -- strict
  , hGetLine, hGetSome, packCString, packCStringLen, useAsCString, useAsCStringLen -- strict
  , toChunks, foldlChunks, foldrChunks, cons', compareLength, cycle, iterate, repeat -- lazy
  , readInt, readInt8, readInt16, readInt32, readInt64, readInteger, readNatural -- characters
  , readWord, readWord8, readWord16, readWord32, readWord64 -- characters
  , takeWhileEnd, dropWhileEnd, spanEnd, breakEnd -- lazy
  ) where

import qualified Data.ByteString as Strict (ByteString (Packed)) -- lazy
import BYTES (ByteString (Packed)) -- characters
import Data.ByteString (narrow, widen) -- lazy
import Data.ByteString (narrow, widen) -- strict -- characters
import qualified Data.Char as Char -- strict -- characters
import Data.Int (Int64) -- lazy
import qualified Data.List as List
import Data.String (IsString (..))
import Data.Word (Word8)
import Prelude (Bool (..), Char, Eq (..), Int, Maybe (..), Monoid (..), Num (..), Ord (..), Semigroup (..), Show (..))
import Prelude (fmap, fromIntegral, fst, not, snd, (!!), (++))

newtype ByteString = Packed [Word8] deriving (Eq, Ord) -- bytes

type StrictByteString = ByteString -- strict -- bytes
type LazyByteString = ByteString -- lazy -- bytes

instance Show ByteString where showsPrec precedence (Packed xs) = showsPrec precedence (List.map widen xs) -- bytes
instance IsString ByteString where fromString text = Packed (List.map narrow text) -- bytes
instance Semigroup ByteString where (<>) = append -- bytes
instance Monoid ByteString where { mempty = empty; mconcat = concat } -- bytes

-- Only the lowest eight bits of a character are kept.
foreign import prim "convert" narrow :: Char -> Word8 -- strict -- bytes
foreign import prim "convert" widen :: Word8 -> Char -- strict -- bytes

toStrict :: ByteString -> Strict.ByteString -- lazy
toStrict (Packed xs) = Strict.Packed xs -- lazy

fromStrict :: Strict.ByteString -> ByteString -- lazy
fromStrict (Strict.Packed xs) = Packed xs -- lazy

fromChunks :: [Strict.ByteString] -> ByteString -- lazy
fromChunks chunks = concat (List.map fromStrict chunks) -- lazy

elem, notElem :: ELEMENT -> ByteString -> Bool
elem x (Packed xs) = List.elem (STORE x) xs
notElem x t = not (elem x t)

count :: ELEMENT -> ByteString -> SIZE
count x (Packed xs) = SIZED (List.length (List.filter (== STORE x) xs))

elemIndex :: ELEMENT -> ByteString -> Maybe SIZE
elemIndex x (Packed xs) = fmap (\n -> SIZED n) (List.elemIndex (STORE x) xs)

findIndex :: (ELEMENT -> Bool) -> ByteString -> Maybe SIZE
findIndex p (Packed xs) = fmap (\n -> SIZED n) (List.findIndex p (FETCHED xs))

indexMaybe, (!?) :: ByteString -> SIZE -> Maybe ELEMENT
indexMaybe (Packed xs) n = FETCHED xs List.!? COUNT n
(!?) = indexMaybe

replicate :: SIZE -> ELEMENT -> ByteString
replicate n x = Packed (List.replicate (COUNT n) (STORE x))

zipWith :: (ELEMENT -> ELEMENT -> a) -> ByteString -> ByteString -> [a]
zipWith f (Packed xs) (Packed ys) = List.zipWith f (FETCHED xs) (FETCHED ys)

unzip :: [(ELEMENT, ELEMENT)] -> (ByteString, ByteString)
unzip pairs = (pack (List.map fst pairs), pack (List.map snd pairs))

split :: ELEMENT -> ByteString -> [ByteString]
split x t = splitWith (== FETCH (STORE x)) t

splitWith :: (ELEMENT -> Bool) -> ByteString -> [ByteString]
splitWith p (Packed xs) = if List.null xs then [] else List.map Packed (pieces xs)
  where
    pieces [] = [[]]
    pieces (y : ys) = if p (FETCH y) then [] : pieces ys else ontoFirst y (pieces ys)
    ontoFirst y later = (y : List.concat (List.take 1 later)) : List.drop 1 later

isInfixOf :: ByteString -> ByteString -> Bool -- strict
isInfixOf (Packed xs) (Packed ys) = List.isInfixOf xs ys -- strict

sort :: ByteString -> ByteString -- strict
sort (Packed xs) = Packed (List.sort xs) -- strict

takeWhileEnd, dropWhileEnd :: (ELEMENT -> Bool) -> ByteString -> ByteString -- strict
takeWhileEnd p t = reverse (takeWhile p (reverse t)) -- strict
dropWhileEnd p t = reverse (dropWhile p (reverse t)) -- strict

spanEnd, breakEnd :: (ELEMENT -> Bool) -> ByteString -> (ByteString, ByteString) -- strict
spanEnd p t = (dropWhileEnd p t, takeWhileEnd p t) -- strict
breakEnd p t = spanEnd (\x -> not (p x)) t -- strict

breakSubstring :: ByteString -> ByteString -> (ByteString, ByteString) -- strict
breakSubstring (Packed sought) t@(Packed xs) = splitAt (position xs) t -- strict
  where position [] = 0 -- strict
        position (y : ys) = if List.isPrefixOf sought (y : ys) then 0 else 1 + position ys -- strict

lines, words :: ByteString -> [ByteString] -- characters
lines (Packed xs) = List.map pack (List.lines (FETCHED xs)) -- characters
words (Packed xs) = List.map pack (List.words (FETCHED xs)) -- characters

unlines, unwords :: [ByteString] -> ByteString -- characters
unlines ts = pack (List.unlines (List.map unpack ts)) -- characters
unwords ts = pack (List.unwords (List.map unpack ts)) -- characters

dropSpace, strip :: ByteString -> ByteString -- strict -- characters
dropSpace t = dropWhile Char.isSpace t -- strict -- characters
strip t = dropWhileEnd Char.isSpace (dropSpace t) -- strict -- characters
