/** Keeps imports from naming network shares. Windows sends the user's credentials to any machine that a path names. */
import { win32 } from 'node:path';

/** Whether an absolute Windows path is on a share or a device, and none of the `chosen` paths is on the same. */
export function isForeignShare(path: string, chosen: readonly string[]): boolean {
  const shareOf = (of: string): string => win32.join(win32.parse(of).root, '\\').toLowerCase();
  return /^[\\/]{2}/.test(path) && !chosen.some((other) => shareOf(other) === shareOf(path));
}
