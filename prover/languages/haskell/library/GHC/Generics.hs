-- Names without a meaning.
module GHC.Generics
  ( Generic (from, to), Generic1 (from1, to1), U1 (U1), Par1 (Par1, unPar1), Rec1 (Rec1, unRec1), K1 (K1, unK1)
  , M1 (M1, unM1), (:+:) (L1, R1), (:*:) ((:*:)), (:.:) (Comp1, unComp1)
  , Datatype (datatypeName, moduleName, packageName, isNewtype), Constructor (conName, conFixity, conIsRecord)
  , Selector (selName, selSourceUnpackedness, selSourceStrictness, selDecidedStrictness), Fixity (Prefix, Infix)
  , FixityI (PrefixI, InfixI), Associativity (LeftAssociative, RightAssociative, NotAssociative)
  , SourceUnpackedness (NoSourceUnpackedness, SourceNoUnpack, SourceUnpack)
  , SourceStrictness (NoSourceStrictness, SourceLazy, SourceStrict)
  , DecidedStrictness (DecidedLazy, DecidedStrict, DecidedUnpack), Meta (MetaData, MetaCons, MetaSel)
  , URec (UAddr, UChar, UDouble, UFloat, UInt, UWord), UAddr, UChar, UDouble, UFloat, UInt, UWord
  , Generically (Generically), Generically1 (Generically1), C, C1, D, D1, R, Rec0, Rep, Rep1, S, S1, V1, prec
  ) where
