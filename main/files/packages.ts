/** Finds the description of the Haskell package that a folder belongs to. The prover reads it. */
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';

export const DESCRIPTION = /^package\.yaml$|^[^.].*\.cabal$/;

function descriptionsIn(folder: string): readonly string[] {
  try {
    const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => !entry.isDirectory());
    return files.map(({ name }) => name).filter((name) => DESCRIPTION.test(name));
  } catch {
    return [];
  }
}

/** The nearest folder, from `start` upwards, with a `.cabal` file or `package.yaml`; or `start`, with no names. */
export function nearestDescriptions(
  start: string,
  mayList: (folder: string) => boolean,
): { readonly folder: string; readonly names: readonly string[] } {
  for (let folder = start, last = ''; folder !== last; [last, folder] = [folder, dirname(folder)]) {
    const names = mayList(folder) ? descriptionsIn(folder) : [];
    if (names.length > 0) return { folder, names: names.toSorted() };
  }
  return { folder: start, names: [] };
}
