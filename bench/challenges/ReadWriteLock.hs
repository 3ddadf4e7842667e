module ReadWriteLock where

import Control.Monad (foldM, guard)
import Data.List (delete, genericLength)
import Data.Maybe (isJust, isNothing, maybeToList)
import Test.QuickCheck (Property, (==>))

type Thread = Int

data Request = BeginRead Thread | EndRead Thread | BeginWrite Thread | EndWrite Thread
  deriving (Eq, Show)

data Lock = Lock
  { readers :: [Thread]
  , writer  :: Maybe Thread
  , version :: Integer
  } deriving (Eq, Show)

unlocked :: Lock
unlocked = Lock { readers = [], writer = Nothing, version = 0 }

holders :: Lock -> [Thread]
holders l = maybeToList (writer l) ++ readers l

grant :: Lock -> Request -> Maybe Lock
grant l (BeginRead t) = do
  guard (isNothing (writer l) && t `notElem` readers l)
  return l { readers = t : readers l }
grant l (EndRead t) = do
  guard (t `elem` readers l)
  return l { readers = delete t (readers l) }
grant l (BeginWrite t) = do
  guard (null (holders l))
  return l { writer = Just t }
grant l (EndWrite t) = do
  owner <- writer l
  guard (owner == t)
  return l { writer = Nothing, version = version l + 1 }

schedule :: [Request] -> Maybe Lock
schedule = foldM grant unlocked

outstanding :: [Request] -> Integer
outstanding = sum . map weight
  where
    weight (BeginRead _) = 1
    weight (BeginWrite _) = 1
    weight _ = -1

-- expect: proved
prop_writerIsAlone :: [Request] -> Bool
prop_writerIsAlone rs = case schedule rs of
  Just l | isJust (writer l) -> null (readers l)
  _ -> True

-- expect: proved
prop_holdersCounted :: [Request] -> Bool
prop_holdersCounted rs =
  maybe True (\l -> genericLength (holders l) == outstanding rs) (schedule rs)

-- expect: proved
prop_noDoubleRelease :: [Request] -> Thread -> Bool
prop_noDoubleRelease rs t = isNothing (schedule (rs ++ [EndRead t, EndRead t]))

-- expect: proved
prop_readerSeesStableVersion :: [Request] -> Thread -> [Request] -> Property
prop_readerSeesStableVersion earlier t later =
  EndRead t `notElem` later ==> stable /= Just False
  where
    stable = do
      l <- schedule (earlier ++ [BeginRead t])
      l' <- foldM grant l later
      return (version l' == version l)
