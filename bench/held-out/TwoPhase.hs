-- Two-phase commit over a network that delays, repeats and loses messages.
module TwoPhase where

import Data.Maybe (isJust, isNothing)
import Test.QuickCheck

type Site = Int

data Phase = Working | Prepared | Committed | Aborted
  deriving (Eq, Show)

data Event = Prepare Site | Refuse Site | VoteArrives Site | Decide | Timeout | VerdictArrives Site
  deriving (Eq, Show)

data System = System {sites :: [(Site, Phase)], sent :: [Site], votes :: [Site], verdict :: Maybe Bool}
  deriving (Eq, Show)

begin :: [Site] -> System
begin names = System {sites = [(s, Working) | s <- names], sent = [], votes = [], verdict = Nothing}

phase :: Site -> System -> Maybe Phase
phase s = lookup s . sites

enter :: Site -> Phase -> System -> System
enter s p sys = sys {sites = [(t, if t == s then p else q) | (t, q) <- sites sys]}

step :: System -> Event -> System
step sys event = case event of
  Prepare s | working s -> (enter s Prepared sys) {sent = s : sent sys}
  Refuse s | working s -> enter s Aborted sys
  VoteArrives s | s `elem` sent sys -> sys {votes = s : votes sys}
  Decide | open && all ((`elem` votes sys) . fst) (sites sys) -> sys {verdict = Just True}
  Timeout | open -> sys {verdict = Just False}
  VerdictArrives s | Just yes <- verdict sys -> enter s (if yes then Committed else Aborted) sys
  _ -> sys
  where
    working s = phase s sys == Just Working
    open = isNothing (verdict sys)

run :: [Site] -> [Event] -> System
run = foldl step . begin

instance Arbitrary Event where
  arbitrary = frequency [(6, Prepare <$> site), (1, Refuse <$> site), (6, VoteArrives <$> site), (3, pure Decide), (1, pure Timeout), (4, VerdictArrives <$> site)]
    where
      site = frequency [(5, choose (-1, 1)), (1, arbitrary)]

prop_same_sites :: [Site] -> [Event] -> Bool
prop_same_sites names events = map fst (sites (run names events)) == names

prop_verdict_final :: [Site] -> [Event] -> [Event] -> Property
prop_verdict_final names events more =
  isJust (verdict (run names events)) ==> verdict (run names (events ++ more)) == verdict (run names events)

prop_commit_unanimous :: [Site] -> [Event] -> Bool
prop_commit_unanimous names events = case verdict (run names events) of
  Just True -> all (\s -> Prepare s `elem` events) names
  _ -> True

prop_agreement :: [Site] -> [Event] -> Bool
prop_agreement names events = not (Committed `elem` phases && Aborted `elem` phases)
  where
    phases = map snd (sites (run names events))
