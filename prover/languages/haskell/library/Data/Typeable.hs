-- Every type is `Typeable`, so the constraint does no harm. What looks at a type has no meaning.
module Data.Typeable
  ( Typeable, Proxy (..)
    -- Without a meaning:
  , TyCon, TypeRep, (:~:) (Refl), (:~~:) (HRefl), cast, eqT, heqT, decT, hdecT, funResultTy, gcast, gcast1, gcast2, mkFunTy
  , rnfTyCon, rnfTypeRep, showsTypeRep, splitTyConApp, trLiftedRep, tyConFingerprint, tyConModule, tyConName, tyConPackage
  , typeOf, typeOf1, typeOf2, typeOf3, typeOf4, typeOf5, typeOf6, typeOf7, typeRep, typeRepArgs, typeRepFingerprint
  , typeRepTyCon
  ) where

import Data.Proxy (Proxy (..))

class Typeable a

instance Typeable a
