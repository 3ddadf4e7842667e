-- Go-back-N: delivering a stream in order over channels that lose and reorder packets.
module GoBackN where

import Data.List (genericDrop, genericLength, isPrefixOf)
import Test.QuickCheck (Property, (==>))

data Packet = Packet {serial :: Integer, payload :: Char}
  deriving (Eq, Show)

data Link = Link
  { base :: Integer, -- serial of the oldest unacknowledged character
    unacked :: String,
    backlog :: String,
    wire :: [Packet],
    acks :: [Integer],
    expected :: Integer,
    received :: String
  }
  deriving (Eq, Show)

data Event = Write Char | Transmit | Timeout | Arrive | AckArrives | LosePacket | LoseAck | Overtake
  deriving (Eq, Show)

quiet :: Link
quiet = Link 0 "" "" [] [] 0 ""

numbered :: Integer -> String -> [Packet]
numbered _ [] = []
numbered n (c : cs) = Packet n c : numbered (n + 1) cs

step :: Integer -> Link -> Event -> Link
step _ l (Write c) = l {backlog = backlog l ++ [c]}
step window l Transmit
  | c : cs <- backlog l,
    inFlight < window =
      l {backlog = cs, unacked = unacked l ++ [c], wire = wire l ++ [Packet (base l + inFlight) c]}
  where
    inFlight = genericLength (unacked l)
step _ l Timeout = l {wire = wire l ++ numbered (base l) (unacked l)}
step _ l@Link {wire = p : ps} Arrive
  | serial p == expected l = acknowledge l {wire = ps, expected = expected l + 1, received = received l ++ [payload p]}
  | otherwise = acknowledge l {wire = ps}
  where
    acknowledge k = k {acks = acks k ++ [expected k]}
step _ l@Link {acks = n : ns} AckArrives
  | n > base l = l {acks = ns, base = n, unacked = genericDrop (n - base l) (unacked l)}
  | otherwise = l {acks = ns}
step _ l LosePacket = l {wire = drop 1 (wire l)}
step _ l LoseAck = l {acks = drop 1 (acks l)}
step _ l@Link {wire = p : q : ps} Overtake = l {wire = q : p : ps}
step _ l _ = l

simulate :: Integer -> [Event] -> Link
simulate window = foldl (step window) quiet

written :: [Event] -> String
written events = [c | Write c <- events]

prop_window_respected :: Integer -> [Event] -> Property
prop_window_respected window events = window >= 0 ==> genericLength (unacked (simulate window events)) <= window

prop_sender_never_ahead :: Integer -> [Event] -> Bool
prop_sender_never_ahead window events = base l <= expected l
  where
    l = simulate window events

prop_nothing_forgotten :: Integer -> [Event] -> Bool
prop_nothing_forgotten window events = genericDrop (base l) (written events) == unacked l ++ backlog l
  where
    l = simulate window events

prop_in_order :: Integer -> [Event] -> Bool
prop_in_order window events = received (simulate window events) `isPrefixOf` written events
