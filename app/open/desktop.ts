/** Finds Electron's binary, fetching it on first use, and runs the desktop app in it. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { ANNOUNCE, formatLaunch, WINDOW_OPEN, type Launch } from '../electron/launch.ts';

const DOWNLOAD_LIMIT_MS = 5 * 60_000;
/** A download that fails at once is not worth a line of its own. */
const DOWNLOAD_NOTICE_MS = 3_000;

/** The folder of the `electron` package. It is only located: importing it would start the download. */
export function electronPackage(): string | null {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

/** The binary, where the package's own index.js looks for it, or null if it has not been downloaded. */
export function electronBinary(electron: string): string | null {
  const pathFile = join(electron, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const binary = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(electron, 'dist'), name);
  return existsSync(binary) ? binary : null;
}

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

async function download(electron: string): Promise<string | null> {
  const notice = setTimeout(() => console.error('Downloading Electron, once…'), DOWNLOAD_NOTICE_MS);
  const installer = spawn(process.execPath, [join(electron, 'install.js')], {
    stdio: 'ignore',
    timeout: DOWNLOAD_LIMIT_MS,
  });
  const [code] = await once(installer, 'exit').finally(() => clearTimeout(notice));
  return code === 0 ? electronBinary(electron) : null;
}

function whyNoWindow(errors: string, ending: string): string {
  if (/FATAL.*sandbox/i.test(errors)) return "this system's rules do not allow Electron's sandbox";
  if (/X server|\$DISPLAY|Wayland display/i.test(errors)) return 'the display cannot be reached';
  const library = /loading shared libraries: ([^:\s]+)/.exec(errors)?.[1];
  return library ? `Electron needs ${library}` : `Electron ended with ${ending}`;
}

async function run(binary: string, launch: Launch): Promise<string | null> {
  // Editors built on Electron leave this set in their terminals, where it would turn the binary into Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const app = join(import.meta.dirname, '..');
  let wanted = true;
  let opened = false;
  let errors = '';
  const stop = (): void => {
    wanted = false;
    child.kill();
  };
  // Before the app exists, so that no signal can end this process and leave the app running.
  process.on('SIGINT', stop).on('SIGTERM', stop).on('SIGHUP', stop);
  const child = spawn(binary, [app, ANNOUNCE, ...formatLaunch(launch)], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  createInterface({ input: child.stdout }).on('line', (line) => (opened ||= line === WINDOW_OPEN));
  child.stderr.on('data', (data: Buffer) => (errors = (errors + data.toString()).slice(-20_000)));
  try {
    const [code, signal] = await once(child, 'close');
    if (code === 0 || !wanted) return null;
    const ending = signal ?? `exit code ${code}`;
    if (!opened) return whyNoWindow(errors, ending);
    console.error(`The desktop window closed unexpectedly (${ending}).`);
    process.exitCode = 4;
    return null;
  } catch (error) {
    return `Electron cannot be run: ${(error as NodeJS.ErrnoException).code}`;
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop).off('SIGHUP', stop);
  }
}

/** Runs the app until it is closed. If no window could be opened, gives the reason in a few words. */
export async function runDesktop(launch: Launch): Promise<string | null> {
  if (!hasDisplay()) return 'there is no display';
  const electron = electronPackage();
  if (electron === null) return 'Electron is not installed';
  const binary = electronBinary(electron) ?? (await download(electron));
  return binary === null ? 'Electron could not be downloaded' : run(binary, launch);
}
