import { _electron } from 'playwright-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { electronBinary, electronPackage, hasDisplay } from '../open/desktop.ts';
import { launchChromium } from '../serve/testing/chromium.ts';
import { ROOT, startApp, temporaryFolder } from './testing/driver.ts';

/** Picks an example's property and waits for its proof tree. Gives what the page complained of meanwhile. */
async function seeProof(page, load) {
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  await load();
  await page.getByRole('button', { name: /^Lists Haskell/ }).click();
  await page
    .getByRole('treeitem', { name: /^prop_rev_rev\b.*proved/i })
    .first()
    .click();
  await page.getByRole('tree', { name: 'Steps of the proof' }).getByRole('treeitem').first().waitFor();
  return complaints;
}

describe('the desktop window', () => {
  it("shows a proof in Chromium, with the stand-in's shell giving it its files, its policy and its bridge", async () => {
    const [app, browser] = [await startApp(), await launchChromium()];
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    // Every request is answered here, so the address is never contacted.
    await page.route('**/*', async (route) =>
      route.fulfill(await app.run('fetch', new URL(route.request().url()).pathname)),
    );
    await page.exposeFunction('toShell', (message) => app.run('send', message));
    await page.addInitScript(
      'window.zeno = { send: (message) => void toShell(message), onMessage: (f) => (window.fromShell = f) }',
    );
    app.page.on('message', (message) =>
      page.evaluate((m) => globalThis.fromShell?.(m), message).catch(() => {}),
    );

    expect(await seeProof(page, () => page.goto('http://localhost/index.html'))).toEqual([]);
  });

  // `npx install-electron` fetches the binary. No test does.
  const executablePath = electronBinary(electronPackage());
  const isWanted = process.env.ZENO_REAL_ELECTRON || (executablePath !== null && hasDisplay());

  it.runIf(isWanted)('shows a proof in the real Electron', async () => {
    const { ELECTRON_RUN_AS_NODE, ZENO_LIBRARY, ...env } = process.env;
    const data = temporaryFolder();
    const app = await _electron.launch({
      executablePath,
      args: [ROOT],
      chromiumSandbox: true,
      env: { ...env, ZENO_DATA: data },
    });
    onTestFinished(() => app.close());
    const page = await app.firstWindow();

    expect(await seeProof(page, () => page.waitForLoadState())).toEqual([]);
    expect(await page.evaluate('[origin, typeof require, typeof process, Object.keys(zeno)]')).toEqual([
      'zeno://workbench',
      'undefined',
      'undefined',
      ['send', 'onMessage', 'pathOf'],
    ]);
    const processes = await app.evaluate(({ app }) => app.getAppMetrics());
    expect(processes).toContainEqual(expect.objectContaining({ type: 'Utility', name: 'Zeno prover' }));
  });
});
