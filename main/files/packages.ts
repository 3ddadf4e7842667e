/** The source folders of the Haskell package that a file belongs to, from its `.cabal` file or `package.yaml`. */
import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { load } from 'js-yaml';
import { isInside } from './paths.ts';
import { readSourceIfPresent } from './source.ts';

/**
 * Absolute folders, from the nearest package description above the file; those that hold the file come first.
 * `allowed` says which folders may be looked into. A description that cannot be read names no folder.
 */
export function packageFolders(file: string, allowed: (folder: string) => boolean): readonly string[] {
  for (let folder = dirname(file), last = ''; folder !== last; [last, folder] = [folder, dirname(folder)]) {
    try {
      if (!allowed(folder)) break;
      const descriptions = readdirSync(folder).filter((name) => /^package\.yaml$|.\.cabal$/.test(name));
      if (descriptions.length === 0) continue;
      const named = descriptions.sort().flatMap((name) => foldersIn(join(folder, name)));
      // A component that names no folder has its modules beside the description.
      const folders = [...new Set([...named, '.'].map((name) => resolve(folder, name)))];
      const own = folders.filter((each) => each !== folder && allowed(each) && isInside(each, file));
      return [...new Set([...own, ...folders])];
    } catch {
      break;
    }
  }
  return [];
}

function foldersIn(description: string): readonly string[] {
  const text = readSourceIfPresent(description)?.text ?? '';
  return description.endsWith('.cabal') ? cabalFolders(text) : hpackFolders(load(text), new Set());
}

/** A field's value goes on over the lines that are indented further than its name. */
function cabalFolders(text: string): readonly string[] {
  const lines = text.split('\n').filter((line) => !/^\s*(--|$)/.test(line));
  return lines.flatMap((line, i) => {
    const [, indent, first] = /^(\s*)hs-source-dirs?\s*:(.*)/i.exec(line) ?? [];
    if (indent === undefined) return [];
    let end = i + 1;
    while (end < lines.length && lines[end].search(/\S/) > indent.length) end++;
    const value = [first, ...lines.slice(i + 1, end)].join(' ');
    return [...value.matchAll(/"([^"]*)"|[^\s,]+/g)].map(([whole, quoted]) => quoted ?? whole);
  });
}

/** YAML's aliases can share a node, or make a cycle of it. */
function hpackFolders(node: unknown, seen: Set<unknown>): readonly string[] {
  if (typeof node !== 'object' || node === null || seen.has(node)) return [];
  seen.add(node);
  return Object.entries(node).flatMap(([key, value]: [string, unknown]) =>
    key === 'source-dirs'
      ? [value].flat().filter((name) => typeof name === 'string')
      : hpackFolders(value, seen),
  );
}
