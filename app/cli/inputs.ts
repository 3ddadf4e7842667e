/** The files that the paths on the command line stand for, folders among them. */
import { join, relative, resolve } from 'node:path';
import { type Bounds, boundsOf, LEADS_OUTSIDE, linkOutOf } from '../../main/files/bounds.ts';
import { describeError } from '../../main/files/errors.ts';
import { isFolder } from '../../main/files/paths.ts';
import { findSources } from '../../main/files/search.ts';
import { fileInputs, type Input, listInputs } from './input-list.ts';

export type { Input };

type Enter = (folder: string) => void;

/** A link that leaves the project is one error, however many sources lie behind it. */
function foundInput(folder: string, file: string, bounds: Bounds): Input {
  const link = linkOutOf(bounds, resolve(folder, file));
  return link === undefined
    ? { path: join(folder, file), problem: null }
    : { path: join(folder, relative(folder, link)), problem: LEADS_OUTSIDE };
}

function folderInputs(path: string, bounds: Bounds, enter: Enter | undefined): Input[] {
  try {
    const { files, unreadable } = findSources(path, { confined: false, enter });
    return [
      ...files.map((file) => foundInput(path, file, bounds)),
      ...unreadable.map((folder) => ({ path: join(path, folder.path), problem: folder.reason })),
    ];
  } catch (error) {
    return [{ path, problem: describeError(error) }];
  }
}

/** `enter` hears of each folder in which a change could alter the list. */
export function findInputs(
  paths: readonly string[],
  bounds: Bounds = boundsOf(paths),
  enter?: Enter,
): Input[] {
  return listInputs(paths, (path) => (isFolder(path) ? folderInputs(path, bounds, enter) : fileInputs(path)));
}
