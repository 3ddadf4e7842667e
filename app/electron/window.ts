/** The one window: sandboxed, kept on its page, and joined to the workbench through the preload. */
import { join } from 'node:path';
import { BrowserWindow, dialog, ipcMain, session, type IpcMainEvent } from 'electron';
import { describeError } from '../../main/files/errors.ts';
import type { Connection, Workbench } from '../../main/index.ts';
import { CHANNEL } from './channel.ts';
import { PAGE_ORIGIN } from './page.ts';

/** The page's Copy buttons need this one. It does not let the page read the clipboard. */
const COPYING = 'clipboard-sanitized-write';

const FIRST_SIZE = { width: 1360, height: 860, maximized: false };

export function createWindow(dist: string, workbench: Workbench): BrowserWindow {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(permission === COPYING),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission) => permission === COPYING);
  // It would download dictionaries.
  defaultSession.setSpellCheckerEnabled(false);

  const { width, height, maximized } = workbench.windowSize ?? FIRST_SIZE;
  const window = new BrowserWindow({
    width,
    height,
    minWidth: 720,
    minHeight: 480,
    icon: join(dist, 'icon.png'),
    webPreferences: {
      preload: join(dist, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();
  window.on('close', () => {
    const { width, height } = window.getNormalBounds();
    workbench.keepWindowSize({ width, height, maximized: window.isMaximized() });
  });
  const contents = window.webContents;
  contents.on('will-frame-navigate', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // Where a browser would ask, Electron would silently keep the window open.
  contents.on('will-prevent-unload', (event) => {
    if (mayClose(window, workbench)) event.preventDefault();
  });
  return window;
}

function mayClose(window: BrowserWindow, workbench: Workbench): boolean {
  const answer = dialog.showMessageBoxSync(window, {
    type: 'warning',
    message: 'Some files have unsaved changes.',
    buttons: ['Save', 'Discard Changes', 'Cancel'],
    defaultId: 0,
    cancelId: 2,
  });
  if (answer === 2) return false;
  try {
    workbench.settleUnsaved(answer === 0 ? 'save' : 'discard');
    return true;
  } catch (error) {
    dialog.showMessageBoxSync(window, { type: 'error', message: describeError(error) });
    return false;
  }
}

/** Resolves once the page has loaded. */
export function showWorkbench(window: BrowserWindow, workbench: Workbench): Promise<void> {
  const contents = window.webContents;
  let connection: Connection | undefined;

  const isFromPage = ({ sender, senderFrame }: IpcMainEvent): boolean =>
    !contents.isDestroyed() &&
    sender === contents &&
    senderFrame === contents.mainFrame &&
    senderFrame.origin === PAGE_ORIGIN;

  /** Each load has its own connection, so that a page never gets the replies to an earlier one's requests. */
  function load(): Promise<void> {
    connection?.close();
    connection = workbench.connect((message) => {
      if (!contents.isDestroyed()) contents.send(CHANNEL, message);
    });
    return window.loadURL(`${PAGE_ORIGIN}/index.html`);
  }

  async function offerReload(): Promise<void> {
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      message: 'The window has stopped working.',
      detail: 'Reloading keeps your edits and your proofs.',
      buttons: ['Reload', 'Quit'],
    });
    if (response === 0) await load();
    else window.close();
  }

  ipcMain.on(CHANNEL, (event, message: unknown) => {
    if (isFromPage(event)) connection?.receive(message);
  });
  window.on('closed', () => connection?.close());
  return load().then(() => {
    // A reload that fails ends in this same event.
    contents.on('render-process-gone', () => void offerReload().catch(() => undefined));
  });
}
