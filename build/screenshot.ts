/** `node build/screenshot.ts`, after a build, takes docs/workbench.png of the bundled examples. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../app/serve/testing/chromium.ts';
import { startServing } from '../app/serve/testing/served.ts';

const data = mkdtempSync(join(tmpdir(), 'zeno-'));
const browser = await launchChromium();
const served = await startServing(data, ['--no-open']);
try {
  const page = await browser.newPage({ viewport: { width: 1520, height: 800 }, deviceScaleFactor: 1.5 });
  await page.goto(served.url);
  await page.getByRole('treeitem', { name: 'prop_rev_rev, proved' }).click();
  await page
    .getByRole('status')
    .getByText(/Proving|Reading/)
    .waitFor({ state: 'detached' });
  const steps = page.getByRole('region', { name: 'Proof tree' }).getByRole('treeitem');
  await steps.last().click({ position: { x: 12, y: 12 } });
  const divider = await page.getByRole('separator', { name: 'Height of the tree' }).boundingBox();
  if (divider) {
    await page.mouse.move(divider.x + 100, divider.y);
    await page.mouse.down();
    await page.mouse.move(divider.x + 100, 400);
    await page.mouse.up();
  }
  // The folder is a temporary one, and its path would differ in every picture.
  await page
    .getByRole('contentinfo')
    .getByRole('paragraph')
    .evaluate((path) => path.remove());
  await page.mouse.move(0, 0);
  await page.screenshot({
    path: join(import.meta.dirname, '../docs/workbench.png'),
    animations: 'disabled',
  });
} finally {
  await browser.close();
  await served.stop();
  rmSync(data, { recursive: true });
}
