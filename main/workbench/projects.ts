/** Opens and closes projects. It knows which folders a window may open, and remembers the view of each recent one. */
import { existsSync, opendirSync, statSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import type { ProjectView, RecentProject } from '../api.ts';
import { attempt } from '../files/errors.ts';
import { expandHome, isInside, realPath, withSlashes } from '../files/paths.ts';
import { isSourceFile } from '../files/extensions.ts';
import type { Session } from '../storage/session.ts';
import { OpenProject, type ProjectContext } from './project.ts';

export interface ProjectsContext extends ProjectContext {
  readonly session: Session;
  /** Called just before the open project is closed or replaced. */
  leaving(): void;
}

const NOTHING: ProjectView = { tabs: [], active: null, chosen: null };

export class Projects {
  open: OpenProject | null = null;
  view = NOTHING;
  readonly #context: ProjectsContext;

  constructor(context: ProjectsContext) {
    this.#context = context;
  }

  get current(): OpenProject {
    if (!this.open) throw new Error('No folder is open.');
    return this.open;
  }

  /** The recent projects that still exist, and that a window may open. */
  get recent(): RecentProject[] {
    return this.#context.session.state.projects
      .filter(({ root }) => root !== this.open?.root && existsSync(root) && this.#isAllowed(root))
      .map(({ root }) => ({ root, name: basename(root) || root }));
  }

  /** A source file is shown in the open project if that has it, and otherwise in its own folder. */
  openPath(path: string, atFirst: 'first file' | 'welcome' = 'first file'): void {
    const { root, file } = attempt(`open ${path}`, () => this.#find(path));
    if (root === this.open?.root) this.open.refresh(file);
    else this.#switchTo(root, file, atFirst);
    if (file === null || !this.current.summary.files.includes(file)) return;
    this.look({ ...this.view, tabs: [...new Set([...this.view.tabs, file])], active: file });
    this.#context.tell({ kind: 'show', path: file });
  }

  /** Like `openPath`, for a path from a window, which may be confined to one folder. */
  openAllowed(path: string): void {
    const { confineTo } = this.#context;
    const absolute = resolve(confineTo ?? '', expandHome(path));
    if (attempt(`open ${path}`, () => this.#isAllowed(absolute))) return this.openPath(absolute);
    throw new Error(`Cannot open ${path}: only folders under ${confineTo} can be opened from here.`);
  }

  close(): void {
    this.#leave();
    this.#context.session.keep({ last: null });
    this.#context.changed();
  }

  look(view: ProjectView): void {
    const { active, chosen } = (this.view = view);
    this.current.focus(active, chosen?.path === active ? chosen.name : null);
    this.#context.proving.reschedule();
    this.#context.session.keepProject(this.current.root, view);
  }

  #isAllowed(path: string): boolean {
    const { confineTo } = this.#context;
    return confineTo === undefined || isInside(confineTo, path);
  }

  #find(path: string): { root: string; file: string | null } {
    const real = realPath(path);
    const isFolder = statSync(real).isDirectory();
    if (!isFolder && !isSourceFile(real)) throw new Error('it is not a folder or a source file');
    const folder = isFolder ? real : dirname(real);
    // A folder that cannot be listed must not take the place of the open one.
    opendirSync(folder).closeSync();
    if (isFolder) return { root: real, file: null };
    const root = this.open && isInside(this.open.root, real) ? this.open.root : folder;
    return { root, file: withSlashes(relative(root, real)) };
  }

  #switchTo(root: string, file: string | null, atFirst: 'first file' | 'welcome'): void {
    this.#leave();
    const project = (this.open = new OpenProject(root, this.#context, file));
    const { files, unsaved } = project.summary;
    const first = file === null && atFirst === 'first file' ? files.slice(0, 1) : [];
    const kept = this.#context.session.viewOf(root) ?? { ...NOTHING, tabs: first };
    const tabs = [...new Set([...kept.tabs, ...unsaved, file])].filter(
      (path): path is string => path !== null && files.includes(path),
    );
    const active = [file, kept.active, ...tabs].find((path) => path !== null && tabs.includes(path)) ?? null;
    this.look({ tabs, active, chosen: kept.chosen });
    project.start();
    this.#context.changed();
  }

  #leave(): void {
    this.#context.leaving();
    this.open?.close();
    [this.open, this.view] = [null, NOTHING];
  }
}
