import { describe, expect, it } from 'vitest';
import { verifies } from '../../verifier/testing.ts';

const ROWS = `
data V = Cell Integer | Row [V] deriving Eq
data K = CellK | RowK K deriving Eq
data Q = Same | Bump | Every Q | Q :> Q
ask Same v = Just v
ask Bump (Cell n) = Just (Cell (n + 1))
ask (Every q) (Row vs) = fmap Row (mapM (ask q) vs)
ask (p :> q) v = ask p v >>= ask q
ask _ _ = Nothing
has CellK (Cell _) = True
has (RowK k) (Row vs) = all (has k) vs
has _ _ = False
suits Same _ = True
suits Bump CellK = True
suits (Every q) (RowK k) = suits q k
suits (p :> q) k = suits p k && suits q k
suits _ _ = False
tidy (Same :> q) = tidy q
tidy (p :> q) = tidy p :> tidy q
tidy (Every q) = Every (tidy q)
tidy q = q
`;

const SAFE = 'prop q k v = suits q k && has k v ==> maybe False (has k) (ask q v)';
const TIDY = 'prop q v = ask (tidy q) v == ask q v';

describe('a hypothesis about the function that mapM applies', () => {
  it('shows that the whole succeeds, and what its results are like', () =>
    expect(verifies(ROWS + SAFE)).toBe(true));

  it('shows that two mappings agree', () => expect(verifies(ROWS + TIDY)).toBe(true));

  it('does not cover an element that nothing has checked', () =>
    expect(verifies(ROWS.replace('all (has k) vs', 'all (has k) (take 500 vs)') + SAFE, 100_000)).toBe(
      false,
    ));
});
