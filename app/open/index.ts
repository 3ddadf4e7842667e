/** `zeno open`: the workbench in its Electron window or, failing that, in a browser. */
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { describeError } from '../../main/files/errors.ts';
import { serve } from '../serve/index.ts';
import { runDesktop } from './desktop.ts';

/** A file stands for its folder. A mistyped path is an error of the command, reported before any window opens. */
function folderOf(path: string): string {
  try {
    return statSync(path).isDirectory() ? path : dirname(path);
  } catch (error) {
    throw new Error(`Cannot open ${path}: ${describeError(error)}.`, { cause: error });
  }
}

/** Resolves when the window has been closed, or the server stopped. */
export async function openWorkbench(options: { path?: string; libraryFile: string | null }): Promise<void> {
  const launch = { ...options, path: options.path === undefined ? undefined : folderOf(options.path) };
  const obstacle = await runDesktop(launch);
  if (obstacle === null) return;
  console.error(`The desktop window is not available (${obstacle}), so the workbench opens in a browser.`);
  await serve({ ...launch, port: 0, open: true });
}
