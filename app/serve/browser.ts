import { spawn } from 'node:child_process';

function opener(): readonly string[] {
  if (process.env.BROWSER) return [process.env.BROWSER];
  if (process.platform === 'darwin') return ['open'];
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler'];
  return ['xdg-open'];
}

/** Starts the user's browser, which outlives this process. Failing to is no error: the address is on show. */
export function openBrowser(url: string): void {
  const [command, ...args] = opener();
  const advise = (): void => console.error('No browser could be started. Open the address above in one.');
  spawn(command, [...args, url], { detached: true, stdio: 'ignore' })
    .on('error', advise)
    .on('exit', (code) => code && advise())
    .unref();
}
