/** Lists a folder's theories, and its Haskell files with what they import, so that a load has to read only those that bear on it. */
import { type Dirent, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Listing } from '../../prover/index.ts';
import { contentOf } from './source.ts';

/** It also matches in comments and strings, which at worst has a file read in vain. */
const IMPORT = /\bimport(?:\s|\bsafe\b|\bqualified\b|"[\w-]*"|\{-[^{}]*-\})+(\p{Lu}[\p{L}\p{N}_'.]*)/gu;

/** By absolute path. Every file of a folder may be loaded, and each of those loads lists the others. */
const scanned = new Map<string, { readonly stamp: string; readonly imports: readonly string[] }>();

/** `unsaved` and the argument of `mayRead` are absolute paths. What cannot be read is left out. */
export function listingOf(
  folder: string,
  unsaved: Readonly<Record<string, string>>,
  mayRead: (path: string) => boolean,
): Listing {
  const folders: string[] = [];
  const theories: string[] = [];
  const imports: Record<string, readonly string[]> = {};
  for (const entry of entriesOf(folder, mayRead)) {
    const path = join(folder, entry.name);
    if (!/\.l?hs$/.test(entry.name)) {
      if (entry.isDirectory()) folders.push(entry.name);
      else if (entry.name.endsWith('.thy')) theories.push(basename(entry.name, '.thy'));
    } else if (path in unsaved) imports[entry.name] = importsIn(unsaved[path]);
    else imports[entry.name] = importsAt(path, entry.isFile() ? () => true : mayRead);
  }
  return { name: basename(folder), folders, ...(theories.length > 0 && { theories }), imports };
}

function entriesOf(folder: string, mayRead: (path: string) => boolean): readonly Dirent[] {
  try {
    const entries = mayRead(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
    return entries.filter(({ name }) => !name.startsWith('.')).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

function importsAt(path: string, mayRead: (path: string) => boolean): readonly string[] {
  try {
    if (!mayRead(path)) return [];
    const { ino, size, ctimeMs } = statSync(path);
    const stamp = `${ino} ${size} ${ctimeMs}`;
    let known = scanned.get(path);
    if (known?.stamp !== stamp)
      scanned.set(path, (known = { stamp, imports: importsIn(contentOf(path) || '') }));
    return known.imports;
  } catch {
    return [];
  }
}

function importsIn(text: string): readonly string[] {
  return Array.from(text.matchAll(IMPORT), ([, name]) => name);
}
