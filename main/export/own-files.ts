/** Writes exported files. It replaces none but those of an earlier export, and keeps a copy of any that was edited. */
import { accessSync, constants, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { KeptFile } from '../api.ts';
import { writeAtomically } from '../files/atomic.ts';
import { normalizeText } from '../files/encoding.ts';
import { attempt, errorCode } from '../files/errors.ts';
import { editState, type FileKind, isSigned, stamped } from './stamp.ts';

export interface OwnFile {
  readonly path: string;
  readonly kind: FileKind;
  /** Without its checksum. */
  readonly text: string;
}

/** Told of each copy as it is made, since the export may yet fail or be called off. */
export type OnKept = (kept: KeptFile) => void;

/** Whether the file comes from an earlier export. A link never does, as Zeno writes none. */
export function isOwnFile(path: string, kind: FileKind): boolean {
  return lstatSync(path).isFile() && isSigned(kind, readFileSync(path, 'utf8'));
}

export function describeKept({ path, copy, reason }: KeptFile): string {
  return `Kept the former ${path} as ${copy}: ${reason}.`;
}

export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw errorCode(error) === 'EEXIST' ? new Error(`${folder} is not a folder`) : error;
  }
}

/** Whether there is a file to replace. Throws if it must stay. */
function prepare({ path, kind }: OwnFile): boolean {
  makeFolder(dirname(path));
  if (!lstatSync(path, { throwIfNoEntry: false })) return false;
  if (!isOwnFile(path, kind))
    throw new Error('it exists, and Zeno did not write it. Move it away, or choose another folder');
  accessSync(path, constants.W_OK);
  return true;
}

/**
 * Gives the path of a copy: the first of `.kept`, `.kept-2` … that is free, or that holds these bytes already. With such an
 * ending it is not taken for a source, nor matched by a script's `*.cert`.
 */
export function keep(path: string, bytes: Buffer): string {
  for (let number = 1; ; number++) {
    const copy = number === 1 ? `${path}.kept` : `${path}.kept-${number}`;
    const taken = lstatSync(copy, { throwIfNoEntry: false });
    if (!taken) writeFileSync(copy, bytes, { flag: 'wx', mode: lstatSync(path).mode, flush: true });
    if (!taken || (taken.isFile() && readFileSync(copy).equals(bytes))) return copy;
  }
}

function keepIfEdited({ path, kind, text }: OwnFile, onKept: OnKept): void {
  const bytes = readFileSync(path);
  const former = normalizeText(bytes.toString());
  const state = editState(kind, former);
  if (state === 'untouched' || former === normalizeText(text)) return;
  const reason = state === 'edited' ? 'it had been edited' : 'it has no checksum, and may have been edited';
  onKept({ path, copy: keep(path, bytes), reason });
}

/**
 * Writes all the files, or none if one would replace a file that Zeno did not write or a copy cannot be kept. Throws a
 * message fit to show.
 */
export function writeOwnFiles(files: readonly OwnFile[], onKept: OnKept): void {
  const present = files.filter((file) => attempt(`write ${file.path}`, () => prepare(file)));
  for (const file of present) attempt(`keep a copy of ${file.path}`, () => keepIfEdited(file, onKept));
  for (const { path, kind, text } of files)
    attempt(`write ${path}`, () => writeAtomically(path, Buffer.from(stamped(kind, text))));
}
