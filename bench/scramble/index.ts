/** Rewrites a program's source with meaningless names, and with its definitions in another order. */
import type { Sources } from '../../prover/languages/sources.ts';
import { Chance } from './chance.ts';
import { type Scrambled, scrambleHaskell } from './haskell.ts';
import { scrambleSmtlib } from './smtlib.ts';

/** The file must load without errors. Throws if it cannot be rewritten with the same meaning. */
export function scramble(path: string, sources: Sources, seed: number): Scrambled {
  if (/\.thy$/i.test(path))
    throw new Error('only Haskell and SMT-LIB can be, and this is an Isabelle theory');
  const text = sources.read(path) ?? '';
  const chance = new Chance(seed, text);
  if (!/\.smt2$/i.test(path)) return scrambleHaskell(path, sources, chance);
  return { texts: new Map([[path, scrambleSmtlib(path, text, chance)]]), nameOf: (property) => property };
}
