-- A build farm that runs jobs on a fixed number of workers once their prerequisites are done.
module BuildFarm where

import Data.List (nub)
import Test.QuickCheck

type Name = Int

data Job = Job {name :: Name, needs :: [Name]}
  deriving (Eq, Show)

data Event = Submit Job | Dispatch | Succeeded Name | Crashed Name
  deriving (Eq, Show)

data Farm = Farm {idle :: Int, waiting :: [Job], running :: [Job], finished :: [Job]}
  deriving (Eq, Show)

known :: Farm -> [Name]
known farm = map name (waiting farm ++ running farm ++ finished farm)

pick :: (Job -> Bool) -> [Job] -> Maybe (Job, [Job])
pick wanted jobs = case break wanted jobs of
  (before, job : after) -> Just (job, before ++ after)
  _ -> Nothing

step :: Farm -> Event -> Farm
step farm (Submit job)
  | name job `elem` known farm = farm
  | otherwise = farm {waiting = waiting farm ++ [job]}
step farm Dispatch = case pick ready (waiting farm) of
  Just (job, rest) | idle farm > 0 -> farm {idle = idle farm - 1, waiting = rest, running = job : running farm}
  _ -> farm
  where
    ready = all (`elem` map name (finished farm)) . needs
step farm (Succeeded n) = case pick ((== n) . name) (running farm) of
  Just (job, rest) -> farm {idle = idle farm + 1, running = rest, finished = job : finished farm}
  Nothing -> farm
step farm (Crashed n) = case pick ((== n) . name) (running farm) of
  Just (job, rest) -> farm {idle = idle farm + 1, running = rest, waiting = waiting farm ++ [job]}
  Nothing -> farm

run :: Int -> [Event] -> Farm
run workers = foldl step (Farm workers [] [] [])

-- The list is newest first.
wellOrdered :: [Job] -> Bool
wellOrdered [] = True
wellOrdered (job : earlier) = all (`elem` map name earlier) (needs job) && wellOrdered earlier

someName :: Gen Name
someName = frequency [(8, choose (0, 4)), (1, arbitrary)]

instance Arbitrary Job where
  arbitrary = Job <$> someName <*> frequency [(3, pure []), (3, pure <$> someName), (1, listOf someName)]

instance Arbitrary Event where
  arbitrary = frequency [(2, Submit <$> arbitrary), (3, pure Dispatch), (3, Succeeded <$> someName), (1, Crashed <$> someName)]

prop_not_overloaded :: Int -> [Event] -> Property
prop_not_overloaded workers events = workers >= 0 ==> length (running (run workers events)) <= workers

prop_nothing_lost :: Int -> [Event] -> Bool
prop_nothing_lost workers events = and [name job `elem` known (run workers events) | Submit job <- events]

prop_built_once :: Int -> [Event] -> Bool
prop_built_once workers events = nub built == built
  where
    built = map name (finished (run workers events))

prop_prerequisites_first :: Int -> [Event] -> Bool
prop_prerequisites_first workers = wellOrdered . finished . run workers
