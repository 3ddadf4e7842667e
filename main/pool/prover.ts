/** The pool's side of the conversation with one prover. */
import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ProverProcess } from './process.ts';
import type { Calls, Params, ProverReply, Result } from './protocol.ts';

/** A prover hung, died or threw. The message is fit to show. */
export class ProverFailure extends Error {}

/** Its process ended, though nobody had stopped it. */
export class ProverDeath extends ProverFailure {}

/** It was stopped for missing a deadline. */
export class ProverDelay extends ProverFailure {}

export interface Deadline {
  readonly ms: number;
  /** What to report if the prover has not answered by then. */
  readonly reason: string;
}

const START: Deadline = { ms: 60_000, reason: 'the prover did not start' };

/** A longer timer would fire at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

interface Waiting {
  readonly resolve: (result: unknown) => void;
  readonly reject: (failure: ProverFailure) => void;
  readonly timer: NodeJS.Timeout;
}

export class Prover {
  /** Rejected if the process ends before it can take requests. */
  readonly ready: Promise<unknown>;
  readonly exited: Promise<void>;
  heapBytes = 0;
  readonly #process: ProverProcess;
  readonly #stopFile = join(tmpdir(), `zeno-stop-${randomUUID()}`);
  #interrupted = false;
  #waiting: Waiting | null = null;
  #failure: ProverFailure | null = null;

  constructor(process: ProverProcess) {
    this.#process = process;
    this.ready = this.#reply(START);
    process.onMessage((message) => this.#receive(message as ProverReply));
    this.exited = new Promise((resolve) => {
      process.onExit((cause) => {
        this.#fail(new ProverDeath(`the prover ${cause ?? 'stopped unexpectedly'}`));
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

  /** Has the request under way end early, with an answer that is worth nothing. Unlike a kill, this keeps the prover warm. */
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

  #reply({ ms, reason }: Deadline): Promise<unknown> {
    return new Promise((resolve, reject) => {
      // If the host itself was held up, the reply may be there unread: input is polled before immediates run.
      const expire = (): void =>
        void setImmediate(() => this.#waiting === waiting && this.kill(new ProverDelay(reason)));
      const waiting = { resolve, reject, timer: setTimeout(expire, Math.min(ms, LONGEST_TIMER_MS)) };
      this.#waiting = waiting;
    });
  }

  #receive(reply: ProverReply): void {
    switch (reply.kind) {
      case 'ready':
        return this.#stopWaiting()?.resolve(null);
      case 'result':
        this.heapBytes = reply.heapBytes;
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
    clearTimeout(waiting?.timer);
    if (this.#interrupted) rmSync(this.#stopFile, { force: true });
    this.#interrupted = false;
    return waiting;
  }
}
