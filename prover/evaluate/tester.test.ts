import { describe, expect, it, vi } from 'vitest';
import { readHaskell } from '../front-ends/haskell.ts';
import { testingContext } from '../search/admission.ts';
import { openUp } from '../trusted/logic/conjecture.ts';
import { and } from '../trusted/logic/formulas.ts';
import { substitute } from '../trusted/logic/substitution.ts';
import { variable } from '../trusted/logic/terms.ts';

const DEFINITIONS = `import Test.QuickCheck
data Avl = Leaf | Fork Avl Integer Avl
tall Leaf = 0
tall (Fork _ h _) = h
fork l r = Fork l (1 + max (tall l) (tall r)) r
avl Leaf = True
avl (Fork l h r) = avl l && avl r && h == tall (fork l r) && abs (tall l - tall r) < 2

data Colour = Red | Black deriving Eq
data Rb = End | Rb Colour Rb Integer Rb
isRed (Rb Red _ _ _) = True
isRed _ = False
blacks End = 0 :: Integer
blacks (Rb c l _ _) = blacks l + (if c == Black then 1 else 0)
keys End = []
keys (Rb _ l k r) = keys l ++ k : keys r
redBlack End = True
redBlack (Rb c l k r) = redBlack l && redBlack r && blacks l == blacks r
  && (c == Black || not (isRed l || isRed r)) && all (< k) (keys l) && all (> k) (keys r)

data Ty = Nat | Truth | Ty :-> Ty deriving Eq
data Tm = Zero | Yes | Var Int | Succ Tm | Null Tm | Lam Ty Tm | App Tm Tm
typed g t = case t of
  Zero -> Just Nat
  Yes -> Just Truth
  Var i -> lookup i (zip [0 .. length g] g)
  Succ a -> if typed g a == Just Nat then Just Nat else Nothing
  Null a -> if typed g a == Just Nat then Just Truth else Nothing
  Lam s b -> fmap (s :->) (typed (s : g) b)
  App f a -> case typed g f of
    Just (s :-> r) | typed g a == Just s -> Just r
    _ -> Nothing
apps t = case t of
  App f a -> 1 + apps f + apps a
  Lam _ b -> apps b
  Succ a -> apps a
  Null a -> apps a
  _ -> 0 :: Integer
size t = case t of
  App f a -> 1 + size f + size a
  Lam _ b -> 1 + size b
  Succ a -> 1 + size a
  Null a -> 1 + size a
  _ -> 1 :: Integer
`;

function conjectureOf(property) {
  const text = `${DEFINITIONS}prop ${property}`;
  const program = readHaskell('M.hs', {
    read: (path) => (path === 'M.hs' ? text : undefined),
    includeDirs: [],
  });
  expect(program.diagnostics).toEqual([]);
  const statement = program.properties[0].translate();
  return { tester: testingContext(program, statement).tester, ...openUp(statement.formula) };
}

function tested(property) {
  const { tester, premises, conclusion } = conjectureOf(property);
  return tester.test(premises, conclusion);
}

describe('under premises that random inputs seldom meet', () => {
  it.each([
    't = avl t ==> tall t < 4',
    'l r = avl l ==> avl r ==> tall l > 2 ==> tall l == tall r + 1 ==> tall (fork l r) == tall l',
    't = redBlack t ==> length (keys t) < 6',
    't = typed [] t /= Nothing ==> apps t == 0 || size t < 5',
    'x y = 3 * x == 30000 + y ==> y > 500 ==> x < (y :: Integer)',
  ])('%s is found false', (property) => expect(tested(property)).toBe('false'));

  it('a true conjecture holds', () =>
    expect(tested('l r = avl l ==> avl r ==> tall l > 2 ==> tall l == tall r ==> avl (fork l r)')).toBe(
      'holds',
    ));

  it('premises that nothing meets are no evidence', () =>
    expect(tested('t = avl t ==> tall t < 0 ==> tall t == 7')).toBe('vacuous'));

  it('observations are made on large inputs that meet them, the same in every run', () => {
    const observed = () => {
      const { tester, premises, conclusion } = conjectureOf('t = avl t ==> tall t > 3');
      return tester.observe(premises, [conclusion, ...premises], 100, 10_000);
    };
    const rows = observed();
    expect(rows).toContainEqual([true, true]);
    expect(rows.every(([, isValid]) => isValid === true)).toBe(true);
    expect(observed()).toEqual(rows);
  });

  it('a premise is solved once, whatever its variables are called', () => {
    const { tester, premises } = conjectureOf('t = avl t ==> True');
    const premise = and(premises);
    const [t] = premise.variables;
    expect(tester.premiseSolver.solutions(substitute(premise, new Map([[t, variable('u', t.type)]])))).toBe(
      tester.premiseSolver.solutions(premise),
    );
  });
});

it('does not narrow where random inputs meet the premises', () => {
  const { tester, premises, conclusion } = conjectureOf('xs x = elem x xs ==> length (xs :: [Bool]) > 0');
  const solutions = vi.spyOn(tester.premiseSolver, 'solutions');
  expect(tester.test(premises, conclusion)).toBe('holds');
  expect(solutions).not.toHaveBeenCalled();
});
