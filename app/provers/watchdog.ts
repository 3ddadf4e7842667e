/**
 * A thread that kills its own prover once that has used up a request's processor time, or has lost its host.
 * It works whatever the main thread is doing: loading a file, or caught in a loop that never looks at the clock.
 */
import type * as FileSystem from 'node:fs';
import { Worker } from 'node:worker_threads';

interface WatchdogData {
  /**
   * Two limits in milliseconds: on the process's processor time, and on the time of day. The first is 0 between
   * requests, and -1 once the kill is decided.
   */
  readonly limits: BigInt64Array;
  readonly host: number;
  readonly stopFile: string;
}

/** The thread's whole program. It is passed as text, so it can use no other name in this file. */
function watch({ limits, host, stopFile }: WatchdogData, { writeFileSync }: typeof FileSystem): void {
  const pause = new Int32Array(new SharedArrayBuffer(4));
  while (process.ppid === host) {
    Atomics.wait(limits, 0, 0n);
    Atomics.wait(pause, 0, 0, 50);
    const [{ user, system }, now] = [process.cpuUsage(), Date.now()];
    const limit = Atomics.load(limits, 0);
    if (limit === 0n || (user + system) / 1000 < limit || now < Atomics.load(limits, 1)) continue;
    if (Atomics.compareExchange(limits, 0, limit, -1n) !== limit) continue;
    try {
      writeFileSync(stopFile, '', { flag: 'wx' });
    } catch {
      // The host then reports a death, without its cause.
    }
    break;
  }
  process.kill(process.pid, 'SIGKILL');
}

export class Watchdog {
  readonly #limits = new BigInt64Array(new SharedArrayBuffer(16));

  /** `host` is a process id. The watchdog makes `stopFile` to tell the host that the prover was late. */
  constructor(host: number, stopFile: string) {
    const workerData: WatchdogData = { limits: this.#limits, host, stopFile };
    const program = `(${watch.toString()})(require('node:worker_threads').workerData, require('node:fs'))`;
    // It prints nothing, and starts sooner with streams of its own than with those of the process.
    new Worker(program, { eval: true, execArgv: [], stdout: true, stderr: true, workerData }).unref();
  }

  /**
   * Lets the main thread run for `ms` more. Another thread cannot read that one's clock, so the watchdog waits until
   * both clocks that run at least as fast have advanced by as much: that of the whole process, and the wall's.
   */
  allow(ms: number): void {
    const { user, system } = process.cpuUsage();
    const after = (start: number): bigint => BigInt(Math.ceil(start + Math.max(0, ms)));
    Atomics.store(this.#limits, 1, after(Date.now()));
    this.#setLimit(after((user + system) / 1000));
  }

  rest(): void {
    this.#setLimit(0n);
  }

  #setLimit(limit: bigint): void {
    const previous = Atomics.exchange(this.#limits, 0, limit);
    if (previous === 0n) Atomics.notify(this.#limits, 0);
    // If it answered now, its death would be charged to the next request.
    if (previous === -1n) Atomics.wait(this.#limits, 0, limit);
  }
}
