/** Node's compile cache, which keeps V8's bytecode for the bundle from one run to the next. */
import { lstatSync, mkdirSync } from 'node:fs';
import nodeModule from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Caches whatever is loaded from now on. Node's default folder may have been made by any user of the machine, who
 * could then run code in this process, so the cache is used only in a folder that no other user can write to.
 * False if there is no cache.
 */
export function useCompileCache(): boolean {
  const user = process.getuid?.();
  try {
    const folder = join(tmpdir(), `zeno-bytecode-${user ?? 'own'}`);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const { uid, mode } = lstatSync(folder);
    if (user !== undefined && (uid !== user || (mode & 0o077) !== 0)) return false;
    return nodeModule.enableCompileCache(folder).directory !== undefined;
  } catch {
    // The folder cannot be made, or this is Node 20. The cache only saves time.
    return false;
  }
}
