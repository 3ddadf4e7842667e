import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { seeded } from '../../prover/evaluate/inputs.ts';
import { loadFile } from '../../prover/index.ts';
import { Responder } from './responder.ts';

const base = join(tmpdir(), 'zeno-no-such-folder');

/** Each row is a part of the file, in the forms that an edit may give it. */
const HEAD = [
  ['', '{-# LANGUAGE NoMonomorphismRestriction #-}', '{-# LANGUAGE Strict #-}', '{-# LANGUAGE CPP #-}'],
  ['module Main where'],
  ['import Lib', 'import Lib hiding (bump)', 'import qualified Lib\nimport Lib (N (..))'],
  ['import Test.QuickCheck', 'import Test.QuickCheck\nimport Unknown'],
];
const BODY = [
  ['data T = A | B deriving Show', 'data T = B | A deriving Show', 'data T = A | B | C deriving Show'],
  ['type Count = Int', 'type Count = Integer'],
  ['infixl 6 +++', 'infixr 6 +++', ''],
  ['instance Eq T where\n  x == y = same x y', 'instance Eq T where\n  _ == _ = True'],
  [
    'class Sized a where\n  size :: a -> Count\n  size _ = one ()',
    'class Sized a where\n  size :: a -> Count',
  ],
  ['instance Sized T', 'instance Sized T where\n  size _ = 2'],
  ['', 'instance {-# OVERLAPPING #-} Testable (T -> Bool) where\n  property _ = property True'],
  ['same A A = True\nsame _ _ = False', 'same _ _ = False', 'same A A = True', 'same A A =\n  True'],
  ['one :: () -> Count', 'one :: Num a => () -> a', ''],
  ['one _ = 1', 'one _ = 2', 'one _ = True', 'one _ = (1'],
  ['x +++ y = x - y', 'x +++ y = go y\n  where\n    go 0 = x', 'x +++ y = go y\n  where\n\n    go 0 = x'],
  ['evens [] = []\nevens (x : xs) = x : odds xs', 'evens (x : xs) = x : odds xs'],
  ['odds [] = []\nodds (_ : xs) = evens xs', 'odds xs = evens (drop 1 xs)', 'odds _ = error "no"'],
  ['limit = 3 :: Int', 'limit = 3', 'limit = 4'],
  ['user x = x', 'user x = x + limit + (1 :: Int)', 'user x = x + limit + (1 :: Integer)'],
  ['(low, high) = (same A B, True)', '(low, high) = (True, same A B)'],
  ['', 'bump n = n', 'length _ = 0', '{- a comment', '-- a comment'],
  ['prop_eq x = x == (x :: T)', 'prop_eq x = x /= A'],
  ['prop_size x = size (x :: T) > 0', 'prop_size x = 0 < size (x :: T)'],
  ['prop_fixity x = x +++ 1 +++ 2 == (x :: Count)'],
  ['prop_evens xs = length (evens xs) <= length (xs :: [Bool])'],
  ['prop_limit = limit * limit > 0'],
  ['prop_lib n = bump n /= Z', 'prop_lib n = Lib.bump n /= Z'],
  ['prop_pair = low || high'],
];
const LIB = ['S n', 'S (S n)'].map(
  (body) => `module Lib where\ndata N = Z | S N deriving Eq\nbump n = ${body}\n`,
);

const FIRST = { main: [...HEAD, ...BODY].map(([form]) => form).join('\n'), lib: LIB[0] };

const responder = () => new Responder(loadFile, undefined, () => undefined);

function load(prover, { main, lib }, stamps) {
  const unsaved = { [join(base, 'Main.hs')]: main, [join(base, 'Lib.hs')]: lib };
  const source = { base, path: 'Main.hs', includeDirs: [], unsaved, within: null };
  return prover.load({ source, core: false, stamps });
}

