/** The clock of budgets and deadlines. It stands still while a prover waits for a core, is suspended or sleeps. */

/** The milliseconds that this thread has run for. Node 20 can only count all the threads of the process. */
export function processorMs(): number {
  const { user, system } = (process as Partial<typeof process>).threadCpuUsage?.() ?? process.cpuUsage();
  return (user + system) / 1000;
}
