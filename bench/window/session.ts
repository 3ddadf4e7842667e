/** A window on a new copy of the examples, with an empty library. */
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { startServing } from '../../app/serve/testing/served.ts';
import { installProbes } from './probes.ts';

export const EXAMPLES = join(import.meta.dirname, '../../examples');

export interface Session extends AsyncDisposable {
  readonly page: Page;
  /** By `performance.now`, just before the server's process was started. */
  readonly started: number;
}

/** Opens `file`. With `text`, that is the project's only file. */
export async function openSession(browser: Browser, file: string, text?: string): Promise<Session> {
  const scratch = mkdtempSync(join(tmpdir(), 'zeno-bench-'));
  const project = join(scratch, 'project');
  cpSync(EXAMPLES, project, { recursive: true, filter: (path) => text === undefined || path === EXAMPLES });
  if (text !== undefined) writeFileSync(join(project, file), text);
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(installProbes);
  const started = performance.now();
  const served = await startServing(join(scratch, 'data'), [join(project, file), '--no-open']);
  await page.goto(served.url, { waitUntil: 'commit' });
  return {
    page,
    started,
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
  return page.evaluate(() => measured);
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
