-- Names without a meaning.
module Text.Read
  ( Read (readsPrec, readList, readPrec, readListPrec), Lexeme (Char, String, Punc, Ident, Symbol, Number, EOF), (+++)
  , (<++), Prec, ReadPrec, ReadS, choice, get, lex, lexP, lift, look, minPrec, parens, pfail, prec, read, readEither
  , readListDefault, readListPrecDefault, readMaybe, readP_to_Prec, readParen, readPrec_to_P, readPrec_to_S
  , readS_to_Prec, reads, reset, step
  ) where
