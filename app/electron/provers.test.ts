import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { proverFlags } from '../provers/flags.ts';
import { forkUtilityProver } from './provers.ts';
import { temporaryFolder } from './testing/driver.ts';
import { becomeReady } from './testing/electron.ts';

vi.mock('electron', () => import('./testing/electron.ts'));
beforeAll(becomeReady);

function start(program) {
  const script = join(temporaryFolder(), 'child.mjs');
  writeFileSync(script, program);
  const prover = forkUtilityProver(script);
  const message = new Promise((resolve) => prover.onMessage(resolve));
  return { prover, message, exit: new Promise((resolve) => prover.onExit((...cause) => resolve(cause))) };
}

describe('a prover in a utility process', () => {
  it('runs with the flags that every prover gets, and exchanges messages', async () => {
    const { prover, message, exit } = start(
      "process.parentPort.on('message', ({ data }) => process.parentPort.postMessage([data, process.execArgv]))",
    );
    prover.send('hello');
    expect(await message).toEqual(['hello', proverFlags()]);
    prover.kill();
    await exit;
  });

  it('can be killed before it has spawned, and its exit code is not taken for a cause', async () => {
    const { prover, exit } = start('setTimeout(() => {}, 120_000)');
    prover.kill();
    expect(await exit).toEqual([]);
  });
});
