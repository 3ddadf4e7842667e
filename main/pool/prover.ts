/**
 * The pool's handle on one prover process: it sends requests, and turns a hang, a crash or an exception into a
 * `ProverFailure`.
 */
import { randomUUID } from 'node:crypto';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ProverProcess } from './process.ts';
import type { Calls, Params, ProverReply, Result } from './protocol.ts';

/** A prover hung, died or threw. The message is fit to show. */
export class ProverFailure extends Error {}

/** A prover's process ended, though nobody had stopped it. */
export class ProverDeath extends ProverFailure {}

export interface Deadline {
  /** Of the prover's processor time, so that a busy or sleeping machine makes no prover late. */
  readonly ms: number;
  /** What to report if the prover has not answered by then. */
  readonly reason: string;
}

/** A longer timer would fire at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

interface Waiting {
  readonly resolve: (result: unknown) => void;
  readonly reject: (failure: ProverFailure) => void;
  /** Null while the prover starts. */
  readonly deadline: Deadline | null;
}

export class Prover {
  /** Rejected if the process ends before it can take requests. */
  readonly ready: Promise<unknown>;
  readonly exited: Promise<void>;
  heapBytes = 0;
  /** The processor time that its requests have taken, in milliseconds. */
  spentMs = 0;
  readonly #process: ProverProcess;
  readonly #stopFile = join(tmpdir(), `zeno-stop-${randomUUID()}`);
  #interrupted = false;
  #waiting: Waiting | null = null;
  #failure: ProverFailure | null = null;

  constructor(process: ProverProcess) {
    this.#process = process;
    this.ready = this.#reply(null);
    process.onMessage((message) => this.#receive(message as ProverReply));
    this.exited = new Promise((resolve) => {
      process.onExit((cause) => {
        this.#fail(this.#delay() ?? new ProverDeath(`the prover ${cause ?? 'stopped unexpectedly'}`));
        if (existsSync(this.#stopFile)) rmSync(this.#stopFile, { force: true });
        resolve();
      });
    });
  }

  get alive(): boolean {
    return this.#failure === null;
  }

  /** One request at a time. Rejects with a `ProverFailure`, after which this prover is gone. */
  ask<M extends keyof Calls>(method: M, params: Params<M>, deadline: Deadline): Promise<Result<M>> {
    if (this.#failure) return Promise.reject(this.#failure);
    const reply = this.#reply(deadline);
    this.#process.send({
      method,
      params,
      limit: Math.min(deadline.ms, LONGEST_TIMER_MS),
      stopFile: this.#stopFile,
    });
    return reply as Promise<Result<M>>;
  }

  /**
   * Asks the prover to end its present request early, with an answer that must be ignored. Unlike a kill, this keeps
   * the process for the next job.
   */
  interrupt(): void {
    if (!this.#waiting || this.#interrupted) return;
    try {
      writeFileSync(this.#stopFile, '', { flag: 'wx' });
      this.#interrupted = true;
    } catch {
      this.kill();
    }
  }

  kill(failure = new ProverFailure('the prover was stopped')): void {
    if (!this.alive) return;
    this.#fail(failure);
    this.#process.kill();
  }

  #reply(deadline: Deadline | null): Promise<unknown> {
    return new Promise((resolve, reject) => (this.#waiting = { resolve, reject, deadline }));
  }

  /** For a process that has ended: the failure, if it was its watchdog that ended it. */
  #delay(): ProverFailure | undefined {
    const deadline = this.#waiting?.deadline;
    if (!deadline || this.#interrupted || !existsSync(this.#stopFile)) return undefined;
    this.spentMs += deadline.ms;
    return new ProverFailure(deadline.reason);
  }

  #receive(reply: ProverReply): void {
    switch (reply.kind) {
      case 'ready':
        return this.#stopWaiting()?.resolve(null);
      case 'result':
        this.heapBytes = reply.heapBytes;
        this.spentMs += reply.spentMs;
        return this.#stopWaiting()?.resolve(reply.result);
      case 'exception':
        // The exception may have left the process's shared tables half updated.
        return this.kill(new ProverFailure(reply.reason));
    }
  }

  #fail(failure: ProverFailure): void {
    this.#failure ??= failure;
    this.#stopWaiting()?.reject(this.#failure);
  }

  #stopWaiting(): Waiting | null {
    const waiting = this.#waiting;
    this.#waiting = null;
    if (this.#interrupted) rmSync(this.#stopFile, { force: true });
    this.#interrupted = false;
    return waiting;
  }
}
