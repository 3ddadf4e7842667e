/** Projects, files, settings and progress, in real Chromium. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually } from '../provers/testing/start.ts';
import { audit, countOf, LISTS, open, textOf } from './testing/window.ts';

const MARKUP = process.platform === 'win32' ? '&lt;b&gt;.hs' : '<img src=x onerror=alert(1)>.hs';

/** True, and beyond any budget. */
const FERMAT = `module Fermat where

import Prelude (Bool (..))
import Zeno

data Nat = Z | S Nat

add Z y = y
add (S x) y = S (add x y)

mul Z y = Z
mul (S x) y = add y (mul x y)

same Z Z = True
same (S x) (S y) = same x y
same _ _ = False

cube x = mul (S x) (mul (S x) (S x))

prop_fermat x y z = prove (same (add (cube x) (cube y)) (cube z) :=: False)

prop_zero x = prove (add x Z :=: x)
`;

const tabsOf = (page) => {
  const tabs = page.getByRole('tablist', { name: 'Open files' }).getByRole('tab');
  return expect.poll(() =>
    tabs.evaluateAll((all) => all.map((tab) => (tab.ariaSelected === 'true' ? '*' : '') + tab.ariaLabel)),
  );
};

test('the window follows the disk, and loses no text to another program, a closed tab or a crash', async () => {
  const { page, project, data, region, row, line, retype, stop, start } = await open({
    'Lists.hs': LISTS,
    [MARKUP]: '',
  });
  const dialog = page.getByRole('dialog');
  const press = (name) => page.getByRole('button', { name, exact: true }).last().click();
  const write = (text) => writeFileSync(join(project, 'Lists.hs'), text);
  const onDisk = (path = 'Lists.hs') => readFileSync(join(project, path), 'utf8');

  await textOf(page.getByRole('tablist', { name: 'Open files' })).toBe(MARKUP);
  await row(/^prop_nil, proved$/).click();
  write(LISTS.replace('[] :=: xs', '[] :=: []'));
  await countOf(line('xs ++ [] :=: []')).toBe(1);
  await countOf(row(/^prop_nil, refuted$/)).toBe(1);
  await countOf(row('Lists.hs, 1 of 2 proved').locator('[data-count="1"], [data-count="1/2"]')).toBe(2);
  mkdirSync(join(project, 'src/deep'), { recursive: true });
  writeFileSync(join(project, 'src/deep/New.hs'), 'module New where\n');
  await countOf(row(/^src\/deep\/New\.hs/)).toBe(1);
  rmSync(join(project, MARKUP));
  await tabsOf(page).toEqual(['*Lists.hs']);

  await retype('import Zeno', 'import Zeno -- mine');
  write(`${LISTS}-- <b>theirs</b>\n`);
  await textOf(page.getByRole('alert')).toContain('has changed on disk');
  await page.keyboard.press('ControlOrMeta+s');
  await textOf(region('Differences')).toMatch(
    /Mine\s+4\s+import Zeno -- mine[^]*On disk\s+19\s+-- <b>theirs<\/b>/,
  );
  await audit(page);
  await press('Take the disk’s');
  await countOf(line('<b>theirs</b>')).toBe(1);
  await retype('import Zeno', 'import Zeno -- mine');
  write(LISTS);
  await press('Compare…');
  await press('Overwrite with mine');
  await tabsOf(page).toEqual(['*Lists.hs']);
  expect(onDisk()).toContain('-- mine');

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['module Dropped where\n'], 'Dropped.hs'));
    return transfer;
  });
  await line('module Lists').dispatchEvent('dragenter', { dataTransfer });
  await countOf(page.getByText('Drop source files')).toBe(1);
  await line('module Lists').dispatchEvent('drop', { dataTransfer });
  await retype('module Dropped', '-- unwanted');
  await page.getByRole('tab', { name: 'Dropped.hs' }).getByTitle('Close').click();
  await textOf(dialog).toContain('changes to Dropped.hs are lost');
  await press('Don’t save');
  await tabsOf(page).toEqual(['*Lists.hs']);
  expect(onDisk('Dropped.hs')).toBe('module Dropped where\n');

  await row(/^src\/deep\/New\.hs/).click();
  await page.getByRole('separator', { name: 'Width of the source' }).press('ArrowRight');
  await row(/^prop_rev_rev/).click();
  await retype('import Zeno', 'import Zeno -- rescued');
  await eventually(() => {
    const copies = readdirSync(join(data, 'unsaved'))
      .filter((name) => name.endsWith('.json'))
      .map((name) => readFileSync(join(data, 'unsaved', name), 'utf8'));
    expect(copies).toEqual([expect.stringContaining('rescued')]);
    const session = readFileSync(join(data, 'session.json'), 'utf8');
    expect(session).toContain('prop_rev_rev');
    expect(session).toMatch(/"active":\s*"Lists\.hs"/);
  });
  await stop('SIGKILL');
  await start();
  await textOf(page.getByRole('alert')).toContain('unsaved changes to Lists.hs have been restored');
  await tabsOf(page).toEqual(['*Lists.hs, unsaved', 'src/deep/New.hs']);
  await countOf(line('-- rescued')).toBe(1);
  await textOf(region('Proof tree')).toContain('prop_rev_rev');
  expect(
    await page.getByRole('separator', { name: 'Width of the source' }).getAttribute('aria-valuenow'),
  ).toBe('46');

  rmSync(join(project, 'Lists.hs'));
  await press('Put it back');
  await tabsOf(page).toEqual(['*Lists.hs', 'src/deep/New.hs']);
  expect(onDisk()).toContain('-- rescued');
});

