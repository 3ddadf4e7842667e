/** The prover's whole interface. It is pure computation: the host supplies the files and the clock. */
import { readDevelopment } from './export/development.ts';
import { exportTheory } from './export/isabelle/index.ts';
import { type LoadedFile, loadWith, type Survey } from './file.ts';
import { frontEnd } from './front-ends/index.ts';
import type { Listing, PackageLocation, Sources } from './languages/sources.ts';
import type { IsabelleTheory } from './report.ts';

export type { Listing, LoadedFile, PackageLocation, Sources, Survey };
export type { Definitions } from './decide/definitions.ts';
export type * from './filling.ts';
export type * from './replies.ts';
export type * from './report.ts';
export type { Hashing, Stamp } from './decide/fingerprints.ts';
export type { Options, Outcome, Task } from './decide/task.ts';

export type { Technique } from './search/techniques.ts';
export { verifyFinding } from './decide/verification.ts';
export { checkCertificate } from './export/check.ts';
export { fillTheory } from './fill/index.ts';
export { MARKDOWN_SIGNATURE, proofAsMarkdown } from './present/markdown.ts';

/** Each text is an `Outcome.development`, or one of `Definitions.developments`. */
export function exportIsabelle(developments: readonly string[]): IsabelleTheory {
  return exportTheory(developments.map(readDevelopment));
}

export function loadFile(path: string, sources: Sources): LoadedFile {
  return loadWith(frontEnd, path, sources);
}
