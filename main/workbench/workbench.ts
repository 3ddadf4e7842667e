/** The services behind a window. A host supplies the provers and the channel. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { MenuCommand, Requests, ServiceMessage, Settings, Snapshot, WorkbenchEvent } from '../api.ts';
import { installExamples, isExamples } from '../files/data-folder.ts';
import { findIsabelle } from '../isabelle/locate.ts';
import { Library } from '../library/library.ts';
import { Pool } from '../pool/pool.ts';
import type { StartProver } from '../pool/process.ts';
import { Proving } from '../proving.ts';
import { Drafts } from '../storage/drafts.ts';
import { StepFiles } from '../storage/kept-steps.ts';
import { Session, type WindowSize } from '../storage/session.ts';
import { SettingsFile } from '../storage/settings.ts';
import { browsing } from './browsing.ts';
import { DirectRequests } from './direct-requests.ts';
import { listExamples } from './examples.ts';
import { warmUp } from './warm-up.ts';
import { Exports } from './exports.ts';
import { GuidedProofs } from './guided-proofs.ts';
import { Projects } from './projects.ts';
import { answer } from './requests.ts';

export interface WorkbenchOptions {
  readonly startProver: StartProver;
  readonly libraryFile: string | null;
  /** For the settings, the session and unsaved texts. Without one, none of them outlasts the process. */
  readonly dataFolder?: string;
  /** The folder of the bundled examples. */
  readonly examples?: string;
  /** The host's folder dialog. It gives null when cancelled. */
  readonly pickFolder?: (purpose: 'open' | 'export') => Promise<string | null>;
  /** In place of the user's setting, as is `budget`. */
  readonly jobs?: number;
  /** Seconds for each property. */
  readonly budget?: number;
  /** A window may open, and export to, only the examples and the folders under this one. */
  readonly confineTo?: string;
}

export interface Connection {
  receive(message: unknown): void;
  close(): void;
}

/** The workbench as its host sees it. Methods fail with a message fit to show to the user. */
export interface Workbench {
  /** Opens a folder, or a source file in its folder. Resolves once the files are listed; proving goes on. */
  openFolder(path: string): Promise<void>;
  /** Opens the user's own copy of the examples, or one of them. */
  openExamples(path?: string): Promise<void>;
  connect(send: (message: ServiceMessage) => void): Connection;
  /** Passes a choice from the host's menu on to the window. */
  command(command: MenuCommand): void;
  /** Saves or discards every unsaved text, for a window that is closing. */
  settleUnsaved(choice: 'save' | 'discard'): void;
  /** The size that the host's window had last. */
  readonly windowSize: WindowSize | null;
  keepWindowSize(size: WindowSize): void;
  /** Resolves once the provers and Isabelle have gone and the library is closed. */
  close(): Promise<void>;
}

/** A burst of new proofs makes one `library` event. */
const LIBRARY_BATCH_MS = 100;

/** The project that was open when Zeno last ended, if it is still there. */
export function lastProject(dataFolder: string): string | undefined {
  // What is wrong with the file is for the workbench to tell.
  const { last } = new Session(dataFolder, () => undefined).state;
  return last !== null && existsSync(last) ? last : undefined;
}

