/**
 * Runs the task one at a time: any number of calls during a run make one more run. The promise that a call gives
 * resolves when no run is left. Fast typing or scrolling thus builds up no queue of requests.
 */
export function coalesced(task: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | null = null;
  let isWanted = false;

  async function drain(): Promise<void> {
    try {
      while (isWanted) {
        isWanted = false;
        await task();
      }
    } finally {
      running = null;
    }
  }

  return () => {
    isWanted = true;
    return (running ??= drain());
  };
}
