import { describe, expect, it } from 'vitest';
import { loadFile } from '../../prover/index.ts';
import { outcomeWithin } from '../../prover/testing.ts';
import { scramble } from './index.ts';

const TIP = `
(declare-datatype list (par (a) ((nil) (cons (head a) (tail (list a))))))
(declare-datatypes ((Nat 0) (Colour 0)) (((Zero) (Succ (pred Nat))) ((Red) (Blue))))
(define-fun size ((n Int)) Int (abs n))
(define-fun abs ((n Nat)) Nat n)
(define-funs-rec ((even ((n Nat)) Bool) (odd ((n Nat)) Bool))
  ((match n ((Zero true) ((Succ m) (odd m)))) (ite ((_ is Zero) n) false (even (pred n)))))
(define-fun-rec append (par (a) (((xs (list a)) (ys (list a))) (list a)))
  (match xs ((nil ys) ((cons later zs) (cons later (append zs ys))))))
(declare-datatype Late ((later) (|much later|)))
(prove (par (a) (forall ((xs (list a)) (n Nat))
  (and (= (append xs (_ nil a)) xs) (distinct (even (abs n)) (odd n)) (= (size -1) 1)))))`;

const OLD = `
(set-logic ALL_SUPPORTED)
(declare-datatypes () ((Nat (succ (pred Nat)) (zero))))
(declare-fun plus (Nat Nat) Nat)
(declare-fun small (Nat) Bool)
(assert (forall ((n Nat)) (= (plus zero n) n)))
(assert (forall ((n Nat) (m Nat)) (= (plus (succ n) m) (succ (plus n m)))))
(assert (not (forall ((n Nat)) (small n))))
(assert (not (forall ((n Nat)) (or (is-succ n) (= (plus n n) n)))))
(check-sat)`;

const SHAPES = `
module Shapes (Shape (..), Sized (..), hidden) where
data Shape = Dot | Shape :& Shape | Box {inner :: Shape} deriving (Eq)
class Sized a where
  weight :: a -> Integer
instance Sized Shape where
  weight Dot = 1
  weight (left :& right) = weight left + weight right
  weight Box {inner} = weight inner
hidden = Dot`;

const MAIN = `{-# LANGUAGE LambdaCase, ScopedTypeVariables #-}
import Prelude hiding (reverse, (-), (.), (<>))
import qualified Prelude as P
import Shapes hiding (hidden)
import Test.QuickCheck

data Value = Integer Integer | Absent deriving (Eq)
infixr 5 <>
(<>) :: forall a. [a] -> [a] -> [a]
[] <> ys = ys
(x : xs) <> ys = x : xs <> ys
instance P.Semigroup Value where
  Absent <> other = if null ([] <> "") then other else Absent
  value <> _ = value
(f . g) x = f (g x)
a - b = a + (-b)
hidden = 2 :: Integer; unused = 'x'
reverse xs = go xs [] where go [] done = done
                            go whole@(_ : _) !done = let y = head whole
                                                         ys = tail whole
                                                     in go ys (y : done)
number = \\case Integer n -> n
               Absent -> 0

prop_weight shape = weight (Box shape :& Dot) - 1 == weight shape
prop_unit value = number (Absent P.<> value) == (number . id) value
prop_reverse = reverse [1, hidden] == P.reverse [1, 2]
wrong xs = reverse xs === (xs :: [Bool])`;

const LITERATE = 'Prose.\n\n> twice f x = f (f x)\n> flipped = not\n> prop_twice b = twice flipped b == b\n';

