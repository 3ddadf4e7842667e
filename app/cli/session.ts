/** The pool of provers and the library that one command uses to load files and decide properties. */
import { resolve } from 'node:path';
import { type Bounds, boundsOf } from '../../main/files/bounds.ts';
import { withSlashes } from '../../main/files/paths.ts';
import { fileDiagnostic } from '../../main/files/source.ts';
import { Library } from '../../main/library/library.ts';
import { Cancelled, Pool, type Scheduling } from '../../main/pool/pool.ts';
import type { Revision } from '../../main/pool/protocol.ts';
import {
  type Decision,
  hasErrors,
  isUnreadable,
  Proving,
  unknownVerdict,
  wasRead,
} from '../../main/proving.ts';
import type { PropertySummary } from '../../prover/report.ts';
import type { PropertyResult } from './file-results.ts';
import type { Host } from './host.ts';
import type { Input } from './input-list.ts';
import type { ProveOptions } from './options.ts';
import { type ReadFile, wantsVerdicts } from './results.ts';

/** A cancelled job does not reject: it gives a result that says why it was cancelled. */
export class Session {
  readonly pool: Pool;
  readonly bounds: Bounds;
  readonly #options: ProveOptions;
  readonly #library: Promise<Library | null>;
  readonly #proving: Proving;

  /** `develop` asks for each proof in the form that is exported. */
  constructor(options: ProveOptions, { startProver, terminal }: Host, develop: boolean) {
    const { check, solve, budget, jobs, libraryFile } = options;
    this.#options = options;
    this.bounds = boundsOf([...options.paths, ...options.includeDirs]);
    this.pool = new Pool(startProver, jobs);
    this.pool.warm();
    const notice = (text: string): void => terminal.warn([[`zeno: ${text}`]]);
    const needsLibrary = wantsVerdicts(options) && solve && libraryFile !== null;
    this.#library = needsLibrary ? Library.open(libraryFile, { notice }) : Promise.resolve(null);
    const showsTrees = options.proof || options.markdownDir !== null;
    const omit = [...(showsTrees ? [] : ['tree' as const]), ...(needsLibrary ? [] : ['findings' as const])];
    const manner = { followsEdits: options.watch, easyFirst: options.watch || options.timeout > 0 };
    this.#proving = new Proving(this.pool, this.#library, { budget, check, solve, develop, omit }, manner);
  }

  async close(): Promise<void> {
    await this.pool.close();
    (await this.#library)?.close();
  }

  /** While long searches hold all the provers, has one more stand by for the next edit. */
  keepSpare(likely: () => Revision | null): void {
    this.#proving.keepSpare(likely);
  }

  async read({ path, problem }: Input, scheduling: Scheduling): Promise<ReadFile> {
    const { includeDirs, printCore, match, isaAll } = this.#options;
    const empty = { path, texts: {}, selected: [], core: null, revision: null, skipped: false };
    if (problem !== null) return { ...empty, diagnostics: [fileDiagnostic(path, 'error', problem)] };
    try {
      const { revision, properties, diagnostics, core } = await this.#proving.load(
        {
          base: process.cwd(),
          path,
          includeDirs: includeDirs.map(withSlashes),
          unsaved: {},
          within: null,
          bounds: this.bounds,
          given: this.#options.paths.map((each) => resolve(each)),
        },
        scheduling,
        printCore,
      );
      const barren = !hasErrors({ diagnostics }) && properties.length === 0;
      const warnings = barren ? [fileDiagnostic(path, 'warning', 'this file has no properties')] : [];
      return {
        ...empty,
        texts: revision.texts,
        diagnostics: [...diagnostics, ...warnings],
        selected: properties.filter(
          ({ qualifiedName }) => match.length === 0 || match.some((text) => qualifiedName.includes(text)),
        ),
        core,
        revision: (isaAll ? wasRead(revision) : !isUnreadable({ diagnostics, properties })) ? revision : null,
      };
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
      const message = `this file was not read (${String(scheduling.signal.reason)})`;
      return { ...empty, diagnostics: [fileDiagnostic(path, 'warning', message)], skipped: true };
    }
  }

  /** A promise of the result for each selected property. */
  decide({ revision, selected }: ReadFile, scheduling: Scheduling): Promise<PropertyResult>[] {
    return revision === null ? [] : selected.map((property) => this.#decide(revision, property, scheduling));
  }

  async #decide(
    revision: Revision,
    property: PropertySummary,
    scheduling: Scheduling,
  ): Promise<PropertyResult> {
    let paused: Decision | undefined;
    const unknown = (reason: string): PropertyResult => ({
      property,
      verdict: unknownVerdict(reason, paused?.verdict),
      ms: paused?.ms ?? 0,
    });
    if (!wantsVerdicts(this.#options)) return unknown('no verdict was asked for');
    let interim: Decision | undefined;
    try {
      return {
        property,
        ...(await this.#proving.decide(revision, property.name, scheduling, {
          interim: (each) => (interim = each),
          paused: (each) => (paused = each),
        })),
      };
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
      return interim ? { property, ...interim } : unknown(String(scheduling.signal.reason));
    }
  }
}

export interface Run {
  readonly options: ProveOptions;
  readonly host: Host;
  readonly session: Session;
  /** Aborts at an interruption or the time limit. Its reason is that of the verdicts which it cuts off. */
  readonly stop: AbortSignal;
}
