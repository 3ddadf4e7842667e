/** What a prover may learn of a file outside the folders that `zeno serve` reads: at most, whether it is there. */
import { lstatSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isAbsence } from '../files/errors.ts';
import { PROJECT_FILE } from '../files/packages.ts';
import { isInside } from '../files/paths.ts';

/** Like project files, a load looks for these modules and theories in many places, and nearly always in vain. */
const SEARCHED_FOR = /\.(l?hs|hsc|chs|x|l?y|gc|cpphs|thy)$/;

/** Any other name is not looked up, so that `#include` cannot be used to explore the disk. */
export function mayExist(path: string): boolean {
  if (!SEARCHED_FOR.test(path) && !PROJECT_FILE.test(basename(path))) return true;
  try {
    lstatSync(path);
    return true;
  } catch (error) {
    return !isAbsence(error);
  }
}

/** Says which folder holds both the project and the file. */
export function outOfBounds(project: string, path: string): string {
  let folder = project;
  while (!isInside(folder, path) && dirname(folder) !== folder) folder = dirname(folder);
  return `it is outside the served folder (serve ${folder} instead)`;
}