const PROGRAMS = [
  {
    files: { 'a.smt2': TIP },
    defined: 'list nil cons head tail Nat Colour Zero Succ pred Red size even odd append later xs zs n a',
    verdicts: { goal: 'proved' },
  },
  { files: { 'b.smt2': OLD }, defined: 'Nat succ pred zero plus small n m', verdicts: { goal: 'proved' } },
  {
    files: { 'Main.hs': MAIN, 'Shapes.hs': SHAPES },
    defined: 'Shape Dot Box inner Sized weight hidden Value Absent number go done xs shape prop_unit wrong',
    verdicts: { prop_weight: 'proved', prop_unit: 'proved', prop_reverse: 'proved', wrong: 'refuted' },
  },
  {
    files: { 'L.lhs': LITERATE },
    defined: 'twice flipped prop_twice f x b',
    verdicts: { prop_twice: 'proved' },
  },
].map((each) => ({ ...each, path: Object.keys(each.files)[0] }));

const sourcesOf = (files) => ({ read: (path) => files[path], includeDirs: [] });

function scrambled(files, seed) {
  const { texts, nameOf } = scramble(Object.keys(files)[0], sourcesOf(files), seed);
  return { texts: Object.fromEntries(texts), nameOf };
}

function statuses(path, files, names) {
  const file = loadFile(path, sourcesOf(files));
  expect(file.diagnostics).toEqual([]);
  expect(file.properties.map(({ name }) => name).sort()).toEqual(names.toSorted());
  return names.map((name) => {
    return outcomeWithin(file.prepare(name), 30_000).verdict.status;
  });
}

describe.each(PROGRAMS)('scrambling $path', ({ path, files, defined, verdicts }) => {
  it('keeps the verdicts', () => {
    const names = Object.keys(verdicts);
    expect(statuses(path, files, names)).toEqual(Object.values(verdicts));
    for (const seed of [0, 1, 2, 3]) {
      const { texts, nameOf } = scrambled(files, seed);
      expect(statuses(path, texts, names.map(nameOf))).toEqual(Object.values(verdicts));
    }
  });

  it('leaves none of its names', () => {
    const words = Object.values(scrambled(files, 1).texts).join('\n').match(/\w+/g);
    expect(defined.split(' ').filter((name) => words.includes(name))).toEqual([]);
  });

  it('gives another order', () => {
    const outline = (seed) => scrambled(files, seed).texts[path].replace(/[^()\n]/g, '');
    expect(new Set([0, 1, 2, 3, 4, 5].map(outline)).size).toBeGreaterThan(1);
  });

  it('depends on the seed alone', () => {
    expect(scrambled(files, 7).texts).toEqual(scrambled(files, 7).texts);
    expect(scrambled(files, 7).texts).not.toEqual(scrambled(files, 8).texts);
  });
});

it('reorders axioms, and keeps the goal after them', () => {
  const axioms = [1, 2, 3, 4, 5].map((n) => `(assert (not (= c ${n})))`);
  const text = ['(declare-const c Int)', ...axioms, '(assert (not (= c 6)))', '(check-sat)'].join('\n');
  const numbers = scrambled({ 'a.smt2': text }, 1)
    .texts['a.smt2'].match(/(?<= )\d/g)
    .join('');
  expect(numbers).toMatch(/^[1-5]{5}6$/);
  expect(numbers).not.toBe('123456');
});

it("renames the user's operators and constructors where the library has the same names", () => {
  const { texts, nameOf } = scrambled({ 'Main.hs': MAIN, 'Shapes.hs': SHAPES }, 1);
  expect(texts['Main.hs']).toContain(`= ${nameOf('Integer')} Integer |`);
  expect(texts['Main.hs']).toContain(`infixr 5 ${nameOf('<>')}`);
  expect(texts['Shapes.hs']).not.toContain(':& ');
});

it.each([
  ['{-# LANGUAGE CPP #-}\n#if 1\nx = 1\n#endif', 'C preprocessor'],
  ['module Main where { x = 1; y = 2 }', 'between braces'],
])('refuses %j', (text, reason) => {
  expect(() => scrambled({ 'Main.hs': text }, 1)).toThrow(reason);
});

it('refuses a theory', () => {
  expect(() => scrambled({ 'T.thy': 'theory T imports Main begin end' }, 1)).toThrow('an Isabelle theory');
});
