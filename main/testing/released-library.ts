/**
 * A library in format 2 and its export in version 1, as release 0.3.0 wrote them for the sources beside them. Every
 * release must read them, so they never change. Entry 2 is starred, named `twice`, and has been used three times.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { folderWith } from './folders.ts';

const read = (name) => readFileSync(join(import.meta.dirname, 'released-library', name));

export const SOURCES = { 'Lists.hs': String(read('Lists.hs')), 'Flip.thy': String(read('Flip.thy')) };
export const EXPORT = String(gunzipSync(read('export-1.txt.gz')));

/** The status and statement of each entry, in the order of their numbers. */
export const CLAIMS = [
  'proved rev (ys ++ [x]) == x : rev ys',
  'proved rev (rev xs) == xs',
  'conditional n <= 1 || not (even n) || hail n == hail (div n 2)',
  'conditional length xs >= 0',
  'proved head (rev (xs ++ [x])) == x',
  'proved xs @ [] = xs',
];

export const claimsOf = ({ entries }) => entries.map(({ status, statement }) => `${status} ${statement}`);

/** Gives the file. */
export function releasedLibrary(file = join(folderWith(), 'library.sqlite')) {
  writeFileSync(file, gunzipSync(read('library-2.sqlite.gz')));
  return file;
}
