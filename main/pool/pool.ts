/** Hands jobs to prover processes, which it starts when there is work for them and replaces when they go. */
import { availableParallelism } from 'node:os';
import type { StartProver } from './process.ts';
import { Prover, ProverFailure } from './prover.ts';

/** A job was called off by its signal, or by the closing of the pool. */
export class Cancelled extends Error {}

export interface Scheduling {
  /**
   * The job's priority. A lower rank goes first, and equal ones in order of arrival. Below zero, the user is waiting
   * for the answer.
   */
  readonly rank: () => number;
  readonly signal: AbortSignal;
  /** Called when a prover takes the job up. */
  readonly started?: () => void;
  /** The prover that has done the earlier part of this work. Another would have to repeat that. */
  readonly prefers?: Prover;
}

/** The rank of what the user is looking at. */
export const URGENT = -Number.MAX_SAFE_INTEGER;

interface Job extends Scheduling {
  /** Releases the prover before it settles, so that a job which follows from this one needs no other. */
  readonly work: (prover: Prover, release: () => void) => Promise<void>;
  readonly reject: (error: unknown) => void;
}

/** Terms are interned for the life of a process, so only a new process gives their memory back. */
const RETIREMENT_BYTES = 600 * 2 ** 20;

/** How long a cancelled job has to wind up, before its prover is killed. */
const CANCEL_GRACE_MS = 1000;

/** How many provers urgent jobs may have beyond the pool's size. */
const URGENT_EXTRA = 3;

/** A job that has run this long may keep its prover for its whole budget. */
const LONG_JOB_MS = 300;

const EXIT_WAIT_MS = 2000;

export class Pool {
  readonly #startProver: StartProver;
  #size: number;
  #queue: Job[] = [];
  #idle: Prover[] = [];
  readonly #starting = new Set<Prover>();
  readonly #running = new Map<Prover, Job>();
  readonly #unexited = new Set<Prover>();
  readonly #signals = new WeakSet<AbortSignal>();
  #warmUp: ((prover: Prover) => Promise<unknown>) | null = null;
  #closed = false;

  constructor(startProver: StartProver, size: number = availableParallelism()) {
    this.#startProver = startProver;
    this.#size = size;
  }

