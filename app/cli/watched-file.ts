/** One attempt on a file under `--watch`: what it has read, and the verdicts so far. An edit replaces it whole. */
import { resolve } from 'node:path';
import type { Snapshot } from '../../main/files/snapshot.ts';
import type { Scheduling } from '../../main/pool/pool.ts';
import type { Revision } from '../../main/pool/protocol.ts';
import type { FileResult, PropertyResult } from './file-results.ts';
import type { Input } from './input-list.ts';
import type { ReadFile } from './results.ts';
import type { Session } from './session.ts';

export class WatchedFile {
  readonly input: Input;
  /** Null until it is loaded. */
  file: ReadFile | null = null;
  /** In the order of `file.selected`, with gaps for those still to come. */
  readonly results: (PropertyResult | undefined)[] = [];
  decided = 0;
  readonly #cancellation = new AbortController();
  #texts: Revision['texts'];

  /** Until the file is loaded, it is taken to depend on the files that the `earlier` attempt read. */
  constructor(input: Input, disk: Snapshot, earlier: WatchedFile | undefined) {
    this.input = input;
    const paths = [resolve(input.path), ...(earlier?.dependencies ?? [])];
    this.#texts = Object.fromEntries(paths.map((path) => [path, disk.contentOf(path)]));
  }

  /** The absolute paths of the file and its imports, including missing files that the load looked for. */
  get dependencies(): string[] {
    return Object.keys(this.#texts);
  }

  get isSettled(): boolean {
    return this.decided === this.file?.selected.length;
  }

  get result(): FileResult | null {
    return this.file && { ...this.file, properties: this.results.filter((result) => result !== undefined) };
  }

  /** The files that are no longer as they were when it was loaded. */
  changesOn(disk: Snapshot): string[] {
    const edited = this.dependencies.filter((path) => disk.contentOf(path) !== this.#texts[path]);
    return this.file?.revision ? [...edited, ...disk.descriptionsChangedFrom(this.file.revision)] : edited;
  }

  cancel(reason: string): void {
    this.#cancellation.abort(reason);
  }

  async load(session: Session, rank: number): Promise<void> {
    this.file = await session.read(this.input, this.#scheduling(rank));
    // A load that came to nothing does not say what it read.
    if (Object.keys(this.file.texts).length > 0) this.#texts = this.file.texts;
  }

  /** Decides the properties of the loaded file. `advanced` is called after each verdict. */
  async decide(session: Session, rank: number, advanced: () => void): Promise<void> {
    const pending = this.file ? session.decide(this.file, this.#scheduling(rank)) : [];
    await Promise.all(
      pending.map(async (result, index) => {
        this.results[index] = await result;
        this.decided++;
        advanced();
      }),
    );
  }

  #scheduling(rank: number): Scheduling {
    return { rank: () => rank, signal: this.#cancellation.signal };
  }
}
