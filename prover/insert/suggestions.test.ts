import { expect, it } from 'vitest';
import { BASICS, outcomeWithin, verdictOf } from '../testing.ts';
import { inserted, open } from './testing.ts';

const FLIP = `flip' :: [a] -> [a]
flip' [] = []
flip' (x : xs) = flip' xs ++ [x]
`;
const ORDER = `data N = Z | S N
le :: N -> N -> Bool
le Z _ = True
le _ Z = False
le (S a) (S b) = le a b
put :: N -> [N] -> [N]
put n [] = [n]
put n (x : xs) = if le n x then n : x : xs else x : put n xs
order :: [N] -> [N]
order [] = []
order (x : xs) = put x (order xs)
ordered :: [N] -> Bool
ordered (x : y : ys) = le x y && ordered (y : ys)
ordered _ = True
`;
const THEORY = `theory T imports Main begin
fun flip where "flip [] = []" | "flip (x # xs) = flip xs @ [x]"
`;
const SCRIPT = `(declare-datatype L ((nil) (cons (hd Int) (tl L))))
(define-fun-rec app ((xs L) (ys L)) L (match xs ((nil ys) ((cons z zs) (cons z (app zs ys))))))
(define-fun-rec flip ((xs L)) L (match xs ((nil nil) ((cons z zs) (app (flip zs) (cons z nil))))))
`;

function verdicts(path, text, outOfTime) {
  const file = open(path, text);
  expect(file.diagnostics).toEqual([]);
  return file.properties.map(
    ({ name }) => outcomeWithin(file.prepare(name), Infinity, { outOfTime }).verdict,
  );
}

/** The text with the lemmas that are suggested for its last property. */
function withSuggestions(path, text) {
  const { status, proof } = verdicts(path, text, () => true).at(-1);
  expect(status).toBe('unknown');
  const above = open(path, text).properties.at(-1).name;
  return inserted(
    path,
    text,
    proof.insertables.map((suggestion) => ({ suggestion, above })),
  );
}

it.each([
  ['Zeno’s language', 'T.hs', BASICS, 'prop xs = prove (rev (rev xs) :=: xs)\n', /prove \(/],
  ['Zeno’s, with a premise', 'T.hs', BASICS, 'prop xs = proveBool (sorted (sort xs))\n', /givenBool/],
  [
    'plain Haskell',
    'T.hs',
    FLIP,
    "prop_a :: [Bool] -> Bool\nprop_a xs = flip' (flip' xs) == xs\n",
    /-> Bool/,
  ],
  ['plain Haskell, with a premise', 'T.hs', ORDER, 'prop_a xs = ordered (order xs)\n', /not \(.*\|\|/],
  ['QuickCheck', 'T.hs', `import Test.QuickCheck\n${ORDER}`, 'prop_a xs = ordered (order xs)\n', /==>/],
  ['Isabelle', 'T.thy', THEORY, 'lemma "flip (flip xs) = xs" sorry\nend\n', /^lemma "/],
  ['SMT-LIB', 'T.smt2', SCRIPT, '(prove (forall ((xs L)) (= (flip (flip xs)) xs)))\n', /^\(push 1\)/],
])('a suggested lemma in %s loads and is proved where it is inserted', (_, path, before, property, form) => {
  const text = withSuggestions(path, before + property);
  expect([text.slice(0, before.length), text.slice(-property.length)]).toEqual([before, property]);
  expect(text.slice(before.length, -property.length).trim()).toMatch(form);
  const after = verdicts(path, text, () => false);
  expect(after.map((verdict) => verdict.status)).toEqual(['proved', 'proved']);
});

it.each([
  ['T.hs', `${FLIP}\n`, "-- Why.\nprop_a ::\n  [Bool] -> Bool\nprop_a xs = flip' (flip' xs) == xs\n"],
  ['T.hs', `${FLIP}{- One.\n\nTwo. -}\n`, "prop_a xs = flip' (flip' xs) == (xs :: [Bool])\n"],
  ['T.thy', `${THEORY}\n`, 'text ‹Why.›\n(* How. *)\ntheorem "flip (flip xs) = xs" sorry\nend\n'],
  ['T.thy', `${THEORY}(* One.\n\nTwo. *)\n`, 'lemma "flip (flip xs) = xs" sorry\nend\n'],
  [
    'T.thy',
    `${THEORY.replace('fun', 'context begin\nprivate fun')}`,
    'private lemma "flip (flip xs) = xs" sorry\nend\nend\n',
  ],
])(
  'a suggested lemma in %s goes above what belongs to its property, and into no comment',
  (path, before, property) => {
    const text = withSuggestions(path, before + property);
    expect([text.slice(0, before.length), text.slice(-property.length)]).toEqual([before, property]);
    expect(open(path, text).properties).toHaveLength(2);
  },
);

it('a denied premise is written without `not`, which may be out of scope', () => {
  const source = `${BASICS}
count _ [] = Z
count n (x : xs) = if n <= x then S (count n xs) else count n xs
prop n xs = prove (count n (sort xs) :=: count n xs)
`;
  expect(withSuggestions('T.hs', source)).toContain('given ((n <= x) :=: False)');
});

it('suggests a lemma though the budget has run out', () => {
  const source = `${BASICS}prop xs = proveBool (sorted (sort xs))\n`;
  expect(verdictOf(source, { outOfTime: () => true }).proof?.suggestions).toHaveLength(1);
});

it('suggests no lemma that only small numbers satisfy', () => {
  const before = `theory T imports Main begin
datatype t = L | N t t
fun nodes :: "t ⇒ nat" where "nodes L = 1" | "nodes (N l r) = 1 + nodes l + nodes r"
fun height :: "t ⇒ nat" where "height L = 0" | "height (N l r) = 1 + max (height l) (height r)"
`;
  const text = withSuggestions('T.thy', `${before}lemma "nodes t < 2 ^ (height t + 1)" sorry end`);
  let polls = 0;
  const lemmas = verdicts('T.thy', text, () => polls++ > 60).slice(0, -1);
  expect(lemmas.map(({ status }) => status)).not.toContain('refuted');
});
