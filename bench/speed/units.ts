/**
 * The pieces of a generated project. A unit is a few functions and two true properties of them. All its functions
 * reach its `step`, whose body no other unit has, so no two units are the same up to names.
 */
import type { Random } from '../../prover/evaluate/inputs.ts';

export const PROPERTIES_PER_UNIT = 2;

export const BASE = `data Nat = Z | S Nat deriving (Eq, Show)

data List = Nil | Cons Nat List deriving (Eq, Show)

plus, minus, larger :: Nat -> Nat -> Nat
plus Z n = n
plus (S m) n = S (plus m n)
minus (S m) (S n) = minus m n
minus m _ = m
larger (S m) (S n) = S (larger m n)
larger Z n = n
larger m Z = m

double, half :: Nat -> Nat
double Z = Z
double (S n) = S (S (double n))
half (S (S n)) = S (half n)
half _ = Z

atMost :: Nat -> Nat -> Bool
atMost Z _ = True
atMost (S _) Z = False
atMost (S m) (S n) = atMost m n

append :: List -> List -> List
append Nil ys = ys
append (Cons x xs) ys = Cons x (append xs ys)

backwards :: List -> List
backwards Nil = Nil
backwards (Cons x xs) = append (backwards xs) (Cons x Nil)

size :: List -> Nat
size Nil = Z
size (Cons _ xs) = S (size xs)
`;

/** An expression in `x` with this many calls. */
export function expression(calls: number, random: Random): string {
  if (calls === 0) return 'x';
  if (random(2) === 0) return `(${['S', 'double', 'half'][random(3)]} ${expression(calls - 1, random)})`;
  const left = random(calls);
  const operands = [left, calls - 1 - left].map((each) => expression(each, random));
  return `(${['plus', 'minus', 'larger'][random(3)]} ${operands.join(' ')})`;
}

/** The second property needs the lemma that `mapped` distributes over `append`. */
function mapping(n: number): string {
  return `mapped${n} :: List -> List
mapped${n} Nil = Nil
mapped${n} (Cons x xs) = Cons (step${n} x) (mapped${n} xs)

prop_size${n} :: List -> Bool
prop_size${n} xs =
  size (mapped${n} xs) == size xs

prop_backwards${n} :: List -> Bool
prop_backwards${n} xs =
  mapped${n} (backwards xs) == backwards (mapped${n} xs)
`;
}

/** The second property needs a lemma about `atMost` and a successor. */
function filtering(n: number, random: Random): string {
  return `wanted${n} :: Nat -> Bool
wanted${n} x = atMost ${expression(random(3), random)} (step${n} x)

kept${n} :: List -> List
kept${n} Nil = Nil
kept${n} (Cons x xs)
  | wanted${n} x = Cons x (kept${n} xs)
  | otherwise = kept${n} xs

prop_append${n} :: List -> List -> Bool
prop_append${n} xs ys = kept${n} (append xs ys) == append (kept${n} xs) (kept${n} ys)

prop_shorter${n} :: List -> Bool
prop_shorter${n} xs = atMost (size (kept${n} xs)) (size xs)
`;
}

/** The properties need the associativity of `plus`, and a generalised accumulator. */
function summing(n: number): string {
  return `total${n} :: List -> Nat
total${n} Nil = Z
total${n} (Cons x xs) = plus (step${n} x) (total${n} xs)

loop${n} :: Nat -> List -> Nat
loop${n} acc Nil = acc
loop${n} acc (Cons x xs) = loop${n} (plus acc (step${n} x)) xs

prop_append${n} :: List -> List -> Bool
prop_append${n} xs ys =
  total${n} (append xs ys) == plus (total${n} xs) (total${n} ys)

prop_loop${n} :: List -> Bool
prop_loop${n} xs = loop${n} Z xs == total${n} xs
`;
}

/** A datatype of its own. The second property needs a lemma about `size` and `append`. */
function branching(n: number, random: Random): string {
  const labels = ['a', 'b', 'c'].slice(0, 1 + random(3));
  const node = (left: string, right: string, fields: readonly string[] = labels): string =>
    [`Node${n}`, left, ...fields, right].join(' ');
  const stepped = labels.map((label, i) => (i === 0 ? `(step${n} ${label})` : label));
  return `data Tree${n} = Leaf${n} | ${node(`Tree${n}`, `Tree${n}`, Array<string>(labels.length).fill('Nat'))} deriving (Eq, Show)

grown${n} :: Tree${n} -> Tree${n}
grown${n} Leaf${n} = Leaf${n}
grown${n} (${node('l', 'r')}) = ${node(`(grown${n} l)`, `(grown${n} r)`, stepped)}

labels${n} :: (Nat -> Nat) -> Tree${n} -> List
labels${n} _ Leaf${n} = Nil
labels${n} f (${node('l', 'r')}) = append (labels${n} f l) (Cons (f a) (labels${n} f r))

prop_labels${n}, prop_size${n} :: Tree${n} -> Bool
prop_labels${n} t = labels${n} id (grown${n} t) == labels${n} step${n} t
prop_size${n} t = size (labels${n} id (grown${n} t)) == size (labels${n} id t)
`;
}

const KINDS: readonly ((n: number, random: Random) => string)[] = [mapping, filtering, summing, branching];

/** The kinds take turns, so that a small project has the same mixture as a large one. */
export function unit(n: number, step: string, random: Random): string {
  const rest = KINDS[n % KINDS.length](n, random);
  return `-- Unit ${n}.\n\nstep${n} :: Nat -> Nat\nstep${n} x =\n  ${step}\n\n${rest}`;
}

/** The text with another body for the `step` of unit `n`, if it holds that unit. The properties stay true. */
export function withStepChanged(text: string, n: number): string {
  return text.replace(new RegExp(`^(step${n} x =\\n +)(.*)`, 'm'), '$1S (half ($2))');
}
