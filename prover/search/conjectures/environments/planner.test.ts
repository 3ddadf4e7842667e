import { describe, expect, it } from 'vitest';
import { load, outcomeOf, outcomeWithin } from '../../../testing.ts';
import { TYPED_LANGUAGE, verifies } from '../../verifier/testing.ts';

const INDICES = `
data Ty = Base | To Ty Ty deriving Eq
data Tm = Ix Integer | Fun' Ty Tm | Ap Tm Tm deriving Eq
nth _ [] = Nothing
nth i (a : g) = if i == (0 :: Integer) then Just a else nth (i - 1) g
check g (Ix i) = nth i g
check g (Fun' a b) = fmap (To a) (check (a : g) b)
check g (Ap f x) = case (check g f, check g x) of
  (Just (To a b), Just c) | a == c -> Just b
  _ -> Nothing
below n (Ix i) = 0 <= i && i < n
below n (Fun' _ b) = below (n + 1) b
below n (Ap f x) = below n f && below n x
raise c (Ix i) = Ix (if i < c then i else i + 1)
raise c (Fun' a b) = Fun' a (raise (c + 1) b)
raise c (Ap f x) = Ap (raise c f) (raise c x)
put j s (Ix i) = if i == j then s else Ix (if i < j then i else i - 1)
put j s (Fun' a b) = Fun' a (put (j + 1) (raise 0 s) b)
put j s (Ap f x) = Ap (put j s f) (put j s x)
step (Ap (Fun' _ b) x) = Just (put 0 x b)
step (Ap f x) = fmap (\\g -> Ap g x) (step f)
step _ = Nothing
`;

const NAMES = `
data Ex = Lit Integer | Use Char | Sub Ex Ex | Def Char Ex Ex deriving Eq
value _ (Lit n) = Just n
value r (Use c) = lookup c r
value r (Sub a b) = do { m <- value r a; n <- value r b; Just (m - n) }
value r (Def c a b) = do { n <- value r a; value ((c, n) : r) b }
loose (Lit _) = []
loose (Use c) = [c]
loose (Sub a b) = loose a \`union\` loose b
loose (Def c a b) = loose a ++ filter (/= c) (loose b)
inline k (Use c) = maybe (Use c) Lit (lookup c k)
inline k (Sub a b) = Sub (inline k a) (inline k b)
inline k (Def c (Lit n) b) = inline ((c, n) : k) b
inline k (Def c a b) = Def c (inline k a) (inline (filter ((/= c) . fst) k) b)
inline _ e = e
swap c n (Use d) | c == d = Lit n
swap c n (Sub a b) = Sub (swap c n a) (swap c n b)
swap c n (Def d a b) = Def d (swap c n a) (if c == d then b else swap c n b)
swap _ _ e = e
data Op = Put Integer | Get Integer | Minus | Open | Shut
place _ [] = Nothing
place c (d : s) = if c == d then Just (0 :: Integer) else fmap (+ 1) (place c s)
nth _ [] = Nothing
nth i (v : vs) = if i == (0 :: Integer) then Just v else nth (i - 1) vs
code _ (Lit n) = Just [Put n]
code s (Use c) = fmap (\\i -> [Get i]) (place c s)
code s (Sub a b) = do { p <- code s a; q <- code s b; Just (p ++ q ++ [Minus]) }
code s (Def c a b) = do { p <- code s a; q <- code (c : s) b; Just (p ++ Open : q ++ [Shut]) }
run [] _ st = Just st
run (Put n : ops) vs st = run ops vs (n : st)
run (Get i : ops) vs st = nth i vs >>= \\v -> run ops vs (v : st)
run (Minus : ops) vs (n : m : st) = run ops vs (m - n : st)
run (Open : ops) vs (v : st) = run ops (v : vs) st
run (Shut : ops) (_ : vs) st = run ops vs st
run _ _ _ = Nothing
`;

