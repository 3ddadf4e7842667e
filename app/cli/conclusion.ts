/** Ends a run, or a round of `--watch`, after its verdicts have been printed. */
import { describeError } from '../../main/files/errors.ts';
import type { ProveOptions } from './options.ts';
import { exitCode, type Outcome } from './results.ts';
import { UNDER } from './table.ts';
import type { Terminal } from './terminal.ts';

/** Says if there was no property, writes the JUnit report, and gives the exit code. */
export async function conclude(outcome: Outcome, options: ProveOptions, terminal: Terminal): Promise<number> {
  const { emptyRun } = outcome;
  if (emptyRun)
    terminal.warn([[`zeno: ${emptyRun.message}`], ...emptyRun.hints.map((hint) => [UNDER, hint])]);
  if (options.junitFile !== null) {
    const { writeJunit } = await import('./junit.ts');
    try {
      writeJunit(options.junitFile, outcome, options);
    } catch (error) {
      terminal.warn([[`zeno: ${describeError(error)}`]]);
      return 3;
    }
  }
  return exitCode(outcome, options);
}
