/** Replaces a file whole or not at all. */
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { realPath } from './paths.ts';

/** Writes through a link rather than over it, and keeps the file's permissions and, where allowed, its owner. */
export function writeAtomically(path: string, bytes: Buffer): void {
  const target = realPath(path);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  // The rename would succeed over a read-only file.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const draft = join(dirname(target), `.zeno-${randomUUID()}`);
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode: old?.mode, flush: true });
    if (old) {
      if (process.getuid?.() === 0) fs.chownSync(draft, old.uid, old.gid);
      fs.chmodSync(draft, old.mode);
    }
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
