/** Notices changes to the source files in some folders. */
import { type FSWatcher, watch } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isFolder, realPath } from './paths.ts';
import { isSkipped, isSourceFile } from './search.ts';

/** Another program's save is often several steps, with no file or an empty one between them. */
const SETTLE_MS = 80;

/** Each folder has its own watch, as a recursive one would also descend into `.git` and `node_modules`. */
export class Watcher {
  readonly #changed: (files: ReadonlySet<string> | 'any') => void;
  readonly #settleMs: number;
  #watches = new Map<string, FSWatcher>();
  #touched: Set<string> | 'any' = new Set();
  #timer: NodeJS.Timeout | undefined;

  /** `changed` gets absolute paths, or `any` if a whole folder has come or gone. */
  constructor(changed: (files: ReadonlySet<string> | 'any') => void, settleMs = SETTLE_MS) {
    this.#changed = changed;
    this.#settleMs = settleMs;
  }

  /** Watches the folders that `survey` enters, in place of those before. */
  renew<T>(survey: (enter: (folder: string) => void) => T): T {
    const old = this.#watches;
    this.#watches = new Map();
    try {
      return survey((folder) => this.add(folder));
    } finally {
      for (const each of old.values()) each.close();
    }
  }

  close(): void {
    clearTimeout(this.#timer);
    this.renew(() => undefined);
  }

  /** Watches one more folder, until the next renewal. */
  add(folder: string): void {
    if (this.#watches.has(folder)) return;
    try {
      const watcher = watch(folder, { persistent: false }, (_, name) => this.#hear(folder, name));
      this.#watches.set(
        folder,
        watcher.on('error', () => this.#hear(folder, null)),
      );
    } catch {
      // Where the system has no watch to give, a file is still read again when the user comes back to it.
    }
  }

  #hear(folder: string, name: string | null): void {
    if (name !== null && isSkipped(name)) return;
    const path = join(folder, name ?? '');
    if (this.#watches.has(path) || isFolder(path) || !isFolder(folder)) this.#touched = 'any';
    else if (!isSourceFile(path)) return;
    else if (this.#touched !== 'any') this.#touched.add(path);
    this.#timer ??= setTimeout(() => {
      const touched = this.#touched;
      [this.#touched, this.#timer] = [new Set(), undefined];
      this.#changed(touched);
    }, this.#settleMs).unref();
  }
}

/** Where a change to these files would show: beside each and its link's target, or else in the nearest folder that exists. */
export function foldersOver(paths: readonly string[]): Set<string> {
  const places = [...new Set(paths)].flatMap((path) => [resolve(path), targetOf(path)]);
  return new Set([...new Set(places.map((path) => dirname(path)))].map(nearestFolder));
}

function targetOf(path: string): string {
  try {
    return realPath(path);
  } catch {
    return resolve(path);
  }
}

function nearestFolder(path: string): string {
  return isFolder(path) || dirname(path) === path ? path : nearestFolder(dirname(path));
}
