/**
 * The open folder. It keeps its list of files and their texts up to date with the disk and the user's edits, and has
 * each file proved.
 */
import { existsSync } from 'node:fs';
import { basename, relative, resolve } from 'node:path';
import type {
  FileState,
  Project,
  Proof,
  Push,
  SharedText,
  Target,
  Undelivered,
  WorkbenchEvent,
} from '../api.ts';
import { withoutExports } from '../export/theory-files.ts';
import { type Bounds, boundsOf } from '../files/bounds.ts';
import { attempt, describeError } from '../files/errors.ts';
import { checkSourcePath, startingText } from '../files/new-file.ts';
import { withSlashes } from '../files/paths.ts';
import { findSources } from '../files/search.ts';
import { Snapshot } from '../files/snapshot.ts';
import { Watcher } from '../files/watcher.ts';
import type { Revision, SourceRequest } from '../pool/protocol.ts';
import { hasErrors, type Proving } from '../proving.ts';
import type { Drafts } from '../storage/drafts.ts';
import { type FileContext, FileProofs } from './file-proofs.ts';
import { digestOf, SharedTexts } from './shared-texts.ts';
import { Texts } from './texts.ts';

export interface ProjectContext {
  readonly proving: Proving;
  readonly drafts: Drafts;
  /** If set, imports are read only from under this folder and the project. */
  readonly confineTo: string | undefined;
  /** The Isabelle distribution that the user has chosen, if any. */
  isabelleHome(): string | undefined;
  tell(event: WorkbenchEvent): void;
  /** The summary or the notice has changed. */
  changed(): void;
}

/** Where imports are looked for, besides the places that the language itself suggests. */
const INCLUDE_DIRS = ['.', 'src'];

const HEAD_START_MS = 800;

export class OpenProject {
  readonly root: string;
  /** Says which folders could not be listed, if any. */
  notice: string | null = null;
  readonly #context: ProjectContext;
  readonly #bounds: Bounds;
  readonly #texts: Texts;
  readonly #shared: SharedTexts;
  readonly #watcher = new Watcher((files) => this.#rescan(files));
  /** In the order of their paths. A file that has left the disk stays while it has unsaved text. */
  #files = new Map<string, FileProofs>();
  /**
   * Every path that has been listed. Edits to these are accepted even after the file has gone, since a window may have
   * been typing in it at that moment.
   */
  readonly #everListed = new Set<string>();
  /** Files that the user has opened, made or renamed. They are listed even where the folder leaves them out. */
  readonly #named = new Set<string>();
  #focused: FileProofs | undefined;
  #turn: Promise<void> | undefined;
  #endHeadStart: (() => void) | undefined;
  #lastRank = 0;
  #stopped = false;

  /** `root` is the real path of a folder, and `named` a file in it that is to be listed in any case. */
  constructor(root: string, context: ProjectContext, named: string | null) {
    if (named !== null) this.#named.add(named);
    this.root = root;
    this.#context = context;
    this.#bounds = boundsOf([root, context.confineTo ?? root]);
    this.#texts = new Texts(root, context.drafts);
    this.#shared = new SharedTexts(this.#texts, (change) => context.tell({ kind: 'text', change }));
    this.#list();
  }

