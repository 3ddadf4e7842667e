/** Changes to files that are made whole or not at all, and that survive a loss of power once they have returned. */
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode } from './errors.ts';
import { realPath } from './paths.ts';

/** Windows and some network disks sync no folder, and one that may be written but not read cannot be opened. */
const CANNOT_SYNC = ['EPERM', 'EISDIR', 'EINVAL', 'ENOTSUP', 'EBADF', 'EACCES'];

function withOpen(descriptor: number, use: (descriptor: number) => void): void {
  try {
    use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A file's name is kept in its folder, so syncing the file alone does not save it. */
function syncFolder(folder: string): void {
  try {
    withOpen(fs.openSync(folder, 'r'), fs.fsyncSync);
  } catch (error) {
    if (!CANNOT_SYNC.includes(errorCode(error))) throw error;
  }
}

/** Makes the folder and those above it, where they are missing. */
export function makeFolder(folder: string, mode?: number): void {
  const missing: string[] = [];
  for (let each = folder; !fs.existsSync(each) && dirname(each) !== each; each = dirname(each))
    missing.push(each);
  fs.mkdirSync(folder, { recursive: true, mode });
  for (const each of missing) syncFolder(dirname(each));
}

export function moveFile(from: string, to: string): void {
  fs.renameSync(from, to);
  for (const folder of new Set([dirname(to), dirname(from)])) syncFolder(folder);
}

/** Writes through a link rather than over it, and keeps the file's permissions and, where allowed, its owner. */
export function writeAtomically(path: string, bytes: Buffer): void {
  const target = realPath(path);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  // The rename would succeed over a read-only file.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const draft = join(dirname(target), `.zeno-${randomUUID()}`);
  try {
    withOpen(fs.openSync(draft, 'wx', old?.mode), (descriptor) => {
      fs.writeFileSync(descriptor, bytes);
      if (old && process.getuid?.() === 0) fs.fchownSync(descriptor, old.uid, old.gid);
      if (old) fs.fchmodSync(descriptor, old.mode);
      fs.fsyncSync(descriptor);
    });
    moveFile(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
