/** Electron's main process: the host that gives the workbench a window, a folder dialog and its provers. */
import { join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { describeError } from '../../main/files/errors.ts';
import { createWorkbench, dataFolder, defaultLibraryFile, lastProject } from '../../main/index.ts';
import { OpenRequests, claimInstance } from './instance.ts';
import { ANNOUNCE, parseLaunch, WINDOW_OPEN } from './launch.ts';
import { setMenu } from './menu.ts';
import { registerPageScheme, servePage } from './page.ts';
import { forkUtilityProver } from './provers.ts';
import { createWindow, showWorkbench } from './window.ts';

const dist = import.meta.dirname;
const examples = join(app.isPackaged ? process.resourcesPath : join(dist, '..'), 'examples');
const launch = parseLaunch(process.argv, app.isPackaged);
const libraryFile = launch.libraryFile === undefined ? defaultLibraryFile() : launch.libraryFile;
const announce = process.argv.includes(ANNOUNCE);

async function chooseFolder(window: BrowserWindow, purpose: 'open' | 'export'): Promise<string | null> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title: purpose === 'open' ? 'Open Folder' : 'Export to Folder',
    properties: purpose === 'open' ? ['openDirectory'] : ['openDirectory', 'createDirectory'],
  });
  return canceled ? null : filePaths[0];
}

async function start(openRequests: OpenRequests): Promise<void> {
  await servePage(join(dist, 'renderer'));
  const workbench = createWorkbench({
    startProver: () => forkUtilityProver(join(dist, 'prover.js')),
    libraryFile,
    dataFolder: dataFolder(),
    examples,
    pickFolder: (purpose) => chooseFolder(window, purpose),
  });
  const window: BrowserWindow = createWindow(dist, workbench);

  // The provers end and the library closes first. `exit`, unlike `quit`, does not come back here.
  app.once('will-quit', (event) => {
    event.preventDefault();
    void workbench.close().finally(() => app.exit());
  });

  setMenu(workbench.command);
  const complain = (error: unknown): void =>
    void dialog.showMessageBox(window, { type: 'error', message: describeError(error) });
  const open = (path: string): void => void workbench.openFolder(path).catch(complain);
  const given = [...launch.paths, ...openRequests.waiting];
  const [first = lastProject(dataFolder()), ...others] = given;
  if (first === undefined) workbench.openExamples().catch(complain);
  else [first, ...others].forEach(open);
  openRequests.passTo((paths) => {
    if (window.isDestroyed()) return;
    paths.forEach(open);
    if (window.isMinimized()) window.restore();
    window.focus();
  });

  try {
    await showWorkbench(window, workbench);
  } catch (error) {
    // Closing the window interrupts its loading.
    if (window.isDestroyed()) return;
    throw error;
  }
  if (announce) console.log(WINDOW_OPEN);
}

function fail(error: unknown): void {
  // `zeno open` reports the failure itself, and turns to a browser.
  if (announce) console.error(describeError(error));
  else dialog.showErrorBox(`${app.name} cannot start`, describeError(error));
  app.exit(1);
}

if (claimInstance(dataFolder(), libraryFile, launch.paths)) {
  const openRequests = new OpenRequests();
  registerPageScheme();
  app.on('window-all-closed', () => app.quit());
  // Not a top-level `await`: `ready` comes only after this module has finished loading.
  app
    .whenReady()
    .then(() => start(openRequests))
    .catch(fail);
} else app.quit();
