/** One app for each data folder and library, to which the system and later starts hand what they want opened. */
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { app } from 'electron';
import { z } from 'zod';
import { makeFolder } from '../../main/files/atomic.ts';

const handed = z.object({ paths: z.array(z.string()) });

type Opener = (paths: readonly string[]) => void;

/** The lock goes with Chromium's profile. */
function useProfile(dataFolder: string, libraryFile: string | null): void {
  const name = createHash('sha256')
    .update(libraryFile ?? '')
    .digest('hex')
    .slice(0, 16);
  const profile = join(dataFolder, 'electron', name);
  try {
    makeFolder(profile, 0o700);
  } catch {
    // The workbench says what is wrong with the folder, and Electron has a profile of its own to fall back on.
    return;
  }
  app.setPath('userData', profile);
}

/** Must run before `ready`. False if another instance has been given the paths, and this one is to end. */
export function claimInstance(
  dataFolder: string,
  libraryFile: string | null,
  paths: readonly string[],
): boolean {
  useProfile(dataFolder, libraryFile);
  // The other instance would get `argv` in another order, and has another current folder.
  return app.requestSingleInstanceLock({ paths });
}

/** Must be made before `ready`, by when macOS may have named the file that started the app. */
export class Arrivals {
  /** Those that have come before there was a window. */
  readonly waiting: string[] = [];
  #open: Opener = (paths) => void this.waiting.push(...paths);

  constructor() {
    app.on('open-file', (event, path) => {
      event.preventDefault();
      this.#open([path]);
    });
    app.on('second-instance', (_event, _argv, _folder, data) =>
      this.#open(handed.safeParse(data).data?.paths ?? []),
    );
  }

  /** A start with nothing to open gives no paths. */
  passTo(open: Opener): void {
    this.#open = open;
  }
}
