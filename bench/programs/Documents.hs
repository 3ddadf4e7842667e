-- A small markup language: its printer, a parser with a stack of open elements, and a scanner with escapes.
module Documents where

import Test.QuickCheck

data Tag = Bold | Item | Quote deriving (Eq, Show)

data Node = Letter Char | Element Tag [Node] deriving (Eq, Show)

data Token = Open Tag | Close | Plain Char deriving (Eq, Show)

tokens :: [Node] -> [Token]
tokens [] = []
tokens (Letter c : rest) = Plain c : tokens rest
tokens (Element tag children : rest) = Open tag : tokens children ++ Close : tokens rest

-- Each open element, with the nodes that stand before it, last first.
type Stack = [(Tag, [Node])]

build :: Stack -> [Node] -> [Token] -> Maybe [Node]
build [] done [] = Just (reverse done)
build _ _ [] = Nothing
build stack done (Plain c : rest) = build stack (Letter c : done) rest
build stack done (Open tag : rest) = build ((tag, done) : stack) [] rest
build [] _ (Close : _) = Nothing
build ((tag, before) : stack) done (Close : rest) = build stack (Element tag (reverse done) : before) rest

parse :: [Token] -> Maybe [Node]
parse = build [] []

sigil :: Tag -> Char
sigil Bold = '*'
sigil Item = '-'
sigil Quote = '>'

-- What a character means where no backslash stands before it.
meaning :: Char -> Token
meaning '*' = Open Bold
meaning '-' = Open Item
meaning '>' = Open Quote
meaning ';' = Close
meaning c = Plain c

spell :: Token -> String
spell (Open tag) = [sigil tag]
spell Close = ";"
spell (Plain c)
  | c == '\\' || meaning c /= Plain c = ['\\', c]
  | otherwise = [c]

unscan :: [Token] -> String
unscan [] = ""
unscan (token : rest) = spell token ++ unscan rest

scan :: String -> [Token]
scan [] = []
scan ('\\' : c : rest) = Plain c : scan rest
scan (c : rest) = meaning c : scan rest

render :: [Node] -> String
render = unscan . tokens

load :: String -> Maybe [Node]
load = parse . scan

text :: [Node] -> String
text [] = ""
text (Letter c : rest) = c : text rest
text (Element _ children : rest) = text children ++ text rest

letters :: [Token] -> String
letters ts = [c | Plain c <- ts]

-- How many more elements are opened than closed.
excess :: [Token] -> Integer
excess [] = 0
excess (Open _ : rest) = excess rest + 1
excess (Close : rest) = excess rest - 1
excess (Plain _ : rest) = excess rest

prop_sigil :: Tag -> Property
prop_sigil tag = meaning (sigil tag) === Open tag

prop_scanOne :: Token -> String -> Property
prop_scanOne token rest = scan (spell token ++ rest) === token : scan rest

prop_scanUnscan :: [Token] -> Property
prop_scanUnscan ts = scan (unscan ts) === ts

prop_tokensAppend :: [Node] -> [Node] -> Property
prop_tokensAppend xs ys = tokens (xs ++ ys) === tokens xs ++ tokens ys

prop_excessAppend :: [Token] -> [Token] -> Property
prop_excessAppend xs ys = excess (xs ++ ys) === excess xs + excess ys

prop_balanced :: [Node] -> Property
prop_balanced nodes = excess (tokens nodes) === 0

prop_letters :: [Node] -> Property
prop_letters nodes = letters (tokens nodes) === text nodes

prop_buildTokens :: Stack -> [Node] -> [Node] -> [Token] -> Property
prop_buildTokens stack done nodes rest =
  build stack done (tokens nodes ++ rest) === build stack (reverse nodes ++ done) rest

prop_parseTokens :: [Node] -> Property
prop_parseTokens nodes = parse (tokens nodes) === Just nodes

prop_loadRender :: [Node] -> Property
prop_loadRender nodes = load (render nodes) === Just nodes

prop_parsedIsBalanced :: [Token] -> Property
prop_parsedIsBalanced ts = parse ts /= Nothing ==> excess ts === 0
