/** `zeno PATH...`: proves in parallel, and reports in the order of the sources. */
import { resolve } from 'node:path';
import { withSlashes } from '../../main/files/paths.ts';
import { fileDiagnostic } from '../../main/files/source.ts';
import { Library } from '../../main/library/library.ts';
import { Cancelled, Pool } from '../../main/pool/pool.ts';
import type { StartProver } from '../../main/pool/process.ts';
import type { Revision } from '../../main/pool/protocol.ts';
import { LONGEST_TIMER_MS } from '../../main/pool/prover.ts';
import { hasErrors, Proving, unknownVerdict } from '../../main/proving.ts';
import type { PropertySummary } from '../../prover/report.ts';
import { diagnosticLines } from './diagnostics.ts';
import { exportLines, exportWarnings } from './export-table.ts';
import { Export, type Exported } from './export.ts';
import { findInputs, type Input } from './inputs.ts';
import type { ProveOptions } from './options.ts';
import { exitCode, type FileResult, jsonReport, type PropertyResult } from './results.ts';
import { closingCount, countOfProperties, layOut, propertyLines } from './table.ts';
import type { Line, Terminal } from './terminal.ts';

export interface Host {
  readonly terminal: Terminal;
  readonly startProver: StartProver;
  readonly interruption: AbortSignal;
  /** When the run began, on the clock of `performance.now`. */
  readonly started: number;
}

/** A file that is loaded, with the verdicts still to come. */
interface FileInProgress extends Omit<FileResult, 'properties'> {
  readonly texts: Revision['texts'];
  readonly selected: readonly PropertySummary[];
  readonly results: readonly Promise<PropertyResult>[];
}

const ABOUT_SCRIPTS: Line = [
  ['dim', 'In a theory, a verdict is about the statement: its proof script is not checked.'],
];

function plainLines(text: string): Line[] {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => [line]);
}

class Run {
  readonly #options: ProveOptions;
  readonly #host: Host;
  /** Where the report goes. A printed theory has standard output to itself. */
  readonly #terminal: Terminal;
  readonly #export: Export;
  readonly #wantsVerdicts: boolean;
  readonly #pool: Pool;
  readonly #library: Promise<Library | null>;
  readonly #proving: Proving;
  /** Its reason is that of the verdicts which it cuts off. */
  readonly #stop = new AbortController();
  #asked = 0;
  #decided = 0;
  #hasPrinted = false;

  constructor(options: ProveOptions, host: Host) {
    const { printCore, check, solve, budget, jobs, libraryFile } = options;
    this.#options = options;
    this.#host = host;
    this.#terminal = options.tryzeno && !options.json && !printCore ? host.terminal.aside() : host.terminal;
    this.#export = new Export(options);
    this.#wantsVerdicts = !printCore && (check || solve);
    this.#pool = new Pool(host.startProver, jobs);
    this.#pool.warm();
    const notice = (text: string): void => this.#terminal.warn([[`zeno: ${text}`]]);
    const needsLibrary = this.#wantsVerdicts && solve && libraryFile !== null;
    this.#library = needsLibrary ? Library.open(libraryFile, { notice }) : Promise.resolve(null);
    const develop = this.#export.needsDevelopments;
    const showsTrees = options.proof || options.markdownDir !== null;
    const omit = [...(showsTrees ? [] : ['tree' as const]), ...(needsLibrary ? [] : ['findings' as const])];
    this.#proving = new Proving(this.#pool, this.#library, { budget, check, solve, develop, omit });
  }

  stop(reason: string): void {
    this.#stop.abort(`cancelled: ${reason}`);
  }

