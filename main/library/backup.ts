/** Writes an export of the library to a file, without losing anything that the file held before. */
import { constants, copyFileSync, existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, format, parse } from 'node:path';
import { makeFolder, writeAtomically } from '../files/atomic.ts';
import { realPath } from '../files/paths.ts';
import { isExport, type ParsedExport, parseExport } from './exchange.ts';
import type { ExportResult } from './transfer.ts';

export function readRegularFile(path: string): Buffer {
  // Reading a pipe or a device might never end.
  if (!statSync(path).isFile()) throw new Error('it is not a regular file');
  return readFileSync(path);
}

/** `backup.txt` is kept as `backup.1.txt`, or under the next number that is free. */
function keepCopy(path: string): string {
  const { dir, name, ext } = parse(path);
  for (let number = 1; ; number++) {
    const copy = format({ dir, name: `${name}.${number}`, ext });
    if (existsSync(copy)) continue;
    copyFileSync(path, copy, constants.COPYFILE_EXCL);
    return copy;
  }
}

/** Whether an export has an entry, a name or a star that `entries` lack, or a line that cannot be read. */
function holdsMore(old: ParsedExport, entries: ExportResult['entries']): boolean {
  const isLost = ({ record, name, starred }: ParsedExport['entries'][number]): boolean => {
    const now = entries.get(record.key);
    return !now || Boolean(name && !now.name) || Boolean(starred && !now.starred);
  };
  return old.problems.length > 0 || old.entries.some(isLost);
}

/**
 * Writes the export. If the file holds an earlier one with anything that this one lacks, that is first copied, and the
 * copy's path is returned.
 */
export function writeBackup(
  path: string,
  { lines, entries }: ExportResult,
  libraryFile: string,
): string | null {
  const [target, library] = [path, libraryFile].map((each) => realPath(each));
  if (target.replace(/-(wal|shm|journal)$/, '') === library)
    throw new Error('it is a part of the library itself');
  const old = existsSync(path) ? readRegularFile(path) : Buffer.alloc(0);
  if (old.length > 0 && !isExport(old)) throw new Error('a file is in the way that is not an export');
  const kept = old.length > 0 && holdsMore(parseExport(old), entries) ? keepCopy(path) : null;
  makeFolder(dirname(path));
  writeAtomically(path, Buffer.concat(lines.map((line) => Buffer.from(`${line}\n`))));
  return kept;
}
