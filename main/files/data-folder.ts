/** What Zeno keeps in the user's data folder. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { makeFolder, writeAtomically } from './atomic.ts';
import { describeError } from './errors.ts';
import { realPath } from './paths.ts';

export function dataFolder(): string {
  return resolve(process.env.ZENO_DATA || envPaths('zeno-workbench', { suffix: '' }).data);
}

export function defaultLibraryFile(): string {
  return resolve(process.env.ZENO_LIBRARY || join(dataFolder(), 'library.sqlite'));
}

/** Whether this real path is that of the user's copy of the examples. */
export function isExamples(folder: string): boolean {
  return existsSync(examplesFolder()) && realPath(examplesFolder()) === folder;
}

function examplesFolder(): string {
  return join(dataFolder(), 'examples');
}

/** Gives the user an editable copy of the examples, and returns its folder. Files already there are left alone. */
export function installExamples(bundledDir: string): string {
  const folder = examplesFolder();
  try {
    copyMissing(bundledDir, folder);
  } catch (error) {
    throw new Error(`Cannot copy the examples to ${folder}: ${describeError(error)}.`, { cause: error });
  }
  return folder;
}

/** Reads and writes rather than copies: the source may be inside an asar, or read-only. */
function copyMissing(from: string, to: string): void {
  if (statSync(from).isDirectory()) {
    makeFolder(to);
    for (const name of readdirSync(from)) copyMissing(join(from, name), join(to, name));
  } else if (!existsSync(to)) {
    writeAtomically(to, readFileSync(from));
  }
}
