/** What a command needs of its surroundings. Tests supply a terminal and provers of their own. */
import type { StartProver } from '../../main/pool/process.ts';
import type { Terminal } from './terminal.ts';

export interface Host {
  readonly terminal: Terminal;
  readonly startProver: StartProver;
  readonly interruption: AbortSignal;
  /** When the run began, on the clock of `performance.now`. */
  readonly started: number;
}
