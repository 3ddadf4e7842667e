/** Chooses the front end for a file. */
import { readHaskell } from './haskell/index.ts';
import { readIsabelle } from './isabelle/index.ts';
import { type FrontEnd, type ProgramFile, readWith, type Sources } from './program.ts';
import { readSmtlib } from './smtlib/index.ts';

export function frontEndFor(path: string): FrontEnd {
  if (/\.thy$/i.test(path)) return readIsabelle;
  return /\.smt2$/i.test(path) ? readSmtlib : readHaskell;
}

export function readProgram(path: string, sources: Sources): ProgramFile {
  return readWith(frontEndFor(path), path, sources);
}
