-- Form fields as a query string: key=value pairs joined by ampersands, with percent escapes.
module FormData where

import Data.List (find, intercalate)
import Test.QuickCheck

type Field = (String, String)

escapes :: [(Char, (Char, Char))]
escapes = [('%', ('2', '5')), ('&', ('2', '6')), ('+', ('2', 'B')), ('=', ('3', 'D'))]

quote :: String -> String
quote = concatMap one
  where
    one ' ' = "+"
    one c = maybe [c] (\(hi, lo) -> ['%', hi, lo]) (lookup c escapes)

unquote :: String -> Either String String
unquote [] = Right []
unquote ('+' : cs) = (' ' :) <$> unquote cs
unquote ('%' : hi : lo : cs) = case find ((== (hi, lo)) . snd) escapes of
  Just (c, _) -> (c :) <$> unquote cs
  Nothing -> Left "unknown escape"
unquote ('%' : _) = Left "truncated escape"
unquote (c : cs) = (c :) <$> unquote cs

splitOn :: Char -> String -> [String]
splitOn sep = uncurry (:) . foldr go ([], [])
  where
    go c (piece, pieces)
      | c == sep = ([], piece : pieces)
      | otherwise = (c : piece, pieces)

encode :: [Field] -> String
encode fields = intercalate "&" [quote k ++ "=" ++ quote v | (k, v) <- fields]

decode :: String -> Either String [Field]
decode "" = Right []
decode s = mapM field (splitOn '&' s)
  where
    field piece = case break (== '=') piece of
      (k, _ : v) -> do
        key <- unquote k
        value <- unquote v
        pure (key, value)
      _ -> Left "missing ="

prop_quote :: String -> Bool
prop_quote s = unquote (quote s) == Right s

prop_no_spaces :: [Field] -> Bool
prop_no_spaces = notElem ' ' . encode

prop_split_count :: Char -> String -> Bool
prop_split_count sep s = length (splitOn sep s) == 1 + length (filter (== sep) s)

prop_decode_encode :: [Field] -> Bool
prop_decode_encode fields = decode (encode fields) == Right fields
