import { describe, expect, it } from 'vitest';
import { open } from '../insert/testing.ts';
import { BASICS, outcomeOf, outcomeWithin, verdictOf } from '../testing.ts';

const SPENT = { outOfTime: () => true };
const REVERSAL = `${BASICS}p xs = prove (rev (rev xs) :=: xs)`;
const BITS = 'bits :: Integer -> Integer\nbits 0 = 0\nbits n = 1 + bits (n `div` 2)\n';

/** The verdict of a file's last property, after a short search. */
function briefly(path, text) {
  const file = open(path, text);
  return outcomeWithin(file.prepare(file.properties.at(-1).name), 2_000).verdict;
}

function openGoals({ step, goal, children }) {
  return step === 'stuck' ? [goal] : children.flatMap(openGoals);
}

describe('the reason', () => {
  it('names a local function that a lemma would have to speak of', () => {
    const source = `back :: [Bool] -> [Bool]
back xs = go xs [] where { go [] a = a; go (y : ys) a = go ys (y : a) }
prop_a xs = length (back xs) == length xs`;
    expect(verdictOf(source, SPENT).reason).toMatch(/call .*go xs \[y\].*; .* needs go at the top level$/);
  });

  it('asks for more budget where the attempt is a proof', () =>
    expect(verdictOf(`${BASICS}p n = prove (n + Z :=: n)`, SPENT).reason).toMatch(/closes every case/));

  it.each([
    ['T.hs', `${BITS}prop_a n = bits n >= 0`, '-1'],
    [
      'T.thy',
      `theory T imports Main begin
function bits :: "int ⇒ int" where "bits n = (if n = 0 then 0 else 1 + bits (n div 2))" by auto
lemma "bits n ≥ 0" sorry end`,
      '-1',
    ],
    [
      'T.smt2',
      `(define-fun-rec bits ((n Int)) Int (ite (= n 0) 0 (+ 1 (bits (div n 2)))))
(prove (forall ((n Int)) (>= (bits n) 0)))`,
      '(- 1)',
    ],
  ])('names the input on which a function of %s loops', (path, text, input) => {
    const { reason, proof } = briefly(path, text);
    expect(reason).toContain(`bits does not come to an end on ${input}`);
    expect(JSON.stringify(proof.root)).not.toContain('#outside');
  });

  it('names a function whose termination is assumed', () => {
    const source = `steps :: Integer -> Integer
steps n | n <= 1 = 0 | even n = 1 + steps (n \`div\` 2) | otherwise = 1 + steps (3 * n + 1)
prop_a n = steps n /= 1000001`;
    expect(verdictOf(source, SPENT).reason).toMatch(/termination was not proved for steps$/);
  });
});

describe('there is an attempt', () => {
  it('for a claim that holds where its calls return', () =>
    expect(openGoals(verdictOf(`${BITS}prop_a n = bits n == bits n`).proof.root)).toEqual([
      'bits is called only where n >= 0',
    ]));

  it('for a search that has paused', () => {
    const { isPaused, verdict } = outcomeOf(REVERSAL, { steps: 0 });
    expect(isPaused).toBe(true);
    expect(openGoals(verdict.proof.root)).toEqual(['rev (rev xs ++ [x]) == x : xs']);
  });

  it('where a case splits into too many', () => {
    const flags = [...'abcdefghijkl'];
    const sum = flags.map((flag) => `(if ${flag} then n else m)`).join(' + ');
    const { proof } = verdictOf(
      `${BASICS}p xs n m ${flags.join(' ')} = proveBool (len xs <= len (rev xs) + (${sum}))`,
      SPENT,
    );
    expect(openGoals(proof.root).length).toBeGreaterThan(0);
  });

  it('unless nobody will look at it', () =>
    expect(verdictOf(REVERSAL, { ...SPENT, omit: ['attempt'] })).toMatchObject({
      reason: 'the budget ran out',
      proof: null,
    }));
});
