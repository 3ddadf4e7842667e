/** The library needs Node-API 10. On an older Node, `zeno` runs again under that of the optional `node` package. */
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const MARK = 'ZENO_RELAUNCHED';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function packagedNode(): string | undefined {
  try {
    const require = createRequire(import.meta.url);
    const manifest = require.resolve('node/package.json');
    return join(dirname(manifest), (require(manifest) as { bin: { node: string } }).bin.node);
  } catch {
    return undefined;
  }
}

/** True if a newer Node has taken over; this process then ends as that one does. */
export function relaunchUnderNewerNode(): Promise<boolean> {
  const node = Number(process.versions.napi) < 10 && !process.env[MARK] ? packagedNode() : undefined;
  if (node === undefined) return Promise.resolve(false);
  return new Promise((resolve) => {
    try {
      takeOver(node, resolve);
    } catch {
      resolve(false);
    }
  });
}

/** The package has no binary if its install script was not allowed to run, or none for this system. */
function takeOver(node: string, started: (success: boolean) => void): void {
  const child = spawn(node, process.argv.slice(1), {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, [MARK]: '1' },
  });
  child.on('error', () => started(false));
  child.on('spawn', () => {
    started(true);
    for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
    child.on('exit', (code, signal) => {
      if (signal === null) process.exit(code);
      process.removeAllListeners(signal);
      process.exitCode = 1;
      process.kill(process.pid, signal);
    });
  });
}

/** In the relaunched process: stop if the first one is killed outright, and so cannot pass the signal on. */
export function followLauncher(): void {
  if (!process.env[MARK]) return;
  delete process.env[MARK];
  process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel?.unref();
}
