import { describe, expect, it } from 'vitest';
import { loadFile } from '../index.ts';
import { load, outcomesInRounds } from '../testing.ts';

/** `climb` adds up the differences of cubes. No induction shows that until all three accumulators are general. */
const cubes = (number = 'Integer') => `
import Test.QuickCheck
data N = Z | S N
val :: N -> ${number}
val Z = 0
val (S n) = 1 + val n
climb :: N -> ${number} -> ${number} -> ${number} -> ${number}
climb Z _ _ s = s
climb (S n) d k s = climb n (d + 6) (k + d) (s + k)
cube n = val n * val n * val n
`;
const INVARIANT = '2 * climb n d k s == 2 * s + 2 * val n * k + val n * (val n - 1) * (d + 2 * (val n - 2))';
const GENERAL = `prop_general n d k s = ${INVARIANT}`;
const CUBE = 'prop_cube n = climb n 6 1 0 == val n * val n * val n';

async function decide(file, name, options = {}) {
  return (await outcomesInRounds(file, new Map([[name, 12_000]]), options)).get(name);
}

/** The verdict on one property, which is the first to be asked for. */
async function verdict(name, ...lines) {
  return (await decide(load(lines.join('\n')), name)).verdict;
}

const kinds = ({ assumptions }) => assumptions.map(({ kind }) => kind);

describe('another property serves as a lemma', () => {
  it('where the search alone fails', async () => {
    expect((await verdict('prop_cube', cubes(), CUBE)).status).toBe('unknown');
  });

  it.each([
    ['stated later, and not yet decided', [CUBE, GENERAL], ['prop_cube', 'prop_general']],
    ['stated later, and decided first', [CUBE, GENERAL], ['prop_general', 'prop_cube']],
    ['stated earlier, and never asked for', [GENERAL, CUBE], ['prop_cube']],
    ['stated earlier, and decided first', [GENERAL, CUBE], ['prop_general', 'prop_cube']],
  ])('%s', async (_, lines, order) => {
    const file = load([cubes(), ...lines].join('\n'));
    const verdicts = new Map();
    for (const name of order) verdicts.set(name, (await decide(file, name)).verdict);
    expect([...verdicts.values()].map(({ status }) => status)).toEqual(order.map(() => 'proved'));
    const { statement } = file.properties.find(({ name }) => name === 'prop_general');
    expect(verdicts.get('prop_cube').lemmas).toContain(statement);
  });

  it('that itself needs a third', async () => {
    const total = `
total, cubes :: [N] -> Integer -> Integer
total [] s = s
total (n : ns) s = total ns (s + climb n 6 1 0)
cubes [] s = s
cubes (n : ns) s = cubes ns (s + cube n)
prop_total ns = total ns 0 == cubes ns 0
prop_from ns s = total ns s == cubes ns s`;
    const { status, lemmas } = await verdict('prop_total', cubes(), total, CUBE, GENERAL);
    expect(status).toBe('proved');
    expect(lemmas).toContainEqual(expect.stringContaining('climb n d k s'));
  });

  it('that is one part of a conjunction, under a conjunction of premises', async () => {
    const both = `prop_both n d k s = d >= 0 && k >= 0 ==> (val n >= 0 && ${INVARIANT})`;
    expect((await verdict('prop_cube', cubes(), CUBE, both)).status).toBe('proved');
  });

  it('whose proof then holds without it', async () => {
    const { findings } = await decide(load([cubes(), CUBE, GENERAL].join('\n')), 'prop_cube');
    const { certificate } = findings.find(({ kind }) => kind === 'property');
    const recalled = (await decide(load(cubes() + CUBE), 'prop_cube', { certificate })).verdict;
    expect(recalled).toMatchObject({ status: 'proved', cached: true });
  });

  it('to show that a call does not crash', async () => {
    const safe = 'prop_safe n = let q = 1 `div` (1 + climb n 6 1 0 - cube n) in q == q';
    expect(kinds(await verdict('prop_safe', cubes(), safe))).toEqual(['no-crash']);
    expect((await verdict('prop_safe', cubes(), safe, GENERAL)).status).toBe('proved');
  });
});

describe('a property that is a mere instance of a lemma is proved from it', () => {
  const INSTANCE = `prop_six n k s = ${INVARIANT.replace(/\bd\b/g, '6')}`;
  const FROM_INVARIANT = { status: 'proved', lemmas: expect.arrayContaining([INVARIANT]) };

  it.each([
    ['above', [GENERAL, INSTANCE]],
    ['below', [INSTANCE, GENERAL]],
  ])('where that is stated %s', async (_, lines) => {
    expect(await verdict('prop_six', cubes(), ...lines)).toMatchObject(FROM_INVARIANT);
  });

  it('where that is in an imported module', async () => {
    const files = {
      'Test.hs': `import Cubes\n${INSTANCE}`,
      'Cubes.hs': `module Cubes where${cubes()}${GENERAL}`,
    };
    const file = loadFile('Test.hs', { read: (path) => files[path], includeDirs: [] });
    expect((await decide(file, 'prop_six')).verdict).toMatchObject(FROM_INVARIANT);
  });
});

