-- A canal lock as a state machine: two gates, the water between them, and the boats that pass through.
module Lock where

import Test.QuickCheck

data Side = Upper | Lower deriving (Eq, Show)

data Water = LevelWith Side | Moving Side deriving (Eq, Show)

type Boat = Int

data Lock = Lock
  { water :: Water,
    upperOpen :: Bool,
    lowerOpen :: Bool,
    waiting :: [Boat],
    chamber :: [Boat],
    passed :: [Boat]
  }
  deriving (Eq, Show)

data Event = Arrive Boat | Open Side | Shut Side | Pump Side | Settle | Enter | Leave deriving (Eq, Show)

capacity :: Int
capacity = 3

initial :: Lock
initial = Lock (LevelWith Lower) False False [] [] []

setGate :: Side -> Bool -> Lock -> Lock
setGate Upper open lock = lock {upperOpen = open}
setGate Lower open lock = lock {lowerOpen = open}

sealed :: Lock -> Bool
sealed lock = not (upperOpen lock || lowerOpen lock)

-- Boats travel upstream. An event that is not allowed changes nothing.
step :: Lock -> Event -> Lock
step lock (Arrive boat) = lock {waiting = waiting lock ++ [boat]}
step lock (Open side)
  | water lock == LevelWith side = setGate side True lock
step lock (Shut side) = setGate side False lock
step lock (Pump side)
  | sealed lock = lock {water = Moving side}
step lock Settle
  | Moving side <- water lock = lock {water = LevelWith side}
step lock Enter
  | lowerOpen lock,
    length (chamber lock) < capacity,
    boat : rest <- waiting lock =
      lock {waiting = rest, chamber = chamber lock ++ [boat]}
step lock Leave
  | upperOpen lock = lock {chamber = [], passed = passed lock ++ chamber lock}
step lock _ = lock

run :: Lock -> [Event] -> Lock
run lock [] = lock
run lock (event : rest) = run (step lock event) rest

-- A gate is open only with the water level on both its sides.
safe :: Lock -> Bool
safe lock =
  (not (upperOpen lock) || water lock == LevelWith Upper)
    && (not (lowerOpen lock) || water lock == LevelWith Lower)

boats :: Lock -> [Boat]
boats lock = passed lock ++ chamber lock ++ waiting lock

arrivals :: [Event] -> [Boat]
arrivals [] = []
arrivals (Arrive boat : rest) = boat : arrivals rest
arrivals (_ : rest) = arrivals rest

-- What the keeper does to take the water to one side and open the gate there.
turnTo :: Side -> [Event]
turnTo side = [Shut Upper, Shut Lower, Pump side, Settle, Open side]

prop_runAppend :: Lock -> [Event] -> [Event] -> Property
prop_runAppend lock xs ys = run lock (xs ++ ys) === run (run lock xs) ys

prop_shutTwice :: Lock -> Side -> Property
prop_shutTwice lock side = run lock [Shut side, Shut side] === step lock (Shut side)

prop_stepSafe :: Lock -> Event -> Property
prop_stepSafe lock event = safe lock ==> safe (step lock event)

prop_runSafe :: Lock -> [Event] -> Property
prop_runSafe lock events = safe lock ==> safe (run lock events)

prop_neverBothOpen :: [Event] -> Bool
prop_neverBothOpen events = not (upperOpen lock && lowerOpen lock)
  where
    lock = run initial events

prop_stepBoats :: Lock -> Event -> Property
prop_stepBoats lock event = boats (step lock event) === boats lock ++ arrivals [event]

prop_runBoats :: Lock -> [Event] -> Property
prop_runBoats lock events = boats (run lock events) === boats lock ++ arrivals events

prop_firstComeFirstServed :: [Event] -> Property
prop_firstComeFirstServed events = boats (run initial events) === arrivals events

prop_neverCrowded :: [Event] -> Bool
prop_neverCrowded events = length (chamber (run initial events)) <= capacity

prop_turnOpens :: Lock -> Bool
prop_turnOpens lock = upperOpen (run lock (turnTo Upper))

prop_noWayUpWhenShut :: Lock -> [Event] -> Property
prop_noWayUpWhenShut lock events =
  not (upperOpen lock) && Open Upper `notElem` events ==> passed (run lock events) === passed lock
