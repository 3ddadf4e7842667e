/** A prover process's side of the protocol. It keeps the files that it has loaded lately. */
import { existsSync } from 'node:fs';
import type {
  checkCertificate,
  exportIsabelle,
  fillTheory,
  Hashing,
  LoadedFile,
  proofAsMarkdown,
  Sources,
  Task,
  verifyFinding,
} from '../../prover/index.ts';
import { fileDiagnostic } from '../files/source.ts';
import { processorMs } from './processor-time.ts';
import type { Calls, Loaded, Params, ProverRequest, Result, Revision, SourceRequest } from './protocol.ts';
import { Reader, sha256, sourcesOf, surroundingsOf } from './reader.ts';

export type LoadFile = (path: string, sources: Sources) => LoadedFile;

/** The parts of the prover's interface that need no loaded file. */
export interface Exporter {
  readonly exportIsabelle: typeof exportIsabelle;
  readonly fillTheory: typeof fillTheory;
  readonly proofAsMarkdown: typeof proofAsMarkdown;
  readonly checkCertificate: typeof checkCertificate;
  readonly verifyFinding: typeof verifyFinding;
}

interface Held {
  readonly revision: Revision;
  readonly file: LoadedFile;
  hashing?: Hashing;
}

const FILES_HELD = 16;
const HEARTBEAT_MS = 20;
/** Past the budget, to show where a search stuck. It is well short of the time after which a prover is killed. */
const WINDING_UP_MS = 400;

export class Responder implements Calls {
  readonly #loadFile: LoadFile;
  readonly #exporter: Exporter | undefined;
  readonly #heartbeat: () => void;
  /** The most recently used is last. */
  #held: Held[] = [];
  #stopFile = '';
  #prepared: { readonly task: Task; readonly started: number } | null = null;

  /** `heartbeat` is called many times a second while a search keeps the process from its event loop. */
  constructor(loadFile: LoadFile, exporter: Exporter | undefined, heartbeat: () => void) {
    this.#exporter = exporter;
    this.#loadFile = loadFile;
    this.#heartbeat = heartbeat;
  }

  answer(request: ProverRequest): unknown {
    this.#stopFile = request.stopFile;
    switch (request.method) {
      case 'load':
        return this.load(request.params);
      case 'restore':
        return this.restore(request.params);
      case 'prepare':
        return this.prepare(request.params);
      case 'decide':
        return this.decide(request.params);
      case 'definitions':
        return this.definitions(request.params);
      case 'inquire':
        return this.inquire(request.params);
      case 'guide':
        return this.guide(request.params);
      case 'restate':
        return this.restate(request.params);
      case 'fill':
        return this.fill(request.params);
      case 'verifyFindings':
        return this.verifyFindings(request.params);
      case 'theory':
        return this.theory(request.params);
      case 'markdown':
        return this.markdown(request.params);
      case 'verify':
        return this.verify(request.params);
    }
  }

  load({ source, core, stamps }: Params<'load'>): Loaded {
    const reader = new Reader(source);
    if (reader.read(source.path) === undefined) {
      const problem = fileDiagnostic(
        source.path,
        'error',
        reader.obstacleAt(source.path) ?? 'there is no such file',
      );
      return { revision: reader.revision(), diagnostics: [problem], properties: [], core: null };
    }
    const held = this.#unchanged(source) ?? this.#loadAfresh(source, reader);
    const { revision, file } = held;
    this.#hold(held);
    const listed = stamps ? file.survey(hashingOf(held), stamps) : { properties: file.properties };
    const diagnostics = [...reader.problems, ...file.diagnostics];
    return { revision, diagnostics, ...listed, core: core ? file.core() : null };
  }

  restore({ revision }: Params<'restore'>): null {
    this.#hold(this.#rebuild(revision));
    return null;
  }

  prepare({ revision, property, stamp }: Params<'prepare'>): Result<'prepare'> {
    const held = this.#held.find((candidate) => candidate.revision.id === revision);
    if (!held) return null;
    this.#hold(held);
    const started = processorMs();
    const task = held.file.prepare(property);
    this.#prepared = { task, started };
    return { key: task.key, shapes: task.shapes, stamp: stamp ? task.stamp(hashingOf(held)) : null };
  }