export function createWorkbench(options: WorkbenchOptions): Workbench {
  const { startProver, libraryFile, dataFolder = null, pickFolder, jobs, budget, confineTo } = options;
  const windows = new Set<{ readonly send: (message: ServiceMessage) => void }>();
  /** The latest notice on each topic. */
  const notices = new Map<string, string>();
  let libraryBatch: NodeJS.Timeout | undefined;

  const settings = new SettingsFile(dataFolder, { jobs, budget }, noticeOn('settings'));
  const pool = new Pool(startProver, settings.value.jobs);
  pool.warm();
  const session = new Session(dataFolder, noticeOn('session'));
  const drafts = new Drafts(dataFolder, noticeOn('drafts'));
  const examples = options.examples === undefined ? [] : listExamples(options.examples);
  const library =
    libraryFile === null
      ? Promise.resolve(null)
      : Library.open(libraryFile, { notice: noticeOn('library'), changed: libraryChanged });
  const effort = { budget: settings.value.budget, check: true, solve: true };
  const proving = new Proving(pool, library, effort, { followsEdits: true, easyFirst: true });
  const directRequests = new DirectRequests(pool, proving);
  const guided = new GuidedProofs({
    directRequests,
    files: new StepFiles(dataFolder, noticeOn('steps')),
    project: () => projects.current,
    changed: () => broadcast({ kind: 'guidance' }),
  });
  const isabelle = findIsabelle();
  const exports = new Exports({
    pool,
    proving,
    isabelle,
    confineTo,
    changed: (state) => broadcast({ kind: 'export', state }),
    warn: (text) => broadcast({ kind: 'incident', text }),
  });
  const projects = new Projects({
    proving,
    drafts,
    session,
    confineTo,
    isabelleHome: () => settings.value.isabelleHome,
    tell(event) {
      guided.hear(event);
      broadcast(event);
    },
    changed: announce,
    leaving() {
      exports.forget();
      guided.forget();
    },
  });
  proving.keepSpare(() => projects.open?.focusedRevision ?? null);

  // The host opens its first folder, if it has one, before the event loop turns.
  setImmediate(() => {
    const isIdle = (): boolean => !projects.open?.summary.files.length;
    if (options.examples !== undefined) void warmUp(pool, options.examples, examples, isIdle);
  });

  function broadcast(event: WorkbenchEvent): void {
    for (const window of windows) window.send({ event });
  }

  function announce(): void {
    if (windows.size > 0) broadcast({ kind: 'project', snapshot: snapshot() });
  }

  function snapshot(): Snapshot {
    const { open, view, recent } = projects;
    return {
      project: open?.summary ?? null,
      files: open?.states ?? [],
      view,
      recent,
      examples,
      inExamples: open !== null && isExamples(open.root),
      settings: settings.value,
      panes: session.state.panes,
      hasFolderDialog: pickFolder !== undefined,
      hasIsabelle: isabelle !== null,
      exporting: exports.state,
      notice: [...notices.values(), open?.notice].filter(Boolean).join(' ') || null,
    };
  }

  function noticeOn(topic: string): (text: string) => void {
    return (text) => {
      if (notices.get(topic) === text) return;
      notices.set(topic, text);
      announce();
    };
  }

  function libraryChanged(): void {
    libraryBatch ??= setTimeout(() => {
      libraryBatch = undefined;
      broadcast({ kind: 'library' });
    }, LIBRARY_BATCH_MS).unref();
  }

  async function openExamples(path?: string): Promise<void> {
    if (options.examples === undefined || (path && !examples.some((example) => example.path === path)))
      throw new Error('There is no such example.');
    projects.openPath(join(installExamples(options.examples), path ?? ''), 'welcome');
  }

  async function askForFolder(purpose: 'open' | 'export'): Promise<string | null> {
    if (!pickFolder) throw new Error('There is no folder dialog here; give a path.');
    return pickFolder(purpose);
  }

  function configure(changes: Partial<Settings>): void {
    settings.change(changes);
    const { jobs, budget } = settings.value;
    const longer = budget > proving.budget;
    proving.budget = budget;
    if (changes.jobs !== undefined) pool.resize(jobs);
    if (changes.isabelleHome !== undefined) projects.open?.reloadTheories();
    if (longer) projects.open?.retryUnknown();
    broadcast({ kind: 'settings', settings: settings.value });
  }

  const services: Requests = {
    snapshot: async () => snapshot(),
    async openFolder({ path }) {
      const chosen = path ?? (await askForFolder('open'));
      if (chosen !== null) projects.openAllowed(chosen);
    },
    openExample: ({ path }) => openExamples(path),
    closeFolder: async () => projects.close(),
    refresh: async () => projects.current.refresh(),
    look: async ({ root, view }) => void (root === projects.open?.root && projects.look(view)),
    keepPanes: async (panes) => session.keep({ panes }),
    configure: async (changes) => configure(changes),
    read: async ({ path }) => projects.current.read(path),
    push: async (push) => projects.current.push(push),
    edit: async ({ path, text }) => projects.current.edit(path, text),
    restore: async (undelivered) => projects.current.restore(undelivered),
    save: async ({ path, over }) => projects.current.save(path, over),
    discard: async ({ path, version }) => projects.current.discard(path, version),
    create: async ({ path, base64 }) =>
      projects.current.create(path, base64 === undefined ? undefined : Buffer.from(base64, 'base64')),
    rename: async ({ path, to }) => projects.current.rename(path, to),
    stop: async ({ target }) => projects.current.stop(target),
    prove: async ({ target }) => projects.current.prove(target),
    proof: async ({ path, property }) => projects.current.proof(path, property),
    inquire: async ({ path, inquiry }) => directRequests.inquire(projects.current.proofsOf(path), inquiry),
    guidance: async ({ target }) => guided.guidance(target),
    guide: ({ target, action }) => guided.act(target, action),
    restateSuggestions: async ({ path, property, insertables }) =>
      directRequests.restate(
        projects.current.proofsOf(path),
        insertables.map((suggestion) => ({ suggestion, above: property })),
      ),
    fill: async ({ path, property }) =>
      directRequests.fill(projects.current.proofsOf(path), property, isabelle),
    ...browsing(library, projects, directRequests, pool),
    chooseFolder: () => askForFolder('export'),
    async exportTheory(request) {
      // The export waits for every verdict.
      projects.current.prove(null);
      exports.start(projects.current, request);
    },
    cancelExport: () => exports.cancel(),
    exportProof: async (request) => exports.proof(projects.current, request),
  };

  return {
    openFolder: async (path) => projects.openPath(path),
    openExamples,
    connect(send) {
      const window = { send };
      windows.add(window);
      return {
        receive(message) {
          if (!windows.has(window)) return;
          void answer(services, message).then((reply) => reply && windows.has(window) && send(reply));
        },
        close: () => void windows.delete(window),
      };
    },
    command: (command) => broadcast({ kind: 'menu', command }),
    settleUnsaved(choice) {
      for (const path of projects.open?.unsaved ?? []) {
        if (choice === 'discard') projects.current.discard(path);
        else if (projects.current.save(path) === 'conflict')
          throw new Error(`Cannot save ${path}: another program has changed it meanwhile.`);
      }
    },
    windowSize: session.state.window,
    keepWindowSize: (window) => session.keep({ window }),
    async close() {
      windows.clear();
      guided.forget();
      projects.open?.close();
      drafts.flush();
      session.flush();
      await Promise.all([exports.cancel(), directRequests.cancelFilling(), pool.close()]);
      (await library)?.close();
    },
  };
}
