/** The native menu. The page handles its own shortcuts, such as the one for saving. */
import { Menu } from 'electron';
import type { MenuCommand } from '../../main/api.ts';

export function setMenu(openFolder: () => void, command: (command: MenuCommand) => void): void {
  const mac = process.platform === 'darwin';
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(mac ? [{ role: 'appMenu' } as const] : []),
      {
        label: '&File',
        submenu: [
          { label: '&Open Folder…', accelerator: 'CmdOrCtrl+O', click: openFolder },
          { type: 'separator' },
          {
            label: '&Export to Isabelle…',
            accelerator: 'CmdOrCtrl+E',
            click: () => command('export-theory'),
          },
          { label: 'Check with &Isabelle', click: () => command('check-theory') },
          { label: 'Export Proof as &Markdown…', click: () => command('export-markdown') },
          { label: 'Export Proof as &Certificate…', click: () => command('export-certificate') },
          { type: 'separator' },
          { role: mac ? 'close' : 'quit' },
        ],
      },
      // On macOS the clipboard's shortcuts work only through these menu items.
      { role: 'editMenu' },
      {
        label: '&View',
        submenu: [
          { role: 'resetZoom' },
          { role: 'zoomIn' },
          { role: 'zoomOut' },
          { type: 'separator' },
          { role: 'togglefullscreen' },
        ],
      },
      { role: 'windowMenu' },
    ]),
  );
}
