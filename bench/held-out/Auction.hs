-- An online auction with proxy bidding: bidders name a secret limit and the house bids for them.
module Auction where

import Control.Monad (foldM, unless, when)
import Test.QuickCheck (Property, (==>))

type Bidder = Integer

data Rules = Rules {opening :: Integer, increment :: Integer, seller :: Bidder}
  deriving (Eq, Show)

data Action = Register Bidder | Leave Bidder | Bid Bidder Integer | Hammer
  deriving (Eq, Show)

data Refusal = Finished | OwnLot | Unknown Bidder | Committed Bidder | TooLow Integer
  deriving (Eq, Show)

data Lot = Lot {room :: [Bidder], leader :: Maybe (Bidder, Integer), price :: Integer, closed :: Bool}
  deriving (Eq, Show)

sensible :: Rules -> Bool
sensible rules = opening rules >= 0 && increment rules > 0

act :: Rules -> Lot -> Action -> Either Refusal Lot
act _ lot _ | closed lot = Left Finished
act _ lot Hammer = Right lot {closed = True}
act rules lot (Register who) = do
  when (who == seller rules) (Left OwnLot)
  return (if who `elem` room lot then lot else lot {room = who : room lot})
act _ lot (Leave who) = do
  when (fmap fst (leader lot) == Just who) (Left (Committed who))
  return lot {room = filter (/= who) (room lot)}
act rules lot (Bid who limit) = do
  unless (who `elem` room lot) (Left (Unknown who))
  when (limit < asking) (Left (TooLow asking))
  return $ case leader lot of
    Nothing -> lot {leader = Just (who, limit)}
    Just (holder, best)
      | holder == who -> lot {leader = Just (who, max best limit)}
      | limit > best -> lot {leader = Just (who, limit), price = min limit (best + increment rules)}
      | otherwise -> lot {price = min best (limit + increment rules)}
  where
    asking = maybe (price lot) (const (price lot + increment rules)) (leader lot)

conduct :: Rules -> [Action] -> Either Refusal Lot
conduct rules = foldM (act rules) Lot {room = [], leader = Nothing, price = opening rules, closed = False}

-- Who would buy, and for how much, if the hammer fell now.
outcome :: Rules -> [Action] -> Maybe (Bidder, Integer)
outcome rules actions = case conduct rules actions of
  Right Lot {leader = Just (who, _), price = p} -> Just (who, p)
  _ -> Nothing

bids :: [Action] -> [(Bidder, Integer)]
bids actions = [(who, limit) | Bid who limit <- actions]

prop_seller_never_buys :: Rules -> [Action] -> Bool
prop_seller_never_buys rules actions = fmap fst (outcome rules actions) /= Just (seller rules)

prop_opening_price_met :: Rules -> [Action] -> Property
prop_opening_price_met rules actions = sensible rules ==> maybe True ((>= opening rules) . snd) (outcome rules actions)

prop_buyer_offered_enough :: Rules -> [Action] -> Bool
prop_buyer_offered_enough rules actions = case outcome rules actions of
  Nothing -> True
  Just (buyer, p) -> any (\(who, limit) -> who == buyer && limit >= p) (bids actions)

prop_nobody_would_pay_more :: Rules -> [Action] -> Property
prop_nobody_would_pay_more rules actions =
  sensible rules ==> case outcome rules actions of
    Nothing -> True
    Just (buyer, p) -> and [limit <= p | (who, limit) <- bids actions, who /= buyer]
