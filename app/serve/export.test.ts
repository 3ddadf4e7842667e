/** The export dialogs, in the real window. */
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../main/testing/folders.ts';
import { audit, countOf, LISTS, open, textOf } from './testing/window.ts';

const FAILING = `${LISTS}
prop_false xs = prove (rev xs :=: xs)

prop_foreign xs = prove (Missing.f xs :=: xs)
`.replace('import Zeno', '$&\nimport qualified Missing');

test('an export keeps edits, names what it leaves out, and is shown only under its own file and text', async () => {
  const home = folderWith();
  const files = { 'Lists.hs': FAILING, 'More.hs': 'module More where\n' };
  const { page, project, row } = await open(files, ['--no-library'], {
    HOME: home,
    USERPROFILE: home,
    ZENO_ISABELLE: 'none',
  });
  const dialog = page.getByRole('dialog');
  const press = (name) => dialog.getByRole('button', { name }).click();
  const reopen = () => page.getByRole('button', { name: 'Export to Isabelle' }).click();

  await reopen();
  await dialog.getByLabel('Folder').fill('~');
  await press('Export');
  await textOf(dialog.getByRole('alert')).toContain('only folders under');
  expect(existsSync(join(project, '~'))).toBe(false);
  await dialog.getByLabel('Folder').fill('isa');
  await press('Export');
  await textOf(dialog.getByRole('list', { name: 'Not exported' })).toMatch(
    /prop_false of Lists.hs: it is refuted[^]*prop_foreign of Lists.hs: it is unsupported .*Missing/,
  );

  appendFileSync(join(project, 'isa/Zeno.thy'), '(* mine *)');
  await press('Export');
  await textOf(dialog).toMatch(/Wrote[^]*Kept the former Zeno.thy as Zeno.thy.kept: it had been edited/);
  expect(readFileSync(join(project, 'isa/Zeno.thy.kept'), 'utf8')).toContain('(* mine *)');
  await audit(page);
  await press('Close');
  await countOf(page.getByText(/Kept the former .*Zeno.thy.kept/)).toBe(1);

  await row(/^More.hs/).click();
  await reopen();
  expect(await dialog.innerText()).toMatch(/More.hs/);
  expect(await dialog.innerText()).not.toMatch(/Wrote|Not exported/);
  await press('Close');

  await row(/^prop_nil/).click();
  appendFileSync(join(project, 'Lists.hs'), '-- changed\n');
  await reopen();
  await textOf(dialog).toContain('The text has changed');
  expect(await dialog.innerText()).not.toMatch(/Wrote|Not exported/);
  await press('Close');

  const tabs = page.getByRole('tab', { name: /\.hs/ });
  for (const left of [1, 0]) {
    await tabs.first().press('Delete');
    await countOf(tabs).toBe(left);
  }
  await reopen();
  expect(await dialog.getByLabel('This file').isDisabled()).toBe(true);
  expect(await dialog.getByLabel('Every file').isChecked()).toBe(true);
});
