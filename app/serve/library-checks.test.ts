/** What the window shows of a library that has been edited. */
import { expect, test } from 'vitest';
import { tamper } from '../../main/testing/library-findings.ts';
import { releasedLibrary } from '../../main/testing/released-library.ts';
import { audit, open, textOf } from './testing/window.ts';

test('an edited row is shown as the kernel checked it, or as rejected', async () => {
  const file = releasedLibrary();
  tamper(
    file,
    `UPDATE entries SET statement = 'rev xs == xs', assumptions = '[]';
     UPDATE proofs SET readable = replace(readable, 'rev (rev xs)', 'rev xs'), certificate = iif(entry = 6, '', certificate)`,
  );
  const { page, region } = await open({}, [], { ZENO_LIBRARY: file });
  const [library, entry] = [region('Library'), region('Library entry')];
  await page.getByRole('button', { name: 'Library', exact: true }).click();
  await textOf(library).toMatch(/Fails its check[^]*Conditional:\s+length xs >= 0/);
  await library.getByRole('row', { name: /twice/ }).click();
  await textOf(entry).toMatch(/rev \(rev xs\) == xs[^]*For all xs :: \[Bool\][^]*induction on xs/);
  expect(await page.locator('body').innerText()).not.toContain('rev xs == xs');
  await audit(page);
});
