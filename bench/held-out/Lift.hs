-- The controller of a lift that sweeps up and down a building, serving calls on its way.
module Lift where

import Data.List (delete, nub)
import Test.QuickCheck (Property, (==>))

data Motor = Idle | Rising | Falling
  deriving (Eq, Show)

data Event = Call Integer | Tick | HoldDoors | Alarm | Reset
  deriving (Eq, Show)

data Lift = Lift
  { storey :: Integer,
    motor :: Motor,
    doorTimer :: Integer,
    calls :: [Integer],
    halted :: Bool
  }
  deriving (Eq, Show)

parked :: Lift
parked = Lift {storey = 0, motor = Idle, doorTimer = 0, calls = [], halted = False}

doorsOpen :: Lift -> Bool
doorsOpen = (> 0) . doorTimer

step :: Integer -> Lift -> Event -> Lift
step roof lift event = case event of
  Call n
    | halted lift || n < 0 || n > roof || n `elem` calls lift -> lift
    | otherwise -> lift {calls = calls lift ++ [n]}
  HoldDoors
    | motor lift == Idle -> lift {doorTimer = 2}
    | otherwise -> lift
  Alarm -> lift {halted = True, motor = Idle, calls = []}
  Reset -> lift {halted = False}
  Tick -> tick lift

tick :: Lift -> Lift
tick lift
  | doorsOpen lift = lift {doorTimer = doorTimer lift - 1}
  | here `elem` calls lift = lift {motor = Idle, doorTimer = 2, calls = delete here (calls lift)}
  | otherwise = case (motor lift, calls lift) of
      (Rising, _) -> lift {storey = here + 1}
      (Falling, _) -> lift {storey = here - 1}
      (Idle, []) -> lift
      (Idle, n : _) -> lift {motor = if n > here then Rising else Falling}
  where
    here = storey lift

after :: Integer -> [Event] -> Lift
after roof = foldl (step roof) parked

prop_stays_in_shaft :: Integer -> [Event] -> Property
prop_stays_in_shaft roof events = roof >= 0 ==> 0 <= n && n <= roof
  where
    n = storey (after roof events)

prop_still_when_open :: Integer -> [Event] -> Property
prop_still_when_open roof events = doorsOpen lift ==> motor lift == Idle
  where
    lift = after roof events

prop_alarm_holds_lift :: Integer -> [Event] -> [Event] -> Property
prop_alarm_holds_lift roof earlier later =
  Reset `notElem` later ==> storey (after roof (earlier ++ Alarm : later)) == storey (after roof earlier)

prop_calls_distinct :: Integer -> [Event] -> Bool
prop_calls_distinct roof events = nub waiting == waiting
  where
    waiting = calls (after roof events)
