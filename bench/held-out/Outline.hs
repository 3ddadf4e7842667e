-- Nested notes written as bulleted, indented lines and read back.
module Outline where

import Test.QuickCheck

data Note = Note {title :: String, children :: [Note]}
  deriving (Eq, Show)

type Line = (Int, String)

flatten :: [Note] -> [Line]
flatten = go 0
  where
    go _ [] = []
    go depth (Note t kids : rest) = (depth, t) : go (depth + 1) kids ++ go depth rest

-- Each line adopts the deeper notes that follow it.
nest :: [Line] -> [Note]
nest = map snd . foldr adopt []
  where
    adopt (depth, t) later = (depth, Note t (map snd deeper)) : rest
      where
        (deeper, rest) = span ((> depth) . fst) later

titles :: [Note] -> [String]
titles = concatMap (\n -> title n : titles (children n))

showLine :: Line -> String
showLine (depth, t) = replicate depth '\t' ++ "- " ++ t

readLine :: String -> Maybe Line
readLine s = case span (== '\t') s of
  (tabs, '-' : ' ' : t) -> Just (length tabs, t)
  _ -> Nothing

save :: [Note] -> [String]
save = map showLine . flatten

load :: [String] -> Maybe [Note]
load = fmap nest . mapM readLine

-- Starts at the margin and never goes in by more than one level at a time.
tidy :: [Line] -> Bool
tidy = go 0
  where
    go _ [] = True
    go limit ((depth, _) : rest) = 0 <= depth && depth <= limit && go (depth + 1) rest

instance Arbitrary Note where
  arbitrary = Note <$> arbitrary <*> scale (`div` 5) arbitrary

prop_line :: Int -> String -> Property
prop_line depth t = depth >= 0 ==> readLine (showLine (depth, t)) == Just (depth, t)

prop_flatten_tidy :: [Note] -> Bool
prop_flatten_tidy = tidy . flatten

prop_nest_keeps_titles :: [Line] -> Bool
prop_nest_keeps_titles ls = titles (nest ls) == map snd ls

prop_load_save :: [Note] -> Bool
prop_load_save notes = load (save notes) == Just notes
