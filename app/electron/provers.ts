/** Provers as Electron utility processes, which can be started only once the app is ready. */
import { utilityProcess } from 'electron';
import type { ProverProcess } from '../../main/index.ts';
import { proverFlags } from '../provers/flags.ts';
import { lowerPriority } from '../provers/priority.ts';

export function forkUtilityProver(script: string): ProverProcess {
  const child = utilityProcess.fork(script, [], {
    serviceName: 'Zeno prover',
    // These become Chromium's switches, and V8 reads only this one.
    execArgv: [`--js-flags=${proverFlags().join(' ')}`],
    stdio: process.env.ZENO_DEBUG ? 'inherit' : 'ignore',
  });
  child.once('spawn', () => lowerPriority(child.pid));
  // V8's fatal errors. `exit` follows each, and an `error` without a listener would be thrown.
  child.on('error', () => undefined);
  return {
    send: (message) => child.postMessage(message),
    onMessage: (listener) => void child.on('message', listener),
    // The exit code tells nothing: a killed child can exit with 0.
    onExit: (listener) => void child.once('exit', () => listener()),
    kill() {
      // Before `spawn`, `kill` does nothing.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
}
