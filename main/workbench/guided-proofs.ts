/** The proofs by hand of the open project. Each stays with its property while files and properties are renamed. */
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import type { Guidance, GuidingAction, Target, WorkbenchEvent } from '../api.ts';
import { withSlashes } from '../files/paths.ts';
import type { KeptSteps, StepFiles } from '../storage/kept-steps.ts';
import type { DirectRequests } from './direct-requests.ts';
import type { FileProofs } from './file-proofs.ts';
import { GuidedProof } from './guided-proof.ts';
import type { OpenProject } from './project.ts';
import { isSame, type Named, successors } from './successors.ts';

export interface GuidedProofsContext {
  readonly directRequests: DirectRequests;
  readonly files: StepFiles;
  project(): OpenProject;
  /** What `guidance` gives may have changed. */
  changed(): void;
}

const NONE: Guidance = { kept: null, progress: null, discarded: 0, busy: null, problem: null };

export class GuidedProofs {
  readonly #context: GuidedProofsContext;
  /** The open project's proofs by hand. Null until they are first needed. */
  #proofs: GuidedProof[] | null = null;
  /** The properties that each file had when it was last surveyed. */
  readonly #seen = new WeakMap<FileProofs, readonly Named[]>();
  /** By path, the files that are about to be surveyed. */
  readonly #due = new Map<string, NodeJS.Immediate>();

  constructor(context: GuidedProofsContext) {
    this.#context = context;
  }

  guidance(target: Target): Guidance {
    const property = this.#propertyOf(target);
    return (property && this.#proofOf(target.path, property)?.guidance) ?? NONE;
  }

  async act(target: Target, action: GuidingAction): Promise<Guidance> {
    await this.#context.project().proofsOf(target.path).present();
    const property = this.#propertyOf(target);
    if (!property) throw new Error(`${target.path} has no property ${target.name}.`);
    const { name, statement } = property;
    const path = this.#absolute(target.path);
    const proof =
      this.#proofOf(target.path, property) ??
      this.#add({ path, name, statement, steps: null, discarded: [], certificate: null });
    await proof.act(action);
    return proof.guidance;
  }

  /** Must be called with every event of the workbench, so that the proofs can follow edits and renamings. */
  hear(event: WorkbenchEvent): void {
    if (event.kind === 'renamed')
      for (const proof of this.#proofsIn(event.path)) proof.keep({ path: this.#absolute(event.to) });
    if (event.kind !== 'file' || this.#due.has(event.file.path)) return;
    // By the next turn, the verdicts that an edit has not touched are back.
    const { path } = event.file;
    const survey = (): void => {
      this.#due.delete(path);
      this.#survey(path);
    };
    this.#due.set(path, setImmediate(survey));
  }

  /** The project is closing. */
  forget(): void {
    for (const proof of this.#proofs ?? []) proof.close();
    for (const survey of this.#due.values()) clearImmediate(survey);
    this.#due.clear();
    this.#proofs = null;
  }

  get #all(): GuidedProof[] {
    return (this.#proofs ??= [...this.#context.files.recover()]
      .filter(([, { path }]) => this.#relative(path) !== null)
      .map(([id, kept]) => this.#make(id, kept)));
  }

  #propertyOf({ path, name }: Target): Named | undefined {
    this.#survey(path);
    return this.#fileAt(this.#absolute(path))?.state.properties.find((each) => each.name === name);
  }

  #proofOf(path: string, property: Named): GuidedProof | undefined {
    return this.#proofsIn(path).find((proof) => isSame(proof, property));
  }

  #proofsIn(path: string): GuidedProof[] {
    const absolute = this.#absolute(path);
    return this.#all.filter(({ kept }) => kept.path === absolute);
  }

  #survey(path: string): void {
    const file = this.#fileAt(this.#absolute(path));
    if (!file?.proved) return;
    const [before, now] = [this.#seen.get(file) ?? [], file.state.properties];
    this.#seen.set(file, now);
    if (before.length !== now.length || now.some((each, i) => !isSame(each, before[i])))
      this.#follow(path, before, now);
    for (const proof of this.#proofsIn(path)) proof.refresh();
  }

  #follow(path: string, before: readonly Named[], now: readonly Named[]): void {
    for (const [proof, { name, statement }] of successors(this.#proofsIn(path), before, now)) {
      // With another name and another statement, it may be another property. So the old one keeps its steps too.
      if (name === proof.name || statement === proof.statement) proof.keep({ name, statement });
      else this.#add(proof.kept).keep({ name, statement });
    }
    // A file that another program has renamed is known by the statements of its properties.
    for (const proof of this.#all) {
      if (this.#fileAt(proof.kept.path) || existsSync(proof.kept.path)) continue;
      const alike = now.filter((each) => each.statement === proof.statement && !this.#proofOf(path, each));
      const property = alike.find(({ name }) => name === proof.name) ?? alike.at(0);
      if (property) proof.keep({ path: this.#absolute(path), name: property.name });
    }
    if (this.#proofsIn(path).length > 0) this.#context.changed();
  }

  #add(kept: KeptSteps): GuidedProof {
    const proof = this.#make(randomUUID(), kept);
    this.#all.push(proof);
    return proof;
  }

  #make(id: string, kept: KeptSteps): GuidedProof {
    const { directRequests, files, changed } = this.#context;
    return new GuidedProof(kept, {
      directRequests,
      changed,
      fileAt: (absolute) => this.#fileAt(absolute),
      store: (known, changes) => files.change(id, known, changes),
    });
  }

  #fileAt(absolute: string): FileProofs | undefined {
    const [project, path] = [this.#context.project(), this.#relative(absolute)];
    return path !== null && project.summary.files.includes(path) ? project.proofsOf(path) : undefined;
  }

  #absolute(path: string): string {
    return resolve(this.#context.project().root, path);
  }

  /** Null outside the project. */
  #relative(absolute: string): string | null {
    const path = withSlashes(relative(this.#context.project().root, absolute));
    return path.startsWith('../') || isAbsolute(path) ? null : path;
  }
}
