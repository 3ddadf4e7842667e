/** Shapes of laws of the library. Some are false, and some fail only by a crash, an overflow or an unlawful instance. */
import { read } from '../reading.ts';
import { arrow, BOOL, type Expression, INT, list, named, number, type Type } from '../syntax.ts';
import { anyNumber, anyType, type Scope } from './scope.ts';

/** `premise ==> left = right`, under the type of the sides. */
const ANY = {
  list: [
    'reverse (reverse xs) = xs',
    'reverse (xs ++ ys) = reverse ys ++ reverse xs',
    '(xs ++ ys) ++ xs = xs ++ (ys ++ xs)',
    'map f (xs ++ ys) = map f xs ++ map f ys',
    'map f (reverse xs) = reverse (map f xs)',
    'map f (take i xs) = take i (map f xs)',
    'filter p (xs ++ ys) = filter p xs ++ filter p ys',
    'filter p (filter p xs) = filter p xs',
    'take i xs ++ drop i xs = xs',
    'takeWhile p xs ++ dropWhile p xs = xs',
    'fst (span p xs) = takeWhile p xs',
    'head xs : tail xs = xs',
    'not (null xs) ==> init xs ++ [last xs] = xs',
    'notElem x xs ==> delete x xs = xs',
    'delete x (x : xs) = xs',
    'sort [x, y] = insert x [y]',
    'nub [x, x] = [x]',
  ],
  int: [
    'length (xs ++ ys) = length xs + length ys',
    'length (map f xs) = length xs',
    'length (insert x xs) = length (x : xs)',
    'length (zipWith g xs xs) = length xs',
    'length (replicate i x) = i',
  ],
  element: [
    'foldr g x (xs ++ ys) = foldr g (foldr g x ys) xs',
    'foldl g x (xs ++ ys) = foldl g (foldl g x xs) ys',
    "foldl g x xs = foldl' g x xs",
    'not (null xs) ==> head (map f xs) = f (head xs)',
    'last (xs ++ [x]) = x',
    'max x y = max y x',
    'maximum [x, y] = max x y',
    'x == y ==> f x = f y',
    'x <= y ==> min x y = x',
  ],
  bool: [
    'x == x',
    '(x <= y) || (y <= x)',
    'x < y = not (x >= y)',
    'x /= y = not (x == y)',
    'x == y = y == x',
    'elem x (xs ++ ys) = elem x xs || elem x ys',
    'elem x (insert x xs)',
    'all p (filter p xs)',
    'all p xs ==> all p (take i xs)',
    'any p (xs ++ ys) = any p xs || any p ys',
  ],
};

const NUMERIC = {
  list: ['map negate (map negate xs) = xs'],
  int: ['length (map abs xs) = length xs'],
  element: [
    'y /= zero ==> (div x y * y) + mod x y = x',
    'y /= zero ==> (quot x y * y) + rem x y = x',
    '(div x k * k) + mod x k = x',
    'div x k = quot x k',
    'x >= zero ==> mod x k = rem x k',
    'quot (negate x) k = negate (quot x k)',
    'div (x * k) k = x',
    'mod (x + k) k = mod x k',
    'abs x * signum x = x',
    '(x + y) - y = x',
    'pred (succ x) = x',
    'sum (xs ++ ys) = sum xs + sum ys',
    'product (reverse xs) = product xs',
  ],
  bool: [
    'abs x >= zero',
    '(x + k) > x',
    'x < y ==> (x + k) < (y + k)',
    'x < y ==> succ x <= y',
    'abs (rem x k) < abs k',
    'y > zero ==> mod x y >= zero',
    'even (x + x)',
    '(x * x) >= zero',
  ],
};

export interface Law {
  readonly premises: readonly Expression[];
  readonly claim: readonly Expression[];
  readonly type: Type;
}

/** `fill` gives what a letter of the law is to stand for. */
export function law(scope: Scope, fill: (type: Type) => Expression): Law {
  const { dice } = scope;
  const [shapes, element] = dice.chance(0.7) ? [ANY, anyType(scope, 0)] : [NUMERIC, anyNumber(scope)];
  const sides = { list: list(element), int: INT, element, bool: BOOL };
  const [type, text] = dice.pick(
    Object.entries(shapes).flatMap(([key, texts]) =>
      texts.map((each) => [sides[key as keyof typeof sides], each] as const),
    ),
  );
  const letters: Readonly<Record<string, Type>> = {
    x: element,
    y: element,
    xs: list(element),
    ys: list(element),
    i: INT,
    p: arrow([element], BOOL),
    f: arrow([element], element),
    g: arrow([element, element], element),
  };
  const filled = new Map([
    ['zero', number(0n, element)],
    ['k', number(dice.pick([-3n, -2n, -1n, 1n, 2n, 3n]), element)],
  ]);
  const meaning = (name: string): Expression => {
    if (name in letters && !filled.has(name)) filled.set(name, fill(letters[name]));
    return (
      filled.get(name) ?? named(name, name === 'sum' || name === 'product' ? element : undefined, element)
    );
  };
  const [claim, ...premises] = text.split(' ==> ').reverse();
  const readAll = (texts: readonly string[]): readonly Expression[] =>
    texts.map((each) => read(each, meaning));
  return { premises: readAll(premises), claim: readAll(claim.split(' = ')), type };
}
