/** Paths as a host gives them: relative or absolute, with either kind of slash. */

export function folderOf(file: string): string {
  return file.replace(/[^/\\]*$/, '');
}

export function join(folder: string, path: string): string {
  if (/^([/\\]|\w:)/.test(path)) return path;
  const inside = path.replace(/^(\.([/\\]+|$))+/, '');
  return folder === '' || /[/\\]$/.test(folder) ? folder + inside : `${folder}/${inside}`;
}

/** The names along a relative path, with `.` and `..` worked out as far as they can be. */
export function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (const segment of path.split(/[/\\]/)) {
    if (segment === '..' && (segments.at(-1) ?? '..') !== '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments;
}

/** Whether a folder's name can be a part of a module's. */
export function isModulePart(name: string): boolean {
  return /^\p{Lu}[\p{L}\p{N}_']*$/u.test(name);
}

/** The files under these folders that may hold a module, in the order in which GHC tries them. */
export function moduleFiles(name: string, folders: readonly string[]): string[] {
  const stem = name.replaceAll('.', '/');
  return folders.flatMap((folder) => ['hs', 'lhs'].map((suffix) => join(folder, `${stem}.${suffix}`)));
}
