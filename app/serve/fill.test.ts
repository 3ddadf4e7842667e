/** Filling a sorry in real Chromium, through the built `zeno serve`. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { audit, countOf, open, textOf } from './testing/window.ts';

const LOOP = `theory Loop imports Main begin

fun backwards :: "'a list ⇒ 'a list ⇒ 'a list" where
  "backwards [] ys = ys"
| "backwards (x # xs) ys = backwards xs (x # ys)"

lemma backwards_Nil: "backwards xs [] = rev xs"
  sorry

lemma twice: "rev (rev xs) = xs"
  sorry

end
`;

test('a proof and its lemma take the place of sorry as one edit, which can be undone', async () => {
  const { page, project, row, line, region } = await open({ 'Loop.thy': LOOP }, [], {
    ZENO_ISABELLE: 'none',
  });
  await countOf(row(/^twice, proved$/)).toBe(1);
  await row(/^backwards_Nil, proved$/).click();
  await region('Proof tree').getByRole('button', { name: 'Fill in', exact: true }).click();
  await textOf(region('Proof tree').getByRole('status').first()).toBe(
    'Filled in 1 proof, with 1 new lemma. The text is unchecked by Isabelle.',
  );
  await countOf(line('by (induction xs arbitrary: ys) auto')).toBe(1);
  await countOf(line('sorry')).toBe(1);
  await audit(page);
  await page.keyboard.press('ControlOrMeta+z');
  await countOf(line('sorry')).toBe(2);
  await countOf(line('induction')).toBe(0);

  await row(/^twice, proved$/).click();
  await page.getByRole('button', { name: 'Fill in all 2' }).click();
  await countOf(line('sorry')).toBe(0);
  await page.keyboard.press('ControlOrMeta+s');
  await expect
    .poll(() => readFileSync(join(project, 'Loop.thy'), 'utf8'))
    .toContain('"rev (rev xs) = xs"\n  by ');
});
