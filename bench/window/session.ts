/** A window on a new project, with an empty library. */
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { startServing } from '../../app/serve/testing/served.ts';
import { installProbes } from './probes.ts';

export const EXAMPLES = join(import.meta.dirname, '../../examples');

const PATIENCE_MS = 20_000;

export interface Session extends AsyncDisposable {
  readonly page: Page;
}

/** Opens `file` among the examples. With `text`, that is the only file. With neither, it shows the welcome screen. */
export async function openSession(browser: Browser, file = '', text?: string): Promise<Session> {
  const scratch = mkdtempSync(join(tmpdir(), 'zeno-bench-'));
  const project = join(scratch, 'project');
  mkdirSync(project);
  if (text !== undefined) writeFileSync(join(project, file), text);
  else if (file !== '') cpSync(EXAMPLES, project, { recursive: true });
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  page.setDefaultTimeout(PATIENCE_MS);
  await page.addInitScript(installProbes);
  const served = await startServing(join(scratch, 'data'), [join(project, file), '--no-open']);
  await page.goto(served.url, { waitUntil: 'commit' });
  return {
    page,
    async [Symbol.asyncDispose]() {
      await page.close();
      await served.stop();
      rmSync(scratch, { recursive: true });
    },
  };
}

/** Does `act`, and gives the time from its `event` until `selector` is on the screen. */
export async function latency(
  page: Page,
  event: string,
  selector: string,
  act: () => Promise<void>,
): Promise<number> {
  await page.evaluate(
    ([type, wanted]) => void (globalThis.measured = probes.latency(type, wanted)),
    [event, selector],
  );
  await act();
  const late = sleep(PATIENCE_MS, undefined, { ref: false }).then(() => {
    throw new Error(`Nothing has come to match ${selector}.`);
  });
  return Promise.race([page.evaluate(() => measured), late]);
}

export async function intervals(
  page: Page,
  what: 'frames' | 'turns',
  act: () => Promise<void>,
): Promise<readonly number[]> {
  await page.evaluate((each) => probes.record(each), what);
  await act();
  return page.evaluate(() => probes.stop());
}
