-- The Prelude, with the meaning of base 4.20 on finite values. Definitions are the plainest to reason about, not the fastest.
module Prelude
  ( Bool (..), Maybe (..), Either (..), Ordering (..), Char, String, Int, Integer, Word, ShowS, FilePath
  , Eq (..), Ord (..), Enum (..), Bounded (..), Num (..), Real (..), Integral (..), Show (..)
  , Double, Float, IO, Rational, Fractional (..), RealFrac (..), realToFrac, (^^)
  , Semigroup ((<>)), Monoid (..), Functor (..), Applicative (..), Monad (..), MonadFail (..)
  , Foldable (foldMap, foldr, foldl, foldl', foldr1, foldl1, null, length, elem, maximum, minimum, sum, product)
  , Traversable (..), mapM_, sequence_, (<$>), (=<<)
  , (&&), (||), not, otherwise, maybe, either, fst, snd, curry, uncurry
  , id, const, (.), flip, ($), ($!), seq, asTypeOf, until, error, errorWithoutStackTrace, undefined
  , subtract, even, odd, gcd, lcm, (^), fromIntegral, shows, showChar, showString, showParen
  , map, (++), filter, head, last, tail, init, (!!), reverse, and, or, any, all, concat, concatMap, notElem
  , iterate, repeat, cycle
  , replicate, take, drop, splitAt, takeWhile, dropWhile, span, break, lookup, zip, zipWith, unzip
  , scanl, scanl1, scanr, scanr1, zip3, zipWith3, unzip3, lines, words, unlines, unwords
    -- Without a meaning:
  , IOError, ReadS
  , Floating (pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh)
  , RealFloat
      ( isNaN, isInfinite, isNegativeZero, isDenormalized, isIEEE, atan2, significand, exponent, scaleFloat
      , floatDigits, floatRadix, floatRange, decodeFloat, encodeFloat
      )
  , Read (readsPrec, readList), read, reads, readParen, lex
  , putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact, readFile, writeFile, appendFile
  , readIO, readLn, ioError, userError
  ) where

infixr 9 .
infixl 9 !!
infixr 8 ^, ^^
infixl 7 *, /, %, `quot`, `rem`, `div`, `mod`
infixl 6 +, -
infixr 6 <>
infixr 5 ++, :|
infix 4 ==, /=, <, <=, >=, >, `elem`, `notElem`
infixl 4 <$>, <$, <*>, *>, <*
infixr 3 &&
infixr 2 ||
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 $, $!, `seq`

-- The logic's own. The order and the arithmetic of these numbers and of Char are in the templates beside this file.

data Bool = False | True deriving (Eq, Ord, Enum, Bounded, Show)
data Integer deriving (Eq)
data Int deriving (Eq)
data Char deriving (Eq)

foreign import prim "not" not :: Bool -> Bool
foreign import prim "and" (&&) :: Bool -> Bool -> Bool
foreign import prim "or" (||) :: Bool -> Bool -> Bool
foreign import prim "error" error :: String -> a
foreign import prim "error" errorWithoutStackTrace :: String -> a
foreign import prim "seq" seq :: a -> b -> b
foreign import prim "undefined" undefined :: a

-- The message for `fail` where a pattern of a `do` block does not match. Nothing is known of it, at each place anew.
foreign import prim "patternFailure" patternFailure :: String

-- These stand for a label of a test that cannot be read. There is no such primitive, so that the label is unchecked.
foreign import prim "meaningless" meaningless :: a
foreign import prim "meaningless" meaninglessText :: String

-- These are for the types of integers and for Char only. Division is Euclidean.
foreign import prim "add" primAdd :: n -> n -> n
foreign import prim "subtract" primSubtract :: n -> n -> n
foreign import prim "multiply" primMultiply :: n -> n -> n
foreign import prim "divide" primDivide :: n -> n -> n
foreign import prim "modulo" primModulo :: n -> n -> n
foreign import prim "negate" primNegate :: n -> n
foreign import prim "less" primLess :: n -> n -> Bool
foreign import prim "atMost" primAtMost :: n -> n -> Bool
foreign import prim "convert" primConvert :: m -> n

-- Basic types

data Ordering = LT | EQ | GT deriving (Eq, Ord, Enum, Bounded, Show)
data Maybe a = Nothing | Just a deriving (Eq, Ord, Show)
data Either a b = Left a | Right b deriving (Eq, Ord, Show)
type String = [Char]
type FilePath = String

deriving instance Eq a => Eq [a]
deriving instance Ord a => Ord [a]
deriving instance Eq ()
deriving instance Ord ()
deriving instance Enum ()
deriving instance Bounded ()

otherwise :: Bool
otherwise = True

maybe :: b -> (a -> b) -> Maybe a -> b
maybe fallback _ Nothing = fallback
maybe _ f (Just x) = f x

either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x) = f x
either _ g (Right y) = g y

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

