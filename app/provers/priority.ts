/** Lowers the priority of provers, so that the window stays responsive while they use every core. */
import { constants, setPriority } from 'node:os';

/**
 * Beside another program's work, a prover gets three tenths of a core at 4, and one tenth at the usual "below normal".
 * Windows has nothing in between.
 */
const NICENESS = process.platform === 'win32' ? constants.priority.PRIORITY_BELOW_NORMAL : 4;

/** Must be called as the process starts: on Linux, only the threads that it makes afterwards inherit the priority. */
export function lowerPriority(pid: number | undefined): void {
  try {
    if (pid !== undefined) setPriority(pid, NICENESS);
  } catch {
    // It has gone, it is lower already, or the system does not allow it.
  }
}
