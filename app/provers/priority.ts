/** A window is not to wait for a core while its provers work. */
import { constants, setPriority } from 'node:os';

/** To be called as the process starts: on Linux, only the threads that it has yet to make inherit this. */
export function giveWay(pid: number | undefined): void {
  try {
    if (pid !== undefined) setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // It has gone, it is lower already, or the system does not allow it.
  }
}
