/** Finds the description of the Haskell package that a folder belongs to. The prover reads it. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { upwardsFrom } from './paths.ts';

export const DESCRIPTION = /^package\.yaml$|^[^.].*\.cabal$/;

/** The names of the files that list a project's Haskell packages or Isabelle sessions. */
export const PROJECT_FILE = /^(cabal\.project(\.local|\.freeze)?|stack\.yaml|ROOT)$/;

function descriptionsIn(folder: string): readonly string[] {
  try {
    const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => !entry.isDirectory());
    return files.map(({ name }) => name).filter((name) => DESCRIPTION.test(name));
  } catch {
    return [];
  }
}

/** The folders in which cabal and stack find their project files, as each looks upwards from `start`. */
export function projectFolders(start: string, mayList: (folder: string) => boolean): string[] {
  return ['cabal.project', 'stack.yaml'].flatMap(
    (name) => upwardsFrom(start).find((folder) => mayList(folder) && existsSync(join(folder, name))) ?? [],
  );
}

/** The nearest folder, from `start` upwards, with a `.cabal` file or `package.yaml`; or `start`, with no names. */
export function nearestDescriptions(
  start: string,
  mayList: (folder: string) => boolean,
): { readonly folder: string; readonly names: readonly string[] } {
  for (const folder of upwardsFrom(start)) {
    const names = mayList(folder) ? descriptionsIn(folder) : [];
    if (names.length > 0) return { folder, names: names.toSorted() };
  }
  return { folder: start, names: [] };
}
