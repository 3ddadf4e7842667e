import { expect, it } from 'vitest';
import { LemmaPool } from '../decide/lemma-pool.ts';
import { readProgram } from '../front-ends/index.ts';
import { formulationsOf } from '../search/formulations.ts';
import { attemptAt, BASICS, verdictOf } from '../testing.ts';
import source from './Laws.hs?raw';
import { constantsOf } from './relevance.ts';
import { standardLaws } from './standard-laws.ts';

function read(text) {
  const program = readProgram('Laws.hs', {
    read: (path) => (path === 'Laws.hs' ? text : undefined),
    includeDirs: [],
  });
  const pool = new LemmaPool(program);
  return program.properties.map((property) => ({
    program,
    property,
    laws: standardLaws(pool.scopeOf(property)),
  }));
}

it('stores a derivation of each law that the kernel accepts, or else `node build/laws.ts` is due', () => {
  const laws = read(source);
  const holds = ({ program, property, laws }) =>
    formulationsOf(program, property.translate()).some((formulation) => {
      const attempt = attemptAt(program, formulation.statement, formulation);
      attempt.learn(laws);
      return attempt.isProved;
    });
  expect(laws.length).toBeGreaterThan(50);
  expect(laws.filter((law) => !holds(law)).map(({ property }) => property.name)).toEqual([]);
});

it('offers no law to a property that reaches none of their functions', () => {
  expect(read(`${BASICS}prop xs = prove (rev (rev xs) :=: xs)`)[0].laws).toEqual([]);
});

it('offers only the laws of what a property reaches', () => {
  const [{ laws }] = read('prop_twice xs = reverse (reverse xs) == (xs :: [Bool])');
  const names = new Set(laws.flatMap(({ statement }) => constantsOf(statement)));
  expect(names).toContain('Prelude.reverse');
  expect(names).not.toContain('Prelude.map');
});

it('proves a property by a law, and cites it', () => {
  const { status, lemmas } = verdictOf(`
import Zeno
prop p f xs ys = prove (filter p (reverse (map f (xs ++ reverse ys))) :=: filter p (map f ys) ++ reverse (filter p (map f xs)))`);
  expect(status).toBe('proved');
  expect(lemmas).toContain('filter p (reverse xs) == reverse (filter p xs)');
});

it('keeps the assumption of a law that holds only without overflow', () => {
  const { status, assumptions } = verdictOf(`
import Zeno
prop xs ys = prove (drop (length xs) (xs ++ reverse ys) :=: reverse ys)`);
  expect(status).toBe('conditional');
  expect(assumptions.map(({ kind }) => kind)).toEqual(['no-overflow']);
});
