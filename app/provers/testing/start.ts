/** Starts scripted provers, and watches real processes. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { proverFlags } from '../flags.ts';
import { forkProver } from '../node.ts';

export const STAND_IN = join(import.meta.dirname, 'stand-in.ts');

export function startStandIn(flags = []) {
  return forkProver(STAND_IN, [...proverFlags(), ...flags]);
}

export function eventually(check) {
  return vi.waitFor(check, { timeout: 30_000, interval: 10 });
}

/** The process id that `hang FILE` or `search FILE` writes once it has begun. */
export function announcedIn(file) {
  return eventually(() => Number(readFileSync(file, 'utf8')) || Promise.reject(new Error('not begun')));
}

/** A process that has ended but has not been collected is not running. */
export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
