/**
 * On a Node that is too old for the library, `zeno` runs again under that of the nearest `node` package: the one that
 * `app/install-node.ts` has fetched, or in a clone the one that builds it.
 */
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { canLoadSqlite } from '../../main/library/node-version.ts';

const MARK = 'ZENO_RELAUNCHED';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The executable of the package that has this `package.json`. */
export function nodeIn(manifest: string): string {
  const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as { bin: { node: string } };
  return join(dirname(manifest), bin.node);
}

function packagedNode(): string | undefined {
  try {
    return nodeIn(createRequire(import.meta.url).resolve('node/package.json'));
  } catch {
    return undefined;
  }
}

/** True if a newer Node has taken over; this process then ends as that one does. */
export function relaunchUnderNewerNode(): Promise<boolean> {
  const node = canLoadSqlite() || process.env[MARK] ? undefined : packagedNode();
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
