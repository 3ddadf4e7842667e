/** Notices changes to the source files in some folders, to what they read, and to what decides which of them are listed. */
import { type FSWatcher, watch } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isByProduct } from './by-products.ts';
import { isSourceFile } from './extensions.ts';
import { PATTERN_FILES } from './git-ignore.ts';
import { DESCRIPTION } from './packages.ts';
import { isFolder, realPath } from './paths.ts';

/** Another program's save is often several steps, with no file or an empty one between them. */
const SETTLE_MS = 80;

/** Each folder has its own watch, as a recursive one would also descend into `.git` and `node_modules`. */
export class Watcher {
  readonly #changed: (files: ReadonlySet<string> | 'any') => void;
  readonly #settleMs: number;
  #watches = new Map<string, FSWatcher>();
  /** Files that count whatever their names. */
  #followed = new Set<string>();
  #touched: Set<string> | 'any' = new Set();
  #timer: NodeJS.Timeout | undefined;

  /** `changed` gets absolute paths, or `any` if a whole folder has come or gone, or a change may concern many files. */
  constructor(changed: (files: ReadonlySet<string> | 'any') => void, settleMs = SETTLE_MS) {
    this.#changed = changed;
    this.#settleMs = settleMs;
  }

  /** Watches these files and the folders that `survey` enters, in place of all before. */
  renew<T>(files: readonly string[], survey: (enter: (folder: string) => void) => T): T {
    const old = this.#watches;
    this.#watches = new Map();
    this.#followed = new Set();
    this.follow(files);
    try {
      return survey((folder) => this.#add(folder));
    } finally {
      for (const each of old.values()) each.close();
    }
  }

  close(): void {
    clearTimeout(this.#timer);
    this.renew([], () => undefined);
  }

  /** Watches more files, which need not exist, until the next renewal. */
  follow(files: readonly string[]): void {
    const fresh = files.map((file) => resolve(file)).filter((file) => !this.#followed.has(file));
    for (const file of fresh) this.#followed.add(file);
    for (const folder of foldersOver(fresh)) this.#add(folder);
  }

  #add(folder: string): void {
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
    const path = join(folder, name ?? '');
    const isFollowed = this.#followed.has(path);
    if (name !== null && (PATTERN_FILES.includes(name) || DESCRIPTION.test(name))) this.#touched = 'any';
    else if (name !== null && isByProduct(name) && !isFollowed) return;
    else if (this.#watches.has(path) || isFolder(path) || !isFolder(folder)) this.#touched = 'any';
    else if (!isSourceFile(path) && !isFollowed) return;
    else if (this.#touched !== 'any') this.#touched.add(path);
    this.#timer ??= setTimeout(() => {
      const touched = this.#touched;
      [this.#touched, this.#timer] = [new Set(), undefined];
      this.#changed(touched);
    }, this.#settleMs).unref();
  }
}

/** Where a change to these files would show: beside each and its link's target, or else in the nearest folder that exists. */
function foldersOver(paths: readonly string[]): Set<string> {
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
