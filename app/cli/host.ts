/** What the process that runs a command gives it. */
import type { StartProver } from '../../main/pool/process.ts';
import type { Terminal } from './terminal.ts';

export interface Host {
  readonly terminal: Terminal;
  readonly startProver: StartProver;
  readonly interruption: AbortSignal;
  /** When the run began, on the clock of `performance.now`. */
  readonly started: number;
}
