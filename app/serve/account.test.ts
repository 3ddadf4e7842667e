/** The account of what is unsupported, in real Chromium. */
import { test } from 'vitest';
import { audit, countOf, open, textOf } from './testing/window.ts';

test('the causes of what is unsupported are counted, lead to their places, and follow edits', async () => {
  const { page, region, retype } = await open({
    'A.hs': 'import Net\nprop_close x = (x :: Double) == x\nprop_get = get == 1\n',
    'B.hs': 'import Net\n\nprop_put = put == 1\n',
  });
  await page.getByText('Why 3 are unsupported').click();
  const causes = page.getByRole('list', { name: 'Causes of unsupported properties' }).getByRole('button');
  await textOf(causes.first()).toMatch(/^2\s+an unknown name, which may come from Net\s+A.hs:3$/);
  await audit(page);

  await causes.last().click();
  await textOf(region('Source').locator('.cm-chosen')).toContain('prop_close');
  await retype('prop_close', 'prop_close x = (x :: Bool) == x');
  await countOf(page.getByText('Why 2 are unsupported')).toBe(1);
  await countOf(causes).toBe(1);
});
