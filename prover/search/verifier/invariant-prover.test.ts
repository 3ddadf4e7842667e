import { describe, expect, it } from 'vitest';
import { load, outcomeWithin } from '../../testing.ts';
import { IMPORTS, verifies } from './testing.ts';

const OVEN = `
data Mode = Off | Baking Integer | Airing deriving Eq
data Oven = Oven { mode :: Mode, hot :: Bool, ajar :: Bool, left :: Integer, baked :: Integer }
data Touch = Start Integer | Minute | Door deriving Eq
touch o (Start n) | mode o == Off && 0 < n && n < 9 = o { mode = Baking n, hot = True, left = n }
touch o Minute | Baking n <- mode o =
  if left o > 1 then o { left = left o - 1 } else o { mode = Off, hot = False, left = 0, baked = baked o + n }
touch o Door | mode o == Off = o { mode = Airing, ajar = True }
touch o Door | mode o == Airing = o { mode = Off, ajar = False }
touch o _ = o
cold = Oven Off False False 0 0
use :: [Touch] -> Oven
use = foldl touch cold
`;

const DESK = `
data Desk = Desk { keys :: [Integer], lent :: [(Char, Integer)], cut :: Integer }
data Visit = Cut | Take Char | Bring Char deriving Eq
visit d Cut = Just d { keys = keys d ++ [cut d], cut = cut d + 1 }
visit d (Take who) = case (keys d, lookup who (lent d)) of
  (k : ks, Nothing) -> Just d { keys = ks, lent = (who, k) : lent d }
  _ -> Nothing
visit d (Bring who) = do
  k <- lookup who (lent d)
  Just d { keys = k : keys d, lent = filter ((/= who) . fst) (lent d) }
after vs check = maybe True check (foldM visit (Desk [] [] 0) vs)
`;

const TRAY = `
data Job = Add Integer | Next
two (f, b) (Add x) = ((f, x : b), [])
two (x : f, b) Next = ((f, b), [x])
two ([], b) Next = ((drop 1 (reverse b), []), take 1 (reverse b))
one xs (Add x) = (xs ++ [x], [])
one [] Next = ([], [])
one (x : xs) Next = (xs, [x])
outputs _ _ [] = []
outputs f s (j : js) = let (t, out) = f s j in out ++ outputs f t js
`;

const PAD = `
data Pad = Pad { word :: String, size :: Integer }
data Key = Put Char | Undo
press (Pad w n, old) (Put c) = (Pad (c : w) (n + 1), Pad w n : old)
press (_, p : old) Undo = (p, old)
press s _ = s
`;

describe('an invariant is inferred that has', () => {
  it('clauses about the phases', () =>
    expect(verifies(`${OVEN}prop ts = not (hot (use ts) && ajar (use ts))`)).toBe(true));

  it('a bound on the field of a constructor', () =>
    expect(verifies(`${OVEN}prop ts = baked (use ts) >= 0`)).toBe(true));

  it('a count of a list that the program never measures, and distinct keys', () =>
    expect(
      verifies(`${DESK}prop vs = after vs (\\d -> null (lent d) <= (genericLength (keys d) == cut d))`),
    ).toBe(true));

  it('bounds on all elements, for a list with no duplicates', () =>
    expect(verifies(`${DESK}prop vs = after vs (\\d -> nub (keys d) == keys d)`)).toBe(true));

  it('the history of the commands', () =>
    expect(verifies(`${OVEN}prop ts = baked (use ts) > 0 ==> any (\\t -> t /= Minute && t /= Door) ts`)).toBe(
      true,
    ));

  it('a relation between a program and its model', () =>
    expect(verifies(`${TRAY}prop js = outputs two ([], []) js == outputs one [] js`)).toBe(true));

  it('what has been put out so far', () =>
    expect(
      verifies(`${TRAY}prop js = concat (snd (mapAccumL one [] js)) \`isPrefixOf\` [x | Add x <- js]`),
    ).toBe(true));

  it('the goal, for each of the old states', () =>
    expect(
      verifies(
        `${PAD}prop ks = let p = fst (foldl press (Pad "" 0, []) ks) in size p == genericLength (word p)`,
      ),
    ).toBe(true));
});

describe('an invariant proves a goal about', () => {
  it('a run that goes on', () =>
    expect(verifies(`${OVEN}prop ts us = baked (use ts) <= baked (use (ts ++ us))`)).toBe(true));

  it('a run from the state that another has left', () =>
    expect(
      verifies(
        `${DESK}prop vs ws = after (vs ++ [Cut]) (\\d -> maybe True ((> 0) . cut) (foldM visit d ws))`,
      ),
    ).toBe(true));

  it('what stays so after one command in the middle of a run', () =>
    expect(
      verifies(
        `${OVEN}prop ts us = mode (use ts) == Off && notElem Door us ==> baked (use (ts ++ Door : us)) == baked (use ts)`,
      ),
    ).toBe(true));

  it('a fold from the right', () =>
    expect(verifies(`${OVEN}prop ts = let o = foldr (flip touch) cold ts in not (hot o && ajar o)`)).toBe(
      true,
    ));
});

describe('no invariant proves', () => {
  it('a clause that breaks only after more steps than a test takes', () => {
    const worn = OVEN.replace('hot = False, left', 'hot = baked o > 5000, left');
    expect(verifies(`${worn}prop ts = not (hot (use ts) && ajar (use ts))`, 150_000)).toBe(false);
  });

  it('that a list has no duplicates, where a counter wraps around late', () => {
    const wrapping = DESK.replace('cut = cut d + 1', 'cut = if cut d == 5000 then 0 else cut d + 1');
    expect(verifies(`${wrapping}prop vs = after vs (\\d -> nub (keys d) == keys d)`, 150_000)).toBe(false);
  });
});

it('refutes a false goal about a machine', () => {
  const { verdict } = outcomeWithin(
    load(`${IMPORTS}${OVEN}prop ts = baked (use ts) < 1`).prepare('prop'),
    60_000,
  );
  expect(verdict.status).toBe('refuted');
});

it('stores a proof by an invariant with functions of its own, so that another process checks it with no search', () => {
  const source = `${IMPORTS}${DESK}prop vs = after vs (\\d -> nub (keys d) == keys d)`;
  const first = outcomeWithin(load(source).prepare('prop'), 60_000);
  const { certificate } = first.findings.at(-1);
  expect(first.verdict.lemmas.join()).toMatch(/pairwise/);
  expect(outcomeWithin(load(source).prepare('prop'), 60_000, { certificate }).verdict).toMatchObject({
    status: 'proved',
    cached: true,
  });
});
