/** What a prover may learn of a file outside the folders that `zeno serve` reads: at most, whether it is there. */
import { lstatSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isAbsence } from '../files/errors.ts';
import { PROJECT_FILE } from '../files/packages.ts';
import { isInside } from '../files/paths.ts';

/** The files of modules and theories. A load looks for these in many folders, and nearly always finds none. */
const SEARCHED_FOR = /\.(l?hs|hsc|chs|x|l?y|gc|cpphs|thy)$/;

/**
 * False only for a module, theory or project file that is not there. Other names are not looked up, so that `#include`
 * cannot be used to explore the disk.
 */
export function mayExist(path: string): boolean {
  if (!SEARCHED_FOR.test(path) && !PROJECT_FILE.test(basename(path))) return true;
  try {
    lstatSync(path);
    return true;
  } catch (error) {
    return !isAbsence(error);
  }
}

/** The message for a file outside the served folder. It names a folder that holds both the project and the file. */
export function outOfBounds(project: string, path: string): string {
  let folder = project;
  while (!isInside(folder, path) && dirname(folder) !== folder) folder = dirname(folder);
  return `it is outside the served folder (serve ${folder} instead)`;
}
