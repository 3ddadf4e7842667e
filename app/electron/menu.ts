/** The native menu. Its items name the page's commands, and the page sees each shortcut before the menu does. */
import { Menu, type MenuItemConstructorOptions } from 'electron';
import type { MenuCommand } from '../../main/api.ts';

const SEPARATOR = { type: 'separator' } as const;

export function setMenu(run: (command: MenuCommand) => void): void {
  const mac = process.platform === 'darwin';
  const item = (label: string, command: MenuCommand, accelerator?: string): MenuItemConstructorOptions => ({
    label,
    accelerator,
    click: () => run(command),
  });
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(mac ? [{ role: 'appMenu' } as const] : []),
      {
        label: '&File',
        submenu: [
          item('&New File…', 'new-file', 'CmdOrCtrl+N'),
          item('&Open Folder…', 'open-folder', 'CmdOrCtrl+O'),
          item('Open &Recent…', 'welcome'),
          SEPARATOR,
          item('&Save', 'save', 'CmdOrCtrl+S'),
          item('Save A&ll', 'save-all', 'CmdOrCtrl+Shift+S'),
          item('Ren&ame File…', 'rename-file', 'F2'),
          SEPARATOR,
          item('&Export to Isabelle…', 'export-theory', 'CmdOrCtrl+E'),
          item('Check with &Isabelle', 'check-theory'),
          item('Export Proof as &Markdown…', 'export-markdown'),
          item('Export Proof as &Certificate…', 'export-certificate'),
          SEPARATOR,
          item('Se&ttings…', 'settings', 'CmdOrCtrl+,'),
          SEPARATOR,
          item('Close Ta&b', 'close-tab', 'CmdOrCtrl+W'),
          item('Close &Folder', 'close-folder'),
          mac ? { role: 'close', accelerator: 'Cmd+Shift+W' } : { role: 'quit' },
        ],
      },
      // On macOS the clipboard's shortcuts work only through these menu items.
      { role: 'editMenu' },
      {
        label: '&View',
        submenu: [
          item('&Command Palette…', 'palette', 'CmdOrCtrl+Shift+P'),
          item('&Go to File or Property…', 'go-to', 'CmdOrCtrl+P'),
          item('&Next Tab', 'next-tab', 'CmdOrCtrl+PageDown'),
          item('&Previous Tab', 'previous-tab', 'CmdOrCtrl+PageUp'),
          item('&Library', 'library', 'CmdOrCtrl+Shift+L'),
          SEPARATOR,
          { role: 'resetZoom' },
          { role: 'zoomIn' },
          { role: 'zoomOut' },
          SEPARATOR,
          { role: 'togglefullscreen' },
        ],
      },
      {
        label: '&Prove',
        submenu: [
          item('&Stop Proving', 'stop', 'CmdOrCtrl+.'),
          item('&Resume Proving', 'resume'),
          item('Prove the Property &Again', 'prove-again'),
        ],
      },
      // Elsewhere this menu would take Ctrl-W for closing the window.
      ...(mac ? [{ role: 'windowMenu' } as const] : []),
    ]),
  );
}
