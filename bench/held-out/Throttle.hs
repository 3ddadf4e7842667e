-- A token bucket with a backlog: packets wait in order until there are tokens to pay for them.
module Throttle where

import Control.Monad (foldM, when)
import Data.Either (fromRight)
import Test.QuickCheck

data Event = Tick | Packet Integer
  deriving (Eq, Show)

data Policy = Policy {rate :: Integer, burst :: Integer}
  deriving (Eq, Show)

data Link = Link {tokens :: Integer, backlog :: [Integer], passed :: [Integer]}
  deriving (Eq, Show)

data Fault = EmptyPacket | Oversized Integer
  deriving (Eq, Show)

sensible :: Policy -> Bool
sensible p = rate p >= 0 && burst p >= 0

drain :: Link -> Link
drain link = go (tokens link) (backlog link) (passed link)
  where
    go t (n : ns) out | n <= t = go (t - n) ns (n : out)
    go t ns out = Link t ns out

step :: Policy -> Link -> Event -> Either Fault Link
step p link Tick = Right (drain link {tokens = min (burst p) (tokens link + rate p)})
step p link (Packet n) = do
  when (n <= 0) (Left EmptyPacket)
  when (n > burst p) (Left (Oversized n))
  pure (drain link {backlog = backlog link ++ [n]})

run :: Policy -> [Event] -> Either Fault Link
run p = foldM (step p) (Link (burst p) [] [])

whenUp :: Either Fault Link -> (Link -> Bool) -> Bool
whenUp result check = fromRight True (check <$> result)

instance Arbitrary Policy where
  arbitrary = Policy <$> frequency [(4, choose (0, 4)), (1, arbitrary)] <*> frequency [(4, choose (5, 12)), (1, arbitrary)]

instance Arbitrary Event where
  arbitrary = frequency [(25, pure Tick), (25, Packet <$> choose (1, 5)), (1, Packet <$> arbitrary)]

prop_tokens_in_range :: Policy -> [Event] -> Property
prop_tokens_in_range p events = sensible p ==> whenUp (run p events) (\l -> 0 <= tokens l && tokens l <= burst p)

prop_in_order :: Policy -> [Event] -> Bool
prop_in_order p events = whenUp (run p events) (\l -> reverse (passed l) ++ backlog l == [n | Packet n <- events])

prop_no_needless_wait :: Policy -> [Event] -> Bool
prop_no_needless_wait p events = whenUp (run p events) (\l -> all (> tokens l) (take 1 (backlog l)))

prop_rate_respected :: Policy -> [Event] -> Property
prop_rate_respected p events = sensible p ==> whenUp (run p events) (\l -> sum (passed l) <= allowance)
  where
    allowance = burst p + sum [rate p | Tick <- events]
