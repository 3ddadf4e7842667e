/** The files that the paths on the command line stand for, folders among them. */
import { join } from 'node:path';
import { describeError } from '../../main/files/errors.ts';
import { isFolder } from '../../main/files/paths.ts';
import { findSources } from '../../main/files/search.ts';
import { fileInputs, type Input, listInputs } from './input-list.ts';

export type { Input };

type Enter = (folder: string) => void;

function folderInputs(path: string, enter: Enter | undefined): Input[] {
  try {
    const { files, unreadable } = findSources(path, { confined: false, enter });
    return [
      ...files.map((file) => ({ path: join(path, file), problem: null })),
      ...unreadable.map((folder) => ({ path: join(path, folder.path), problem: folder.reason })),
    ];
  } catch (error) {
    return [{ path, problem: describeError(error) }];
  }
}

/** `enter` hears of each folder in which a change could alter the list. */
export function findInputs(paths: readonly string[], enter?: Enter): Input[] {
  return listInputs(paths, (path) => (isFolder(path) ? folderInputs(path, enter) : fileInputs(path)));
}
