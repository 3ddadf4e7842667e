/** Ends a process and all that it has started. */
import { execFile } from 'node:child_process';
import { readdir, readFile } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import { windowsProgram } from '../programs.ts';

/** How long an interrupted Isabelle may take to stop its prover and tidy up. */
const GRACE_MS = 2000;

const run = promisify(execFile);

/** Each process with its parent. A slim Linux has no `ps`. */
async function parents(): Promise<readonly (readonly number[])[]> {
  if (process.platform !== 'linux') {
    const { stdout } = await run('/bin/ps', ['-A', '-o', 'pid=', '-o', 'ppid=']);
    return stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  }
  const ids = (await readdir('/proc')).filter((name) => /^\d+$/.test(name));
  return Promise.all(
    ids.map(async (id) => {
      const stat = await readFile(`/proc/${id}/stat`, 'utf8').catch(() => '');
      return [Number(id), Number(stat.slice(stat.lastIndexOf(')')).split(' ')[2])];
    }),
  );
}

async function withDescendants(roots: Iterable<number>): Promise<ReadonlySet<number>> {
  const pairs = await parents().catch(() => []);
  const family = new Set(roots);
  for (const member of family) for (const [id, parent] of pairs) if (parent === member) family.add(id);
  return family;
}

function send(signal: NodeJS.Signals, id: number): void {
  try {
    process.kill(id, signal);
  } catch {
    // It has gone already.
  }
}

/**
 * On POSIX systems `id` must lead a process group. Isabelle gives its prover a session of its own, which a signal to
 * the group does not reach, so the descendants are listed while they still have their parents.
 */
export async function endProcessTree(id: number, exited: Promise<unknown>): Promise<void> {
  if (process.platform === 'win32') {
    const taskkill = windowsProgram('taskkill.exe');
    await run(taskkill, ['/pid', String(id), '/t', '/f'], { windowsHide: true }).catch(() =>
      send('SIGKILL', id),
    );
    return;
  }
  const family = await withDescendants([id]);
  send('SIGINT', -id);
  await Promise.race([exited, delay(GRACE_MS, undefined, { ref: false })]);
  for (const member of [-id, ...(await withDescendants(family))]) send('SIGKILL', member);
}
