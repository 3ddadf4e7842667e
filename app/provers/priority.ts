/** A window is not to wait for a core while its provers work. */
import { constants, setPriority } from 'node:os';

/**
 * Beside another program's work, a prover gets three tenths of a core at 4, and one tenth at the usual "below normal".
 * Windows has nothing in between.
 */
const NICENESS = process.platform === 'win32' ? constants.priority.PRIORITY_BELOW_NORMAL : 4;

/** To be called as the process starts: on Linux, only the threads that it has yet to make inherit this. */
export function giveWay(pid: number | undefined): void {
  try {
    if (pid !== undefined) setPriority(pid, NICENESS);
  } catch {
    // It has gone, it is lower already, or the system does not allow it.
  }
}
