/**
 * Starts the user's browser. Every user of the machine can read a command line, so the browser is not given the
 * address, but a private file that leads there.
 */
import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findProgram, windowsProgram, withoutProjectPrograms } from '../../main/programs.ts';

/** Long enough for a browser's slowest start. */
const REDIRECT_LIFE_MS = 120_000;

const isWsl = (): boolean => process.platform === 'linux' && Boolean(process.env.WSL_DISTRO_NAME);

function opener(): readonly [string | undefined, ...string[]] {
  const { env, platform } = process;
  const { BROWSER: chosen } = env;
  if (chosen && basename(chosen) !== chosen) return [chosen];
  if (chosen) return [findProgram(platform === 'win32' ? [`${chosen}.exe`, chosen] : [chosen], env)];
  if (platform === 'darwin') return ['/usr/bin/open'];
  if (platform === 'win32')
    return [windowsProgram('rundll32.exe'), `${windowsProgram('url.dll')},FileProtocolHandler`];
  const windows = isWsl() ? findProgram(['rundll32.exe'], env) : undefined;
  return windows ? [windows, 'url.dll,FileProtocolHandler'] : [findProgram(['xdg-open'], env)];
}

/** A browser from a snap has a `/tmp` of its own, and in the home folder sees only what is not hidden. */
function readableByBrowsers(): string {
  return existsSync('/var/lib/snapd') && !isWsl() ? homedir() : tmpdir();
}

/** A Windows program that is started from WSL knows Linux's files by other names. */
function argumentFor(command: string, file: string): string {
  if (!isWsl() || !command.endsWith('.exe')) return pathToFileURL(file).href;
  const env = withoutProjectPrograms(process.env);
  return execFileSync('wslpath', ['-w', file], { env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

function redirectTo(url: string): string {
  return `<!doctype html>
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=${url}">
<title>Zeno Workbench</title>
<a href="${url}">Open Zeno Workbench</a>
`;
}

/** The browser outlives this process. Failing is no error: the address is on show. Gives a way to remove the file early. */
export function openBrowser(url: string): () => void {
  const [command, ...args] = opener();
  const advise = (): void => console.error('No browser could be started. Open the address above in one.');
  let folder: string | undefined;
  const tidy = (): void => void (folder && rmSync(folder, { recursive: true, force: true }));
  try {
    if (command === undefined) throw new Error('There is no browser.');
    folder = mkdtempSync(join(readableByBrowsers(), 'zeno-open-'));
    const file = join(folder, 'zeno.html');
    writeFileSync(file, redirectTo(url), { mode: 0o600 });
    const env = withoutProjectPrograms(process.env);
    spawn(command, [...args, argumentFor(command, file)], { detached: true, stdio: 'ignore', env })
      .on('error', advise)
      .on('exit', (code) => code && advise())
      .unref();
  } catch {
    advise();
  }
  setTimeout(tidy, REDIRECT_LIFE_MS).unref();
  return tidy;
}
