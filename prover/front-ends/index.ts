/** For each language, puts the trusted translation (`languages/`) together with its printers and queries (`surface/`). */
import type { Sources } from '../languages/sources.ts';
import { type FrontEnd, type ProgramFile, readWith } from '../program.ts';
import { byLanguage } from './choice.ts';
import { readHaskell } from './haskell.ts';
import { readIsabelle } from './isabelle.ts';
import { readSmtlib } from './smtlib.ts';

export const frontEnd: FrontEnd = byLanguage({
  haskell: readHaskell,
  isabelle: readIsabelle,
  smtlib: readSmtlib,
});

export function readProgram(path: string, sources: Sources): ProgramFile {
  return readWith(frontEnd, path, sources);
}