/** Each text differs from the one before by one edit. Half of the edits to a part put it back as it was at first. */
function edited(seed, count) {
  const random = seeded(seed);
  const parts = [...HEAD, ...BODY].map((forms) => ({ forms, text: forms[0], gap: 0 }));
  let lib = LIB[0];
  return Array.from({ length: count }, () => {
    const [kind, at] = [random(20), random(parts.length)];
    const altered = parts.filter(({ forms, text }) => text !== forms[0]);
    if (kind === 0) lib = LIB[random(LIB.length)];
    else if (kind === 1 && at > HEAD.length) parts.splice(at - 1, 2, parts[at], parts[at - 1]);
    else if (kind < 6) parts[at].gap = random(3);
    else if (kind < 12 && altered.length > 0) {
      const part = altered[random(altered.length)];
      part.text = part.forms[0];
    } else parts[at].text = parts[at].forms[random(parts[at].forms.length)];
    return { main: parts.map(({ gap, text }) => '\n'.repeat(gap) + text).join('\n'), lib };
  });
}

/** The names of the properties that a load of `after` translates, when it has the stamps of `before`. */
function translated(before, after) {
  const earlier = load(responder(), before, []).stamps.map(([, stamp]) => stamp);
  return load(responder(), after, earlier)
    .stamps.filter(([, { memo }]) => !earlier.some((each) => each.memo === memo))
    .map(([name]) => name);
}

describe('a load with the stamps of earlier texts', () => {
  it.each([1, 2])('gives what a fresh load gives, over the random edits of seed %i', (seed) => {
    const texts = edited(seed, 120);
    const [prover, earlier] = [responder(), new Map()];
    let reused = 0;
    const loads = texts.map((text) => {
      const loaded = load(prover, text, [...earlier.values()]);
      for (const [, stamp] of loaded.stamps) {
        if (earlier.has(stamp.memo)) reused++;
        else if (stamp.memo) earlier.set(stamp.memo, stamp);
      }
      return loaded;
    });
    expect(reused).toBeGreaterThan(100);
    texts.forEach((text, i) => {
      // This makes the process forget the imported module.
      load(responder(), { ...text, lib: 'module Lib where' }, undefined);
      expect(loads[i], text.main).toEqual(load(responder(), text, []));
    });
  });

  it.each([
    [
      'a function that is called through another',
      'odds (_ : xs) = evens xs',
      'odds (_ : xs) = xs',
      ['prop_evens'],
    ],
    ['a property', 'low || high', 'high || low', ['prop_pair']],
    ['the lines of everything', 'data T', '-- A comment.\ndata T', []],
  ])('translates only what reaches the edit, when that changes %s', (_, before, after, names) => {
    expect(translated(FIRST, { ...FIRST, main: FIRST.main.replace(before, after) })).toEqual(names);
  });

  it.each([
    [
      'another use fixes the type of a binding',
      'limit = 3\nuser = limit + (1 :: Int)\nprop_a = limit > 0',
      ['Int', 'Integer'],
    ],
    [
      'a line moves within a function',
      'f x = go x\n  where\n    go 0 = x\nprop_a = f 0 > 1',
      ['where', 'where\n'],
    ],
    [
      'a new name makes another ambiguous',
      'import Lib\nother = 1 :: Int\nprop_a n = Lib.bump n /= Z',
      ['other', 'bump'],
    ],
  ])('gives what a fresh load gives when %s', (_, main, [before, after]) => {
    const [first, second] = [main, main.replace(before, after)].map((each) => ({ ...FIRST, main: each }));
    const { stamps } = load(responder(), first, []);
    const fresh = load(responder(), second, []);
    expect(fresh.stamps).not.toEqual(stamps);
    expect(
      load(
        responder(),
        second,
        stamps.map(([, stamp]) => stamp),
      ),
    ).toEqual(fresh);
  });

  it('can use the stamps that were made one by one for the verdicts', () => {
    const { revision, stamps } = load(responder(), FIRST, []);
    const prover = responder();
    prover.restore({ revision });
    expect(stamps).toHaveLength(7);
    for (const [property, stamp] of stamps.toReversed())
      expect(prover.prepare({ revision: revision.id, property, stamp: true }).stamp).toEqual(stamp);
  });
});
