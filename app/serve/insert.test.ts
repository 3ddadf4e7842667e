/** Insert in real Chromium, through the built `zeno serve`. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { audit, countOf, open } from './testing/window.ts';

const MAYBES = `import Data.Maybe

prop_just :: Int -> Bool
prop_just x = isJust (Just x)
`;
const PLAIN = 'module Plain where\r\n\r\none = 1\r\n';

/** The lemma that the property lacks is about `go`. */
const LOCAL = `backwards :: [Bool] -> [Bool]
backwards = go
  where
    go [] = []
    go (x : xs) = go xs ++ [x]

prop_twice xs = backwards (backwards xs) == xs
`;

test('an entry and its import are one edit, which keeps the line ends', async () => {
  const { page, project, row, line } = await open({ 'Maybes.hs': MAYBES, 'Plain.hs': PLAIN });
  await countOf(row(/^prop_just, proved$/)).toBe(1);
  await row(/^Plain.hs/).click();
  await page.getByRole('button', { name: 'Library', exact: true }).click();
  await page.getByRole('row', { name: /isJust/ }).click();
  await page.getByRole('button', { name: 'Insert into Plain.hs' }).click();
  await countOf(row(/^prop_lemma1, proved$/)).toBe(1);
  await page.keyboard.press('ControlOrMeta+s');
  await expect
    .poll(() => readFileSync(join(project, 'Plain.hs'), 'utf8').split('\r\n'))
    .toEqual([
      'module Plain where',
      '',
      'import Data.Maybe (isJust)',
      '',
      'one = 1',
      '',
      'prop_lemma1 :: Int -> Bool',
      'prop_lemma1 x = isJust (Just x)',
      '',
    ]);
  await page.keyboard.press('ControlOrMeta+z');
  await countOf(line('isJust')).toBe(0);
});

test('no lemma is suggested about a local function, and the reason says why', async () => {
  const { page, row, region } = await open({ 'Local.hs': LOCAL }, ['--budget', '0.000001']);
  await row(/^prop_twice, unknown$/).click();
  await countOf(page.getByText('needs go at the top level')).toBe(1);
  await countOf(region('Proof tree').getByRole('button', { name: 'Insert', exact: true })).toBe(0);
  await audit(page);
});
