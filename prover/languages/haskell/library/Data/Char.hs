-- What needs Unicode's tables, which differ between versions of GHC, is exact on Latin-1 and unspecified beyond it.
module Data.Char
  ( Char, ord, chr, isAscii, isLatin1, isAsciiUpper, isAsciiLower, isControl, isSpace, isDigit, isOctDigit, isHexDigit
  , isUpper, isLower, isAlpha, isLetter, isAlphaNum, isNumber, isMark, isPunctuation, isSymbol, isSeparator, isPrint
  , toUpper, toLower, toTitle, digitToInt, intToDigit, showLitChar
    -- Without a meaning:
  , isUpperCase, isLowerCase, generalCategory, lexLitChar, readLitChar
  , GeneralCategory
      ( UppercaseLetter, LowercaseLetter, TitlecaseLetter, ModifierLetter, OtherLetter, NonSpacingMark
      , SpacingCombiningMark, EnclosingMark, DecimalNumber, LetterNumber, OtherNumber, ConnectorPunctuation
      , DashPunctuation, OpenPunctuation, ClosePunctuation, InitialQuote, FinalQuote, OtherPunctuation, MathSymbol
      , CurrencySymbol, ModifierSymbol, OtherSymbol, Space, LineSeparator, ParagraphSeparator, Control, Format
      , Surrogate, PrivateUse, NotAssigned
      )
  ) where

import Prelude
import Prelude (isDigit, isSpace, primConvert, showLitChar)

foreign import prim "unspecified" unicodeIsUpper :: Char -> Bool
foreign import prim "unspecified" unicodeIsLower :: Char -> Bool
foreign import prim "unspecified" unicodeIsAlpha :: Char -> Bool
foreign import prim "unspecified" unicodeIsAlphaNum :: Char -> Bool
foreign import prim "unspecified" unicodeIsNumber :: Char -> Bool
foreign import prim "unspecified" unicodeIsMark :: Char -> Bool
foreign import prim "unspecified" unicodeIsPunctuation :: Char -> Bool
foreign import prim "unspecified" unicodeIsSymbol :: Char -> Bool
foreign import prim "unspecified" unicodeIsSeparator :: Char -> Bool
foreign import prim "unspecified" unicodeIsPrint :: Char -> Bool
foreign import prim "unspecified" unicodeToUpper :: Char -> Char
foreign import prim "unspecified" unicodeToLower :: Char -> Char
foreign import prim "unspecified" unicodeToTitle :: Char -> Char

ord :: Char -> Int
ord = primConvert

chr :: Int -> Char
chr n = if 0 <= n && n <= 1114111 then primConvert n else error "no such character"

isAscii, isLatin1, isAsciiUpper, isAsciiLower, isControl, isOctDigit, isHexDigit :: Char -> Bool
isAscii c = c <= '\DEL'
isLatin1 c = c <= '\xFF'
isAsciiUpper c = 'A' <= c && c <= 'Z'
isAsciiLower c = 'a' <= c && c <= 'z'
isControl c = c < ' ' || '\DEL' <= c && c <= '\x9F'
isOctDigit c = '0' <= c && c <= '7'
isHexDigit c = isDigit c || 'a' <= c && c <= 'f' || 'A' <= c && c <= 'F'

isUpper, isLower, isAlpha, isLetter, isAlphaNum, isNumber, isMark :: Char -> Bool
isUpper c
  | isLatin1 c = isAsciiUpper c || '\xC0' <= c && c <= '\xDE' && c /= '\xD7'
  | otherwise = unicodeIsUpper c
isLower c
  | isLatin1 c = isAsciiLower c || c == '\xB5' || '\xDF' <= c && c /= '\xF7'
  | otherwise = unicodeIsLower c
isAlpha c
  | isLatin1 c = isUpper c || isLower c || c == '\xAA' || c == '\xBA'
  | otherwise = unicodeIsAlpha c
isLetter = isAlpha
isAlphaNum c = if isLatin1 c then isAlpha c || isNumber c else unicodeIsAlphaNum c
isNumber c = if isLatin1 c then isDigit c || elem c "\xB2\xB3\xB9\xBC\xBD\xBE" else unicodeIsNumber c
isMark c = not (isLatin1 c) && unicodeIsMark c

isPunctuation, isSymbol, isSeparator, isPrint :: Char -> Bool
isPunctuation c
  | isLatin1 c = elem c "!\"#%&'()*,-./:;?@[\\]_{}\xA1\xA7\xAB\xB6\xB7\xBB\xBF"
  | otherwise = unicodeIsPunctuation c
isSymbol c
  | isLatin1 c = elem c "$+<=>^`|~\xA2\xA3\xA4\xA5\xA6\xA8\xA9\xAC\xAE\xAF\xB0\xB1\xB4\xB8\xD7\xF7"
  | otherwise = unicodeIsSymbol c
isSeparator c = if isLatin1 c then c == ' ' || c == '\xA0' else unicodeIsSeparator c
isPrint c = if isLatin1 c then not (isControl c) && c /= '\xAD' else unicodeIsPrint c

toUpper, toLower, toTitle :: Char -> Char
toUpper c
  | not (isLatin1 c) = unicodeToUpper c
  | c == '\xB5' = '\x39C'
  | c == '\xFF' = '\x178'
  | isLower c && c /= '\xDF' = primConvert (ord c - 32)
  | otherwise = c
toLower c
  | not (isLatin1 c) = unicodeToLower c
  | isUpper c = primConvert (ord c + 32)
  | otherwise = c
toTitle c = if isLatin1 c then toUpper c else unicodeToTitle c

digitToInt :: Char -> Int
digitToInt c
  | isDigit c = ord c - 48
  | 'a' <= c && c <= 'f' = ord c - 87
  | 'A' <= c && c <= 'F' = ord c - 55
  | otherwise = error "not a digit"

intToDigit :: Int -> Char
intToDigit n
  | 0 <= n && n <= 9 = primConvert (n + 48)
  | 10 <= n && n <= 15 = primConvert (n + 87)
  | otherwise = error "not a digit"
