/** Exports that a window asks for: the project's theory, one at a time, and single proofs. */
import { resolve } from 'node:path';
import type { ExportState, ProofExport, Refusal, TheoryExport, TheoryReport } from '../api.ts';
import { checkDestination } from '../export/destination.ts';
import { exportToIsabelle } from '../export/isabelle.ts';
import { proofFileNames, writeProof } from '../export/proof-files.ts';
import { markdownOf } from '../export/proofs.ts';
import { attempt, describeError } from '../files/errors.ts';
import { isInside } from '../files/paths.ts';
import { DEFAULT_ISABELLE_LIMIT } from '../isabelle/limit.ts';
import type { Isabelle } from '../isabelle/locate.ts';
import { Cancelled, type Pool } from '../pool/pool.ts';
import type { Proving } from '../proving.ts';
import type { OpenProject } from './project.ts';

export interface ExportContext {
  readonly pool: Pool;
  readonly proving: Proving;
  readonly isabelle: Isabelle | null;
  /** If set, nothing is written outside this folder and the project. */
  readonly confineTo: string | undefined;
  changed(state: ExportState): void;
}

export class Exports {
  readonly #context: ExportContext;
  #state: ExportState = { stage: 'idle' };
  #run = new AbortController();
  #finished: Promise<void> = Promise.resolve();

  constructor(context: ExportContext) {
    this.#context = context;
  }

  get state(): ExportState {
    return this.#state;
  }

  /** The export goes on after this has returned, and its course is told by `changed`. */
  start(project: OpenProject, request: TheoryExport): void {
    if (this.#state.stage === 'running') throw new Error('An export is under way already.');
    if (request.folder === null && !(request.check && this.#context.isabelle))
      throw new Error('There is neither a folder to write to nor an Isabelle to run.');
    const folder = request.folder === null ? null : this.#destination(project, request.folder);
    const run = (this.#run = new AbortController());
    const show = (state: ExportState): void => void (this.#run === run && this.#show(state));
    const progress = (text: string): void => show({ stage: 'running', progress: text });
    const exported = this.#theory(project, { ...request, folder }, run.signal, progress).then(
      (report) => show({ stage: 'done', report }),
      (error: unknown) =>
        show(
          error instanceof Cancelled ? { stage: 'idle' } : { stage: 'failed', message: describeError(error) },
        ),
    );
    this.#finished = this.#finished.then(() => exported);
  }

  /** Resolves once Isabelle has gone. */
  cancel(): Promise<void> {
    this.#run.abort();
    return this.#finished;
  }

  /** For another project, to which the export under way and its report mean nothing. */
  forget(): void {
    this.#run.abort();
    this.#run = new AbortController();
    this.#state = { stage: 'idle' };
  }

  /** Gives the path of the file. */
  async proof(project: OpenProject, { path, property, format, folder }: ProofExport): Promise<string> {
    const { pool, proving } = this.#context;
    const { signal } = new AbortController();
    const proved = attempt(`export from ${path}`, () => project.proofsOf(path).proved);
    const proof = proved?.proofs.find((candidate) => candidate.property.name === property);
    if (!proved || !proof)
      throw new Error(`Cannot export ${property}: it has no proof for the present text.`);
    const all = project.states.flatMap((file) =>
      file.properties.map(({ name }) => ({ file: file.path, property: name })),
    );
    const name =
      proofFileNames(all)[all.findIndex((other) => other.file === path && other.property === property)];
    const text =
      format === 'markdown'
        ? await markdownOf(pool, proof.property, proof.decision.verdict, signal)
        : await proving.develop(proved.revision, property, proof.decision, { rank: () => -Infinity, signal });
    if (text === undefined) throw new Error(`Cannot export ${property}: its proof could not be recorded.`);
    return writeProof(this.#destination(project, folder), name, format, text);
  }

  async #theory(
    project: OpenProject,
    { path, wholeProgram, folder, check }: TheoryExport,
    signal: AbortSignal,
    progress: (text: string) => void,
  ): Promise<TheoryReport> {
    const { pool, proving, isabelle } = this.#context;
    const paths = path === null ? project.summary.files : [path];
    const sources = paths.map((file) => attempt(`export ${file}`, () => project.proofsOf(file)));
    progress('Waiting for the proofs');
    const settled = await Promise.all(
      sources.map(
        async (source) => (await source.settled(signal)) ?? (wholeProgram ? source.definitions : null),
      ),
    );
    const broken = paths.flatMap((file, index): Refusal[] =>
      settled[index] ? [] : [{ file, name: null, reason: 'it has errors' }],
    );
    const readable = settled.filter((proved) => proved !== null);
    if (readable.length === 0) throw new Error('There is nothing to export until the errors are mended.');

    progress('Collecting the proofs');
    const files = await Promise.all(
      readable.map(async ({ revision, proofs }) => ({
        revision,
        proofs: await Promise.all(
          proofs.map(async ({ property: { name }, decision }) => ({
            property: name,
            development: await proving.develop(revision, name, decision, { rank: () => 0, signal }),
          })),
        ),
      })),
    );
    const { report } = await exportToIsabelle(pool, {
      files,
      wholeProgram,
      folder,
      check: check || !isabelle ? { isabelle, limit: DEFAULT_ISABELLE_LIMIT } : null,
      signal,
      patience: signal,
      progress,
    });
    for (const { revision } of readable) {
      const proofs = report.proofs.filter(({ file }) => file === revision.path);
      project.proofsOf(revision.path).noteIsabelle(revision, proofs);
    }
    return { ...report, refusals: [...broken, ...report.refusals] };
  }

  #destination(project: OpenProject, folder: string): string {
    const { confineTo } = this.#context;
    const absolute = resolve(project.root, folder);
    return attempt(`write to ${folder}`, () => {
      checkDestination(project.root, folder);
      if (confineTo === undefined || isInside(confineTo, absolute) || isInside(project.root, absolute))
        return absolute;
      throw new Error(`only folders under ${confineTo} can be written to from here`);
    });
  }

  #show(state: ExportState): void {
    this.#state = state;
    this.#context.changed(state);
  }
}
