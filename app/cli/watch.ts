/**
 * `--watch`. The system's events only say when to look: what has changed is found by comparing the disk with what
 * each file has read, so no way of saving is special. A round lasts until no file has a verdict to come.
 */
import { resolve } from 'node:path';
import { Snapshot } from '../../main/files/snapshot.ts';
import { Watcher } from '../../main/files/watcher.ts';
import type { Revision } from '../../main/pool/protocol.ts';
import { detectEmptyRun } from './empty-run.ts';
import { conclude } from './conclusion.ts';
import type { Input } from './input-list.ts';
import { findInputs } from './inputs.ts';
import type { Run } from './session.ts';
import { WatchReport } from './watch-report.ts';
import { WatchedFile } from './watched-file.ts';

/** A save that takes longer is seen half done, and the work on that is then cancelled. */
const SETTLE_MS = 15;

/** Some disks give no events, so it looks this often without one, or less often if that takes over 1% of the time. */
const POLL_MS = 2000;

class Watch {
  readonly #run: Run;
  readonly #report: WatchReport;
  readonly #watcher = new Watcher(() => this.#look(), SETTLE_MS);
  /** By path, in the order of the sources. */
  #files = new Map<string, WatchedFile>();
  #latest: Revision | null = null;
  #edits = 0;
  /** When the round under way began. Null between rounds. */
  #roundStarted: number | null;
  #exitCode = 0;
  #poll: NodeJS.Timeout | undefined;
  /** The queue in which scans of the disk and reports run, one at a time. */
  #turns = Promise.resolve();
  #advanceIsDue = false;
  readonly #end: (code: number) => void;
  readonly #fail: (error: unknown) => void;
  #closed = false;

  constructor(run: Run, end: (code: number) => void, fail: (error: unknown) => void) {
    this.#run = run;
    this.#end = end;
    this.#fail = fail;
    this.#report = new WatchReport(run.options, run.host.terminal);
    this.#roundStarted = run.host.started;
  }

  start(): void {
    const { session, stop } = this.#run;
    session.keepSpare(() => this.#latest);
    this.#inTurn(() => this.#rescan());
    if (stop.aborted) this.#windUp();
    else stop.addEventListener('abort', () => this.#windUp());
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#poll);
    this.#watcher.close();
  }

  /** Ends the present round with the verdicts that it has so far. */
  #windUp(): void {
    this.#inTurn(() => {
      for (const file of this.#files.values()) file.cancel(String(this.#run.stop.reason));
      return this.#advance();
    });
  }

  #inTurn(step: () => Promise<void>): void {
    this.#turns = this.#turns.then(() => (this.#closed ? undefined : step())).catch(this.#fail);
  }

  #look(): void {
    if (!this.#run.stop.aborted) this.#inTurn(() => this.#rescan());
  }

  async #rescan(): Promise<void> {
    const started = performance.now();
    const { paths } = this.#run.options;
    const dependencies = [...this.#files.values()].flatMap((file) => file.dependencies);
    const inputs = this.#watcher.renew([...paths, ...dependencies], (enter) =>
      findInputs(paths, this.#run.session.bounds, enter),
    );
    const isFirst = this.#files.size === 0;
    const changes = this.#renewFiles(inputs, isFirst);
    clearTimeout(this.#poll);
    this.#poll = setTimeout(() => this.#look(), Math.max(POLL_MS, 100 * (performance.now() - started)));
    if (isFirst || changes.length === 0) return;
    this.#roundStarted = started;
    this.#report.changed(changes);
    await this.#advance();
  }

  /** Begins again on each file that a change affects, and gives the changed paths. */
  #renewFiles(inputs: readonly Input[], isFirst: boolean): string[] {
    const disk = new Snapshot(this.#run.session.bounds);
    const earlier = this.#files;
    const changes = new Set<string>();
    const begun: { file: WatchedFile; rank: number }[] = [];
    this.#files = new Map();
    for (const [position, input] of inputs.entries()) {
      const [old, own] = [earlier.get(input.path), resolve(input.path)];
      const changed = old?.input.problem === input.problem ? old.changesOn(disk) : [own];
      const file = old && changed.length === 0 ? old : new WatchedFile(input, disk, old);
      this.#files.set(input.path, file);
      for (const path of changed) changes.add(path);
      // The latest edit goes first, and the edited files ahead of those that import them.
      const urgency = 2 * this.#edits + (changed.includes(own) ? 2 : 1);
      if (file !== old) begun.push({ file, rank: isFirst ? position : -urgency });
    }
    for (const [path, old] of earlier) {
      if (!this.#files.has(path)) changes.add(resolve(path));
      if (this.#files.get(path) !== old) old.cancel('cancelled: the file has changed');
    }
    if (changes.size > 0) this.#edits++;
    for (const { file, rank } of begun.sort((a, b) => a.rank - b.rank))
      this.#prove(file, rank).catch(this.#fail);
    return [...changes];
  }

  async #prove(file: WatchedFile, rank: number): Promise<void> {
    const { session } = this.#run;
    await file.load(session, rank);
    if (this.#closed || this.#files.get(file.input.path) !== file) return;
    this.#latest = file.file?.revision ?? this.#latest;
    // An import may have been saved after it was read, and before anyone knew to watch it.
    this.#watcher.follow(file.dependencies);
    if (file.changesOn(new Snapshot(session.bounds)).length > 0) this.#look();
    this.#advanceSoon();
    await file.decide(session, rank, () => this.#advanceSoon());
  }

  /** Verdicts that come together are reported together. */
  #advanceSoon(): void {
    if (this.#advanceIsDue) return;
    this.#advanceIsDue = true;
    setImmediate(() => {
      this.#advanceIsDue = false;
      this.#inTurn(() => this.#advance());
    });
  }

  async #advance(): Promise<void> {
    const { options, host, stop } = this.#run;
    const watched = [...this.#files.values()];
    if (this.#roundStarted !== null) {
      this.#report.advance(watched);
      if (!watched.every((file) => file.isSettled)) return;
      const files = watched.flatMap(({ result }) => result ?? []);
      const matched = files.reduce((sum, { properties }) => sum + properties.length, 0);
      const outcome = { files, exported: null, emptyRun: detectEmptyRun(options, files, matched) };
      // Whoever reads the end of a round finds its JUnit report in place.
      this.#exitCode = await conclude(outcome, options, host.terminal);
      this.#report.endRound(watched, files, this.#roundStarted);
      this.#roundStarted = null;
    }
    if (stop.aborted) this.#end(this.#exitCode);
  }
}

/** Gives the exit code of the last round, once the run is stopped. */
export async function watch(run: Run): Promise<number> {
  let watching: Watch | undefined;
  try {
    return await new Promise<number>((end, fail) => {
      watching = new Watch(run, end, fail);
      watching.start();
    });
  } finally {
    watching?.close();
  }
}
