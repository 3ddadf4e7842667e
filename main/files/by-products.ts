/** Files and folders that tools leave in a project, and that are no part of its sources. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const TOOL_FOLDERS = ['node_modules', 'dist-newstyle', 'dist-mcabal', 'cabal-dev', '_darcs'];

/** Copies that keep the extension of their source. Those such as `A.hs~` and `#A.thy#` are no sources anyway. */
const TEMPORARY_COPIES = [
  /^[#~]/,
  // Emacs checks the text of a buffer in these.
  /^flycheck_/,
  /_flymake(_\d+)?\.\w+$/,
  // `git mergetool`
  /_(BACKUP|BASE|LOCAL|REMOTE)_\d+\.\w+$/,
];

/** Whether a name is that of a tool's file or folder. Hidden names cover `.stack-work` and Emacs's `.#A.hs`. */
export function isByProduct(name: string): boolean {
  return (
    name.startsWith('.') || TOOL_FOLDERS.includes(name) || TEMPORARY_COPIES.some((copy) => copy.test(name))
  );
}

/** Cabal's `dist`, or its `--builddir` under any name, or a folder that is tagged as a cache. `names` are its entries. */
export function isBuildFolder(folder: string, names: readonly string[]): boolean {
  if (names.includes('setup-config') || names.includes('CACHEDIR.TAG')) return true;
  return names.includes('cache') && existsSync(join(folder, 'cache/plan.json'));
}
