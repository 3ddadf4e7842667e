/** What a user waits for in the window. */
import { readdirSync } from 'node:fs';
import { parse } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { EXAMPLES, intervals, latency, openSession } from './session.ts';
import { BUSY, TABLE } from './sources.ts';

/** In milliseconds. */
export interface Measure {
  readonly name: string;
  readonly samples: readonly number[];
  readonly limit: number;
}

/** How long the user looks at the welcome screen. */
const READING_MS = 1000;
/** It is on the last line of its file, and false. */
const EDITED = 'prop_rev_keeps_order';
const EDITS = 10;
const OPENINGS = 5;
const CARD = '[aria-label="Proof tree"] [role="treeitem"]';
const SENTENCE = '-- The quick brown fox jumps over the lazy dog, and the provers go on with their work.';

function row(label: string): string {
  return `[aria-label="Files and properties"] [aria-label="${label}"]`;
}

async function settled(page: Page): Promise<void> {
  await page.locator('.property').first().waitFor();
  await page
    .getByRole('status')
    .getByText(/Proving|Reading/)
    .waitFor({ state: 'detached' });
}

async function goToEnd(page: Page): Promise<void> {
  await page.locator('.cm-line').first().click();
  await page.keyboard.press('ControlOrMeta+End');
}

/** Matches once a property of the file has a verdict. A row of the file counts them. */
function decided(file: string): string {
  return `[aria-label="Files and properties"] [aria-label^="${file}, "]:not([aria-label^="${file}, 0 of"])`;
}

async function firstVerdicts(browser: Browser): Promise<Measure[]> {
  const samples: number[] = [];
  for (const file of readdirSync(EXAMPLES)) {
    await using session = await openSession(browser);
    const { page } = session;
    const example = page.getByRole('list', { name: 'Examples' }).getByText(parse(file).name).first();
    await example.waitFor();
    await page.waitForTimeout(READING_MS);
    samples.push(await latency(page, 'pointerdown', decided(file), () => example.click()));
  }
  return [{ name: 'from a click on an example to its first proof', samples, limit: 1000 }];
}

/** Each statement is new to the library, and true and false ones take turns. */
async function edits(browser: Browser): Promise<Measure[]> {
  await using session = await openSession(browser, 'Lists.hs');
  const { page } = session;
  await settled(page);
  await goToEnd(page);
  await page.keyboard.press('ArrowLeft');
  const samples: number[] = [];
  for (let i = 0; i < EDITS; i++) {
    const suffix = `[${Array.from({ length: i + 1 }, () => 'x').join(', ')}]`;
    const [right, status] = i % 2 === 0 ? [`xs ++ ys ++ ${suffix}`, 'proved'] : ['xs', 'refuted'];
    const text = `${EDITED} x xs ys = prove ((xs ++ ys) ++ ${suffix} :=: ${right})`;
    // The first press stops where a long line is wrapped.
    for (const key of ['Shift+Home', 'Shift+Home']) await page.keyboard.press(key);
    const wanted = row(`${EDITED}, ${status}`);
    samples.push(await latency(page, 'beforeinput', wanted, () => page.keyboard.insertText(text)));
    await settled(page);
  }
  return [{ name: 'from an edit to its verdict', samples, limit: 300 }];
}

/** Some keys come slowly enough for the provers to start again between them. */
async function typing(browser: Browser): Promise<Measure[]> {
  await using session = await openSession(browser, 'Busy.hs', BUSY);
  const { page } = session;
  await page.locator('.property .running').first().waitFor();
  await goToEnd(page);
  const samples = await intervals(page, 'turns', async () => {
    for (const word of SENTENCE.split(' ')) {
      await page.keyboard.type(`${word} `, { delay: 60 });
      await page.waitForTimeout(400);
    }
  });
  await page.locator('.property .running').first().waitFor({ timeout: 5000 });
  return [{ name: 'a turn of the page, typing while all provers work', samples, limit: 50 }];
}

async function largeProof(browser: Browser): Promise<Measure[]> {
  await using session = await openSession(browser, 'Table.hs', TABLE);
  const { page } = session;
  await settled(page);
  const open = (name: string, goal: string): Promise<number> =>
    latency(page, 'pointerdown', `${CARD}[aria-label*="${goal}"]`, () =>
      page.locator(row(`${name}, proved`)).click(),
    );
  const openings: number[] = [];
  for (let i = 0; i < OPENINGS; i++) {
    await open('prop_small', 'add D0 a');
    openings.push(await open('prop_large', 'add (add a b) c'));
  }
  await page.getByRole('button', { name: 'Unfold all', exact: true }).click();
  const box = await page.locator(CARD).first().locator('xpath=ancestor::*[@role="tree"]/..').boundingBox();
  if (!box) throw new Error('The tree is not shown.');
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  const seen = (): Promise<string> => page.locator(CARD).last().innerText();
  const before = await seen();
  const frames = await intervals(page, 'frames', async () => {
    for (let i = 0; i < 240; i++) await page.mouse.wheel(40, 40);
  });
  if ((await seen()) === before) throw new Error('The tree has not moved.');
  return [
    { name: 'opening a proof of 5,220 steps', samples: openings, limit: 500 },
    { name: 'a frame, panning over all of it unfolded', samples: frames, limit: 50 },
  ];
}

export const MEASURES = { start: firstVerdicts, edit: edits, typing, proof: largeProof };