  get summary(): Project {
    const { root, unsaved } = this;
    return { root, name: basename(root) || root, files: [...this.#files.keys()], unsaved };
  }

  get unsaved(): string[] {
    return this.#texts.unsaved;
  }

  get states(): FileState[] {
    return [...this.#files.values()].map((file) => file.state);
  }

  /** The last loaded revision of the file in view. */
  get focusedRevision(): Revision | null {
    return this.#focused?.proved?.revision ?? null;
  }

  start(): void {
    const turn = this.#headStart();
    for (const file of this.#files.values()) file.start(file === this.#focused ? undefined : turn);
  }

  close(): void {
    this.#watcher.close();
    for (const file of this.#files.values()) file.close();
  }

  /** This file is proved before the others, and this property before the rest of it. */
  focus(path: string | null, property: string | null): void {
    this.#focused?.blur();
    this.#focused = path === null ? undefined : this.#files.get(path);
    this.#focused?.prioritize(--this.#lastRank);
    this.#focused?.focus(property);
  }

  /** Without a target, all proving stops, also that of later edits. Files are still read for their errors. */
  stop(target: Target | null): void {
    if (target) return attempt(`stop ${target.name}`, () => this.proofsOf(target.path).stop(target.name));
    this.#stopped = true;
    for (const file of this.#files.values()) file.stop();
  }

  /** Without a target, resumes all that was stopped. With one, proves that property again whatever its verdict. */
  prove(target: Target | null): void {
    if (target) return attempt(`prove ${target.name}`, () => this.proofsOf(target.path).prove(target.name));
    this.#stopped = false;
    for (const file of this.#files.values()) file.resume();
  }

  retryUnknown(): void {
    if (!this.#stopped) for (const file of this.#files.values()) file.retryUnknown();
  }

  /** Loads the theories again, as their imports may now come from another distribution. */
  reloadTheories(): void {
    for (const [path, file] of this.#files) if (/\.thy$/i.test(path)) file.start();
  }

  read(path: string): SharedText {
    return attempt(`read ${path}`, () => {
      // The file or an import may have changed on disk, and the window must not show it with the old verdicts.
      this.#propagate([this.#known(path), ...(this.#files.get(path)?.dependencies ?? [])]);
      return this.#shared.read(path);
    });
  }

  push(push: Push): boolean {
    const isAccepted = attempt(`edit ${push.path}`, () => this.#shared.push(push));
    if (isAccepted) this.#edited(push.path);
    return isAccepted;
  }

  edit(path: string, text: string): void {
    attempt(`edit ${path}`, () => this.#texts.edit(this.#known(path), text));
    this.#edited(path);
  }

  /**
   * Applies a text that a window could not deliver, and gives its digest. Null if the file now has a text that this one
   * was not made from.
   */
  restore({ root, path, text, base, ancestors }: Undelivered): string | null {
    return attempt(`restore ${path}`, () => {
      if (root !== this.root) throw new Error('its project is not open');
      if (!this.#everListed.has(path)) checkSourcePath(path);
      const present = this.#texts.textOf(path);
      if (present !== null && present !== text && !ancestors.includes(digestOf(present))) return null;
      this.#texts.edit(path, text, present === null ? base : undefined);
      this.#edited(path);
      return this.#shared.read(path).digest;
    });
  }

  /** Saves the file. After a conflict or a failure, its text stays unsaved. */
  save(path: string, over?: string | null): 'saved' | 'conflict' {
    try {
      return attempt(`save ${path}`, () => this.#texts.save(this.#known(path), over));
    } finally {
      this.#shared.follow(path);
    }
  }

  /** Drops the file's unsaved text. If `version` is given, it does so only if the text still has that version. */
  discard(path: string, version?: number): void {
    attempt(`revert ${path}`, () => {
      if (version !== undefined && !this.#shared.isLatest(path, version))
        throw new Error('it has changed meanwhile');
      this.#texts.discard(this.#known(path));
    });
    this.#rescan([path]);
  }

  create(path: string, bytes: Buffer = Buffer.from(startingText(path))): void {
    attempt(`create ${path}`, () => this.#texts.create(path, bytes));
    this.#named.add(path);
    this.#rescan([path]);
  }

  rename(path: string, to: string): void {
    attempt(`rename ${path} to ${to}`, () => this.#texts.rename(this.#known(path), to));
    this.#shared.rename(path, to);
    this.#named.delete(path);
    this.#named.add(to);
    this.#context.tell({ kind: 'renamed', path, to });
    this.#rescan([path, to]);
  }

  /** Lists and reads the files again. `named` is listed from now on, even if it would be ignored. */
  refresh(named: string | null = null): void {
    if (named !== null) this.#named.add(named);
    this.#rescan('any');
  }

  proof(path: string, property: string): Proof | null {
    return attempt(`show a proof from ${path}`, () => this.proofsOf(path).proof(property));
  }

  proofsOf(path: string): FileProofs {
    const file = this.#files.get(path);
    if (!file) throw new Error('it is not a source file of the open project');
    return file;
  }

  /**
   * Resolves at the next verdict of the file in view, or after a moment. The other files wait for this before they
   * reload.
   */
  #headStart(): Promise<void> {
    return (this.#turn ??= new Promise<void>((resolve) => {
      const timer = setTimeout(() => this.#endHeadStart?.(), this.#focused ? HEAD_START_MS : 0).unref();
      this.#endHeadStart = (): void => {
        clearTimeout(timer);
        this.#turn = this.#endHeadStart = undefined;
        resolve();
      };
    }));
  }

  #known(path: string): string {
    if (!this.#everListed.has(path)) this.proofsOf(path);
    return path;
  }

  #edited(path: string): void {
    if (!this.#files.has(path)) this.#rescan([]);
    const file = this.#files.get(path);
    file?.prioritize(--this.#lastRank);
    file?.abandonSlowLoad();
    this.#propagate([path]);
  }

  /** Lists the files afresh, and reads again those that may have changed. */
  #rescan(touched: Iterable<string> | 'any'): void {
    const [before, notice] = [this.#files, this.notice];
    this.#list();
    const gone = [...before].filter(([path]) => !this.#files.has(path));
    const added = [...this.#files].filter(([path]) => !before.has(path));
    for (const [, file] of gone) file.close();
    for (const [, file] of added) file.start();
    const suspects = new Set(
      [...(touched === 'any' ? before.keys() : touched), ...[...gone, ...added].map(([path]) => path)].map(
        (path) => resolve(this.root, path),
      ),
    );
    this.#propagate(touched === 'any' ? [...suspects, ...this.#dependencies] : suspects);
    const disk = new Snapshot(this.#bounds);
    if (touched === 'any') for (const file of this.#files.values()) file.learnPackages(disk);
    if (gone.length > 0 || added.length > 0 || notice !== this.notice) this.#context.changed();
    const paths = [...this.#files.keys()].filter((path) => suspects.has(resolve(this.root, path)));
    if (paths.length > 0) this.#context.tell({ kind: 'disk', paths });
  }

  get #dependencies(): string[] {
    return [...this.#files.values()].flatMap((file) => file.dependencies);
  }

  #list(): void {
    const named = [...this.#named].filter((path) => existsSync(resolve(this.root, path)));
    const paths = [...new Set([...this.#findFiles(), ...named, ...this.unsaved])].sort();
    const before = this.#files;
    const context: FileContext = {
      proving: this.#context.proving,
      source: (path) => this.#source(path),
      isStopped: () => this.#stopped,
      changed: (file) => {
        this.#context.tell({ kind: 'file', file });
        const isNews =
          file.properties.length === 0 || hasErrors(file) || file.properties.some(({ pending }) => !pending);
        if (!file.loading && isNews) this.#endHeadStart?.();
      },
      loaded: (file) => this.#watcher.follow(file.dependencies),
      incident: (text) => this.#context.tell({ kind: 'incident', text }),
    };
    this.#files = new Map(
      paths.map((path, index) => [path, before.get(path) ?? new FileProofs(path, index + 1, context)]),
    );
    for (const path of paths) this.#everListed.add(path);
  }

  #findFiles(): readonly string[] {
    const { root } = this;
    try {
      const followed = [...this.#named, ...this.#dependencies].map((path) => resolve(root, path));
      const { files, unreadable } = this.#watcher.renew(followed, (enter) =>
        findSources(root, { confined: true, enter }),
      );
      this.notice = unreadable.map(({ path, reason }) => `Cannot read ${path}: ${reason}.`).join(' ') || null;
      return withoutExports(files, (path) => resolve(root, path));
    } catch (error) {
      this.notice = `Cannot read ${root}: ${describeError(error)}.`;
      return [];
    }
  }

  #source(path: string): SourceRequest {
    const { confineTo } = this.#context;
    return {
      base: this.root,
      path,
      includeDirs: INCLUDE_DIRS,
      isabelleHome: this.#context.isabelleHome(),
      unsaved: this.#texts.overlay,
      within: confineTo === undefined ? null : [this.root, confineTo],
      bounds: this.#bounds,
      given: [this.root],
    };
  }

  #propagate(paths: Iterable<string>): void {
    for (const absolute of new Set([...paths].map((path) => resolve(this.root, path)))) {
      const text = this.#texts.present(absolute);
      this.#shared.follow(withSlashes(relative(this.root, absolute)));
      const isFirst = this.#focused?.learn(absolute, text);
      for (const file of this.#files.values())
        if (file !== this.#focused) file.learn(absolute, text, isFirst ? this.#headStart() : undefined);
    }
  }
}
