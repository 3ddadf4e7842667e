/** What passes between `zeno open` and the Electron app that it starts. */
import { resolve } from 'node:path';

export interface Launch {
  readonly path?: string;
  /** Null for no library; absent for the default one. */
  readonly libraryFile?: string | null;
}

/** With `--announce`, the app prints this line once its window has loaded. */
export const WINDOW_OPEN = 'zeno: the window is open';
export const ANNOUNCE = '--announce';

const LIBRARY = '--library=';
const NO_LIBRARY = '--no-library';

/** Paths are made absolute, so that none can be taken for a switch. */
export function formatLaunch({ path, libraryFile }: Launch): string[] {
  return [
    ...(libraryFile === null ? [NO_LIBRARY] : []),
    ...(typeof libraryFile === 'string' ? [LIBRARY + resolve(libraryFile)] : []),
    ...(path === undefined ? [] : [resolve(path)]),
  ];
}

/** Reads Electron's `process.argv`, in which Chromium's switches may stand anywhere. */
export function parseLaunch(argv: readonly string[], packaged: boolean): Launch {
  // The executable comes first and then, unless it is packaged with it, the app.
  const path = argv.filter((arg) => !arg.startsWith('-'))[packaged ? 1 : 2];
  const library = argv.findLast((arg) => arg.startsWith(LIBRARY))?.slice(LIBRARY.length);
  return {
    path: path && resolve(path),
    libraryFile: argv.includes(NO_LIBRARY) ? null : library && resolve(library),
  };
}
