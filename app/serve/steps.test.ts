import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { audit, countOf, LISTS, open, textOf } from './testing/window.ts';

test('steps taken by hand outlast a reload, edits, a discard and a crash, and so does their proof', async () => {
  const { page, project, region, row, retype, start, stop } = await open({ 'Lists.hs': LISTS }, [
    '--budget',
    '0.000001',
    '--no-library',
  ]);
  const pane = region('Proof tree');
  const button = (name) => pane.getByRole('button', { name, exact: true });
  const skipped = pane.getByRole('group', { name: 'Steps that do not apply now' });
  async function take(move, choice) {
    await button(move).click();
    await region('Open goals').getByRole('button', { name: choice, exact: true }).click();
  }

  await row(/^prop_rev_rev, unknown$/).click();
  await button('Start afresh').click();
  await take('Induct', 'xs');
  await take('Generalise', 'rev xs');
  await textOf(pane).toContain('2 steps taken');
  await page.reload();
  await textOf(pane).toContain('2 steps taken');

  await retype('prop_rev_rev', 'prop_rev_rev list = prove (rev (rev list) :=: list)');
  await textOf(skipped).toMatch(/2 steps do not apply now[^]*Induct on xs.*no such choice/);
  await countOf(page.locator('.stale')).toBe(0);
  await audit(page);
  await page.keyboard.press('ControlOrMeta+z');
  await textOf(pane).toContain('2 steps taken');
  await countOf(skipped).toBe(0);

  await retype('prop_rev_rev', 'prop_twice xs = prove (rev (rev xs) :=: xs)');
  await textOf(pane).toMatch(/prop_twice[^]*2 steps taken/);
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(join(project, 'Lists.hs'), 'utf8')).toContain('prop_twice');

  await button('Discard the steps').click();
  await countOf(button('Continue by hand')).toBe(1);
  await stop('SIGKILL');
  await start();
  await row(/^prop_twice, unknown$/).click();
  await button('Restore 2 steps').click();
  await take('Induct', 'ys');
  await countOf(row(/^prop_twice, proved$/)).toBe(1);
  await stop('SIGKILL');
  await start();
  await countOf(row(/^prop_twice, proved$/)).toBe(1);
});
