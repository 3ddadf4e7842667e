/** `zeno serve`: the workbench's services and window, for a browser on this machine. */
import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createWorkbench, dataFolder, installExamples } from '../../main/index.ts';
import { printable } from '../cli/terminal.ts';
import { startBackgroundProver } from '../provers/node.ts';
import { addressFile } from './address.ts';
import { openBrowser } from './browser.ts';
import { readPage } from './page.ts';
import { startServer } from './server.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Resolves once a signal has stopped the server and its provers. Rejects with a message fit to show. */
export async function serve(options: {
  path?: string;
  port: number;
  open: boolean;
  libraryFile: string | null;
  jobs?: number;
  budget?: number;
}): Promise<void> {
  const { path, port, open, libraryFile, jobs, budget } = options;
  const examples = besideBundle('../examples');
  const folder = path === undefined ? installExamples(examples) : folderOf(path);
  const page = await readPage(besideBundle('renderer'));
  const workbench = createWorkbench({
    startProver: startBackgroundProver,
    libraryFile,
    dataFolder: dataFolder(),
    examples,
    jobs,
    budget,
    confineTo: folder,
  });
  try {
    await (path === undefined ? workbench.openExamples() : workbench.openFolder(path));
    const kept = addressFile(dataFolder(), folder, (text) => console.error(printable(text)));
    const last = kept.value.address;
    const server = await startServer({ port, last, page, connect: (send) => workbench.connect(send) });
    kept.update(() => ({ address: server.address }));
    const stopped = nextSignal();
    console.log(server.url);
    console.error(`Serving ${printable(folder)}. Press Ctrl-C to stop.`);
    const tidy = open ? openBrowser(server.url) : undefined;
    await stopped;
    tidy?.();
    await server.close();
  } finally {
    await workbench.close();
  }
}

function besideBundle(path: string): string {
  return resolve(dirname(fileURLToPath(import.meta.url)), path);
}

/** The folder to serve for a path. A path that cannot be examined is reported later, when it is opened. */
function folderOf(path: string): string {
  try {
    return statSync(path).isFile() ? dirname(resolve(path)) : resolve(path);
  } catch {
    return resolve(path);
  }
}

/**
 * Resolves at the first signal to stop. The handlers stay, as a terminal and a parent process may each pass on the same
 * Ctrl-C.
 */
function nextSignal(): Promise<void> {
  return new Promise((stop) => SIGNALS.forEach((signal) => process.on(signal, () => stop())));
}
