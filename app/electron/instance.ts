/** Keeps to one running app for each data folder and library. A later start hands its paths to that app, and exits. */
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { app } from 'electron';
import { z } from 'zod';
import { makeFolder } from '../../main/files/atomic.ts';

const handed = z.object({ paths: z.array(z.string()) });

type Opener = (paths: readonly string[]) => void;

/** Chooses Chromium's profile folder, which holds the single-instance lock. */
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

/**
 * Collects the paths that the system or a later start asks to open. It must be made before `ready`, since macOS may
 * send the first path earlier.
 */
export class OpenRequests {
  /** The paths that arrived before there was a window. */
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

  /** Sends all further paths to `open`. A start with nothing to open gives an empty list. */
  passTo(open: Opener): void {
    this.#open = open;
  }
}
