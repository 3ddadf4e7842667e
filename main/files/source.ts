/** Reads and writes source files. */
import { readFileSync, statSync } from 'node:fs';
import type { Diagnostic } from '../../prover/report.ts';
import { writeAtomically } from './atomic.ts';
import { decode, encode } from './encoding.ts';
import { isAbsence } from './errors.ts';

export const SOURCE_LIMIT_BYTES = 4 * 2 ** 20;

export interface SourceFile {
  readonly text: string;
  readonly bytes: Buffer;
}

/** Undefined where there is no such file. Throws if there is one that cannot be read as text. */
export function readSourceIfPresent(path: string, limitBytes = SOURCE_LIMIT_BYTES): SourceFile | undefined {
  try {
    const stats = statSync(path);
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) throw new Error('this is not a regular file');
    if (stats.size > limitBytes) {
      throw new Error(`the file is larger than ${limitBytes / 2 ** 20} MB`);
    }
    const bytes = readFileSync(path);
    return { text: decode(bytes), bytes };
  } catch (error) {
    if (isAbsence(error)) return undefined;
    throw error;
  }
}

/** What a path holds: a text, null for no file, or false for one that cannot be read. */
export type Content = string | null | false;

export function contentOf(path: string): Content {
  try {
    return readSourceIfPresent(path)?.text ?? null;
  } catch {
    return false;
  }
}

/** Changes only the bytes of what was edited. A file that has been removed is put back from its `former` bytes. */
export function saveSource(path: string, text: string, former: Buffer = Buffer.alloc(0)): void {
  writeAtomically(path, encode(text, readSourceIfPresent(path)?.bytes ?? former));
}

/** A diagnostic about a file as a whole, which is an empty stretch at its start. */
export function fileDiagnostic(file: string, severity: Diagnostic['severity'], message: string): Diagnostic {
  return { severity, message, file, line: 1, column: 1, end: { line: 1, column: 1 } };
}
