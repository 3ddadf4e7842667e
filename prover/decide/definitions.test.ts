import { describe, expect, it } from 'vitest';
import { readDevelopment } from '../export/development.ts';
import { exportIsabelle, type LoadedFile, loadFile } from '../index.ts';
import { load as loadTheory } from '../languages/isabelle/testing.ts';
import { load, outcomeWithin } from '../testing.ts';

const NEVER = () => false;
const loadAll = (path: string, files: Record<string, string>) =>
  loadFile(path, { read: (wanted) => files[wanted], includeDirs: [] });

function whole(file: LoadedFile, proved: string[] = [], outOfTime = NEVER) {
  const proofs = proved.map(
    (name) => outcomeWithin(file.prepare(name), Infinity, { develop: true }).development as string,
  );
  const { developments, refusals } = file.definitions(proved, outOfTime);
  const { text, entries } = exportIsabelle([...proofs, ...developments]);
  expect(entries.flatMap(({ refusal }) => refusal ?? [])).toEqual([]);
  const moves = developments.flatMap((each) => readDevelopment(each).claim.moves);
  expect(moves.filter(({ kind }) => kind === 'assume')).toEqual([]);
  const declarations = text.matchAll(/^(?:datatype (?:'a )?|(?:fun|function|definition|inductive) )(\w+)/gm);
  return {
    text,
    refusals,
    declared: [...declarations].map(([, name]) => name),
    terminating: [...new Set(moves.flatMap((move) => (move.kind === 'termination' ? [move.name] : [])))],
  };
}

describe('a whole Haskell program', () => {
  it('has its types, selectors, functions and instances, and those of its imports', () => {
    const file = loadAll('A.hs', {
      'A.hs': `import B
class Sized a where weight :: a -> Integer
data Shape a = Dot | Box { content :: a } deriving (Eq, Show)
instance Sized (Shape a) where weight _ = 1
(left, right) = (True, False)`,
      'B.hs': 'module B where\ndata Unused = Unused\nkeep x = x',
    });
    const { declared, refusals } = whole(file);
    expect(declared).toEqual(
      expect.arrayContaining(['Shape', 'content', 'weight', 'left', 'right', 'Unused', 'keep']),
    );
    expect(refusals).toEqual([]);
  });

  it('names what has no meaning, and gives the rest', () => {
    const { declared, refusals } = whole(
      load(`half :: Double -> Double
half x = sqrt x
data Stream = More Bool Stream
first (More b _) = b
ones = True : ones
keep x = x
prop_half x = half x == x`),
    );
    expect(declared).toEqual(['keep']);
    expect(refusals.map(({ name }) => name)).toEqual(['Stream', 'half', 'first', 'ones', 'prop_half']);
    expect(refusals[1].reason).toMatch(/^sqrt has no meaning in the logic \(Test.hs:\d+:\d+\)$/);
    expect(refusals[2].reason).toContain('it has no finite value');
  });

  it('leaves partial what loops or is not known to end', () => {
    const { text, terminating } = whole(
      load(`spin :: [Bool] -> Bool
spin xs = spin (True : xs)
collatz :: Integer -> Bool
collatz n = n <= 1 || collatz (if mod n 2 == 0 then div n 2 else 3 * n + 1)
both xs = spin xs && collatz 3`),
    );
    expect(text).toMatch(/^function spin [^]*^function collatz [^]*^definition both /m);
    expect(terminating).toEqual([]);
  });

  const SORT = `qsort :: Ord a => [a] -> [a]
qsort [] = []
qsort (x : xs) = qsort (filter (< x) xs) ++ x : qsort (filter (>= x) xs)`;

  it('proves termination under a class constraint, while there is time', () => {
    expect(whole(load(SORT)).terminating).toContain('Main.qsort');
    const hurried = whole(load(SORT), [], () => true);
    expect(hurried.declared).toContain('qsort');
    expect(hurried.terminating).not.toContain('Main.qsort');
  });

  it('defines each property that is not proved', () => {
    const { text, declared } = whole(load('prop_true b = b || not b\nprop_false b = b && b'), ['prop_true']);
    expect(declared).toEqual(['prop_false']);
    expect(text).toContain('definition prop_false :: "bool \\<Rightarrow> bool"');
  });

  it('shares its definitions with the proofs', () => {
    const file = load(`data Rose = Rose [Rose]
data Two a = Two a a
data Knot = Loose | Knot (Two Knot)
each f (Two a b) = Two (f a) (f b)
tie Loose = Loose
tie (Knot two) = Knot (each tie two)
copy (Rose rs) = Rose (map copy rs)
count :: Integer -> Integer
count n = if n == 0 then 0 else 1 + count (n - 1)
prop_copy = case copy (Rose []) of Rose rs -> null rs
prop_count = count 1 == 1`);
    const { declared } = whole(file, ['prop_copy', 'prop_count']);
    expect(declared.filter((name) => /^(copy|count|Rose|map)(_\d)?$/.test(name)).sort()).toEqual([
      'Rose',
      'copy',
      'count',
      'map',
    ]);
  });

  it('gives an error as the reason for leaving a function out', () => {
    const file = loadAll('A.hs', { 'A.hs': 'f x = y' });
    expect(file.definitions([], NEVER)).toEqual({
      developments: [],
      refusals: [{ name: 'f', reason: 'The name y is not in scope (A.hs:1:7)' }],
    });
  });
});

it('a whole theory has its predicates and partial functions, and no size that nothing uses', () => {
  const { declared, terminating } = whole(
    loadTheory(`datatype tree = Tip | Node tree tree
      inductive small :: "tree ⇒ bool" where "small Tip"
      function grow :: "tree ⇒ tree" where "grow t = grow (Node t t)" by auto
      lemma all_small: "small t" oops`),
  );
  expect(declared.sort()).toEqual(['all_small', 'grow', 'small', 'tree']);
  expect(terminating).toEqual([]);
});

it('a whole script has the functions that its assertions define', () => {
  const file = loadAll('A.smt2', {
    'A.smt2': `(declare-datatype Colour ((Red) (Green)))
      (declare-fun other (Colour) Colour)
      (assert (= (other Red) Green))
      (assert (= (other Green) Red))
      (define-fun half ((x Real)) Real x)`,
  });
  const { declared, refusals } = whole(file);
  expect(declared).toEqual(['Colour', 'other']);
  expect(refusals.map(({ name }) => name)).toEqual(['half']);
});
