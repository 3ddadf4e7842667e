/** What passes between `zeno open` and the Electron app that it starts. */
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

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

/** A Linux desktop may name a file by its URL. One that names no local file is left for opening it to fail. */
function pathIn(argument: string): string {
  try {
    return argument.startsWith('file://') ? fileURLToPath(argument) : resolve(argument);
  } catch {
    return resolve(argument);
  }
}

/** Reads Electron's `process.argv`, in which Chromium's switches may stand anywhere, and a desktop's several files. */
export function parseLaunch(
  argv: readonly string[],
  packaged: boolean,
): Pick<Launch, 'libraryFile'> & { readonly paths: readonly string[] } {
  // The executable comes first and then, unless it is packaged with it, the app.
  const paths = argv.filter((arg) => arg !== '' && !arg.startsWith('-')).slice(packaged ? 1 : 2);
  const library = argv.findLast((arg) => arg.startsWith(LIBRARY))?.slice(LIBRARY.length);
  return {
    paths: paths.map(pathIn),
    libraryFile: argv.includes(NO_LIBRARY) ? null : library ? resolve(library) : undefined,
  };
}
