import { describe, expect, it } from 'vitest';
import { BASICS, verdictOf } from '../testing.ts';

const decide = (source) => verdictOf(BASICS + source);
const proved = (source) => {
  const verdict = decide(source);
  expect(verdict).toMatchObject({ status: 'proved', fault: false });
  return verdict;
};
const titles = (node) => [node.title, ...node.children.flatMap(titles)];

describe('the search proves', () => {
  it('by simplification alone', () =>
    expect(proved('p x = prove (rev [x, Z] :=: [Z, x])').proof.root.children).toEqual([]));
  it('by cases, without induction', () =>
    expect(proved('p b x = prove ((if b then x else x) :=: x)').proof.root.title).toBe('cases on b'));
  it('by induction on what blocks evaluation', () =>
    expect(proved('p ys xs = prove (len (xs ++ ys) :=: len xs + len ys)').proof.root.title).toBe(
      'induction on xs',
    ));
  it('with the other variables general in the hypothesis', () =>
    proved('go [] a = a\ngo (x : xs) a = go xs (x : a)\np xs a = prove (go xs a :=: rev xs ++ a)'));
  it('with a conditional hypothesis', () =>
    proved('p xs ys zs = given (xs ++ ys :=: xs ++ zs) $ prove (ys :=: zs)'));
  it('with a hypothesis that fits only by an inner call', () => proved('p n m = proveBool (n <= m + n)'));
  it('along the recursion of a function', () => {
    const { proof } = proved(
      'even Z = True\neven (S Z) = False\neven (S (S n)) = even n\np n m = givenBool (even n) $ prove (even (n + m) :=: even m)',
    );
    expect(proof.root.title).toBe('induction on n following even');
  });
  it('over mutual datatypes', () =>
    proved(
      'data E = Stop | E O\ndata O = O E\nf Stop = Stop\nf (E o) = E (g o)\ng (O e) = O (f e)\np e = prove (f e :=: e)',
    ));
  it('about functions', () => proved('p f xs = prove (map f (rev xs) :=: rev (map f xs))'));
  it('with two hypotheses', () =>
    proved(
      'flat Tip = []\nflat (Fork l x r) = flat l ++ x : flat r\nflop Tip = Tip\nflop (Fork l x r) = Fork (flop r) x (flop l)\np t = prove (flat (flop t) :=: rev (flat t))',
    ));
});

describe('a lemma is found', () => {
  it('by using the hypothesis and generalising a common subterm', () =>
    expect(proved('p xs = prove (rev (rev xs) :=: xs)').lemmas).toEqual(['rev (ys ++ [x]) == x : rev ys']));
  it('that keeps what is known of the generalised term', () =>
    expect(proved('p xs = proveBool (sorted (sort xs))').lemmas).toContain(
      'sorted ys ==> sorted (insert x ys)',
    ));
  it('from the conditions of a case', () =>
    expect(proved('p xs = proveBool (sorted (sort xs))').lemmas[0]).toMatch(
      /^not \((\w) <= (\w)\) ==> \2 <= \1$/,
    ));
  it('where the occurrences of a variable have to be told apart', () =>
    proved('p n = prove (n + S n :=: S (n + n))'));
  it('within the proof of a lemma', () =>
    expect(proved('p n m = prove (n * m :=: m * n)').lemmas.length).toBeGreaterThan(2));
});

describe('an induction', () => {
  const provedAlone = (source) => {
    const verdict = verdictOf(source, { without: ['verifier'] });
    expect(verdict).toMatchObject({ status: 'proved', fault: false });
    return verdict;
  };
  it('proves together the lemmas that need each other', () => {
    const { lemmas } = provedAlone(`data T = Bare | Ripe | Fork T T
grow (Fork a b) = Fork (rest a) (rest b)
grow _ = Ripe
rest (Fork a b) = Fork (grow a) (grow b)
rest _ = Bare
fruit (Fork a b) = fruit a + fruit b
fruit Ripe = 1 :: Integer
fruit Bare = 0
evens (Fork a b) = odds a + odds b
evens _ = 1 :: Integer
odds (Fork a b) = evens a + evens b
odds _ = 0
prop t = fruit (grow t) == evens t`);
    expect(lemmas).toEqual([expect.stringMatching(/grow t.* && .*rest t/)]);
  });
  it('is on all smaller integers where two functions call each other', () =>
    provedAlone(`ev, od :: Integer -> Bool
ev n = n <= 0 || od (n - 1)
od n = n > 0 && ev (n - 1)
prop n = n < 0 || ev n == even n`));
  it('follows a call that a premise would unfold', () => {
    const source = `import Zeno
climb :: Integer -> Integer
climb n = if n > 20 then n - 4 else climb (climb (n + 5))
p n = givenBool (n <= 20) $ prove (climb n :=: 17)`;
    expect(verdictOf(source).proof.root.title).toBe('induction on n following climb');
  });
});

describe('a proof', () => {
  it('has no split that it does not need', () => {
    const { proof } = proved('p b n = given ((if b then n else Z) :=: n) $ prove (n + Z :=: n + Z)');
    expect(titles(proof.root)).toEqual(['by simplification']);
  });
  it('calculates with the changed part marked and a reason for each line', () => {
    const [{ lines }] = proved('p x = prove (len [x] :=: S Z)').proof.root.calculations;
    const shown = lines.map(({ formula, reason }) => [
      formula.marks.map((mark) => formula.text.slice(...mark)).join(),
      reason?.text,
    ]);
    expect(shown.slice(0, 2)).toEqual([
      ['len [x]', 'definition of len'],
      ['len []', 'definition of len'],
    ]);
    expect(lines.at(-1)).toMatchObject({ formula: { text: 'True' }, reason: null });
  });
});

describe('without a proof', () => {
  it('the attempt shows where it stuck', () => {
    const { status, reason, proof } = verdictOf(`${BASICS}p xs = prove (rev (rev xs) :=: xs)`, {
      outOfTime: () => true,
    });
    expect([status, reason]).toEqual([
      'unknown',
      'the budget ran out; induction on xs sticks in the case x : xs, at the call rev (rev xs ++ [x])',
    ]);
    expect(proof.root.children[1].children).toMatchObject([
      { step: 'stuck', goal: 'rev (rev xs ++ [x]) == x : xs' },
    ]);
  });
  it('the attempt names the tested lemma that would finish it', () => {
    const { proof } = verdictOf(`${BASICS}p xs = prove (rev (rev xs) :=: xs)`, { outOfTime: () => true });
    expect(proof.suggestions).toEqual(['rev (ys ++ [x]) == x : rev ys']);
  });
  it('a call that is said to give the empty list is split on what it waits for', () => {
    const { status, lemmas } = verdictOf(`${BASICS}
flat Tip = [Z]
flat (Fork l x r) = flat l ++ flat r ++ [x]
p t = given (flat t :=: []) (proveBool False)`);
    expect([status, lemmas]).toEqual(['proved', []]);
  });
  it('a technique can be left out', () => {
    const without = ['cutting', 'synthesis', 'sharing', 'verifier'];
    expect(verdictOf(`${BASICS}p xs = prove (rev (rev xs) :=: xs)`, { without }).status).toBe('unknown');
  });
  it('a false property is not proved, even if no one looks for a counterexample first', () =>
    expect(verdictOf(`${BASICS}p xs = prove (rev xs :=: xs)`, { check: false }).status).toBe('refuted'));
});