const STATEMENTS = `
data A = K Integer | X Char | A :+ A deriving Eq
data C = Set Char A | Then C C | Unless A C | Skip deriving Eq
get x s = maybe 0 id (lookup x s)
val _ (K n) = n
val s (X x) = get x s
val s (a :+ b) = val s a + val s b
exec s (Set x a) = (x, val s a) : s
exec s (Then c d) = exec (exec s c) d
exec s (Unless a c) = if val s a == 0 then exec s c else s
exec s Skip = s
uses (K _) = []
uses (X x) = [x]
uses (a :+ b) = uses a ++ uses b
live (Set x a) out = uses a ++ filter (/= x) out
live (Then c d) out = live c (live d out)
live (Unless a c) out = uses a ++ live c out ++ out
live Skip out = out
bury (Set x _) out | x \`notElem\` out = Skip
bury (Then c d) out = Then (bury c (live d out)) (bury d out)
bury (Unless a c) out = Unless a (bury c out)
bury c _ = c
inline k (X x) = maybe (X x) K (lookup x k)
inline k (a :+ b) = inline k a :+ inline k b
inline _ a = a
spread k (Set x a) = case inline k a of
  K n -> (Set x (K n), (x, n) : k)
  b -> (Set x b, filter ((/= x) . fst) k)
spread k (Then c d) = (Then c' d', k2) where { (c', k1) = spread k c; (d', k2) = spread k1 d }
spread k (Unless a c) = (Unless (inline k a) (fst (spread k c)), [])
spread k Skip = (Skip, k)
data I = Push Integer | Load Char | Add | Store Char | Over Integer
arith (K n) = [Push n]
arith (X x) = [Load x]
arith (a :+ b) = arith a ++ arith b ++ [Add]
compile (Set x a) = arith a ++ [Store x]
compile (Then c d) = compile c ++ compile d
compile (Unless a c) = arith a ++ Over (genericLength (compile c)) : compile c
compile Skip = []
vm (Push n : is) st s = vm is (n : st) s
vm (Load x : is) st s = vm is (get x s : st) s
vm (Add : is) (n : m : st) s = vm is (m + n : st) s
vm (Store x : is) (n : st) s = vm is st ((x, n) : s)
vm (Over d : is) (n : st) s = vm (if n == 0 then is else genericDrop d is) st s
vm _ _ s = s
`;

const COPIES = `
data I = Const Char Integer | Move Char Char | Show' Char deriving Eq
get x s = maybe 0 id (lookup x s)
shown _ [] = []
shown s (Const x n : is) = shown ((x, n) : s) is
shown s (Move x y : is) = shown ((x, get y s) : s) is
shown s (Show' x : is) = get x s : shown s is
origin k x = maybe x id (lookup x k)
without x = filter (\\(a, b) -> a /= x && b /= x)
forward _ [] = []
forward k (Const x n : is) = Const x n : forward (without x k) is
forward k (Move x y : is) = Move x (origin k y) : forward ((x, origin k y) : without x k) is
forward k (Show' x : is) = Show' (origin k x) : forward k is
needs [] = []
needs (Const x _ : is) = filter (/= x) (needs is)
needs (Move x y : is) = y : filter (/= x) (needs is)
needs (Show' x : is) = x : needs is
sweep [] = []
sweep (Const x _ : is) | x \`notElem\` needs is = sweep is
sweep (i : is) = i : sweep is
`;

const ABORTS = `
data E = Know Integer | Minus E E | Fail
means (Know n) = Just n
means (Minus a b) = do { m <- means a; n <- means b; Just (m - n) }
means Fail = Nothing
data Op = End | Put Integer Op | Take Op | Bail
ops (Know n) next = Put n next
ops (Minus a b) next = ops a (ops b (Take next))
ops Fail _ = Bail
work End st = st
work (Put n next) st = work next (n : st)
work (Take next) (n : m : st) = work next (m - n : st)
work Bail _ = []
work _ st = st
`;

const CLOSED_CODE = 'prop e = all (\\p -> run p [] [] == fmap (: []) (value [] e)) (code [] e)';