-- Functions

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

asTypeOf :: a -> a -> a
asTypeOf x _ = x

-- The type that a comprehension gives to its generator.
asList :: [a] -> [a]
asList xs = xs

-- A comprehension whose pattern cannot fail. Haskell evaluates each element, where this waits until it is needed.
mapMatching :: (a -> b) -> [a] -> [b]
mapMatching = map

(.) :: (b -> c) -> (a -> b) -> a -> c
(f . g) x = f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f y x = f x y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f p = f (fst p) (snd p)

($), ($!) :: (a -> b) -> a -> b
f $ x = f x
f $! x = seq x (f x)

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

-- Equality and order

class Eq a where
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare x y = if x == y then EQ else if x <= y then LT else GT
  x <= y = case compare x y of { GT -> False; _ -> True }
  x < y = not (y <= x)
  x > y = not (x <= y)
  x >= y = y <= x
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y

-- Showing

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x ""
  showList [] rest = '[' : ']' : rest
  showList (x : xs) rest = '[' : shows x (showLaterItems xs rest)

showLaterItems :: Show a => [a] -> ShowS
showLaterItems [] rest = ']' : rest
showLaterItems (x : xs) rest = ',' : shows x (showLaterItems xs rest)

shows :: Show a => a -> ShowS
shows x rest = showsPrec 0 x rest

showChar :: Char -> ShowS
showChar c rest = c : rest

showString :: String -> ShowS
showString text rest = text ++ rest

showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

instance Show () where
  show () = "()"

instance Show a => Show [a] where
  showsPrec _ xs rest = showList xs rest

instance Show Integer where
  showsPrec precedence n rest
    | precedence > 6 && n < 0 = '(' : '-' : showDigits (negate n) (')' : rest)
    | n >= 0 = showDigits n rest
    | otherwise = '-' : showDigits (negate n) rest

instance Show Int where
  showsPrec precedence n rest = showsPrec precedence (toInteger n) rest

-- base looks at the precedence only for a number that does not fit a Word.
showsUnsigned :: Int -> Integer -> ShowS
showsUnsigned precedence n rest = showsPrec (if n < 18446744073709551616 then 0 else precedence) n rest

showDigits :: Integer -> ShowS
showDigits n rest
  | n < 10 = primConvert (48 + n) : rest
  | otherwise = showDigits (primDivide n 10) (primConvert (48 + primModulo n 10) : rest)

instance Show Char where
  showsPrec _ c rest = if c == '\'' then "'\\''" ++ rest else '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : showLitString text ('"' : rest)

showLitString :: String -> ShowS
showLitString [] rest = rest
showLitString (c : cs) rest
  | c == '"' = '\\' : '"' : showLitString cs rest
  | otherwise = showLitChar c (showLitString cs rest)

showLitChar :: Char -> ShowS
showLitChar c rest
  | c > '\DEL' = '\\' : showDigits (primConvert c) (separatedFrom isDigit rest)
  | c == '\DEL' = "\\DEL" ++ rest
  | c == '\\' = "\\\\" ++ rest
  | c >= ' ' = c : rest
  | c == '\SO' = "\\SO" ++ separatedFrom (== 'H') rest
  | otherwise = '\\' : (controlNames !! fromEnum c ++ rest)

-- Keeps what follows an escape from being read as part of it.
separatedFrom :: (Char -> Bool) -> ShowS
separatedFrom continues (c : cs) | continues c = '\\' : '&' : c : cs
separatedFrom _ rest = rest

controlNames :: [String]
controlNames =
  words "NUL SOH STX ETX EOT ENQ ACK a b t n v f r SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US"

isDigit, isSpace :: Char -> Bool
isDigit c = '0' <= c && c <= '9'
isSpace c =
  c == ' ' || '\t' <= c && c <= '\r' || c == '\xA0' || c == '\x1680' || '\x2000' <= c && c <= '\x200A'
    || c == '\x202F' || c == '\x205F' || c == '\x3000'

-- Enumerations

class Bounded a where
  minBound, maxBound :: a

instance Bounded Int where
  minBound = -9223372036854775808
  maxBound = 9223372036854775807

