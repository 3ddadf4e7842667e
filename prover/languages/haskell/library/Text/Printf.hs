-- Names without a meaning.
module Text.Printf
  ( PrintfArg (formatArg, parseFormat)
  , FieldFormat (FieldFormat, fmtWidth, fmtPrecision, fmtAdjust, fmtSign, fmtAlternate, fmtModifiers, fmtChar)
  , FormatAdjustment (LeftAdjust, ZeroPad), FormatSign (SignPlus, SignSpace)
  , FormatParse (FormatParse, fpModifiers, fpChar, fpRest), IsChar (toChar, fromChar), FieldFormatter, HPrintfType
  , ModifierParser, PrintfType, errorBadArgument, errorBadFormat, errorMissingArgument, errorShortFormat, formatChar
  , formatInt, formatInteger, formatRealFloat, formatString, hPrintf, perror, printf, vFmt
  ) where
