/** A file as the rest of the prover sees it: its translation into the logic, and the way back to its language. */
import type { Sources } from './languages/sources.ts';
import type { Translation } from './languages/translation.ts';
import { explained } from './surface/errors.ts';
import type { Surface } from './surface/surface.ts';

export interface Program extends Translation, Surface {}

export interface ProgramFile extends Program {
  readonly path: string;
  /** A second reading of the file. Whatever that is made to declare, no proof sees it. */
  twin(): Program;
}

export type FrontEnd = (path: string, sources: Sources) => Program;

export function readWith(frontEnd: FrontEnd, path: string, sources: Sources): ProgramFile {
  let twin: Program | undefined;
  const program = frontEnd(path, sources);
  const diagnostics = explained(program.diagnostics, (file) => sources.read(file));
  return { ...program, diagnostics, path, twin: () => (twin ??= frontEnd(path, sources)) };
}