instance Bounded Char where
  minBound = '\0'
  maxBound = '\1114111'

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum [fromEnum x ..]
  enumFromThen x y = map toEnum [fromEnum x, fromEnum y ..]
  enumFromTo x y = map toEnum [fromEnum x .. fromEnum y]
  enumFromThenTo x y z = map toEnum [fromEnum x, fromEnum y .. fromEnum z]

instance Enum Integer where
  succ x = primAdd x 1
  pred x = primSubtract x 1
  toEnum = primConvert
  fromEnum = primConvert
  enumFrom !x = x : enumFrom (x + 1)
  enumFromThen !x y = x : enumFromThen y (2 * y - x)
  enumFromTo x y = if x > y then [] else x : enumFromTo (x + 1) y
  enumFromThenTo x y z
    | y > x = stepsUp x (y - x) z
    | y < x = stepsDown x (x - y) z
    | otherwise = if x > z then [] else endlessRange x

-- Their steps are positive. They test for that, so that they plainly come to an end.
stepsUp, stepsDown :: Integer -> Integer -> Integer -> [Integer]
stepsUp x step limit = if x > limit || step <= 0 then [] else x : stepsUp (x + step) step limit
stepsDown x step limit = if x < limit || step <= 0 then [] else x : stepsDown (x - step) step limit

-- An infinite list. A proof has to show that it is not reached, and no counterexample depends on it.
endlessRange :: Integer -> [Integer]
endlessRange _ = error "the range never ends"
foreign import prim "unspecified" endless :: Integer -> [Integer]

instance Enum Int where
  succ x = if x == maxBound then error "no successor" else x + 1
  pred x = if x == minBound then error "no predecessor" else x - 1
  toEnum = primConvert
  fromEnum = primConvert
  -- These end where the next number would wrap around. So they have no end where Int is read as unbounded.
  enumFrom x = if x + 1 < x then [x] else x : enumFrom (x + 1)
  enumFromThen x y = if (y + (y - x) < y) == (y < x) then x : enumFromThen y (y + (y - x)) else [x, y]
  enumFromTo x y = if x < y then x : enumFromTo (x + 1) y else if x == y then [x] else []
  enumFromThenTo x y z = map fromInteger [toInteger x, toInteger y .. toInteger z]

instance Enum Char where
  toEnum n = if 0 <= n && n <= 1114111 then primConvert n else error "no such character"
  fromEnum = primConvert
  enumFrom x = [x .. maxBound]
  enumFromThen x y = [x, y .. if x <= y then maxBound else minBound]

-- Converts between types of integers, and crashes where `fromIntegral` would wrap around.
exactly :: (Integral a, Integral b) => a -> b
exactly n = if toInteger converted == toInteger n then converted else error "out of range"
  where converted = fromIntegral n

-- Numbers

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  x - y = x + negate y
  negate x = 0 - x

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot x y = fst (quotRem x y)
  rem x y = snd (quotRem x y)
  div x y = fst (divMod x y)
  mod x y = snd (divMod x y)
  divMod x y = if signum r == negate (signum y) then (q - 1, r + y) else quotRem x y
    where (q, r) = quotRem x y

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral x = fromInteger (toInteger x)

subtract :: Num a => a -> a -> a
subtract x y = y - x

even, evenByRem, odd :: Integral a => a -> Bool
even n = mod n 2 == 0
evenByRem n = rem n 2 == 0
odd n = not (even n)

gcd, lcm :: Integral a => a -> a -> a
gcd x y = euclid (abs x) (abs y)
  where euclid a b = if b == 0 then a else euclid b (rem a b)
lcm x y = if y == 0 || x == 0 then 0 else abs (quot x (gcd x y) * y)

(^), powerBySquaring :: (Num a, Integral b) => a -> b -> a
x ^ n
  | n < 0 = error "negative exponent"
  | n == 0 = 1
  | otherwise = x * x ^ (n - 1)
powerBySquaring x n
  | n < 0 = error "negative exponent"
  | n == 0 = 1
  | otherwise = bySquaring (*) x n

-- Combines so many copies of a value, at least one.
bySquaring :: Integral b => (a -> a -> a) -> a -> b -> a
bySquaring times x n = power x n
  where
    power base k
      | even k = power (times base base) (quot k 2)
      | k == 1 = base
      | otherwise = powerTimes (times base base) (quot k 2) base
    powerTimes base k factor
      | even k = powerTimes (times base base) (quot k 2) factor
      | k == 1 = times base factor
      | otherwise = powerTimes (times base base) (quot k 2) (times base factor)

