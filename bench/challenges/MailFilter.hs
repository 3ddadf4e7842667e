module MailFilter where

-- Rules that pick out messages by their labels.
data Rule = Always Bool | Has Char | Not Rule | Both Rule Rule | OneOf Rule Rule
  deriving (Eq, Show)

matches :: [Char] -> Rule -> Bool
matches labels = go
  where
    go (Always b) = b
    go (Has c) = c `elem` labels
    go (Not r) = not (go r)
    go (Both p q) = go p && go q
    go (OneOf p q) = go p || go q

pushNot :: Rule -> Rule
pushNot = pos
  where
    pos (Not r) = neg r
    pos (Both p q) = Both (pos p) (pos q)
    pos (OneOf p q) = OneOf (pos p) (pos q)
    pos r = r
    neg (Always b) = Always (not b)
    neg (Has c) = Not (Has c)
    neg (Not r) = pos r
    neg (Both p q) = OneOf (neg p) (neg q)
    neg (OneOf p q) = Both (neg p) (neg q)

notsAtLeaves :: Rule -> Bool
notsAtLeaves (Not (Has _)) = True
notsAtLeaves (Not _) = False
notsAtLeaves (Both p q) = notsAtLeaves p && notsAtLeaves q
notsAtLeaves (OneOf p q) = notsAtLeaves p && notsAtLeaves q
notsAtLeaves _ = True

-- The ways in which a rule can come out as wanted.
cases :: Bool -> Rule -> [[(Char, Bool)]]
cases want (Always b) = [[] | b == want]
cases want (Has c) = [[(c, want)]]
cases want (Not r) = cases (not want) r
cases True (Both p q) = [a ++ b | a <- cases True p, b <- cases True q]
cases False (Both p q) = cases False p ++ cases False q
cases True (OneOf p q) = cases True p ++ cases True q
cases False (OneOf p q) = [a ++ b | a <- cases False p, b <- cases False q]

data Code = Halt | Const Bool Code | Test Char Code | Flip Code | Jump Code Code
  deriving (Eq, Show)

assemble :: Rule -> Code -> Code
assemble (Always b) k = Const b k
assemble (Has c) k = Test c k
assemble (Not r) k = assemble r (Flip k)
assemble (Both p q) k = assemble p (Jump (assemble q k) (Const False k))
assemble (OneOf p q) k = assemble p (Jump (Const True k) (assemble q k))

execute :: [Char] -> Code -> [Bool] -> Either String [Bool]
execute _ Halt stack = Right stack
execute ls (Const b k) stack = execute ls k (b : stack)
execute ls (Test c k) stack = execute ls k ((c `elem` ls) : stack)
execute ls (Flip k) (b : stack) = execute ls k (not b : stack)
execute ls (Jump yes no) (b : stack) = execute ls (if b then yes else no) stack
execute _ _ [] = Left "stack underflow"

-- expect: proved
prop_pushNotMeaning :: [Char] -> Rule -> Bool
prop_pushNotMeaning ls r = matches ls (pushNot r) == matches ls r

-- expect: proved
prop_pushNotShape :: Rule -> Bool
prop_pushNotShape = notsAtLeaves . pushNot

-- expect: proved
prop_casesMeaning :: [Char] -> Rule -> Bool
prop_casesMeaning ls r = any (all holds) (cases True r) == matches ls r
  where
    holds (c, want) = (c `elem` ls) == want

-- expect: proved
prop_assembleCorrect :: [Char] -> Rule -> Bool
prop_assembleCorrect ls r = execute ls (assemble r Halt) [] == Right [matches ls r]
