-- Writing and reading comma-separated values, with quotes only where a field needs them.
module Csv where

import Data.List (intercalate)
import Test.QuickCheck (Property, (==>))

type Row = [String]

special :: Char -> Bool
special c = c == ',' || c == '"' || c == '\n'

writeField :: String -> String
writeField field
  | any special field = '"' : concatMap double field ++ "\""
  | otherwise = field
  where
    double '"' = "\"\""
    double c = [c]

writeRow :: Row -> String
writeRow row = intercalate "," (map writeField row) ++ "\n"

writeTable :: [Row] -> String
writeTable = concatMap writeRow

readField :: String -> Maybe (String, String)
readField ('"' : input) = quoted "" input
  where
    quoted _ [] = Nothing
    quoted acc ('"' : '"' : cs) = quoted ('"' : acc) cs
    quoted acc ('"' : cs) = Just (reverse acc, cs)
    quoted acc (c : cs) = quoted (c : acc) cs
readField input = Just (break special input)

readRow :: String -> Maybe (Row, String)
readRow input = do
  (field, rest) <- readField input
  case rest of
    '\n' : more -> Just ([field], more)
    ',' : more -> do
      (fields, left) <- readRow more
      Just (field : fields, left)
    _ -> Nothing

readTable :: String -> Maybe [Row]
readTable "" = Just []
readTable input = do
  (row, rest) <- readRow input
  (row :) <$> readTable rest

-- A row without fields cannot be told from a row with one empty field.
writable :: [Row] -> Bool
writable = not . any null

plain :: [Row] -> Bool
plain = all (all (not . any special))

prop_field_back :: String -> Bool
prop_field_back field = readField (writeField field) == Just (field, "")

prop_table_back :: [Row] -> Property
prop_table_back table = writable table ==> readTable (writeTable table) == Just table

prop_read_is_writable :: String -> Bool
prop_read_is_writable = maybe True writable . readTable

prop_line_per_row :: [Row] -> Property
prop_line_per_row table = plain table ==> lines (writeTable table) == map (intercalate ",") table
