/** Chooses the front end for a file. */
import { readHaskell } from './haskell/index.ts';
import { readIsabelle } from './isabelle/index.ts';
import { type FrontEnd, languageOf, type ProgramFile, readWith, type Sources } from './program.ts';
import { readSmtlib } from './smtlib/index.ts';

const FRONT_ENDS = { haskell: readHaskell, isabelle: readIsabelle, smtlib: readSmtlib };

export function frontEndFor(path: string): FrontEnd {
  return FRONT_ENDS[languageOf(path)];
}

export function readProgram(path: string, sources: Sources): ProgramFile {
  return readWith(frontEndFor(path), path, sources);
}
