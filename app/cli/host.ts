/** What the process that runs a command gives it. */
import type { ProverProcess, StartProver } from '../../main/pool/process.ts';
import type { Terminal } from './terminal.ts';

export interface Host {
  readonly terminal: Terminal;
  readonly startProver: StartProver;
  /** Starts a prover for one file in this very process, if the host has one. */
  readonly startInline?: (file: string) => Promise<ProverProcess>;
  readonly interruption: AbortSignal;
  /** When the run began, on the clock of `performance.now`. */
  readonly started: number;
}
