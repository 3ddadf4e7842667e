/** Chooses the front end for a file. */
import { readHaskell } from './haskell/index.ts';
import type { Program, Sources } from './program.ts';
import { readSmtlib } from './smtlib/index.ts';

export const SOURCE_EXTENSIONS: readonly string[] = ['.hs', '.lhs', '.smt2'];

export function readProgram(path: string, sources: Sources): Program {
  return path.endsWith('.smt2') ? readSmtlib(path, sources) : readHaskell(path, sources);
}
