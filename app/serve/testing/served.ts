/** The built `zeno serve`, in a process of its own. */
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const ZENO = join(import.meta.dirname, '../../../dist/zeno.js');

export interface Served {
  readonly url: string;
  readonly pid: number | undefined;
  /** Signals the server, and gives its exit code and all that it wrote to standard error. */
  stop(signal?: NodeJS.Signals): Promise<{ code: number | null; errors: string }>;
}

/** `data` holds the library and the examples in place of the user's own folder. Rejects if no URL is printed. */
export function startServing(
  data: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv = {},
): Promise<Served> {
  const child = spawn(process.execPath, [ZENO, 'serve', ...args], {
    env: { ...process.env, ZENO_DATA: data, ZENO_LIBRARY: join(data, 'library.sqlite'), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let errors = '';
  child.stderr.on('data', (chunk: Buffer) => (errors += chunk.toString()));
  const ended: ReturnType<Served['stop']> = new Promise((resolve) =>
    child.on('close', (code) => resolve({ code, errors })),
  );
  const stop: Served['stop'] = (signal = 'SIGTERM') => {
    child.kill(signal);
    return ended;
  };
  return new Promise((resolve, reject) => {
    createInterface(child.stdout).once('line', (url) => resolve({ url, pid: child.pid, stop }));
    void ended.then(({ code }) => reject(new Error(`exit code ${code}: ${errors}`)));
  });
}
