-- Queries over tables of rows, and a planner that pushes filters towards the scans.
module QueryPlan where

import Data.Maybe (fromMaybe)
import Test.QuickCheck

type Column = Char

type Row = [(Column, Integer)]

data Condition = Equals Column Integer | Below Column Integer | Not Condition | Both Condition Condition
  deriving (Eq, Show)

data Query = Scan Bool | None | Where Condition Query | Keep [Column] Query | Union Query Query | Limit Int Query
  deriving (Eq, Show)

data Database = Database {live :: [Row], archived :: [Row]}
  deriving (Eq, Show)

holds :: Condition -> Row -> Bool
holds (Equals c n) row = lookup c row == Just n
holds (Below c n) row = fromMaybe False ((< n) <$> lookup c row)
holds (Not p) row = not (holds p row)
holds (Both p q) row = holds p row && holds q row

mentions :: Condition -> [Column]
mentions (Equals c _) = [c]
mentions (Below c _) = [c]
mentions (Not p) = mentions p
mentions (Both p q) = mentions p ++ mentions q

answer :: Database -> Query -> [Row]
answer db query = case query of
  Scan old -> if old then archived db else live db
  None -> []
  Where p q -> filter (holds p) (answer db q)
  Keep cs q -> map (filter ((`elem` cs) . fst)) (answer db q)
  Union q r -> answer db q ++ answer db r
  Limit n q -> take n (answer db q)

push :: Condition -> Query -> Query
push _ None = None
push p (Where p' q) = push (Both p' p) q
push p (Union q r) = Union (push p q) (push p r)
push p (Keep cs q) | all (`elem` cs) (mentions p) = Keep cs (push p q)
push p q = Where p q

plan :: Query -> Query
plan (Where p q) = push p (plan q)
plan (Keep cs q) = case plan q of
  Keep ds r -> Keep (filter (`elem` ds) cs) r
  r -> Keep cs r
plan (Union q r) = case (plan q, plan r) of
  (None, r') -> r'
  (q', None) -> q'
  (q', r') -> Union q' r'
plan (Limit n q)
  | n <= 0 = None
  | Limit m r <- inner = Limit (min n m) r
  | otherwise = Limit n inner
  where
    inner = plan q
plan q = q

-- No filter sits directly on something it could always have gone into.
pushedDown :: Query -> Bool
pushedDown (Where _ (Where _ _)) = False
pushedDown (Where _ (Union _ _)) = False
pushedDown (Where _ q) = pushedDown q
pushedDown (Keep _ q) = pushedDown q
pushedDown (Union q r) = pushedDown q && pushedDown r
pushedDown (Limit _ q) = pushedDown q
pushedDown _ = True

scans :: Query -> Int
scans (Scan _) = 1
scans None = 0
scans (Where _ q) = scans q
scans (Keep _ q) = scans q
scans (Union q r) = scans q + scans r
scans (Limit _ q) = scans q

column :: Gen Column
column = frequency [(9, elements "abc"), (1, arbitrary)]

instance Arbitrary Condition where
  arbitrary = frequency [(1, Equals <$> column <*> arbitrary), (3, Below <$> column <*> arbitrary), (2, Not <$> arbitrary), (1, Both <$> arbitrary <*> arbitrary)]

instance Arbitrary Query where
  arbitrary = sized go
    where
      go 0 = frequency [(4, Scan <$> arbitrary), (1, pure None)]
      go n = let q = go (n `div` 2) in oneof [go 0, Where <$> arbitrary <*> q, Keep <$> scale (`div` 10) (listOf column) <*> q, Union <$> q <*> q, Limit <$> arbitrary <*> q]

instance Arbitrary Database where
  arbitrary = let table = scale (`div` 8) (listOf (listOf ((,) <$> column <*> arbitrary))) in Database <$> table <*> table

prop_push :: Database -> Condition -> Query -> Bool
prop_push db p q = answer db (push p q) == filter (holds p) (answer db q)

prop_plan_same_answer :: Database -> Query -> Bool
prop_plan_same_answer db q = answer db (plan q) == answer db q

prop_plan_pushed_down :: Query -> Bool
prop_plan_pushed_down = pushedDown . plan

prop_no_extra_scans :: Query -> Bool
prop_no_extra_scans q = scans (plan q) <= scans q