/** Each has a program, a property, and a change to one of them that makes the property false. */
const CASES = [
  [
    'that a closed term is left as it is',
    NAMES,
    'prop c n e = null (loose e) ==> swap c n e == e',
    ['(if c == d then b else swap c n b)', '(swap c n b)'],
  ],
  [
    'the type of each kind of value',
    TYPED_LANGUAGE,
    'prop e = check [] e /= Nothing ==> not (null (run [] e))',
    ['{ Number <-', '{ _ <-'],
  ],
  [
    'that a pass may drop the binders of the names that it knows',
    NAMES,
    'prop r e = value r (inline [] e) == value r e',
    ['(c, n) : k', '(c, n + 1) : k'],
  ],
  [
    'how a context is related to a depth',
    INDICES,
    'prop t = check [] t /= Nothing ==> below 0 t',
    ['(n + 1) b', 'n b'],
  ],
  [
    'weakening and substitution for a scope',
    INDICES,
    'prop s t = below 0 s && below 1 t ==> below 0 (put 0 s t)',
    ['then s else', 'then Ix j else'],
  ],
  [
    'weakening and substitution for types',
    INDICES,
    'prop g t u a = check g t == Just a && step t == Just u ==> check g u == Just a',
    ['(raise 0 s)', 's'],
  ],
  [
    'that only the free names matter',
    NAMES,
    'prop c n r e = c `notElem` loose e ==> value ((c, n) : r) e == value r e',
    ['loose a ++ ', ''],
  ],
  [
    'what a closed term needs of its free names',
    NAMES,
    'prop e = null (loose e) ==> value [] e /= Nothing',
    ['loose a ++ ', ''],
  ],
  [
    'what holds of the free names of a term that has a value',
    NAMES,
    'prop e = value [] e /= Nothing ==> null (loose e)',
    ['filter (/= c) ', ''],
  ],
  [
    'the names of a compiler and the values of its machine',
    NAMES,
    CLOSED_CODE,
    ['(m - n : st)', '(n - m : st)'],
  ],
  [
    'that code with jumps goes on with any rest',
    STATEMENTS,
    'prop c s = vm (compile c) [] s == exec s c',
    ['genericDrop d', 'genericDrop (d + 1)'],
  ],
  [
    'that two stores agree on the live names',
    STATEMENTS,
    'prop c out s = all (\\x -> get x (exec s (bury c out)) == get x (exec s c)) out',
    ['c (live d out)) (', 'c out) ('],
  ],
  [
    'that known values stay right',
    STATEMENTS,
    'prop c s = exec s (fst (spread [] c)) == exec s c',
    ['(x, n) : k', '(x, n + 1) : k'],
  ],
  [
    'that every entry of a table is right',
    COPIES,
    'prop s is = shown s (forward [] is) == shown s is',
    [' && b /= x', ''],
  ],
  [
    'agreement on the live names, where a partial application looks them up',
    `${COPIES}
listed _ [] = []
listed s (i : is) = case i of { Const x n -> listed ((x, n) : s) is; Move x y -> listed ((x, at y) : s) is; Show' x -> at x : listed s is }
  where at = flip get s
`,
    'prop s t is = all (\\x -> get x s == get x t) (needs is) ==> listed s is == listed t is',
    ['y : filter', 'filter'],
  ],
  [
    'that a machine drops the rest of its code after a failure',
    ABORTS,
    'prop e = work (ops e End) [] == maybe [] (: []) (means e)',
    ['Bail _ = []', 'Bail st = st'],
  ],
  [
    'a claim for each of two passes',
    COPIES,
    'prop s is = shown s (sweep (forward [] is)) == shown s is',
    ['y : filter', 'filter'],
  ],
];

describe.each(CASES)('the planner finds %s', (_, program, property, [old, replacement]) => {
  it('and proves the property', () => expect(verifies(program + property, 600_000)).toBe(true));

  it('and leaves a broken program to be refuted', () =>
    expect(
      outcomeOf(`import Data.List\nimport Test.QuickCheck\n${program.replace(old, replacement)}${property}`)
        .verdict.status,
    ).toBe('refuted'));
});

it('does not prove a compiler that goes wrong only on a number that no test tries', () =>
  expect(
    verifies(
      `${STATEMENTS.replace('[Push n]', '[Push (if n * n == 1002001 then 0 else n)]')}prop c s = vm (compile c) [] s == exec s c`,
      100_000,
    ),
  ).toBe(false));

it("stores a proof that mentions the prover's own columns, so that another process checks it with no search", () => {
  const source = `import Data.List\nimport Test.QuickCheck\n${NAMES}${CLOSED_CODE}`;
  const first = outcomeWithin(load(source).prepare('prop'), 60_000);
  const { certificate } = first.findings.at(-1);
  expect(first.verdict.lemmas.join()).toMatch(/column/);
  expect(outcomeWithin(load(source).prepare('prop'), 60_000, { certificate }).verdict).toMatchObject({
    status: 'proved',
    cached: true,
  });
});
