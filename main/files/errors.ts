/** Turns what the system throws into words fit to show. */

const MEANINGS: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EDQUOT: 'the disk is full',
  ENOSPC: 'the disk is full',
  EEXIST: 'a file is in the way',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EROFS: 'the disk is read-only',
};

export function errorCode(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

export function isAbsence(error: unknown): boolean {
  return ['ENOENT', 'ENOTDIR'].includes(errorCode(error));
}

export function describeError(error: unknown): string {
  return MEANINGS[errorCode(error)] ?? (error instanceof Error ? error.message : String(error));
}

/** Runs `action`. If it fails, throws an error that says what could not be done, and why. */
export function attempt<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new Error(`Cannot ${what}: ${describeError(error)}.`, { cause: error });
  }
}
