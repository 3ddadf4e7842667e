/** What comes back after a restart, in `session.json`: the recent projects with their tabs, and the window's layout. */
import { join } from 'node:path';
import { z } from 'zod';
import type { PaneSizes, ProjectView } from '../api.ts';
import { VersionedFile } from './versioned-file.ts';

export interface WindowSize {
  readonly width: number;
  readonly height: number;
  readonly maximized: boolean;
}

const name = z.string().max(4096);

export const projectView: z.ZodType<ProjectView> = z.object({
  tabs: z.array(name).max(10_000),
  active: name.nullable(),
  chosen: z.object({ path: name, name }).nullable(),
});

export const paneSizes: z.ZodType<PaneSizes> = z.record(name, z.number().min(0).max(100));

const pixels = z.int().positive().max(100_000);

const shape = z.object({
  /** The project that was open last, unless it was closed. */
  last: name.nullable().default(null),
  /** The latest first. */
  projects: z.array(z.object({ root: name, view: projectView })).default([]),
  panes: paneSizes.default({}),
  window: z.object({ width: pixels, height: pixels, maximized: z.boolean() }).nullable().default(null),
});

type State = z.infer<typeof shape>;

const PROJECTS_KEPT = 20;
const WRITE_DELAY_MS = 500;

export class Session {
  readonly #file: VersionedFile<State>;
  #unwritten: ((state: State) => State)[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(folder: string | null, notice: (text: string) => void) {
    this.#file = new VersionedFile(folder && join(folder, 'session.json'), { version: 1, shape }, notice);
  }

  get state(): State {
    return this.#applied(this.#file.value);
  }

  viewOf(root: string): ProjectView | undefined {
    return this.state.projects.find((project) => project.root === root)?.view;
  }

  keepProject(root: string, view: ProjectView): void {
    this.#change((state) => {
      const others = state.projects.filter((project) => project.root !== root);
      return { ...state, last: root, projects: [{ root, view }, ...others].slice(0, PROJECTS_KEPT) };
    });
  }

  keep(fields: Partial<Omit<State, 'projects'>>): void {
    this.#change((state) => ({ ...state, ...fields }));
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#unwritten.length > 0) this.#file.update((state) => this.#applied(state));
    this.#unwritten = [];
  }

  #applied(state: State): State {
    return this.#unwritten.reduce((changed, change) => change(changed), state);
  }

  #change(change: (state: State) => State): void {
    this.#unwritten.push(change);
    this.#timer ??= setTimeout(() => this.flush(), WRITE_DELAY_MS).unref();
  }
}