  /** Starts a first prover ahead of its work. */
  warm(): void {
    if (this.#unexited.size === 0 && !this.#closed) this.#start();
  }

  /**
   * From now on, whenever long jobs occupy all the provers, starts one more and runs `warmUp` on it, so that an urgent
   * job finds one ready.
   */
  keepSpare(warmUp: (prover: Prover) => Promise<unknown>): void {
    this.#warmUp = warmUp;
  }

  /** Jobs that are running finish first. */
  resize(size: number): void {
    this.#size = size;
    for (const prover of this.#idle.splice(0, Math.max(0, this.#idle.length - size))) prover.kill();
    this.#dispatch();
  }

  /** To be called when ranks have changed. */
  reschedule(): void {
    this.#dispatch();
  }

  /** Rejects with `Cancelled`, or with a `ProverFailure` that concerns this job alone. */
  run<T>(work: (prover: Prover) => Promise<T>, scheduling: Scheduling): Promise<T> {
    const { signal } = scheduling;
    if (this.#closed || signal.aborted) return Promise.reject(new Cancelled());
    if (!this.#signals.has(signal)) {
      this.#signals.add(signal);
      signal.addEventListener('abort', () => this.#cancel((job) => job.signal === signal), { once: true });
    }
    return new Promise((resolve, reject) => {
      this.#queue.push({
        ...scheduling,
        work: (prover, release) => work(prover).finally(release).then(resolve, reject),
        reject,
      });
      this.#dispatch();
    });
  }

  /** Cancels all jobs, and resolves once the provers have gone. */
  async close(): Promise<void> {
    this.#closed = true;
    this.#cancel(() => true);
    const provers = [...this.#unexited];
    for (const prover of provers) prover.kill();
    await Promise.race([
      Promise.all(provers.map((prover) => prover.exited)),
      new Promise((resolve) => setTimeout(resolve, EXIT_WAIT_MS).unref()),
    ]);
  }

  #cancel(concerns: (job: Job) => boolean): void {
    for (const job of this.#queue) if (concerns(job)) job.reject(new Cancelled());
    this.#queue = this.#queue.filter((job) => !concerns(job));
    for (const [prover, job] of this.#running) {
      if (!concerns(job)) continue;
      job.reject(new Cancelled());
      if (!this.#closed) prover.interrupt();
      setTimeout(() => this.#running.get(prover) === job && prover.kill(), CANCEL_GRACE_MS).unref();
    }
  }

  #dispatch(): void {
    this.#idle = this.#idle.filter((prover) => prover.alive);
    for (let job = this.#next(); job; job = this.#next()) {
      const room = this.#capacityFor(job) - this.#running.size;
      if (room <= 0) return;
      // Failing the one that it prefers, the prover used last is the likeliest to hold the job's file.
      const [prover] = this.#idle.splice(
        this.#idle.findIndex((each) => each === job.prefers),
        1,
      );
      if (prover) this.#assign(job, prover);
      else if (this.#starting.size < Math.min(room, this.#queue.length)) this.#start();
      else return;
    }
  }

  /** Of the most urgent jobs, those go last whose preferred prover is busy. */
  #next(): Job | undefined {
    const isAway = ({ prefers }: Job): boolean => prefers !== undefined && this.#running.has(prefers);
    let best = this.#queue[0];
    for (const job of this.#queue)
      if (job.rank() < best.rank() || (isAway(best) && job.rank() === best.rank() && !isAway(job)))
        best = job;
    return best;
  }

  /**
   * How many provers may be busy once this job runs. A job that the user waits for may exceed the pool's size, rather
   * than wait for a less urgent one.
   */
  #capacityFor(job: Job): number {
    const rank = job.rank();
    const overtaken = [...this.#running.values()].filter(
      (other) => other.rank() > rank || other.signal.aborted,
    );
    return this.#size + Math.min(overtaken.length, rank <= URGENT ? URGENT_EXTRA : rank < 0 ? 1 : 0);
  }

  #assign(job: Job, prover: Prover): void {
    this.#queue.splice(this.#queue.indexOf(job), 1);
    this.#running.set(prover, job);
    job.started?.();
    const long = setTimeout(() => this.#startSpare(), LONG_JOB_MS).unref();
    void job.work(prover, () => {
      clearTimeout(long);
      this.#running.delete(prover);
      if (prover.heapBytes > RETIREMENT_BYTES) prover.kill();
      this.#idle.push(prover);
      // The job's owner queues what follows from it before the prover is given away.
      setImmediate(() => this.#dispatch());
    });
  }

  #startSpare(): void {
    const hasSpare = this.#starting.size > 0 || this.#idle.some((prover) => prover.alive);
    if (this.#warmUp && !hasSpare && !this.#closed) this.#start(this.#warmUp);
  }

  #start(warmUp?: (prover: Prover) => Promise<unknown>): void {
    let prover: Prover;
    try {
      prover = new Prover(this.#startProver());
    } catch (error) {
      return this.#failedToStart(new ProverFailure(`the prover could not start: ${String(error)}`));
    }
    this.#starting.add(prover);
    this.#unexited.add(prover);
    void prover.exited.then(() => this.#unexited.delete(prover));
    void prover.ready
      .then(
        async () => {
          // A prover that fails at this is dead, and the next dispatch drops it.
          await warmUp?.(prover).catch(() => undefined);
          this.#idle.unshift(prover);
        },
        (failure: unknown) => this.#failedToStart(failure),
      )
      .then(() => {
        this.#starting.delete(prover);
        this.#dispatch();
      });
  }

  /** Each failure shrinks the pool or costs a job, so that a prover that never starts is not tried for ever. */
  #failedToStart(failure: unknown): void {
    if (this.#size > 1 && this.#running.size > 0) {
      this.#size--;
      return;
    }
    const job = this.#next();
    if (!job) return;
    this.#queue.splice(this.#queue.indexOf(job), 1);
    job.reject(failure);
  }
}
