/** Writes exported files, and replaces none but those of an earlier export. */
import { closeSync, lstatSync, mkdirSync, openSync, readSync } from 'node:fs';
import { dirname } from 'node:path';
import { writeAtomically } from '../files/atomic.ts';
import { attempt, errorCode } from '../files/errors.ts';

export interface OwnFile {
  readonly path: string;
  readonly text: string;
  /** How every file of this kind begins, if Zeno wrote it. */
  readonly signature: string;
}

/** Zeno writes no links, and so follows none. */
export function isSigned(path: string, signature: string): boolean {
  if (!lstatSync(path).isFile()) return false;
  const expected = Buffer.from(signature);
  const start = Buffer.alloc(expected.length);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  return start.equals(expected);
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw errorCode(error) === 'EEXIST' ? new Error(`${folder} is not a folder`) : error;
  }
}

/** Writes none if any would replace a stranger's file. Throws a message fit to show. */
export function writeOwnFiles(files: readonly OwnFile[]): void {
  for (const { path, signature } of files) {
    attempt(`write ${path}`, () => {
      makeFolder(dirname(path));
      if (lstatSync(path, { throwIfNoEntry: false }) && !isSigned(path, signature))
        throw new Error('it exists, and Zeno did not write it. Move it away, or choose another folder');
    });
  }
  for (const { path, text } of files)
    attempt(`write ${path}`, () => writeAtomically(path, Buffer.from(text)));
}
