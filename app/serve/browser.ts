import { spawn } from 'node:child_process';
import { basename } from 'node:path';
import { findProgram, windowsProgram, withoutProjectPrograms } from '../../main/programs.ts';

function opener(): readonly [string | undefined, ...string[]] {
  const { env, platform } = process;
  const { BROWSER: chosen } = env;
  if (chosen && basename(chosen) !== chosen) return [chosen];
  if (chosen) return [findProgram(platform === 'win32' ? [`${chosen}.exe`, chosen] : [chosen], env)];
  if (platform === 'darwin') return ['/usr/bin/open'];
  if (platform === 'win32')
    return [windowsProgram('rundll32.exe'), `${windowsProgram('url.dll')},FileProtocolHandler`];
  return [findProgram(['xdg-open'], env)];
}

/** Starts the user's browser, which outlives this process. Failing to is no error: the address is on show. */
export function openBrowser(url: string): void {
  const [command, ...args] = opener();
  const advise = (): void => console.error('No browser could be started. Open the address above in one.');
  if (command === undefined) return advise();
  spawn(command, [...args, url], {
    detached: true,
    stdio: 'ignore',
    env: withoutProjectPrograms(process.env),
  })
    .on('error', advise)
    .on('exit', (code) => code && advise())
    .unref();
}
