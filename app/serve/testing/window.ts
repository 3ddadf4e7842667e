/** The window in real Chromium, through the built `zeno serve`. A test file that imports this gets one browser. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.ts';
import { startServing } from './served.ts';

export const LISTS = `module Lists where

import Prelude ()
import Zeno

infixr 5 ++

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

rev :: [a] -> [a]
rev [] = []
rev (x : xs) = rev xs ++ [x]

prop_nil xs = prove (xs ++ [] :=: xs)

prop_rev_rev xs = prove (rev (rev xs) :=: xs)
`;

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

/** A window on a new project with a new library. Any error on its console fails the test. */
export async function open(files, options = [], env = {}) {
  const scratch = mkdtempSync(join(tmpdir(), 'zeno-window-'));
  const project = join(scratch, 'project');
  mkdirSync(project);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), text);
  }
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  const errors = [];
  context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  context.on('weberror', (error) => errors.push(error.error().message));
  const page = await context.newPage();
  let served;
  const serve = async () => {
    served = await startServing(
      join(scratch, 'data'),
      [project, '--no-open', '--jobs', '1', ...options],
      env,
    );
  };
  const start = async () => {
    await serve();
    await page.goto(served.url);
  };
  onTestFinished(async () => {
    await context.close();
    await served?.stop();
    rmSync(scratch, { recursive: true });
    expect(errors).toEqual([]);
  });
  await start();

  return {
    ...partsOf(page),
    project,
    data: join(scratch, 'data'),
    errors,
    /** Starts the server again, and leaves the page as it is. */
    serve,
    start,
    pid: () => served.pid,
    stop: (signal) => served.stop(signal),
    /** A second tab of the same browser, on the server's present address. */
    async another() {
      const other = await context.newPage();
      await other.goto(served.url);
      return partsOf(other);
    },
  };
}

function partsOf(page) {
  const region = (name) => page.getByRole('region', { name, exact: true });
  const line = (text) => region('Source').locator('.cm-line', { hasText: text });
  return {
    page,
    region,
    line,
    row: (name) => page.getByRole('tree', { name: 'Files and properties' }).getByRole('treeitem', { name }),
    step: (name) => region('Proof tree').getByRole('treeitem', { name }),
    async retype(before, after) {
      await line(before).click();
      await page.keyboard.press('End');
      await page.keyboard.press('Shift+Home');
      await page.keyboard.insertText(after);
    },
  };
}

/** Reloads the page, and gives a way to keep its requests of one kind from the server for a time. */
export async function intercept(page, method) {
  let held = null;
  await page.routeWebSocket(/./, (socket) => {
    const server = socket.connectToServer();
    socket.onMessage((message) => {
      if (held && JSON.parse(message).method === method) held.push(() => server.send(message));
      else server.send(message);
    });
  });
  await page.reload();
  return {
    hold: () => void (held = []),
    async passOne() {
      await expect.poll(() => held.length).toBeGreaterThan(0);
      held.shift()();
    },
    release() {
      for (const send of held) send();
      held = null;
    },
  };
}

export const textOf = (locator) => expect.poll(() => locator.innerText());
export const countOf = (locator) => expect.poll(() => locator.count());

/** Fails on any serious or critical finding of axe-core. The debugger evaluates it, so the page's policy stays in force. */
export async function audit(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run({ preload: false, resultTypes: ['violations'] }),
  );
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
  expect(findings).toEqual([]);
}