  decide({ effort: { budget, ...effort }, ...given }: Params<'decide'>): Result<'decide'> {
    if (!this.#prepared) throw new Error('no property has been prepared');
    const { task, started } = this.#prepared;
    this.#prepared = null;
    const deadline = started + budget * 1000;
    const outOfTime = this.#clock(deadline);
    const isOverdue = (): boolean => outOfTime() && processorMs() > deadline + WINDING_UP_MS;
    return { ...task.decide({ ...effort, ...given, outOfTime, isOverdue }), ranOut: outOfTime() };
  }

  definitions({ revision, proved, budget }: Params<'definitions'>): Result<'definitions'> {
    return this.#fileAt(revision).definitions(proved, this.#clock(processorMs() + budget * 1000));
  }

  inquire({ revision, inquiry, budget }: Params<'inquire'>): Result<'inquire'> {
    return this.#fileAt(revision).inquire(inquiry, this.#clock(processorMs() + budget * 1000));
  }

  guide({ revision, property, steps, earlier, budget }: Params<'guide'>): Result<'guide'> {
    return this.#fileAt(revision).guide(property, steps, this.#clock(processorMs() + budget * 1000), earlier);
  }

  restate({ revision, lemmas }: Params<'restate'>): Result<'restate'> {
    return this.#fileAt(revision).restate(lemmas);
  }

  fill({ revision, ...request }: Params<'fill'>): Result<'fill'> {
    return this.#exporting.fillTheory(revision.path, sourcesOf(revision), request);
  }

  verifyFindings({ findings, budget }: Params<'verifyFindings'>): Result<'verifyFindings'> {
    return findings.map((each) =>
      this.#exporting.verifyFinding(each, this.#clock(processorMs() + budget * 1000)),
    );
  }

  theory({ developments }: Params<'theory'>): Result<'theory'> {
    return this.#exporting.exportIsabelle(developments);
  }

  markdown(proof: Params<'markdown'>): string {
    return this.#exporting.proofAsMarkdown(proof);
  }

  verify({ text }: Params<'verify'>): Result<'verify'> {
    return this.#exporting.checkCertificate(text);
  }

  get #exporting(): Exporter {
    if (!this.#exporter) throw new Error('this prover exports nothing');
    return this.#exporter;
  }

  #fileAt(revision: Revision): LoadedFile {
    const held = this.#held.find((each) => each.revision.id === revision.id) ?? this.#rebuild(revision);
    this.#hold(held);
    return held.file;
  }

  #rebuild(revision: Revision): Held {
    return { revision, file: this.#loadFile(revision.path, sourcesOf(revision)) };
  }

  /** Gives a test of whether `processorMs` has reached `deadline`. The wall clock, quicker to read, says when to look. */
  #clock(deadline: number): () => boolean {
    let nextBeat = 0;
    let isOver = false;
    return () => {
      const now = performance.now();
      if (now < nextBeat) return isOver;
      this.#heartbeat();
      const left = deadline - processorMs();
      isOver ||= left <= 0;
      if (!isOver && existsSync(this.#stopFile)) {
        isOver = true;
        // The file in use must not remember, as beyond its budget, what was only called off.
        this.#held.pop();
      }
      nextBeat = now + (isOver ? HEARTBEAT_MS : Math.min(HEARTBEAT_MS, left));
      return isOver;
    };
  }

  #loadAfresh({ path }: SourceRequest, reader: Reader): Held {
    const file = this.#loadFile(path, reader);
    return { revision: reader.revision(), file };
  }

  #unchanged(source: SourceRequest): Held | undefined {
    const held = this.#held.find(({ revision }) => isSameFile(revision, source));
    if (!held) return undefined;
    const reader = new Reader(source);
    for (const path of held.revision.paths) reader.read(path);
    for (const folder of Object.keys(held.revision.packages)) reader.packageAt(folder);
    for (const folder of Object.keys(held.revision.listings)) reader.listingAt(folder);
    return reader.problems.length === 0 && reader.revision().id === held.revision.id ? held : undefined;
  }

  #hold(held: Held): void {
    const others = this.#held.filter(({ revision }) => !isSameFile(revision, held.revision));
    this.#held = [...others, held].slice(-FILES_HELD);
  }
}

function hashingOf(held: Held): Hashing {
  return (held.hashing ??= { hash: sha256, surroundings: surroundingsOf(held.revision) });
}

function isSameFile(a: Revision, b: Revision | SourceRequest): boolean {
  return a.base === b.base && a.path === b.path;
}
