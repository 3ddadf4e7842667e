module LineEditor where

import Data.List (genericLength)
import Test.QuickCheck (Property, (==>))

-- The characters before the cursor are kept in reverse.
data Buffer = Buffer { before :: String, after :: String, column :: Integer }
  deriving (Eq, Show)

data Editor = Editor { current :: Buffer, history :: [Buffer] }
  deriving (Eq, Show)

data Key = Type Char | Backspace | GoLeft | GoRight | Home | Undo
  deriving (Eq, Show)

text :: Buffer -> String
text b = reverse (before b) ++ after b

blank :: Editor
blank = Editor (Buffer "" "" 0) []

press :: Editor -> Key -> Editor
press ed key = case (key, current ed) of
  (Type c, Buffer ls rs n) -> edit (Buffer (c : ls) rs (n + 1))
  (Backspace, Buffer (_ : ls) rs n) -> edit (Buffer ls rs (n - 1))
  (GoLeft, Buffer (c : ls) rs n) -> move (Buffer ls (c : rs) (n - 1))
  (GoRight, Buffer ls (c : rs) n) -> move (Buffer (c : ls) rs (n + 1))
  (Home, b) -> move (Buffer "" (text b) 0)
  (Undo, _) -> case history ed of
    [] -> ed
    b : older -> Editor b older
  _ -> ed
  where
    edit b = Editor b (current ed : history ed)
    move b = ed { current = b }

session :: [Key] -> Editor
session = foldl press blank

-- expect: proved
prop_columnTracksCursor :: [Key] -> Bool
prop_columnTracksCursor ks = column b == genericLength (before b)
  where
    b = current (session ks)

-- expect: proved
prop_typingShowsUp :: String -> Bool
prop_typingShowsUp s = text (current (session (map Type s))) == s

-- expect: proved
prop_movingKeepsText :: Editor -> [Key] -> Property
prop_movingKeepsText ed ks =
  all (`elem` [GoLeft, GoRight, Home]) ks ==>
    text (current (foldl press ed ks)) == text (current ed)

-- expect: proved
prop_undoTyping :: Editor -> String -> Bool
prop_undoTyping ed s = foldl press ed (map Type s ++ map (const Undo) s) == ed
