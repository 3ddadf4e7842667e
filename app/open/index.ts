/** `zeno open`: the workbench in its Electron window or, failing that, in a browser. */
import { statSync } from 'node:fs';
import { attempt } from '../../main/files/errors.ts';
import { dataFolder, lastProject } from '../../main/index.ts';
import { serve } from '../serve/index.ts';
import { runDesktop } from './desktop.ts';

/** Resolves when the window has been closed, or the server stopped. */
export async function openWorkbench(options: { path?: string; libraryFile: string | null }): Promise<void> {
  const { path } = options;
  // A mistyped path is an error of the command, reported before any window opens.
  if (path !== undefined) attempt(`open ${path}`, () => statSync(path));
  const obstacle = await runDesktop(options);
  if (obstacle === null) return;
  console.error(`The desktop window is not available (${obstacle}), so the workbench opens in a browser.`);
  await serve({ ...options, path: path ?? lastProject(dataFolder()), port: 0, open: true });
}