test('the keyboard alone makes, proves and renames a file, changes settings, and moves between projects', async () => {
  const { page, project, data, region, row, line } = await open({});
  const { keyboard } = page;
  const dialog = page.getByRole('dialog');
  const TAB_KEY = process.platform === 'darwin' ? 'Control+Alt' : 'Alt';
  const answer = async (keys, text) => {
    await keyboard.press(keys);
    await dialog.waitFor();
    await keyboard.insertText(text);
    await keyboard.press('Enter');
  };
  const run = (command) => answer('ControlOrMeta+Shift+p', command);
  const tabTo = async (target) => {
    const focused = target.and(page.locator(':focus'));
    await target.waitFor();
    for (let presses = 0; presses < 40 && (await focused.count()) === 0; presses++)
      await keyboard.press('Tab');
    await countOf(focused).toBe(1);
  };

  await textOf(region('Welcome')).toContain('no Haskell, Isabelle or SMT-LIB files in project');
  await audit(page);
  await answer(`${TAB_KEY}+n`, '../Out');
  await textOf(dialog.getByRole('alert')).toContain('inside the open project');
  await keyboard.press('Escape');
  await countOf(dialog).toBe(0);
  await answer(`${TAB_KEY}+n`, 'Mine');
  await countOf(line('module Mine where')).toBe(1);
  await countOf(region('Source').locator('.cm-content:focus')).toBe(1);
  await keyboard.insertText('prop_not b = prove (not (not b) :=: b)');
  await countOf(row(/^prop_not, proved$/)).toBe(1);

  await answer('F2', 'lib/Yours');
  await tabsOf(page).toEqual(['*lib/Yours.hs, unsaved']);
  await countOf(dialog).toBe(0);
  await keyboard.press(`${TAB_KEY}+w`);
  await dialog.waitFor();
  await keyboard.press('Enter');
  await countOf(region('Welcome')).toBe(1);
  expect(readFileSync(join(project, 'lib/Yours.hs'), 'utf8')).toContain('prop_not');
  expect(existsSync(join(project, 'Mine.hs'))).toBe(false);
  await countOf(row(/^prop_not, proved$/)).toBe(1);
  await answer('ControlOrMeta+p', 'pnot');
  await textOf(region('Proof tree')).toMatch(/prop_not[^]*Proved/);

  await run('theme dark');
  const styleOf = (name) =>
    expect.poll(() => page.evaluate((it) => getComputedStyle(document.body).getPropertyValue(it), name));
  await styleOf('color-scheme').toBe('dark');
  await keyboard.press('ControlOrMeta+,');
  await tabTo(dialog.getByLabel('Font size'));
  await keyboard.type('99');
  await keyboard.press('Tab');
  await textOf(dialog.getByRole('alert')).toContain('from 10 to 32');
  await keyboard.press('Shift+Tab');
  await keyboard.type('16');
  await keyboard.press('Enter');
  await countOf(dialog).toBe(0);
  await eventually(() =>
    expect(JSON.parse(readFileSync(join(data, 'settings.json'), 'utf8'))).toEqual({
      version: 1,
      theme: 'dark',
      fontSize: 16,
    }),
  );
  await styleOf('--code-size').toBe('16px');
  await keyboard.press('ControlOrMeta+Shift+p');
  await textOf(dialog).toContain('Save all files');
  await audit(page);
  await keyboard.press('Escape');
  await countOf(dialog).toBe(0);

  await run('close folder');
  await textOf(page.getByRole('navigation')).toContain('No folder is open');
  await tabTo(region('Welcome').getByRole('button', { name: /^Lists Haskell/ }));
  await keyboard.press('Enter');
  await tabsOf(page).toEqual(['*Lists.hs']);
  await countOf(row(/^prop_rev_rev, proved$/)).toBe(1);
  await run('welcome');
  await tabTo(page.getByRole('list', { name: 'Recent projects' }).getByRole('button'));
  await keyboard.press('Enter');
  await tabsOf(page).toEqual(['*lib/Yours.hs']);
});

