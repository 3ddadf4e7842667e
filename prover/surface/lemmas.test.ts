import { describe, expect, it } from 'vitest';
import { readProgram } from '../front-ends/index.ts';
import { subterms } from '../trusted/logic/terms.ts';
import { Unsupported } from '../trusted/statement.ts';

const sourcesOf = (files) => ({ read: (path) => files[path], includeDirs: [] });
/** The first of the files is the one that is checked. */
const read = (files) => readProgram(Object.keys(files)[0], sourcesOf(files));
const lemmasOf = (program, name) => program.lemmasFor(program.properties.find((each) => each.name === name));
const names = (files, name) => lemmasOf(read(files), name).map((each) => each.name);
const constantsOf = (term) =>
  [...subterms(term)].flatMap((part) => (part.kind === 'constant' ? part.name : []));

describe('the lemmas for a Haskell property', () => {
  const ORDER = `module Order where
push :: Ord a => a -> [a] -> [a]
push x [] = [x]
push x (y : ys) = if x <= y then x : y : ys else y : push x ys
arrange :: Ord a => [a] -> [a]
arrange = foldr push []
flipped [] = []
flipped (x : xs) = flipped xs ++ [x]
`;
  const PUSH =
    'prop_push :: Ord a => a -> [a] -> Bool\nprop_push x xs = length (push x xs) == length xs + 1\n';
  const arrangeAt = (type, name = 'prop_it') =>
    `${name} :: ${type} -> Bool\n${name} xs = length (arrange xs) == length xs\n`;

  it('are the properties of its imports, direct or not, exported or not', () => {
    const files = {
      'M.hs': 'import A\nprop_it x = twice x == x\nprop_other x = x || not x',
      'A.hs': 'module A (twice) where\nimport B\ntwice = neg . neg\nprop_a x = twice x == x',
      'B.hs': 'module B where\nneg x = if x then False else True\nprop_b x = neg x /= x',
    };
    const program = read(files);
    const lemmas = lemmasOf(program, 'prop_it');
    expect(lemmas.map(({ name, place }) => [name, place.file, place.line])).toEqual([
      ['A.prop_a', 'A.hs', 4],
      ['B.prop_b', 'B.hs', 3],
    ]);
    expect(lemmas[0].translate().formula).toBe(program.properties[0].translate().formula);
    expect(lemmasOf(program, 'prop_other')[0]).toBe(lemmas[0]);
    expect(program.lemmasFor(lemmas[0])).toEqual([lemmas[1]]);
  });

  it('state a constrained property at the types at which it reaches its functions', () => {
    const program = read({ 'M.hs': ORDER + PUSH + arrangeAt('[Int]') + arrangeAt('String', 'prop_text') });
    expect(lemmasOf(program, 'prop_it').map(({ name }) => name)).toEqual(['prop_push@Int']);
    const [lemma, ...others] = lemmasOf(program, 'prop_text');
    expect([lemma.name, others]).toEqual(['prop_push@Char', []]);
    const { formula, axioms, instance } = lemma.translate();
    expect(constantsOf(formula)).toContain('Order.push@Prelude.Char');
    expect([axioms, instance]).toEqual([undefined, undefined]);
  });

  it('specialise an imported property too', () => {
    const files = { 'M.hs': `import Order\n${arrangeAt('[Maybe Char]')}`, 'Order.hs': ORDER + PUSH };
    expect(names(files, 'prop_it')).toEqual(['Order.prop_push', 'Order.prop_push@Maybe(Char)']);
  });

  it('serve a constrained property at the instance at which it is proved, but not with itself', () => {
    expect(names({ 'M.hs': ORDER + PUSH + arrangeAt('Ord a => [a]') }, 'prop_it')).toEqual([
      'prop_push@Integer',
    ]);
  });

  it('may keep a type variable', () => {
    const program = read({ 'M.hs': ORDER + PUSH + arrangeAt('Ord key => [[key]]') });
    const lemma = lemmasOf(program, 'prop_it').find(({ name }) => name === 'prop_push@[](a)');
    expect(constantsOf(lemma.translate().formula)).toContain('Order.push@Prelude.[](a)');
  });

  it('follow types through functions that have no constraint, and ignore what the library is used at besides', () => {
    const source = `${ORDER}
back xs = flipped (flipped xs)
prop_twice xs = flipped (flipped xs) == xs ++ []
prop_it :: String -> [Bool] -> Bool
prop_it xs ys = back xs == xs && ys ++ [] == ys`;
    expect(names({ 'M.hs': source }, 'prop_it')).toEqual(['prop_twice@Char']);
  });

  it('fix each type variable by the function that mentions it', () => {
    const source = `${ORDER}
prop_both :: (Ord a, Eq b) => [a] -> [b] -> Bool
prop_both xs ys = arrange xs == xs || flipped ys == ys
prop_it :: [Int] -> String -> Bool
prop_it xs ys = null (arrange xs) || null (flipped ys)`;
    expect(names({ 'M.hs': source }, 'prop_it')).toEqual(['prop_both@Int,Char']);
  });

  it("cover a class of type constructors, and the methods of the user's instances", () => {
    const source = `data Box a = Box a
instance Functor Box where fmap f (Box x) = Box (f x)
prop_law :: (Functor f, Eq (f Bool)) => f Bool -> Bool
prop_law x = fmap not (fmap not x) == x
prop_it b = case fmap not b of Box x -> x || not x`;
    const files = { 'M.hs': `{-# LANGUAGE FlexibleContexts #-}\nmodule M where\n${source}` };
    expect(names(files, 'prop_it')).toEqual(['prop_law@M.Box']);
  });

  it('give the local functions of each specialisation names of their own', () => {
    const source = `${ORDER}
prop_local :: Ord a => [a] -> Bool
prop_local xs = go (arrange xs) where { go (x : y : r) = x <= y && go (y : r); go _ = True }
prop_it :: [Int] -> String -> Bool
prop_it xs ys = null (arrange xs) || null (arrange ys)`;
    const lemmas = lemmasOf(read({ 'M.hs': source }), 'prop_it');
    const locals = lemmas.flatMap((each) =>
      constantsOf(each.translate().formula).filter((name) => / go /.test(name)),
    );
    expect(new Set(locals).size).toBe(2);
  });

  it('are translated only on demand, so that an unsupported one costs nothing', () => {
    const program = read({
      'M.hs': 'import A\nprop_it x = x || not x',
      'A.hs': 'module A where\nimport Gone\nprop_a x = gone x',
    });
    const [lemma] = lemmasOf(program, 'prop_it');
    expect(() => lemma.translate()).toThrow(Unsupported);
  });
});

