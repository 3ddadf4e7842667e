/** Finds the files that import a module, where no package description need list them. */
import type { Sources } from '../../sources.ts';
import { isModulePart, join, moduleFiles, segmentsOf } from '../paths.ts';

const TESTS = /^(tests?|specs?|test-?suite)$/i;
const CODE = /^(src|lib|app|source|library)$/i;

/** The source folders of a package, and those below them that a module's name can lead to. */
export function moduleFolders(roots: readonly string[], sources: Sources): string[] {
  const folders = new Set(roots);
  for (const folder of folders)
    for (const name of sources.listingAt?.(folder)?.folders ?? [])
      if (isModulePart(name)) folders.add(join(folder, name));
  return [...folders];
}

/**
 * The folders in which to look for importers of modules that belong to no package. One of `homes` may be as large as a
 * home directory, so only its subfolders that are named for tests, or for one of `modules`, are entered.
 */
export function foldersNear(
  homes: readonly string[],
  modules: readonly string[],
  sources: Sources,
): string[] {
  const within = (folder: string, isWanted: (name: string) => boolean): string[] =>
    (sources.listingAt?.(folder)?.folders ?? []).filter(isWanted).map((name) => join(folder, name));
  const isTests = (name: string): boolean => TESTS.test(name);
  const isNamed = (name: string): boolean => modules.some((each) => each.split('.')[0] === name);
  const roots = homes.flatMap((home) => [
    ...within(home, (name) => isTests(name) || isNamed(name)),
    ...(CODE.test(sources.listingAt?.(home)?.name ?? '') ? within(join(home, '..'), isTests) : []),
  ]);
  return [...homes, ...moduleFolders(roots, sources)];
}

/** The files in `folders` that import one of `modules`, directly or through each other, and those that they import. */
export function builtWith(
  modules: readonly string[],
  folders: readonly string[],
  sources: Sources,
): string[] {
  const importers = new Map<string, string[]>();
  const imported = new Map<string, readonly string[]>();
  for (const folder of folders)
    for (const [file, imports] of Object.entries(sources.listingAt?.(folder)?.imports ?? {})) {
      imported.set(join(folder, file), imports);
      for (const name of imports) {
        if (!importers.has(name)) importers.set(name, []);
        importers.get(name)?.push(join(folder, file));
      }
    }
  const found = new Set(modules.flatMap((name) => importers.get(name) ?? []));
  for (const file of found)
    for (const name of namesFor(file)) for (const each of importers.get(name) ?? []) found.add(each);
  // An orphan instance for a type of the library need not import any of `modules`.
  const names = new Set([...found].flatMap((file) => imported.get(file) ?? []));
  for (const name of names)
    for (const file of moduleFiles(name, folders).filter((each) => imported.has(each))) {
      found.add(file);
      for (const each of imported.get(file) ?? []) names.add(each);
    }
  return [...found];
}

/** The names by which a file can be imported: `Data/Bag.hs` is `Bag` or `Data.Bag`. */
export function namesFor(file: string): string[] {
  const segments = segmentsOf(file.replace(/\.\w+$/, ''));
  return segments.map((_, i) => segments.slice(i).join('.'));
}