test.skipIf(process.platform === 'win32')(
  'a long search shows its progress, holds up no other, is stopped and resumed, and loses its prover',
  async () => {
    const { page, row, retype, pid } = await open({ 'Fermat.hs': FERMAT }, ['--budget', '600']);
    const progress = page.getByRole('group', { name: 'Progress of the search' });
    const statusBar = page.getByRole('contentinfo');

    await row('prop_fermat, searching').waitFor();
    await row('prop_zero').click();
    await countOf(row(/^prop_zero, proved$/)).toBe(1);
    await row('prop_fermat').click();
    await textOf(progress).toMatch(/Searching, \d+ of 600 s/);
    await statusBar.getByRole('button', { name: 'Stop proving' }).click();
    await countOf(row('prop_fermat, stopped')).toBe(1);
    await audit(page);
    await retype('prop_zero', 'prop_one x = prove (add x Z :=: Z)');
    await textOf(statusBar).toContain('Stopped, 2 to go');
    await row('prop_one, stopped').click();
    await page.keyboard.press('ControlOrMeta+.');
    await countOf(row(/^prop_one, refuted$/)).toBe(1);

    await row('prop_fermat, searching').click();
    const provers = execFileSync('pgrep', ['-P', String(pid())], { encoding: 'utf8' });
    for (const prover of provers.trim().split('\n').map(Number)) {
      try {
        process.kill(prover, 'SIGKILL');
      } catch {
        // It was one that the pool had stopped already.
      }
    }
    await textOf(page.getByRole('alert')).toContain(
      'While proving prop_fermat in Fermat.hs, the prover died (SIGKILL)',
    );
    await page.getByRole('button', { name: 'Commands' }).click();
    await page.getByRole('option', { name: 'Prove the property again' }).click();
    await progress.getByRole('button', { name: 'Stop' }).click();
    await textOf(progress).toMatch(/^Stopped/);
    await retype('prop_one', 'prop_after x = prove (add x Z :=: x)');
    await row('prop_after').click();
    await countOf(row(/^prop_after, proved$/)).toBe(1);
  },
);
