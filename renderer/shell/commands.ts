/** The commands of the window as a whole. The panes register their own. */
import type { Settings, Target } from '../../main/api.ts';
import type { Command } from '../state/commands.svelte.ts';
import type { OpenDialog } from '../state/dialogs.ts';
import { IS_MAC } from '../state/keys.ts';
import { isExportable, progressOf } from '../state/verdicts.ts';
import type { Workbench } from '../state/workbench.svelte.ts';

export const FONT_SIZES = { least: 10, most: 32 };

/** A browser keeps Ctrl-N, Ctrl-W and Ctrl-PageDown for its own tabs. */
const TAB_KEY = window.zeno ? 'Mod' : IS_MAC ? 'Ctrl-Alt' : 'Alt';

export function shellCommands(workbench: Workbench): Command[] {
  return [
    ...fileCommands(workbench),
    ...provingCommands(workbench),
    ...exportCommands(workbench),
    ...viewCommands(workbench),
  ];
}

function opening(workbench: Workbench, dialog: OpenDialog): () => void {
  return () => (workbench.dialog = dialog);
}

function fileCommands(workbench: Workbench): Command[] {
  const { actions, report } = workbench;
  const hasProject = (): boolean => workbench.project !== null;
  const onPath = (run: (path: string) => void): Pick<Command, 'when' | 'run'> => ({
    when: () => workbench.path !== null,
    run: () => workbench.path !== null && run(workbench.path),
  });
  return [
    {
      id: 'new-file',
      title: 'New file…',
      keys: `${TAB_KEY}-n`,
      when: hasProject,
      run: opening(workbench, { kind: 'new-file' }),
    },
    { id: 'open-folder', title: 'Open a folder…', keys: 'Mod-o', run: () => actions.openFolder() },
    { id: 'save', title: 'Save the file', keys: 'Mod-s', ...onPath(() => workbench.save()) },
    {
      id: 'save-all',
      title: 'Save all files',
      keys: 'Mod-Shift-s',
      when: hasProject,
      run: () => void actions.save(workbench.unsaved).catch(report),
    },
    {
      id: 'rename-file',
      title: 'Rename the file…',
      keys: 'F2',
      ...onPath((path) => (workbench.dialog = { kind: 'rename', path })),
    },
    {
      id: 'close-tab',
      title: 'Close the tab',
      keys: `${TAB_KEY}-w`,
      ...onPath((path) => actions.closeTab(path)),
    },
    {
      id: 'refresh',
      title: 'Read the folder again',
      when: hasProject,
      run: () => void workbench.request('refresh').catch(report),
    },
    { id: 'close-folder', title: 'Close the folder', when: hasProject, run: () => actions.closeFolder() },
  ];
}

function provingCommands(workbench: Workbench): Command[] {
  const ask = (method: 'stop' | 'prove', target: Target | null): void =>
    void workbench.request(method, { target }).catch(workbench.report);
  const isBusy = (): boolean =>
    ['queued', 'running'].includes(workbench.selection?.property.activity?.kind ?? '');
  // Both have one key, which stops while there is something to stop.
  return [
    {
      id: 'stop',
      title: 'Stop proving',
      keys: 'Mod-.',
      when: () => progressOf(workbench.files).working > 0,
      run: () => ask('stop', null),
    },
    {
      id: 'resume',
      title: 'Resume proving',
      keys: 'Mod-.',
      when: () => progressOf(workbench.files).stopped > 0,
      run: () => ask('prove', null),
    },
    {
      id: 'stop-property',
      title: 'Stop proving the property',
      when: isBusy,
      run: () => ask('stop', workbench.chosen),
    },
    {
      id: 'prove-again',
      title: 'Prove the property again',
      when: () => workbench.selection !== null && !isBusy(),
      run: () => ask('prove', workbench.chosen),
    },
  ];
}

function exportCommands(workbench: Workbench): Command[] {
  const { exports } = workbench;
  const hasFiles = (): boolean => workbench.files.length > 0;
  const proofAs = (format: 'markdown' | 'certificate', name: string): Command => ({
    id: `export-${format}`,
    title: `Export the proof as ${name}…`,
    when: () => workbench.selection !== null && isExportable(workbench.selection.property),
    run: () => ([exports.format, exports.dialog] = [format, 'proof']),
  });
  return [
    {
      id: 'export-theory',
      title: 'Export to Isabelle…',
      keys: 'Mod-e',
      when: hasFiles,
      run: () => (exports.dialog = 'theory'),
    },
    {
      id: 'check-theory',
      title: 'Check with Isabelle',
      when: hasFiles,
      run(): void {
        exports.dialog = 'theory';
        if (exports.hasIsabelle) exports.checkOnly(workbench.path);
      },
    },
    proofAs('markdown', 'Markdown'),
    proofAs('certificate', 'a certificate'),
  ];
}

function viewCommands(workbench: Workbench): Command[] {
  const turn = (by: number): Pick<Command, 'when' | 'run'> => ({
    when: () => workbench.tabs.length > 1,
    run(): void {
      const { tabs, path } = workbench;
      workbench.chooseFile(tabs[(tabs.indexOf(path ?? '') + by + tabs.length) % tabs.length]);
    },
  });
  const theme = (theme: Settings['theme'], title: string): Command => ({
    id: `theme-${theme}`,
    title,
    when: () => workbench.settings.theme !== theme,
    run: () => workbench.configure({ theme }),
  });
  const font = (by: number, limit: number): Pick<Command, 'when' | 'run'> => ({
    when: () => workbench.settings.fontSize !== limit,
    run: () => workbench.configure({ fontSize: workbench.settings.fontSize + by }),
  });
  return [
    {
      id: 'palette',
      title: 'Show all commands',
      keys: 'Mod-Shift-p',
      run: opening(workbench, { kind: 'commands' }),
    },
    {
      id: 'go-to',
      title: 'Go to a file or property…',
      keys: 'Mod-p',
      run: opening(workbench, { kind: 'places' }),
    },
    { id: 'next-tab', title: 'Next tab', keys: `${TAB_KEY}-PageDown`, ...turn(1) },
    { id: 'previous-tab', title: 'Previous tab', keys: `${TAB_KEY}-PageUp`, ...turn(-1) },
    {
      id: 'library',
      title: 'Show or hide the library',
      keys: 'Mod-Shift-l',
      run: () => (workbench.view = workbench.view === 'library' ? 'source' : 'library'),
    },
    {
      id: 'welcome',
      title: 'Welcome: examples and recent projects',
      run: () => (workbench.view = 'welcome'),
    },
    { id: 'settings', title: 'Settings…', keys: 'Mod-,', run: opening(workbench, { kind: 'settings' }) },
    theme('light', 'Theme: light'),
    theme('dark', 'Theme: dark'),
    theme('system', 'Theme: follow the system'),
    { id: 'font-larger', title: 'Font: larger', ...font(1, FONT_SIZES.most) },
    { id: 'font-smaller', title: 'Font: smaller', ...font(-1, FONT_SIZES.least) },
    { id: 'reset-panes', title: 'Reset the sizes of the panes', run: () => workbench.panes.reset() },
  ];
}
