/** Several pages on one server, and pages that outlive their server, in real Chromium. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { audit, countOf, intercept, LISTS, open, textOf } from './testing/window.ts';

const USES = `module Uses where

import Prelude ()
import Lists
import Zeno

prop_single x = prove (rev [x] :=: [x])
`;

const press = ({ page }, name) => page.getByRole('button', { name, exact: true }).last().click();
const alerts = ({ page }) => expect.poll(async () => (await page.getByRole('alert').allInnerTexts()).join());
const sourceOf = async ({ line }) => (await line('').allTextContents()).join('\n');

async function append({ page, line }, to, text) {
  await line(to).click();
  await page.keyboard.press('End');
  await page.keyboard.type(text);
}

async function run({ page }, command) {
  await page.keyboard.press('ControlOrMeta+Shift+p');
  await page.getByRole('option', { name: command }).click();
}

test('two pages edit one text, and each shows as current only the verdicts on what it shows', async () => {
  const a = await open({ 'Lists.hs': LISTS, 'Uses.hs': USES });
  const b = await a.another();
  const pushes = await intercept(b.page, 'push');
  await countOf(b.row(/^prop_single, proved$/)).toBe(1);

  pushes.hold();
  await append(b, 'rev (x : xs)', ' ++ [x]');
  await append(a, 'prop_rev_rev', ' -- from a');
  await countOf(b.line('-- from a')).toBe(1);
  await countOf(a.row(/^prop_(rev_rev|single), proved$/)).toBe(2);
  await countOf(b.row(/^prop_(rev_rev|single), proved, out of date$/)).toBe(2);
  await countOf(b.region('Source').getByTitle('prop_rev_rev: proved, out of date')).toBe(1);
  pushes.release();
  for (const each of [a, b]) await countOf(each.row(/^prop_(rev_rev|single), refuted$/)).toBe(2);

  await Promise.all([append(a, 'import Zeno', ' -- aaaaaaaaaa'), append(b, 'infixr', ' -- bbbbbbbbbb')]);
  const edited = LISTS.replace('rev xs ++ [x]', '$& ++ [x]')
    .replace('import Zeno', '$& -- aaaaaaaaaa')
    .replace('infixr 5 ++', '$& -- bbbbbbbbbb')
    .replace(/\n$/, ' -- from a\n');
  for (const each of [a, b]) await expect.poll(() => sourceOf(each)).toBe(edited);

  // The file is renamed while it is out of view in one page. Each page undoes only its own typing.
  await b.row(/^Uses\.hs/).click();
  await a.page.keyboard.press('F2');
  await a.page.getByRole('dialog').getByRole('textbox').fill('Moved.hs');
  await a.page.keyboard.press('Enter');
  await b.page.getByRole('tab', { name: 'Moved.hs, unsaved' }).click();
  await a.page.getByRole('textbox', { name: 'Text of Moved.hs' }).focus();
  while ((await sourceOf(a)).includes('-- from a')) await a.page.keyboard.press('ControlOrMeta+z');
  const undone = edited.replace(' -- aaaaaaaaaa', '').replace(' -- from a', '');
  await expect.poll(() => sourceOf(b)).toBe(undone);

  await a.page.getByRole('tab', { name: 'Moved.hs' }).getByTitle('Close').click();
  await press(a, 'Don’t save');
  await alerts(b).toContain('Another page has discarded the unsaved changes to Moved.hs');
  expect(await sourceOf(b)).toBe(LISTS);
  await b
    .region('Source')
    .getByRole('textbox', { name: /^Text of/ })
    .press('ControlOrMeta+z');
  await a.page.getByRole('tab', { name: 'Moved.hs, unsaved' }).click();
  await press(a, 'Save');
  await countOf(b.page.getByRole('tab', { name: 'Moved.hs', exact: true })).toBe(1);
  expect(readFileSync(join(a.project, 'Moved.hs'), 'utf8')).toBe(undone);

  // Typing that another program's write has overtaken is not merged with it.
  pushes.hold();
  await append(b, 'prop_nil', ' -- mine');
  writeFileSync(join(a.project, 'Moved.hs'), `${LISTS}-- theirs\n`);
  await countOf(a.line('-- theirs')).toBe(1);
  pushes.release();
  await alerts(a).toContain('This file has changed on disk');
  await press(a, 'Compare…');
  await press(a, 'Overwrite with mine');
  await countOf(a.page.getByRole('dialog')).toBe(0);
  expect(readFileSync(join(a.project, 'Moved.hs'), 'utf8')).toBe(undone.replace('[] :=: xs)', '$& -- mine'));

  pushes.hold();
  await append(b, 'import Zeno', ' -- late');
  await run(a, 'Close the folder');
  await alerts(b).toContain('The unsaved changes to Moved.hs wait until you open project again');
  pushes.release();
  await a.page.getByRole('list', { name: 'Recent projects' }).getByRole('button').click();
  await countOf(a.line('import Zeno -- late')).toBe(1);
});

test('what is typed while the server is down comes back, and is never lost to another text', async () => {
  const a = await open({ 'Lists.hs': LISTS });
  const isLost = (each) => alerts(each).toContain('The connection to Zeno is lost');

  // The crash comes before the server has copied the first words to the disk.
  await append(a, 'import Zeno', ' -- before');
  await a.stop('SIGKILL');
  await isLost(a);
  await a.page.keyboard.type(' and after');
  await press(a, 'Reconnect');
  await alerts(a).toContain(`Run “zeno serve --port ${new URL(a.page.url()).port}”`);
  expect(a.errors.splice(0)).toEqual([expect.stringContaining('ERR_CONNECTION_REFUSED')]);
  await a.serve();
  await press(a, 'Reconnect');
  await countOf(a.row(/^prop_nil, proved$/)).toBe(1);
  await press(a, 'Save');
  const onDisk = () => readFileSync(join(a.project, 'Lists.hs'), 'utf8');
  await expect.poll(onDisk).toBe(LISTS.replace('import Zeno', '$& -- before and after'));
  await a.page.reload();

  await a.line('infixr').waitFor();
  await a.stop();
  await isLost(a);
  await append(a, 'infixr', ' -- offline');
  await a.serve();
  const b = await a.another();
  await append(b, 'infixr 5 ++ -- offline', ', then on');
  await press(b, 'Save');
  await press(a, 'Reconnect');
  await countOf(a.line('infixr 5 ++ -- offline, then on')).toBe(1);
  await b.page.close();

  await a.stop();
  await isLost(a);
  await append(a, 'prop_nil', ' -- mine');
  writeFileSync(join(a.project, 'Lists.hs'), `${LISTS}-- theirs\n`);
  await a.start();
  await alerts(a).toContain('Both texts are kept');
  await press(a, 'Compare…');
  await textOf(a.region('Differences')).toMatch(/Mine[^]*-- mine[^]*Present\s+19\s+-- theirs/);
  await audit(a.page);
  await press(a, 'Take mine');
  await countOf(a.line('-- mine')).toBe(1);
  await alerts(a).toBe('');
  await a
    .region('Source')
    .getByRole('textbox', { name: /^Text of/ })
    .press('ControlOrMeta+z');
  await countOf(a.line('-- theirs')).toBe(1);
  expect(await a.page.evaluate(() => localStorage.length)).toBe(0);
});
