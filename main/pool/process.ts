/** A host's handle on one prover. Messages are plain JSON. */
export interface ProverProcess {
  send(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
  /** `cause` says why the process ended, where the host knows: "ran out of memory". */
  onExit(listener: (cause?: string) => void): void;
  /** Ends the process at once, whatever it is doing, also when it has not finished starting. */
  kill(): void;
}

export type StartProver = () => ProverProcess;
