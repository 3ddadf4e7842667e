/** Finds the source files under a folder, without the by-products of tools and what git ignores. */
import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isBuildFolder, isByProduct } from './by-products.ts';
import { describeError, errorCode } from './errors.ts';
import { isSourceFile, SOURCE_EXTENSIONS } from './extensions.ts';
import { GitIgnore } from './git-ignore.ts';
import { isInside, realPath } from './paths.ts';

export interface Found {
  /** Relative to the folder, with `/` between their parts, sorted. */
  readonly files: readonly string[];
  /** Subfolders that could not be listed, and sources whose links form a loop. */
  readonly unreadable: readonly { readonly path: string; readonly reason: string }[];
}

interface Search {
  /** Links that leave the folder are not followed. */
  readonly confined: boolean;
  /** Hears of each folder in which a change could alter the result, before that is read. */
  readonly enter?: (folder: string) => void;
}

/**
 * Each file is found once, under its own name rather than a link's where both would do. Throws if the folder itself
 * cannot be listed.
 */
export function findSources(root: string, search: Search): Found {
  const real = realPath(root);
  const ignored = GitIgnore.at(real, search.enter);
  // A pattern such as `out/*` ignores the named folder in all but name.
  const ignoresAll = SOURCE_EXTENSIONS.every((extension) =>
    ignored.ignores(join(real, `*${extension}`), false),
  );
  const isOverruled = ignoresAll && walk(real, ignored.withoutIndex(), search).files.length === 0;
  return walk(real, isOverruled ? GitIgnore.NONE : ignored, search);
}

function walk(root: string, ignoredAtRoot: GitIgnore, { confined, enter }: Search): Found {
  const files: string[] = [];
  const unreadable: { path: string; reason: string }[] = [];
  const links: { path: string; ignored: GitIgnore }[] = [];
  const seen = new Set([root]);

  function list(folder: string, ignored: GitIgnore): void {
    const entries: Dirent[] = readdirSync(join(root, folder), { withFileTypes: true });
    const names = entries.map(({ name }) => name);
    if (folder !== '' && isBuildFolder(join(root, folder), names)) return;
    for (const entry of entries) {
      if (isByProduct(entry.name)) continue;
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      if (entry.isSymbolicLink()) links.push({ path, ignored });
      else visit(path, entry.isDirectory(), ignored);
    }
  }

  function visit(path: string, isFolder: boolean, ignored: GitIgnore): void {
    const absolute = join(root, path);
    if ((!isFolder && !isSourceFile(path)) || ignored.ignores(absolute, isFolder)) return;
    try {
      const real = realPath(absolute);
      if (seen.has(real)) return;
      seen.add(real);
      if (isFolder) list(path, ignored.inside(absolute, enter));
      else files.push(path);
    } catch (error) {
      unreadable.push({ path, reason: describeError(error) });
    }
  }

  list('', ignoredAtRoot);
  for (const { path, ignored } of links.sort((a, b) => (a.path < b.path ? -1 : 1))) {
    const kind = targetOf(join(root, path));
    if (kind === 'loop') visit(path, false, ignored);
    else if (kind !== 'nothing' && (!confined || isInside(root, join(root, path))))
      visit(path, kind === 'folder', ignored);
  }
  return { files: files.sort(), unreadable };
}

function targetOf(link: string): 'folder' | 'file' | 'loop' | 'nothing' {
  try {
    return statSync(link).isDirectory() ? 'folder' : 'file';
  } catch (error) {
    return errorCode(error) === 'ELOOP' ? 'loop' : 'nothing';
  }
}
