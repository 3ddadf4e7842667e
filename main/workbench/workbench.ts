/** The services behind a window. A host supplies the provers and the channel. */
import { resolve } from 'node:path';
import type { MenuCommand, Requests, ServiceMessage, Snapshot, WorkbenchEvent } from '../api.ts';
import { attempt } from '../files/errors.ts';
import { isInside } from '../files/paths.ts';
import { findIsabelle } from '../isabelle/locate.ts';
import { entryProof, listEntries } from '../library/browse.ts';
import { Library } from '../library/library.ts';
import { Pool } from '../pool/pool.ts';
import type { StartProver } from '../pool/process.ts';
import { DEFAULT_BUDGET, Proving } from '../proving.ts';
import { Consultation } from './consultation.ts';
import { Exports } from './exports.ts';
import { OpenProject } from './project.ts';
import { answer } from './requests.ts';

export interface WorkbenchOptions {
  readonly startProver: StartProver;
  readonly libraryFile: string | null;
  /** The host's folder dialog. It gives null when cancelled. */
  readonly pickFolder?: (purpose: 'open' | 'export') => Promise<string | null>;
  readonly jobs?: number;
  /** Seconds for each property. */
  readonly budget?: number;
  /** A window may open, and export to, only folders under this one. */
  readonly confineTo?: string;
}

export interface Connection {
  receive(message: unknown): void;
  close(): void;
}

export interface Workbench {
  /** Resolves once the files are listed; proving goes on. Rejects with a message fit to show. */
  openFolder(path: string): Promise<void>;
  connect(send: (message: ServiceMessage) => void): Connection;
  /** Passes a choice from the host's menu on to the window. */
  command(command: MenuCommand): void;
  /** Resolves once the provers and Isabelle have gone and the library is closed. */
  close(): Promise<void>;
}

/** A burst of new proofs makes one `library` event. */
const LIBRARY_BATCH_MS = 100;

export function createWorkbench(options: WorkbenchOptions): Workbench {
  const { startProver, libraryFile, pickFolder, jobs, budget = DEFAULT_BUDGET, confineTo } = options;
  const windows = new Set<{ readonly send: (message: ServiceMessage) => void }>();
  let project: OpenProject | null = null;
  let libraryNotice: string | null = null;
  let libraryBatch: NodeJS.Timeout | undefined;

  const pool = new Pool(startProver, jobs);
  pool.warm();
  const library =
    libraryFile === null
      ? Promise.resolve(null)
      : Library.open(libraryFile, { notice, changed: libraryChanged });
  const proving = new Proving(pool, library, { budget, check: true, solve: true });
  const consultation = new Consultation(pool, proving);
  const isabelle = findIsabelle();
  const exports = new Exports({
    pool,
    proving,
    isabelle,
    confineTo,
    changed: (state) => broadcast({ kind: 'export', state }),
  });

  function broadcast(event: WorkbenchEvent): void {
    for (const window of windows) window.send({ event });
  }

  function snapshot(): Snapshot {
    return {
      project: project?.summary ?? null,
      files: project?.states ?? [],
      hasFolderDialog: pickFolder !== undefined,
      hasIsabelle: isabelle !== null,
      exporting: exports.state,
      notice: [libraryNotice, project?.notice].filter(Boolean).join(' ') || null,
    };
  }

  function notice(text: string): void {
    libraryNotice = text;
    broadcast({ kind: 'project', snapshot: snapshot() });
  }

  function libraryChanged(): void {
    libraryBatch ??= setTimeout(() => {
      libraryBatch = undefined;
      broadcast({ kind: 'library' });
    }, LIBRARY_BATCH_MS).unref();
  }

  /** Opening the folder that is already open lists it afresh, and keeps its unsaved texts. */
  async function openFolder(path: string): Promise<void> {
    const changed = (file: Snapshot['files'][number]): void => broadcast({ kind: 'file', file });
    const opened = attempt(`open ${path}`, () => new OpenProject(path, { proving, confineTo, changed }));
    exports.forget();
    project?.handOver(opened);
    project = opened;
    project.start();
    broadcast({ kind: 'project', snapshot: snapshot() });
  }

  async function askForFolder(purpose: 'open' | 'export'): Promise<string | null> {
    if (!pickFolder) throw new Error('There is no folder dialog here; give a path.');
    return pickFolder(purpose);
  }

  async function openForWindow(path: string | null): Promise<void> {
    const chosen = path ?? (await askForFolder('open'));
    if (chosen === null) return;
    if (confineTo === undefined) return openFolder(chosen);
    const folder = resolve(confineTo, chosen);
    if (attempt(`open ${chosen}`, () => isInside(confineTo, folder))) return openFolder(folder);
    throw new Error(`Cannot open ${chosen}: only folders under ${confineTo} can be opened from here.`);
  }

  function current(): OpenProject {
    if (!project) throw new Error('No folder is open.');
    return project;
  }

  const services: Requests = {
    snapshot: async () => snapshot(),
    openFolder: ({ path }) => openForWindow(path),
    read: async ({ path }) => current().read(path),
    edit: async ({ path, text }) => current().edit(path, text),
    save: async ({ path, text }) => current().save(path, text),
    proof: async ({ path, property }) => current().proof(path, property),
    inquire: async ({ path, inquiry }) => consultation.inquire(current().proofsOf(path), inquiry),
    guide: async ({ path, property, steps }) => consultation.guide(current().proofsOf(path), property, steps),
    library: ({ search }) => library.then((opened) => (opened ? listEntries(opened, search) : [])),
    libraryProof: ({ id }) => library.then((opened) => opened && entryProof(opened, id)),
    chooseFolder: () => askForFolder('export'),
    exportTheory: async (request) => exports.start(current(), request),
    cancelExport: () => exports.cancel(),
    exportProof: async (request) => exports.proof(current(), request),
  };

  return {
    openFolder,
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
    async close() {
      windows.clear();
      project?.stop();
      await Promise.all([exports.cancel(), pool.close()]);
      (await library)?.close();
    },
  };
}
