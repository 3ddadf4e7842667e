/** The proof pane in real Chromium, through the built `zeno serve`. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { audit, countOf, LISTS, open, textOf } from './testing/window.ts';

const HTML = '<img src=x onerror=alert(1)>';

const MORE = `${LISTS}
prop_same xs = prove (rev xs :=: xs)

`;

const CONDITIONAL = `prop_html :: Eq a => a -> Bool
prop_html x = (x, "${HTML}") == (x, "${HTML}")
`;

async function openPane(files, options) {
  const window = await open(files, options);
  const { page, region } = window;
  const pane = region('Proof tree');
  const button = (name) => pane.getByRole('button', { name, exact: true });
  return {
    ...window,
    pane,
    button,
    cards: pane.getByRole('treeitem'),
    selected: pane.getByRole('treeitem', { selected: true }),
    focused: pane.locator(':focus'),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async save(format) {
      await button('Save a picture').click();
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        button(`Save as ${format}`).click(),
      ]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
  };
}

test('a proof is followed to its hypotheses, source and lemmas, searched, outlined and saved as a picture', async () => {
  const { page, pane, region, row, step, button, cards, selected, focused, press, save, retype } =
    await openPane({ 'Lists.hs': MORE, 'Page.hs': CONDITIONAL });
  const details = region('Selected step');
  const cursorIn = (lines) =>
    lines.find((line) => line.contains(line.getRootNode().getSelection().anchorNode))?.textContent ?? '';
  const lineOfCursor = () =>
    expect.poll(() => region('Source').locator('.cm-focused .cm-line').evaluateAll(cursorIn));

  await row(/^prop_rev_rev, proved$/).click();
  await step(/^x : xs/)
    .getByText('IH', { exact: true })
    .hover();
  await textOf(pane.locator('.using')).toMatch(/^x : xs[^]*by lemma 1, IH/);
  await step(/^x : xs/)
    .getByText('⊢')
    .click();
  await textOf(selected.locator('.lit')).toMatch(/IH\s+rev \(rev xs\)/);
  await textOf(details.locator('mark').first()).toBe('rev (x : xs)');
  await audit(page);

  await details.getByRole('button', { name: 'definition of rev' }).first().click();
  await lineOfCursor().toMatch(/^rev /);
  await button('Go to the property').click();
  await lineOfCursor().toMatch(/^prop_rev_rev /);

  await details.getByRole('button', { name: 'lemma 1' }).click();
  await textOf(focused).toMatch(/^⊢\s+rev \(\w+ \+\+ [^]*induction/);
  await press('Escape');
  await textOf(focused).toMatch(/^x : xs\s+IH\s+rev \(rev/);

  await press('/');
  await countOf(pane.getByRole('search').locator(':focus')).toBe(1);
  await page.keyboard.insertText('INDUCTION  on');
  await textOf(pane.getByRole('search')).toContain('2 of 2');
  await textOf(pane).toContain('Lemma 1');
  await textOf(selected.locator('mark')).toBe('induction on');
  await press('Enter');
  await textOf(selected).toMatch(/^⊢\s+rev \(rev xs\)/);
  await press('Escape');
  await textOf(focused).toMatch(/^⊢\s+rev \(rev xs\)/);

  await press('o');
  await countOf(pane.getByRole('tree', { name: 'Outline' }).locator(':focus')).toBe(1);
  await audit(page);
  await press('ArrowLeft');
  await countOf(cards).toBe(1);
  await button('Outline').click();

  await retype('import Zeno', 'import Zeno (');
  await countOf(pane.locator('.stale').getByRole('treeitem')).toBe(1);
  await press('Backspace');
  await countOf(pane.locator('.stale')).toBe(0);
  await countOf(button('Unfold 2 steps')).toBe(1);

  await row(/^prop_html, conditional$/).click();
  await textOf(pane.getByRole('list', { name: 'Assumptions' })).toContain('Assuming');
  await textOf(pane.getByRole('tree')).toContain('<img');
  const svg = await save('SVG');
  const parsed = await page.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
    const tags = new Set([...picture.querySelectorAll('*')].map(({ tagName }) => tagName));
    return { tags: [...tags], text: picture.documentElement.textContent };
  }, svg.bytes.toString());
  expect([svg.name, parsed.tags.sort()]).toEqual(['prop_html.svg', ['path', 'svg', 'text']]);
  expect(parsed.text).toMatch(/prop_html: ConditionalAssuming .*<img src=x/);
  expect(await pane.locator('img').count()).toBe(0);
  const png = await save('PNG');
  expect(png.bytes.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.bytes.readUInt32BE(16)).toBe(2 * svg.bytes.toString().match(/ width="(\d+)"/)[1]);

  await row(/^prop_same, refuted$/).click();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button('Copy').click();
  await countOf(button('Copied')).toBe(1);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^xs = \[.+,.+\]$/);
  await audit(page);
});

/** A proof of 5,461 steps, whose goals are numbered in reading order. The last one is long. */
function largeProof() {
  let count = 0;
  const node = (depth, label) => ({
    label,
    hypotheses: [],
    goal: ++count < 5461 ? `goal ${count} == done` : `last (f (${'deep '.repeat(90)})) == done`,
    calculations: [],
    step: depth > 0 ? 'cases' : 'simplification',
    title: depth > 0 ? 'cases on x' : 'by simplification',
    lemmas: [],
    children: depth > 0 ? ['North', 'East', 'South', 'West'].map((each) => node(depth - 1, each)) : [],
  });
  return { root: node(6, null), lemmas: [] };
}

