module Data.Data
  ( module Data.Typeable
    -- Without a meaning:
  , Data
      ( gfoldl, gunfold, toConstr, dataTypeOf, dataCast1, dataCast2, gmapT, gmapQ, gmapQl, gmapQr, gmapQi, gmapM, gmapMp
      , gmapMo
      )
  , DataType, DataRep (AlgRep, IntRep, FloatRep, CharRep, NoRep), Constr, ConIndex, Fixity (Prefix, Infix)
  , ConstrRep (AlgConstr, IntConstr, FloatConstr, CharConstr), constrFields, constrFixity, constrIndex, constrRep, constrType
  , dataTypeConstrs, dataTypeName, dataTypeRep, fromConstr, fromConstrB, fromConstrM, indexConstr, isAlgType, isNorepType
  , maxConstrIndex, mkCharConstr, mkCharType, mkConstr, mkConstrTag, mkDataType, mkFloatType, mkIntType, mkIntegralConstr
  , mkNoRepType, mkRealConstr, readConstr, repConstr, showConstr, tyconModule, tyconUQname
  ) where

import Data.Typeable
