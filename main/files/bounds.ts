/**
 * Decides which files belong to a project. Its links, imports and `#include`s may lead anywhere, but a file outside it
 * counts as part of it only if the user names that file.
 */
import { existsSync, lstatSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { isSourceFile } from './extensions.ts';
import { DESCRIPTION, nearestDescriptions, PROJECT_FILE, projectFolders } from './packages.ts';
import { isFolder, isInside, realPath, upwardsFrom } from './paths.ts';

export interface Bounds {
  /** The real paths of the project's folders, and of sources that the user has named by a link. */
  readonly roots: readonly string[];
  /** The links on the way to what the user has named, as absolute paths. */
  readonly namedLinks: readonly string[];
}

export const LEADS_OUTSIDE =
  'a link leads outside the project here (to follow it, name the folder that it leads to with --include-dir)';

const NOT_A_SOURCE = 'it is outside the project (to read it, name its folder with --include-dir)';

/** Each named folder, or named file's folder, with the git repository and the Haskell package that it lies in. */
export function boundsOf(named: readonly string[]): Bounds {
  const paths = named.map((path) => resolve(path)).filter((path) => existsSync(path));
  const folders = new Set(paths.map((path) => (isFolder(path) ? path : dirname(path))));
  const namedLinks = [...new Set(paths.flatMap(upwardsFrom))].filter(isLink);
  const linkedSources = paths
    .filter((path) => namedLinks.includes(path))
    .map(realPath)
    .filter(isSourceFile);
  return {
    roots: [...new Set([...folders].flatMap(foldersAround).map(realPath)), ...linkedSources],
    namedLinks,
  };
}

function foldersAround(folder: string): string[] {
  const repository = upwardsFrom(folder).find((each) => existsSync(join(each, '.git'))) ?? folder;
  const { folder: described, names } = nearestDescriptions(folder, () => true);
  return [folder, repository, described, ...(names.length > 0 ? projectFolders(described, () => true) : [])];
}

function isLink(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
}

/** What is hidden, such as `.git/config` or `.env`, is no part of the project. */
export function isInProject({ roots }: Bounds, path: string): boolean {
  const real = realPath(path);
  return roots.some((root) => {
    const route = relative(root, real);
    return !isAbsolute(route) && !route.split(sep).some((part) => part.startsWith('.'));
  });
}

/** Of the links on the way to a file, the first that leaves the project and that the user has not named. */
export function linkOutOf(bounds: Bounds, path: string): string | undefined {
  if (isInProject(bounds, path)) return undefined;
  const isOwn = (link: string): boolean => bounds.roots.some((root) => isInside(root, dirname(link)));
  return upwardsFrom(path).findLast(
    (each) => isLink(each) && !bounds.namedLinks.includes(each) && isOwn(each) && !isInProject(bounds, each),
  );
}

/**
 * Why a file must not be read, if there is a reason. Outside the project, only sources and package descriptions may be
 * read.
 */
export function refusalOf(bounds: Bounds, path: string): string | undefined {
  if (bounds.namedLinks.includes(path) || isInProject(bounds, path)) return undefined;
  if (linkOutOf(bounds, path) !== undefined) return LEADS_OUTSIDE;
  const name = basename(realPath(path));
  const isImportable =
    isSourceFile(name) || name.endsWith('.ML') || DESCRIPTION.test(name) || PROJECT_FILE.test(name);
  return isImportable ? undefined : NOT_A_SOURCE;
}
