/** Where an export or a report may go. */
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { isInside, realPath } from '../files/paths.ts';

/** Throws if a link takes a relative path out of `base`. Such a link may have come with a downloaded project. */
export function checkDestination(base: string, path: string): void {
  const absolute = resolve(base, path);
  if (isAbsolute(path) || relative(base, absolute).split(sep)[0] === '..' || isInside(base, absolute)) return;
  throw new Error(`a link leads from there to ${realPath(absolute)}. If that is meant, give that path`);
}
