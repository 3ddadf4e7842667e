/** Where `--fill` puts each theory, and how it is written there. */
import { accessSync, constants, lstatSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { keep, makeFolder, type OnKept } from '../export/own-files.ts';
import { writeAtomically } from '../files/atomic.ts';
import { decode, encode } from '../files/encoding.ts';
import { isFolder } from '../files/paths.ts';

/** The innermost folder that holds all the given files and folders. The copies lie as the theories do under it. */
export function rootOf(paths: readonly string[]): string {
  const [first, ...others] = paths.map((path) => (isFolder(path) ? resolve(path) : dirname(resolve(path))));
  const holds = (folder: string, path: string): boolean => relative(folder, path).split(sep)[0] !== '..';
  let root = first;
  while (dirname(root) !== root && !others.every((each) => holds(root, each))) root = dirname(root);
  return root;
}

export function copyOf(path: string, root: string, folder: string): string {
  return join(folder, relative(root, resolve(path)).replace(/^([A-Za-z]):/, '$1'));
}

/** Throws if the path leads to one of the inputs, by whatever name. */
export function insistOnNoInput(path: string, inputs: readonly string[]): void {
  const identityOf = (file: string): string | undefined => {
    const found = statSync(file, { bigint: true, throwIfNoEntry: false });
    return found && `${found.dev} ${found.ino}`;
  };
  const own = identityOf(path);
  if (own !== undefined && inputs.some((input) => identityOf(input) === own))
    throw new Error('it is one of the inputs. Give --fill a folder apart from them');
}

/**
 * Writes `text` as an edit of the file `source`, which was read as `original`. Any other file in the way is kept under
 * another name, as nothing tells an earlier copy from the user's own work.
 */
export function writeCopy(
  path: string,
  { source, original, text }: { readonly source: string; readonly original: string; readonly text: string },
  onKept: OnKept,
): void {
  const bytes = readFileSync(source);
  if (decode(bytes) !== original) throw new Error(`${source} has changed since it was read`);
  const filled = text === original ? bytes : encode(text, bytes);
  makeFolder(dirname(path));
  const present = lstatSync(path, { throwIfNoEntry: false });
  if (present && !present.isFile()) throw new Error('it exists, and is a link or a folder');
  if (present) {
    const former = readFileSync(path);
    if (former.equals(filled)) return;
    accessSync(path, constants.W_OK);
    onKept({ path, copy: keep(path, former), reason: 'it had another text' });
  }
  writeAtomically(path, filled);
}
