import { expect, it } from 'vitest';
import { readProgram } from '../front-ends/index.ts';
import { provedInTurn } from '../search/in-turn.ts';
import { ModuleTheory } from '../search/module-theory.ts';
import { verdictOf } from '../testing.ts';
import { openUp, statementOf } from '../trusted/logic/conjecture.ts';
import { closure } from '../trusted/statement.ts';
import { compress, decompress } from './compression.ts';
import { storedContainerLaws, supportOf } from './container-laws.ts';
import mapLaws from './MapLaws.hs?raw';
import setLaws from './SetLaws.hs?raw';

const IMPORTS = 'import qualified Data.Map as Map\nimport qualified Data.Set as Set\n';

it.each([
  ['sets', setLaws],
  ['maps', mapLaws],
])('stores a derivation of each law of %s, or else `node build/laws.ts containers` is due', (_, source) => {
  const program = readProgram('Laws.hs', {
    read: (path) => (path === 'Laws.hs' ? source : undefined),
    includeDirs: [],
  });
  const claims = program.properties.map((each) => statementOf(openUp(closure(each.translate()))));
  const stored = supportOf(claims, storedContainerLaws().proofs);
  const checked = provedInTurn(new ModuleTheory(program), claims, stored, {
    steps: 0,
    outOfTime: () => false,
  });
  const lacking = program.properties.filter(
    (_, i) => !checked.some(({ statement }) => statement === claims[i]),
  );
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

it.each([
  [
    'at strings',
    'prop a b c = Map.union a (Map.union b c) == Map.union (Map.union a b) (c :: Map.Map String Int)',
  ],
  [
    'at a derived order',
    `data Key = Name String | Pair Bool Key deriving (Eq, Ord)
prop a b = Set.union a b == Set.union b (a :: Set.Set Key)`,
  ],
  [
    'of what a function of the program builds',
    `keep :: [Int] -> Set.Set Int -> Set.Set Int
keep [] s = s
keep (x : xs) s = if even x then keep xs (Set.insert x s) else Set.delete x (keep xs s)
prop xs s t = Set.intersection (keep xs s) t == Set.intersection t (keep xs s)`,
  ],
  [
    'of a sum',
    `move a b m = Map.insertWith (+) b 1 (Map.insertWith (+) (a :: Char) (-1) m)
prop a b m = sum (move a b m) == (sum m :: Integer)`,
  ],
])('proves an equation %s', (_, source) => {
  expect(verdictOf(IMPORTS + source).status).toBe('proved');
});

it('gets back what it has compressed', () => {
  for (const text of ['', 'a', 'aaaaaaa', 'abababababc\n{"rule":"apply"}{"rule":"apply"}'])
    expect(decompress(compress(text))).toBe(text);
});
