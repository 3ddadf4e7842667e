/** Finds the source files under a folder. */
import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describeError, errorCode } from './errors.ts';
import { isSourceFile } from './extensions.ts';
import { isInside, realPath } from './paths.ts';

export { isSourceFile };

export interface Found {
  /** Relative to the folder, with `/` between their parts, sorted. */
  readonly files: readonly string[];
  /** Subfolders that could not be listed, and sources whose links form a loop. */
  readonly unreadable: readonly { readonly path: string; readonly reason: string }[];
}

const SKIPPED_FOLDERS = ['node_modules', 'dist-newstyle'];

export function isSkipped(name: string): boolean {
  return name.startsWith('.') || SKIPPED_FOLDERS.includes(name);
}

/**
 * Each file is found once, under its own name rather than a link's where both would do. If `confined`, links that
 * leave the folder are not followed. `enter` hears of each folder before it is listed. Throws if the folder
 * itself cannot be listed.
 */
export function findSources(
  root: string,
  { confined, enter }: { confined: boolean; enter?: (folder: string) => void },
): Found {
  const files: string[] = [];
  const unreadable: { path: string; reason: string }[] = [];
  const links: string[] = [];
  const seen = new Set([realPath(root)]);

  function list(folder: string): void {
    enter?.(join(root, folder));
    const entries: Dirent[] = readdirSync(join(root, folder), { withFileTypes: true });
    for (const entry of entries) {
      if (isSkipped(entry.name)) continue;
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      if (entry.isSymbolicLink()) links.push(path);
      else visit(path, entry.isDirectory());
    }
  }

  function visit(path: string, isFolder: boolean): void {
    if (!isFolder && !isSourceFile(path)) return;
    try {
      const real = realPath(join(root, path));
      if (seen.has(real)) return;
      seen.add(real);
      if (isFolder) list(path);
      else files.push(path);
    } catch (error) {
      unreadable.push({ path, reason: describeError(error) });
    }
  }

  list('');
  for (const link of links.sort()) {
    const kind = targetOf(join(root, link));
    if (kind === 'loop') visit(link, false);
    else if (kind !== 'nothing' && (!confined || isInside(root, join(root, link))))
      visit(link, kind === 'folder');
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