-- Fractions

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  recip x = 1 / x
  x / y = x * recip y

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  round x = case signum (abs r - 0.5) of { -1 -> n; 0 -> if even n then n else away; 1 -> away }
    where { (n, r) = properFraction x; away = if r < 0 then n - 1 else n + 1 }
  ceiling x = case properFraction x of (n, r) -> if r > 0 then n + 1 else n
  floor x = case properFraction x of (n, r) -> if r < 0 then n - 1 else n

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromRational (toRational x)

(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n >= 0 then x ^ n else recip (x ^ negate n)

-- In lowest terms, with a positive denominator. Data.Ratio has the rest.
data Ratio a = !a :% !a deriving (Eq)
type Rational = Ratio Integer

(%), reduce :: Integral a => a -> a -> Ratio a
x % y = reduce (x * signum y) (abs y)
reduce x y = if y == 0 then error "zero denominator" else quot x (gcd x y) :% quot y (gcd x y)

dividedBy :: Integral a => Ratio a -> Ratio a -> Ratio a
dividedBy (a :% b) (c :% d) = (a * d) % (b * c)

quotient :: Integral a => Ratio a -> a
quotient (a :% b) = quot a b

integerRatio :: Integer -> Rational
integerRatio n = n :% 1

instance Integral a => Ord (Ratio a) where
  (a :% b) <= (c :% d) = a * d <= c * b
  (a :% b) < (c :% d) = a * d < c * b

instance Show a => Show (Ratio a) where
  showsPrec precedence (a :% b) = showParen (precedence > 7) (showsPrec 8 a . showString " % " . showsPrec 8 b)

instance Integral a => Num (Ratio a) where
  (a :% b) + (c :% d) = reduce (a * d + c * b) (b * d)
  (a :% b) - (c :% d) = reduce (a * d - c * b) (b * d)
  (a :% b) * (c :% d) = reduce (a * c) (b * d)
  negate (a :% b) = negate a :% b
  abs (a :% b) = abs a :% b
  signum (a :% _) = signum a :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Real (Ratio a) where
  toRational (a :% b) = toInteger a :% toInteger b

instance Integral a => Fractional (Ratio a) where
  (/) = dividedBy
  recip (a :% b) = if a == 0 then error "zero denominator" else if a < 0 then negate b :% negate a else b :% a
  fromRational (a :% b) = fromInteger a % fromInteger b

instance Integral a => RealFrac (Ratio a) where
  properFraction x@(a :% b) = (fromIntegral (quotient x), (a - quotient x * b) :% b)
  round x = case properFraction x of
    (n, r) -> case compare (abs r) 0.5 of
      LT -> n
      EQ | even n -> n
      _ -> n + if x < 0 then -1 else 1

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n :% 1
  fromEnum x = fromInteger (truncate x)
  enumFrom x = enumFromThen x (x + 1)
  enumFromThen x y = from 0 where from k = let !z = x + k * (y - x) in z : from (k + 1)
  enumFromTo x z = enumFromThenTo x (x + 1) z
  enumFromThenTo x y z = from 0
    where
      from k = let next = x + k * (y - x) in if within next then next : from (k + 1) else []
      within next = if y >= x then next <= z + (y - x) / 2 else next >= z + (y - x) / 2

-- Monoids

-- What a literal stands for under OverloadedStrings.
class IsString a where
  fromString :: String -> a

instance a ~ Char => IsString [a] where
  fromString text = text

-- Its other instances are in Data.List.NonEmpty.
data NonEmpty a = a :| [a]

instance Functor NonEmpty where
  fmap f ~(x :| xs) = f x :| map f xs

-- Each instance of the library says what its `stimes` is, as most differ from the default at 0.
class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  sconcat (x :| xs) = foldr1 (<>) (x : xs)
  stimes = stimesDefault

stimesDefault :: (Integral b, Semigroup a) => b -> a -> a
stimesDefault n x = if n <= 0 then error "positive multiplier expected" else bySquaring (<>) x n

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent n x = if n <= 0 then error "positive multiplier expected" else x

stimesMonoid, stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid n x = case compare n 0 of { LT -> error "negative multiplier"; EQ -> mempty; GT -> bySquaring mappend x n }
stimesIdempotentMonoid n x = case compare n 0 of { LT -> error "negative multiplier"; EQ -> mempty; GT -> x }

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat xs = foldr mappend mempty xs

-- The `mconcat` of the monoids of numbers, which base folds from the left.
combined, combinedFromLeft :: Monoid a => [a] -> a
combined [] = mempty
combined (x : xs) = x <> combined xs
combinedFromLeft xs = accumulate (<>) mempty xs

instance Semigroup [a] where
  (<>) = (++)
  stimes n xs = if n < 0 then error "negative multiplier" else copies n
    where copies k = if k <= 0 then [] else xs ++ copies (k - 1)

instance Monoid [a] where
  mempty = []
  mconcat = concat

instance Semigroup () where
  _ <> _ = ()
  sconcat _ = ()
  stimes _ _ = ()

instance Monoid () where
  mempty = ()
  mconcat _ = ()

instance Semigroup b => Semigroup (a -> b) where
  (f <> g) x = f x <> g x
  stimes n f x = stimes n (f x)

instance Monoid b => Monoid (a -> b) where
  mempty _ = mempty
  mconcat fs x = mconcat (map (\f -> f x) fs)

instance Semigroup (Either a b) where
  Left _ <> later = later
  first <> _ = first
  stimes = stimesIdempotent

instance Semigroup Ordering where
  EQ <> later = later
  first <> _ = first
  stimes = stimesIdempotentMonoid

instance Monoid Ordering where
  mempty = EQ

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> m = m
  m <> Nothing = m
  Just x <> Just y = Just (x <> y)
  stimes _ Nothing = Nothing
  stimes n (Just x) = case compare n 0 of { LT -> error "negative multiplier"; EQ -> Nothing; GT -> Just (stimes n x) }

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

-- Functors and monads

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  x <$ m = fmap (const x) m

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  m <*> n = liftA2 id m n
  liftA2 f m n = fmap f m <*> n
  m *> n = (id <$ m) <*> n
  m <* n = liftA2 const m n

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  m >> n = m >>= \_ -> n
  return = pure

class Monad m => MonadFail m where
  fail :: String -> m a

-- An action is only whether it passes, as an assertion does. Nothing gives its result: `>>=` has no meaning.
data IO a

foreign import prim "identity" asserting :: Bool -> IO a
foreign import prim "identity" succeeds :: IO a -> Bool

instance Functor IO where
  fmap _ m = asserting (succeeds m)

instance Applicative IO where
  pure _ = asserting True
  m <*> n = asserting (succeeds m && succeeds n)

instance Monad IO where
  m >> n = asserting (succeeds m && succeeds n)

instance MonadFail IO where
  fail _ = asserting False

(<$>) :: Functor f => (a -> b) -> f a -> f b
(<$>) = fmap

(=<<) :: Monad m => (a -> m b) -> m a -> m b
f =<< m = m >>= f

instance Functor [] where
  fmap = map

instance Applicative [] where
  pure x = [x]
  fs <*> xs = concatMap (\f -> map f xs) fs

instance Monad [] where
  xs >>= f = concatMap f xs

instance MonadFail [] where
  fail _ = []

instance Functor Maybe where
  fmap _ Nothing = Nothing
  fmap f (Just x) = Just (f x)

instance Applicative Maybe where
  pure = Just
  Nothing <*> _ = Nothing
  Just f <*> m = fmap f m
  Nothing *> _ = Nothing
  Just _ *> m = m

instance Monad Maybe where
  Nothing >>= _ = Nothing
  Just x >>= f = f x

instance MonadFail Maybe where
  fail _ = Nothing

instance Functor (Either e) where
  fmap _ (Left e) = Left e
  fmap f (Right x) = Right (f x)

instance Applicative (Either e) where
  pure = Right
  Left e <*> _ = Left e
  Right f <*> m = fmap f m

instance Monad (Either e) where
  Left e >>= _ = Left e
  Right x >>= f = f x

instance Functor ((,) a) where
  fmap f (x, y) = (x, f y)

instance Monoid a => Applicative ((,) a) where
  pure y = (mempty, y)
  (u, f) <*> (v, y) = (u <> v, f y)

instance Monoid a => Monad ((,) a) where
  (u, x) >>= f = case f x of (v, y) -> (u <> v, y)

instance Functor ((,,) a b) where
  fmap f (x, y, z) = (x, y, f z)

instance (Monoid a, Monoid b) => Applicative ((,,) a b) where
  pure z = (mempty, mempty, z)
  (t, u, f) <*> (v, w, z) = (t <> v, u <> w, f z)

instance (Monoid a, Monoid b) => Monad ((,,) a b) where
  (t, u, z) >>= f = case f z of (v, w, result) -> (t <> v, u <> w, result)

instance Functor ((,,,) a b c) where
  fmap f (w, x, y, z) = (w, x, y, f z)

instance (Monoid a, Monoid b, Monoid c) => Applicative ((,,,) a b c) where
  pure z = (mempty, mempty, mempty, z)
  (r, s, t, f) <*> (u, v, w, z) = (r <> u, s <> v, t <> w, f z)

instance (Monoid a, Monoid b, Monoid c) => Monad ((,,,) a b c) where
  (r, s, t, z) >>= f = case f z of (u, v, w, result) -> (r <> u, s <> v, t <> w, result)

instance Functor ((->) r) where
  fmap = (.)

instance Applicative ((->) r) where
  pure = const
  (f <*> g) x = f x (g x)

instance Monad ((->) r) where
  (f >>= g) x = g (f x) x

-- Folds

-- The methods after `product` are none in base. They are here so that lists have them by plain recursion.
-- Each default rests on the same method as in base, which shows where an instance's methods disagree.
class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  and, or :: t Bool -> Bool
  any, all :: (a -> Bool) -> t a -> Bool
  concat :: t [a] -> [a]
  concatMap :: (a -> [b]) -> t a -> [b]
  listByFoldMap, listByFoldr, listByFoldl' :: t a -> [a]
  listByFoldMap t = foldMap (\x -> [x]) t
  listByFoldr t = foldr (:) [] t
  listByFoldl' t = reverse (foldl' (flip (:)) [] t)
  fold t = foldMap id t
  foldMap f t = foldr (\x rest -> mappend (f x) rest) mempty t
  foldMap' f t = foldl' (\done x -> done <> f x) mempty t
  foldr f z t = foldr f z (listByFoldMap t)
  foldr' f z t = foldl' (flip f) z (foldl (flip (:)) [] t)
  foldl f z t = foldl f z (listByFoldMap t)
  foldl' f z t = foldl' f z (listByFoldr t)
  foldr1 f t = nonEmptyFold (foldr (\x later -> Just (maybe x (f x) later)) Nothing t)
  foldl1 f t = nonEmptyFold (foldl (\earlier y -> Just (maybe y (\x -> f x y) earlier)) Nothing t)
  toList t = foldr (:) [] t
  null t = foldr (\_ _ -> False) True t
  length t = foldl' (\n _ -> n + 1) 0 t
  elem x t = any (\y -> x == y) t
  maximum t = foldl1 (\x y -> if x >= y then x else y) (foldMap' (\x -> [x]) t)
  minimum t = foldl1 (\x y -> if x <= y then x else y) (foldMap' (\x -> [x]) t)
  sum t = sum (foldMap' (\x -> [x]) t)
  product t = product (foldMap' (\x -> [x]) t)
  and t = all id t
  or t = any id t
  any p t = any p (listByFoldMap t)
  all p t = all p (listByFoldMap t)
  concat t = foldr (++) [] t
  concatMap f t = foldr (\x rest -> f x ++ rest) [] t

nonEmptyFold :: Maybe a -> a
nonEmptyFold result = case result of { Just x -> x; Nothing -> error "empty structure" }

instance Foldable [] where
  fold xs = mconcat xs
  foldMap f xs = mconcat (map f xs)
  foldr _ z [] = z
  foldr f z (x : xs) = f x (foldr f z xs)
  foldl _ z [] = z
  foldl f z (x : xs) = foldl f (f z x) xs
  foldl' _ z [] = z
  foldl' f z (x : xs) = seq z (foldl' f (f z x) xs)
  foldr1 _ [x] = x
  foldr1 f (x : xs) = f x (foldr1 f xs)
  foldl1 f (x : xs) = foldl f x xs
  toList xs = xs
  listByFoldMap xs = xs
  listByFoldr xs = xs
  listByFoldl' xs = xs
  null [] = True
  null (_ : _) = False
  length [] = 0
  length (_ : xs) = 1 + length xs
  elem _ [] = False
  elem x (y : ys) = x == y || elem x ys
  maximum [x] = x
  maximum (x : xs) = max x (maximum xs)
  minimum [x] = x
  minimum (x : xs) = min x (minimum xs)
  sum [] = 0
  sum (x : xs) = x + sum xs
  product [] = 1
  product (x : xs) = x * product xs
  and [] = True
  and (x : xs) = x && and xs
  or [] = False
  or (x : xs) = x || or xs
  any _ [] = False
  any p (x : xs) = p x || any p xs
  all _ [] = True
  all p (x : xs) = p x && all p xs
  concat [] = []
  concat (xs : xss) = xs ++ concat xss
  concatMap _ [] = []
  concatMap f (x : xs) = f x ++ concatMap f xs

instance Foldable Maybe where
  foldr _ z Nothing = z
  foldr f z (Just x) = f x z
  foldMap f m = maybe mempty f m

instance Foldable (Either e) where
  foldr _ z (Left _) = z
  foldr f z (Right x) = f x z
  foldMap _ (Left _) = mempty
  foldMap f (Right x) = f x

instance Foldable ((,) a) where
  foldr f z (_, y) = f y z
  foldMap f (_, y) = f y
  length _ = 1
  null _ = False

-- The variants of the folds, which `translate/variants.ts` chooses.

accumulate, accumulateLazily :: (b -> a -> b) -> b -> [a] -> b
accumulate = foldl'
accumulateLazily = foldl

sumFromLeft, productFromLeft :: Num a => [a] -> a
sumFromLeft xs = accumulate (+) 0 xs
productFromLeft xs = accumulate (*) 1 xs

maximumFromLeft, minimumFromLeft :: Ord a => [a] -> a
maximumFromLeft (x : xs) = accumulate max x xs
minimumFromLeft (x : xs) = accumulate min x xs

foldrByFoldMap, foldrForcingResults :: Foldable t => (a -> b -> b) -> b -> t a -> b
foldrByFoldMap f z t = case foldMap (\x -> Inwards (f x)) t of Inwards whole -> whole z
foldrForcingResults f z t = foldl (\next x done -> next $! f x done) id t z

foldlByFoldMap, foldlForcingResults :: Foldable t => (b -> a -> b) -> b -> t a -> b
foldlByFoldMap f z t = case foldMap (\x -> Onwards (\done -> f done x)) t of Onwards whole -> whole z
foldlForcingResults f z t = foldr (\x next done -> next $! f done x) id t z

anyByFoldMap, allByFoldMap :: Foldable t => (a -> Bool) -> t a -> Bool
anyByFoldMap p t = getAny (foldMap (\x -> Any (p x)) t)
allByFoldMap p t = getAll (foldMap (\x -> All (p x)) t)

sumByFoldMap, productByFoldMap :: (Foldable t, Num a) => t a -> a
sumByFoldMap t = case foldMap' Added t of Added n -> n
productByFoldMap t = case foldMap' Multiplied t of Multiplied n -> n

maximumByFoldMap, minimumByFoldMap :: (Foldable t, Ord a) => t a -> a
maximumByFoldMap t = case foldMap' (\x -> Greatest (Just x)) t of Greatest m -> nonEmptyFold m
minimumByFoldMap t = case foldMap' (\x -> Least (Just x)) t of Least m -> nonEmptyFold m

-- The monoids in which they fold. Data.Monoid exports the first two.
newtype Any = Any { getAny :: Bool } deriving (Eq, Ord, Bounded, Show)
newtype All = All { getAll :: Bool } deriving (Eq, Ord, Bounded, Show)
newtype Inwards a = Inwards (a -> a)
newtype Onwards a = Onwards (a -> a)
newtype Added a = Added a
newtype Multiplied a = Multiplied a
newtype Greatest a = Greatest (Maybe a)
newtype Least a = Least (Maybe a)

instance Semigroup Any where { Any x <> Any y = Any (x || y); stimes = stimesIdempotentMonoid }
instance Semigroup All where { All x <> All y = All (x && y); stimes = stimesIdempotentMonoid }
instance Semigroup (Inwards a) where Inwards f <> Inwards g = Inwards (f . g)
instance Semigroup (Onwards a) where Onwards f <> Onwards g = Onwards (g . f)
instance Num a => Semigroup (Added a) where Added x <> Added y = Added (x + y)
instance Num a => Semigroup (Multiplied a) where Multiplied x <> Multiplied y = Multiplied (x * y)
instance Ord a => Semigroup (Greatest a) where Greatest m <> Greatest n = Greatest (preferring (>=) m n)
instance Ord a => Semigroup (Least a) where Least m <> Least n = Least (preferring (<=) m n)

instance Monoid Any where mempty = Any False
instance Monoid All where mempty = All True
instance Monoid (Inwards a) where mempty = Inwards id
instance Monoid (Onwards a) where mempty = Onwards id
instance Num a => Monoid (Added a) where { mempty = Added 0; mconcat = combinedFromLeft }
instance Num a => Monoid (Multiplied a) where { mempty = Multiplied 1; mconcat = combinedFromLeft }
instance Ord a => Monoid (Greatest a) where { mempty = Greatest Nothing; mconcat = combinedFromLeft }
instance Ord a => Monoid (Least a) where { mempty = Least Nothing; mconcat = combinedFromLeft }

preferring :: (a -> a -> Bool) -> Maybe a -> Maybe a -> Maybe a
preferring _ earlier Nothing = earlier
preferring _ Nothing later = later
preferring keeps (Just x) (Just y) = if keeps x y then Just x else Just y

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f t = foldr (\x rest -> f x >> rest) (return ()) t

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ t = foldr (>>) (return ()) t

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x t = not (elem x t)

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse f t = sequenceA (fmap f t)
  sequenceA t = traverse id t
  mapM = traverse
  sequence = sequenceA

instance Traversable [] where
  traverse _ [] = pure []
  traverse f (x : xs) = liftA2 (:) (f x) (traverse f xs)

instance Traversable Maybe where
  traverse _ Nothing = pure Nothing
  traverse f (Just x) = fmap Just (f x)

instance Traversable (Either e) where
  traverse _ (Left e) = pure (Left e)
  traverse f (Right x) = fmap Right (f x)

instance Traversable ((,) a) where
  traverse f (x, y) = fmap ((,) x) (f y)

-- Lists

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter p (x : xs) = if p x then x : filter p xs else filter p xs

head, last :: [a] -> a
head (x : _) = x
last [x] = x
last (_ : xs) = last xs

tail, init, reverse :: [a] -> [a]
tail (_ : xs) = xs
init [_] = []
init (x : xs) = x : init xs
reverse [] = []
reverse (x : xs) = reverse xs ++ [x]

(!!) :: [a] -> Int -> a
_ !! n | n < 0 = error "negative index"
(x : xs) !! n = if n == 0 then x else xs !! (n - 1)

replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x

-- The infinite lists have a meaning only together with what consumes them: see `translate/fusion/`.
iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

repeat :: a -> [a]
repeat x = x : repeat x

cycle :: [a] -> [a]
cycle (x : xs) = thenCycle [] x xs

-- `thenCycle ys x xs` is `ys ++ cycle (x : xs)`.
thenCycle :: [a] -> a -> [a] -> [a]
thenCycle [] x xs = x : thenCycle xs x xs
thenCycle (y : ys) x xs = y : thenCycle ys x xs

take, drop :: Int -> [a] -> [a]
take n _ | n <= 0 = []
take _ [] = []
take n (x : xs) = x : take (n - 1) xs
drop n xs | n <= 0 = xs
drop _ [] = []
drop n (_ : xs) = drop (n - 1) xs

-- Here and in `span`, `seq` looks as far into the list as base does before it returns the pair.
splitAt :: Int -> [a] -> ([a], [a])
splitAt n xs = seq (take n xs) (take n xs, drop n xs)

takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
takeWhile _ [] = []
takeWhile p (x : xs) = if p x then x : takeWhile p xs else []
dropWhile _ [] = []
dropWhile p (x : xs) = if p x then dropWhile p xs else x : xs

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span p xs = seq (takeWhile p xs) (takeWhile p xs, dropWhile p xs)
break p xs = span (\x -> not (p x)) xs

lookup :: Eq k => k -> [(k, v)] -> Maybe v
lookup _ [] = Nothing
lookup key ((k, v) : rest) = if key == k then Just v else lookup key rest

zip :: [a] -> [b] -> [(a, b)]
zip (x : xs) (y : ys) = (x, y) : zip xs ys
zip _ _ = []

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (x : xs) (y : ys) = f x y : zipWith f xs ys
zipWith _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((x, y) : rest) = (x : xs, y : ys)
  where (xs, ys) = unzip rest

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 (x : xs) (y : ys) (z : zs) = (x, y, z) : zip3 xs ys zs
zip3 _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (x : xs) (y : ys) (z : zs) = f x y z : zipWith3 f xs ys zs
zipWith3 _ _ _ _ = []

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((x, y, z) : rest) = (x : xs, y : ys, z : zs)
  where (xs, ys, zs) = unzip3 rest

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f z list = z : case list of
  [] -> []
  x : xs -> scanl f (f z x) xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ z [] = [z]
scanr f z (x : xs) = f x (head later) : later
  where later = scanr f z xs

scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs
scanr1 _ [] = []
scanr1 _ [x] = [x]
scanr1 f (x : xs) = f x (head later) : later
  where later = scanr1 f xs

-- Text

lines, words :: String -> [String]
lines [] = []
lines (c : cs) = takeWhile (/= '\n') (c : cs) : if c == '\n' then lines cs else drop 1 (lines cs)
words [] = []
words (c : cs) = if isSpace c then words cs else (c : takeWhile (not . isSpace) cs) : wordsAfterFirst cs

wordsAfterFirst :: String -> [String]
wordsAfterFirst [] = []
wordsAfterFirst (c : cs) = if isSpace c then words cs else wordsAfterFirst cs

unlines, unwords :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest
unwords [] = []
unwords (word : rest) = word ++ if null rest then [] else ' ' : unwords rest