test('of thousands of steps only those in view are drawn, at every zoom, and the minimap leads to the rest', async () => {
  const { page, pane, region, row, step, button, cards, selected, focused, press } = await openPane({
    'Lists.hs': LISTS,
  });
  const result = largeProof();
  await page.routeWebSocket(/./, (socket) => {
    const server = socket.connectToServer();
    socket.onMessage((message) => {
      const { id, method } = JSON.parse(message);
      if (method === 'proof') socket.send(JSON.stringify({ id, result }));
      else server.send(message);
    });
  });
  await page.reload();

  await row(/^prop_nil, proved$/).click();
  await textOf(pane).toContain('5461 steps');
  await audit(page);
  await button('Unfold all').click();
  await countOf(step('goal 7 ==')).toBe(1);
  expect(await cards.count()).toBeLessThan(40);

  await pane.getByRole('img', { name: 'Minimap' }).click();
  await countOf(step(/goal 2[5-9]\d\d ==/)).toBeGreaterThan(0);
  const middle = (await cards.last().innerText()).match(/goal \d+ ==/)[0];
  await row(/^prop_rev_rev, proved$/).click();
  await countOf(step(middle)).toBe(0);
  await row(/^prop_nil, proved$/).click();
  await countOf(step(middle)).toBe(1);
  await region('Proof tree').locator('.canvas').hover();
  await page.mouse.wheel(0, 5000);
  await countOf(step(middle)).toBe(0);

  await selected.focus();
  await press('End');
  await textOf(focused).toContain('last (f (…)) == done');
  await button('Show the whole formula').click();
  await textOf(region('Selected step')).toContain('deep deep');

  await selected.focus();
  await press('-');
  await textOf(focused).toMatch(/^West\s+∎ by simplification$/);
  await audit(page);
  await press('f');
  await textOf(focused).toBe('');
  await countOf(cards).toBe(1);
  await region('Proof tree').locator('.canvas').dblclick();
  await textOf(focused).toMatch(/goal 2\d\d\d == done/);

  await press('o');
  await countOf(pane.getByRole('tree', { name: 'Outline' }).locator(':focus')).toBe(1);
  await countOf(step(/goal 2\d\d\d ==/)).toBeGreaterThan(3);
  expect(await cards.count()).toBeLessThan(40);

  await button('Save a picture').click();
  await button('Save as PNG').click();
  await textOf(page.getByRole('alert')).toContain('too large for a PNG');
  await press('ControlOrMeta+Shift+p');
  await page.getByRole('combobox').fill('Proof: Fold all');
  await page.getByRole('option', { name: 'Proof: Fold all' }).click();
  await countOf(cards).toBe(5);
});

test('an attempt shows where it is stuck, takes the user’s steps from the keyboard, and gives its lemma to the source', async () => {
  const { page, pane, region, row, line, button, focused, press } = await openPane({ 'Lists.hs': LISTS }, [
    '--budget',
    '0.000001',
  ]);
  const goals = region('Open goals');
  async function take(move, choice) {
    await button(move).press('Enter');
    await countOf(goals.getByRole('group').last().locator(':focus')).toBeGreaterThan(0);
    await goals.getByRole('button', { name: choice, exact: true }).press('Enter');
  }

  await row(/^prop_rev_rev, unknown$/).click();
  await textOf(region('Stuck goals')).toMatch(/given\s+rev \(rev xs\) == xs\s+show[^]*unproved/);
  await textOf(region('Stuck goals').locator('mark')).toBe('rev (rev xs ++ [x])');
  await audit(page);

  await page.emulateMedia({ colorScheme: 'dark' });
  await button('Start afresh').press('Enter');
  await textOf(focused).toBe('Induct');
  await take('Split', 'xs');
  await textOf(pane).toContain('1 step taken');
  await textOf(focused).toBe('Induct');
  await press('ControlOrMeta+z');
  await textOf(pane).toContain('0 steps taken');
  await take('Induct', 'xs');
  await textOf(goals).toContain('given');
  await take('Generalise', 'rev xs');
  await textOf(pane).toContain('2 steps taken');
  await audit(page);
  await button('Undo').press('Enter');
  await textOf(pane).toContain('1 step taken');
  await button('Search longer').press('Enter');
  await textOf(pane.getByRole('alert')).toContain('found no proof');

  await button('Discard the steps').press('Enter');
  await button('Insert').press('Enter');
  await countOf(line(/rev \(\w+ \+\+ \[x\]\)/)).toBe(1);
  await countOf(row(/^prop_.*, unknown$/)).toBe(3);

  await row(/^prop_rev_rev, unknown$/).click();
  await button('Continue by hand').press('Enter');
  await button('Use a lemma').press('Enter');
  await goals
    .getByRole('button', { name: /^rev \(\w+ \+\+ \[x\]\) == x : rev/ })
    .first()
    .press('Enter');
  await textOf(pane).toContain('2 steps taken');
  await textOf(focused).toBe('Induct');
  await press('Enter');
  await textOf(focused).toBe('ys');
  await press('Enter');
  await countOf(row(/^prop_rev_rev, proved$/)).toBe(1);
  await countOf(goals).toBe(0);
  await countOf(pane.getByRole('tree').locator(':focus')).toBe(1);
});
