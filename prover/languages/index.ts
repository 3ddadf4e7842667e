/** Chooses the front end for a file. */
import { readHaskell } from './haskell/index.ts';
import { readIsabelle } from './isabelle/index.ts';
import type { Program, ProgramFile, Sources } from './program.ts';
import { readSmtlib } from './smtlib/index.ts';

export const SOURCE_EXTENSIONS: readonly string[] = ['.hs', '.lhs', '.smt2', '.thy'];

export function readProgram(path: string, sources: Sources): ProgramFile {
  let twin: Program | undefined;
  return { ...read(path, sources), path, twin: () => (twin ??= read(path, sources)) };
}

function read(path: string, sources: Sources): Program {
  if (path.endsWith('.thy')) return readIsabelle(path, sources);
  return path.endsWith('.smt2') ? readSmtlib(path, sources) : readHaskell(path, sources);
}
