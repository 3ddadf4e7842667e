/** The one window: sandboxed, kept on its page, and joined to the workbench through the preload. */
import { join } from 'node:path';
import { BrowserWindow, dialog, ipcMain, session, type IpcMainEvent } from 'electron';
import type { Connection, Workbench } from '../../main/index.ts';
import { CHANNEL } from './channel.ts';
import { PAGE_ORIGIN } from './page.ts';

/** The page's Copy buttons need this one. It does not let the page read the clipboard. */
const COPYING = 'clipboard-sanitized-write';

export function createWindow(dist: string): BrowserWindow {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(permission === COPYING),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission) => permission === COPYING);
  // It would download dictionaries.
  defaultSession.setSpellCheckerEnabled(false);

  const window = new BrowserWindow({
    width: 1360,
    height: 860,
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
  const contents = window.webContents;
  contents.on('will-frame-navigate', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // Where a browser would ask, Electron would silently keep the window open.
  contents.on('will-prevent-unload', (event) => {
    if (confirm(window, 'Some files have unsaved changes.', 'Discard Changes')) event.preventDefault();
  });
  return window;
}

function confirm(window: BrowserWindow, message: string, action: string): boolean {
  const buttons = [action, 'Cancel'];
  return (
    dialog.showMessageBoxSync(window, { type: 'warning', message, buttons, defaultId: 1, cancelId: 1 }) === 0
  );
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