describe('a lemma about any ordered type', () => {
  /** `above` and `climb` agree only where the order is lawful. */
  const ORDERED = `
above :: Ord a => a -> [a] -> Integer
above _ [] = 0
above x (y : ys) = if x < y then 1 + above x ys else above x ys
climb :: Ord a => a -> [a] -> Integer -> Integer -> Integer -> Integer
climb _ [] _ _ s = s
climb x (y : ys) d k s = if y <= x then climb x ys d k s else climb x ys (d + 6) (k + d) (s + k)`;
  const invariant = INVARIANT.replace('climb n', 'climb x ys').replaceAll('val n', 'above x ys');
  const cubeAt = (type) =>
    `prop_cube x ys = climb (x :: ${type}) ys 6 1 0 == above x ys * above x ys * above x ys`;

  it.each(['Int', 'Char'])('serves a property at %s, which then assumes no laws', async (type) => {
    expect(
      await verdict('prop_cube', ORDERED, `prop_general x ys d k s = ${invariant}`, cubeAt(type)),
    ).toMatchObject({
      status: 'proved',
      assumptions: [],
      lemmas: expect.arrayContaining([invariant]),
    });
  });
});

it('lends what was found for a property about more than the goal reaches', async () => {
  const all = `
holds [] = True
holds ((n, d, k, s) : rest) = ${INVARIANT} && holds rest
prop_all cases = holds cases`;
  const { status, lemmas } = await verdict('prop_cube', cubes(), CUBE, all);
  expect(status).toBe('proved');
  expect(lemmas).toContainEqual(expect.stringContaining('climb'));
});

describe('nothing is proved from', () => {
  it('a false property', async () => {
    const wrong = 'prop_wrong n d k s = climb n d k s == val n * val n * val n';
    expect((await verdict('prop_cube', cubes(), CUBE, wrong)).status).toBe('unknown');
  });

  it('two properties that follow from each other', async () => {
    const again = 'prop_again n = val n * val n * val n == climb n 6 1 0';
    expect((await verdict('prop_cube', cubes(), CUBE, again)).status).toBe('unknown');
  });

  it('a property that holds only without overflow', async () => {
    // The invariant is about twice the result, and halving is wrong where Int wraps around.
    const result = await verdict('prop_cube', cubes('Int'), 'prop_cube n = climb n 6 1 0 >= cube n', GENERAL);
    expect(result.status).toBe('conditional');
    expect(kinds(result)).toEqual(['no-overflow']);
  });

  it('a property that holds only if a function ends', async () => {
    const collatz = `
steps :: Integer -> N
steps n | n <= 1 = Z | even n = S (steps (div n 2)) | otherwise = S (steps (3 * n + 1))
prop_steps m = climb (steps m) 6 1 0 == cube (steps m)`;
    const result = await verdict('prop_steps', cubes(), collatz, GENERAL);
    expect(result.status).toBe('conditional');
    expect(kinds(result)).toEqual(['termination']);
  });

  it('a property that holds only of lawful instances', async () => {
    const lawful = `
same :: Eq a => a -> N -> Bool
same x n = x == x && climb n 6 1 0 == cube n
prop_same x n = same x n
prop_reflexive x = same x Z`;
    const result = await verdict('prop_same', cubes(), lawful, GENERAL);
    expect(result.status).toBe('conditional');
    expect(kinds(result)).toEqual(['lawful-instance']);
  });

  it('a property that is true in the logic, and crashes', async () => {
    const partial = `
prop_first ns = climb (head ns) 6 1 0 == cube (head ns)
prop_again ns = cube (head ns) == climb (head ns) 6 1 0`;
    const file = load([cubes(), partial, GENERAL].join('\n'));
    expect((await decide(file, 'prop_first', { check: false })).verdict.status).toBe('refuted');
  });
});

it('is not held up by a property that loops or is unsupported', async () => {
  const broken = `
spin :: N -> N
spin n = spin n
prop_spin n = val (spin n) == 0
prop_endless n = val n == last (repeat 0)`;
  expect((await verdict('prop_cube', cubes(), CUBE, broken, GENERAL)).status).toBe('proved');
});

it('spends nothing on the others for a property that is easy, or that shares no function with them', async () => {
  const unrelated = 'prop_lists xs = reverse (reverse xs) == (xs :: [Bool])';
  expect(await verdict('prop_general', cubes(), CUBE, GENERAL)).toEqual(
    await verdict('prop_general', cubes(), GENERAL),
  );
  expect((await verdict('prop_cube', cubes(), unrelated, CUBE, GENERAL)).steps).toBe(
    (await verdict('prop_cube', cubes(), CUBE, GENERAL)).steps,
  );
});
