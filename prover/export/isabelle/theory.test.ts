import { describe, expect, it } from 'vitest';
import { exportIsabelle, loadFile } from '../../index.ts';
import { outcomeWithin } from '../../testing.ts';
import { comment } from './document.ts';

function decided(path, text, develop = false, only = () => true) {
  const file = loadFile(path, { read: (wanted) => (wanted === path ? text : undefined), includeDirs: [] });
  expect(file.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return file.properties
    .filter(({ name }) => only(name))
    .map(({ name }) => {
      return {
        name,
        ...outcomeWithin(file.prepare(name), 8000, { develop }),
      };
    });
}

const exported = (path, text) =>
  exportIsabelle(decided(path, text, true).map(({ development }) => development));

/** The verdict on each theorem, or on each lemma too, when our own front end reads the theory. */
function readBack({ text, entries }, all = false) {
  const isWanted = (name) => all || entries.some(({ theorem }) => theorem === name);
  return Object.fromEntries(
    decided('Zeno.thy', text, false, isWanted).map(({ name, verdict }) => [name, verdict.status]),
  );
}

const LISTS = `
import Zeno
data Rose a = Rose a [Rose a]
rev [] = []
rev (set : end) = rev end ++ [set]
count :: Integer -> [Integer] -> Integer
count _ [] = 0
count n (x : xs) = if n == x then 1 + count n xs else count n xs
lemma xs = go xs [] where
  go [] done = done
  go (y : ys) done = go ys (y : done)
swap (a, b, c) = (c, b, a)
prop_rev xs = prove (rev (rev xs) :=: xs)
prop_count n xs = prove (count n (rev xs) :=: count n xs)
prop_local xs = prove (lemma xs :=: rev xs)
prop_wide t = prove (swap (swap t) :=: t)`;

const TIP = `
(declare-datatype Peano ((zero) (succ (before Peano))))
(define-fun-rec |+2| ((x Peano) (y Peano)) Peano (match x ((zero y) ((succ z) (succ (|+2| z y))))))
(prove (forall ((x Peano) (y Peano)) (= (|+2| x y) (|+2| y x))))`;

const THEORY = `theory T imports Main begin
inductive threes :: "nat ⇒ bool" where "threes 0" | "threes n ⟹ threes (n + 3)"
function upto_sum :: "nat ⇒ nat ⇒ nat" where "upto_sum i n = (if n < i then 0 else i + upto_sum (i + 1) n)"
  by pat_completeness auto
termination by lexicographic_order
function search :: "(nat ⇒ bool) ⇒ nat ⇒ nat" where "search P n = (if P n then n else search P (n + 1))"
  by pat_completeness auto
datatype tree = Leaf | Node "tree list"
fun leaves :: "tree ⇒ nat" and all_leaves :: "tree list ⇒ nat" where
  "leaves Leaf = 1" | "leaves (Node ts) = all_leaves ts"
| "all_leaves [] = 0" | "all_leaves (t # ts) = leaves t + all_leaves ts"
lemma thirds: "threes n ⟹ threes (n + 6)" sorry
lemma divides: "threes n ⟹ n mod 3 = 0" sorry
lemma empty_sum: "upto_sum (n + 1) n = 0" sorry
lemma found: "search_dom (P, n) ⟹ P (search P n)" sorry
lemma joined: "all_leaves (ts @ us) = all_leaves ts + all_leaves us" sorry
end`;

describe('a theory is read back and proved again', () => {
  it('from Haskell, with all its lemmas', () => {
    const theory = exported('Lists.hs', LISTS);
    expect(theory.entries.map(({ theorem }) => theorem)).toEqual([
      'prop_rev',
      'prop_count',
      'prop_local',
      'prop_wide',
    ]);
    const verdicts = readBack(theory, true);
    expect(Object.keys(verdicts).length).toBeGreaterThan(8);
    expect(Object.entries(verdicts).filter(([, status]) => status !== 'proved')).toEqual([]);
  });

  it('from TIP', () => expect(readBack(exported('add.smt2', TIP))).toEqual({ goal: 'proved' }));

  it('from Isabelle', () => {
    const theory = exported('T.thy', THEORY);
    expect(theory.text).toMatch(/^inductive threes [^]*^termination upto_sum\n[^]*measures/m);
    expect(theory.text).not.toMatch(/^termination search/m);
    const verdicts = readBack(theory);
    expect(Object.keys(verdicts)).toEqual(['thirds', 'divides', 'empty_sum', 'found', 'joined']);
    expect(new Set(Object.values(verdicts))).toEqual(new Set(['proved']));
  });

  it('but not once a statement is falsified', () => {
    const theory = exported('Lists.hs', LISTS);
    const text = theory.text.replace('shows "rev (rev xs) = xs"', 'shows "rev xs = xs"');
    expect(readBack({ ...theory, text }).prop_rev).toBe('refuted');
  });
});

it.each([
  '" ML ‹x› "',
  '*) ML ‹x› (*',
  '(*) ML ‹x›',
  '› ML ‹',
  '\nML ‹x›\n',
  '` ML {*x*} `',
  'ML',
  'setup',
  'oracle',
])('the name %j opens no command', (name) => {
  const [type, zero, next, fn, x] = [' ', '  ', '   ', '', '    '].map((end) => `|${name}${end}|`);
  const { text, entries } = exported(
    'names.smt2',
    `(declare-datatype ${type} ((${zero}) (${next} (before ${type}))))
       (define-fun-rec ${fn} ((${x} ${type})) ${type} (match ${x} ((${zero} ${zero}) ((${next} y) (${next} (${fn} y))))))
       (prove (forall ((${x} ${type})) (= (${fn} ${x}) ${x})))`,
  );
  expect(entries).toMatchObject([{ theorem: 'goal' }]);
  // Comments nest, so each must have no bracket of one inside.
  const outside = text.replace(/^\(\* (?:(?!\(\*|\*\)).)* \*\)$/gm, '');
  expect(outside).not.toMatch(/\(\*|\*\)|`|\{\*|\\<(open|close)>|(?<![\w'])(ML|setup|oracle)(?![\w'])/);
});

it('a comment holds no bracket of a comment, and no symbol of the user’s', () => {
  expect(comment('a (*) b *) \\<comment> ‹c›\n(')).toBe('(* a ( * ) b * ) ?<comment> ?c? ( *)');
});

describe('a theory', () => {
  const WORDS = `
import Data.Word
import Test.QuickCheck
collatz :: Integer -> Integer
collatz n | n <= 1 = 0 | even n = collatz (div n 2) | otherwise = collatz (3 * n + 1)
prop_wraps a = (a :: Word8) + 255 == a - 1
prop_ends n = collatz n == 0
prop_head x xs = head (x : xs) == (x :: Bool)`;
  const theory = exported('Words.hs', WORDS);

  it('is ASCII, and takes nothing on trust', () => {
    expect(theory.entries.map(({ refusal }) => refusal)).toEqual([null, null, null]);
    expect(theory.text).toMatch(/^[\n -~]*$/);
    expect(theory.text).not.toMatch(/\b(sorry|oops|axiomatization|axioms|ML|undefined>)\b/);
  });

  it('gives numbers that wrap around a type of their own', () => {
    expect(theory.text).toContain('typedef Word8 = "{0..255 :: int}"');
  });

  it('has an assumption as a premise', () => {
    expect(theory.text).toMatch(
      /theorem prop_ends:\n.*\n {2}assumes a1: "\\<forall>\w+\. collatz_dom \w+"\n {2}shows/,
    );
  });

  it('says which lines each property rests on', () => {
    const lines = theory.text.split('\n');
    const [wraps, ends] = theory.entries.map((entry) =>
      entry.lines.flatMap(([first, last]) => lines.slice(first - 1, last)).join('\n'),
    );
    expect([/typedef Word8/.test(wraps), /collatz/.test(wraps), /theorem prop_wraps/.test(wraps)]).toEqual([
      true,
      false,
      true,
    ]);
    expect([
      /typedef Word8/.test(ends),
      /function collatz/.test(ends),
      /theorem prop_ends/.test(ends),
    ]).toEqual([false, true, true]);
  });

  it('keeps apart two definitions with one name, and shares those that are the same', () => {
    const source = (value) => `f :: Bool -> Bool\nf x = ${value}\nprop_f x = f (f x) == x`;
    const developments = ['x', 'not x', 'x'].map(
      (value) => decided('M.hs', source(value), true)[0].development,
    );
    const { text, entries } = exportIsabelle(developments);
    expect(text.match(/^definition f\w*/gm)).toEqual(['definition f', 'definition f_2']);
    expect(entries.map(({ theorem }) => theorem)).toEqual(['prop_f', 'prop_f_2', 'prop_f_3']);
  });

  it('names what cannot be exported, and has the rest', () => {
    const { entries } = exported(
      'T.thy',
      `theory T imports Main begin
function (tailrec) up :: "nat ⇒ nat" where "up n = up (n + 1)" by pat_completeness auto
lemma "up 0 = up 1" sorry
lemma fine: "rev [x] = [x]" sorry
end`,
    );
    expect(entries).toMatchObject([
      { theorem: null, refusal: expect.stringContaining('tail recursion') },
      { theorem: 'fine' },
    ]);
  });
});
