/** The project files around a package, which may set its flags and give it options. */
import { folderOf, join, segmentsOf } from '../paths.ts';

const NAMES = ['cabal.project', 'cabal.project.local', 'cabal.project.freeze', 'stack.yaml'];
/** These are always read, so that a file that appears in one is noticed. */
const NEARBY = ['', '..', '../..'];

/** An import of a file, and not of a URL. */
const IMPORT = /^[ \t]*import[ \t]*:\s*(?!\w+:\/\/)(\S.*)/gim;

/**
 * The text, without comments, of each possible project file near the package or in `folders`, and of the files that
 * those import. Paths are relative to the package's folder.
 */
export function projectFiles(
  read: (path: string) => string | undefined,
  folders: readonly string[],
): Map<string, string> {
  const texts = new Map<string, string>();
  const seen = new Set<string>();
  const pending = [...NEARBY, ...folders].flatMap((folder) => NAMES.map((name) => join(folder, name)));
  for (const path of pending) {
    const key = segmentsOf(path).join('/');
    if (seen.has(key)) continue;
    seen.add(key);
    const text = (read(path) ?? '').replace(/^\s*(--|#).*/gm, '');
    texts.set(path, text);
    for (const [, imported] of text.matchAll(IMPORT)) pending.push(join(folderOf(path), imported.trim()));
  }
  return texts;
}