  async close(): Promise<void> {
    this.#terminal.progress('');
    await this.#pool.close();
    (await this.#library)?.close();
  }

  async complete(): Promise<number> {
    const { paths, match, assume, json } = this.#options;
    const inputs = findInputs(paths);
    const files: FileResult[] = [];
    for (const begun of inputs.map((input, index) => this.#begin(input, index))) {
      files.push(await this.#report(await begun, inputs.length > 1));
    }
    const allLoaded = files.every((file) => !file.skipped && !hasErrors(file));
    const matchedNothing = match.length > 0 && allLoaded && this.#asked === 0;
    if (!json) this.#conclude(files);
    const exported = matchedNothing
      ? null
      : await this.#export.perform(this.#pool, files, {
          interruption: this.#host.interruption,
          stop: this.#stop.signal,
          progress: (text) => this.#terminal.progress(text),
        });
    this.#terminal.progress('');
    if (json) this.#terminal.json(jsonReport(files, this.#options.proof, exported));
    else if (exported) this.#reportExport(exported, inputs.length > 1);
    if (matchedNothing) {
      const texts = match.map((text) => `"${text}"`).join(' or ');
      this.#terminal.warn([[`zeno: No property has ${texts} in its name.`]]);
    }
    return exitCode(files, exported, { wantsVerdicts: this.#wantsVerdicts, matchedNothing, assume });
  }

  async #begin({ path, problem }: Input, rank: number): Promise<FileInProgress> {
    const { includeDirs, printCore, match } = this.#options;
    const empty = { path, texts: {}, selected: [], results: [], core: null, revision: null, skipped: false };
    if (problem !== null) return { ...empty, diagnostics: [fileDiagnostic(path, 'error', problem)] };
    try {
      const { revision, properties, diagnostics, core } = await this.#proving.load(
        { base: process.cwd(), path, includeDirs: includeDirs.map(withSlashes), unsaved: {}, within: null },
        { rank: () => rank, signal: this.#stop.signal },
        printCore,
      );
      const selected = properties.filter(
        ({ qualifiedName }) => match.length === 0 || match.some((text) => qualifiedName.includes(text)),
      );
      this.#asked += selected.length;
      this.#showProgress();
      const barren = properties.length === 0 && !hasErrors({ diagnostics });
      const warnings = barren ? [fileDiagnostic(path, 'warning', 'this file has no properties')] : [];
      const results = selected.map((property) => this.#decide(revision, property, rank));
      return {
        ...empty,
        texts: revision.texts,
        diagnostics: [...diagnostics, ...warnings],
        selected,
        results,
        core,
        revision: hasErrors({ diagnostics }) ? null : revision,
      };
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
      const message = `this file was not read (${String(this.#stop.signal.reason)})`;
      return { ...empty, diagnostics: [fileDiagnostic(path, 'warning', message)], skipped: true };
    }
  }

  async #decide(revision: Revision, property: PropertySummary, rank: number): Promise<PropertyResult> {
    if (!this.#wantsVerdicts) return { property, verdict: unknownVerdict('no verdict was asked for'), ms: 0 };
    const { signal } = this.#stop;
    try {
      const decision = await this.#proving.decide(revision, property.name, { rank: () => rank, signal });
      this.#decided++;
      this.#showProgress();
      return { property, ...decision };
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
      return { property, verdict: unknownVerdict(String(signal.reason)), ms: 0 };
    }
  }

  #showProgress(): void {
    if (this.#wantsVerdicts) this.#terminal.progress(`Proving… ${this.#decided} of ${this.#asked} done`);
  }

  async #report(file: FileInProgress, oneOfSeveral: boolean): Promise<FileResult> {
    const { path, diagnostics, texts, selected, results, core, revision, skipped } = file;
    const terminal = this.#terminal;
    const { json, proof } = this.#options;
    const tabulates = !json && this.#wantsVerdicts && selected.length > 0;
    if (!json) {
      for (const found of diagnostics) {
        terminal.warn(diagnosticLines(found, texts[resolve(found.file)] ?? undefined));
      }
      if (tabulates || core !== null) {
        if (oneOfSeveral) terminal.print([...(this.#hasPrinted ? [[]] : []), [['bold', path]]]);
        this.#hasPrinted = true;
      }
      if (core !== null) terminal.print(plainLines(core));
    }
    const layout = layOut(selected, terminal.columns);
    const properties: PropertyResult[] = [];
    for (const pending of results) {
      const result = await pending;
      properties.push(result);
      if (tabulates) terminal.print(propertyLines(result, layout, proof));
    }
    return { path, diagnostics, properties, core, revision, skipped };
  }

  #reportExport(exported: Exported, severalFiles: boolean): void {
    this.#terminal.warn(exportWarnings(exported));
    this.#terminal.print(exportLines(exported, severalFiles));
    if (exported.text !== null) this.#host.terminal.print(plainLines(exported.text));
  }

  #conclude(files: readonly FileResult[]): void {
    const terminal = this.#terminal;
    const { started } = this.#host;
    const { printCore } = this.#options;
    const verdicts = files.flatMap((file) => file.properties.map((result) => result.verdict));
    terminal.progress('');
    if (verdicts.length === 0 || printCore) return;
    if (!this.#wantsVerdicts)
      return terminal.print([[`${countOfProperties(verdicts.length)} read; no verdict was asked for.`]]);
    const hasScripts = files.some(({ path, properties }) => path.endsWith('.thy') && properties.length > 0);
    const notes = hasScripts ? [ABOUT_SCRIPTS] : [];
    terminal.print([[], ...notes, closingCount(verdicts, Math.round(performance.now() - started))]);
  }
}

/** Gives the exit code, once every prover has gone. */
export async function prove(options: ProveOptions, host: Host): Promise<number> {
  const run = new Run(options, host);
  const interrupt = (): void => run.stop('the run was interrupted');
  if (host.interruption.aborted) interrupt();
  host.interruption.addEventListener('abort', interrupt);
  const left = host.started + options.timeout * 1000 - performance.now();
  const limited = options.timeout > 0 && left < LONGEST_TIMER_MS;
  const timer = limited
    ? setTimeout(() => run.stop('the run reached its time limit'), Math.max(0, left))
    : undefined;
  try {
    return await run.complete();
  } finally {
    clearTimeout(timer);
    await run.close();
  }
}