describe('the lemmas for an Isabelle lemma', () => {
  const ORDER = `theory Order imports Main begin
fun push :: "'a::linorder ⇒ 'a list ⇒ 'a list" where
  "push x [] = [x]" | "push x (y # ys) = (if x ≤ y then x # y # ys else y # push x ys)"
fun arrange :: "'a::linorder list ⇒ 'a list" where "arrange [] = []" | "arrange (x # xs) = push x (arrange xs)"
lemma grows: "length (push x xs) = Suc (length xs)" sorry
lemma "xs @ [] = xs" by (simp add: grows)
end`;
  const files = {
    'T.thy': `theory T imports Order begin
lemma keeps: "length (arrange (xs :: int list)) = length xs" sorry
lemma plain: "rev (rev xs) = xs" sorry
lemma filled: "push x xs ≠ []" sorry
end`,
    'Order.thy': ORDER,
  };

  it('are those of its imports, with the lemmas that their proofs cite', () => {
    const program = read(files);
    const lemmas = lemmasOf(program, 'plain');
    expect(lemmas.map(({ name }) => name)).toEqual(['Order.grows', 'Order.lemma@6']);
    expect(program.bearing(lemmas[0], lemmas[1])).toBe('cited');
  });

  it('state a lemma with overloaded operations at the types at which it reaches its functions', () => {
    const lemmas = lemmasOf(read(files), 'keeps').slice(2);
    expect(lemmas.map(({ name }) => name)).toEqual(['filled@int', 'Order.grows@int']);
    for (const lemma of lemmas)
      expect(constantsOf(lemma.translate().formula)).toContain("Order.push@'a=Integer");
  });

  it('serve an overloaded lemma at the instance at which it is proved', () => {
    expect(names(files, 'filled').slice(2)).toEqual(['Order.grows@int']);
  });
});
