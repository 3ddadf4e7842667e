/** Exports that a window asks for: the project's theory, one at a time, and single proofs. */
import { resolve } from 'node:path';
import type {
  ExportStage,
  ExportState,
  KeptFile,
  ProofExport,
  Refusal,
  TheoryExport,
  TheoryReport,
  WrittenProof,
} from '../api.ts';
import { checkDestination } from '../export/destination.ts';
import { exportToIsabelle } from '../export/isabelle.ts';
import { describeKept, type OnKept } from '../export/own-files.ts';
import { proofFileNames, writeProof } from '../export/proof-files.ts';
import { markdownOf } from '../export/proofs.ts';
import { unproved } from '../export/unproved.ts';
import { attempt, describeError } from '../files/errors.ts';
import { expandHome, isInside } from '../files/paths.ts';
import { DEFAULT_ISABELLE_LIMIT } from '../isabelle/limit.ts';
import type { Isabelle } from '../isabelle/locate.ts';
import { Cancelled, type Pool } from '../pool/pool.ts';
import type { Proving } from '../proving.ts';
import type { FileProofs, Proved } from './file-proofs.ts';
import type { OpenProject } from './project.ts';

export interface ExportContext {
  readonly pool: Pool;
  readonly proving: Proving;
  readonly isabelle: Isabelle | null;
  /** If set, nothing is written outside this folder and the project. */
  readonly confineTo: string | undefined;
  changed(state: ExportState): void;
  /** For what the user must learn even if the dialog has been closed. */
  warn(text: string): void;
}

/** A file to export, once all its verdicts are in. */
interface Source {
  readonly file: FileProofs;
  /** Null if errors leave nothing to export. */
  readonly proved: Proved | null;
  /** The properties that are left out because they have no proof. */
  readonly omitted: readonly Refusal[];
  /**
   * Aborts when the file or one of its imports changes, or the file leaves the project. Null for an unreadable file,
   * which is reloaded at every change on the disk, even the export's own.
   */
  readonly outdated: AbortSignal | null;
}

interface Course {
  readonly signal: AbortSignal;
  readonly onKept: OnKept;
  progress(text: string): void;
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

  /** Starts an export in the background. Its progress is reported through `changed`. */
  start(project: OpenProject, request: TheoryExport): void {
    if (this.#state.stage === 'running') throw new Error('An export is under way already.');
    if (request.folder === null && !(request.check && this.#context.isabelle))
      throw new Error('There is neither a folder to write to nor an Isabelle to run.');
    const folder = request.folder === null ? null : this.#destination(project, request.folder);
    const paths = request.path === null ? project.summary.files : [request.path];
    const files = paths.map((path) => attempt(`export ${path}`, () => project.proofsOf(path)));
    const exported = this.#export(files, { ...request, folder }, (this.#run = new AbortController()));
    this.#finished = this.#finished.then(() => exported);
  }

  /** Cancels the export, and resolves once Isabelle has exited. */
  cancel(): Promise<void> {
    this.#run.abort();
    return this.#finished;
  }

  /** Cancels the export and drops its report. Called when another project is opened. */
  forget(): void {
    this.#run.abort();
    this.#run = new AbortController();
    this.#state = { stage: 'idle' };
  }

  async proof(project: OpenProject, { path, property, format, folder }: ProofExport): Promise<WrittenProof> {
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
    const kept: KeptFile[] = [];
    return {
      path: writeProof(this.#destination(project, folder), name, format, text, this.#keeper(kept)),
      kept,
    };
  }

  /** Never rejects. The result is shown for as long as the texts that it is about stay the same. */
  async #export(files: readonly FileProofs[], request: TheoryExport, run: AbortController): Promise<void> {
    const { signal } = run;
    const show = (stage: ExportStage): void =>
      void (this.#run === run && this.#show({ ...stage, path: request.path }));
    const progress = (text: string): void => show({ stage: 'running', progress: text });
    const kept: KeptFile[] = [];
    let sources: readonly Source[] = [];
    try {
      progress('Waiting for the proofs');
      sources = await Promise.all(files.map((file) => settle(file, request.wholeProgram, signal)));
      const report = await this.#theory(sources, request, { signal, progress, onKept: this.#keeper(kept) });
      show({ stage: 'done', report, kept });
    } catch (error) {
      if (error instanceof Cancelled) return void (this.#run === run && this.#show({ stage: 'idle' }));
      show({ stage: 'failed', message: describeError(error) });
    }
    const outdated = AbortSignal.any(sources.flatMap((source) => source.outdated ?? []));
    if (!outdated.aborted) outdated.addEventListener('abort', () => show({ stage: 'outdated' }));
    else if (this.#state.stage === 'done') show({ stage: 'outdated' });
  }

  async #theory(
    sources: readonly Source[],
    { wholeProgram, folder, check }: TheoryExport,
    { signal, onKept, progress }: Course,
  ): Promise<TheoryReport> {
    const { pool, proving, isabelle } = this.#context;
    const readable = sources.flatMap(({ proved }) => proved ?? []);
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
      cutShort: signal,
      onKept,
      progress,
    });
    for (const { file, proved } of sources)
      if (proved)
        file.noteIsabelle(
          proved.revision,
          report.proofs.filter((proof) => proof.file === proved.revision.path),
        );
    // With the whole program, an unsupported property is refused as a definition too.
    const isRefused = ({ file, name }: Refusal): boolean =>
      name !== null && report.refusals.some((other) => other.file === file && other.name === name);
    const omitted = sources.flatMap((source) => source.omitted).filter((refusal) => !isRefused(refusal));
    return { ...report, refusals: [...omitted, ...report.refusals] };
  }

  #destination(project: OpenProject, folder: string): string {
    const { confineTo } = this.#context;
    const path = expandHome(folder);
    const absolute = resolve(project.root, path);
    return attempt(`write to ${folder}`, () => {
      if (path.startsWith('~')) throw new Error('only ~ and ~/ stand for a home folder. Give the full path');
      checkDestination(project.root, path);
      if (confineTo === undefined || isInside(confineTo, absolute) || isInside(project.root, absolute))
        return absolute;
      throw new Error(`only folders under ${confineTo} can be written to from here`);
    });
  }

  #keeper(kept: KeptFile[]): OnKept {
    return (file) => {
      kept.push(file);
      this.#context.warn(kept.map(describeKept).join(' '));
    };
  }

  #show(state: ExportState): void {
    this.#state = state;
    this.#context.changed(state);
  }
}

async function settle(file: FileProofs, wholeProgram: boolean, signal: AbortSignal): Promise<Source> {
  const proofs = await file.settled(signal);
  const proved = proofs ?? (wholeProgram ? file.definitions : null);
  const { path, properties } = file.state;
  // Where errors have left no property, those that are listed are of an earlier text.
  const present = proofs
    ? properties.map(({ name, verdict, pending }) => ({ name, verdict: pending ? null : verdict }))
    : [];
  const omitted = proved ? unproved(path, present) : [{ file: path, name: null, reason: 'it has errors' }];
  return { file, proved, omitted, outdated: file.definitions && file.outdated };
}
