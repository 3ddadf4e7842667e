/** The library in real Chromium, through the built `zeno serve`. */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { open as openLibrary, origin, tamper, unchecked } from '../../main/testing/library-findings.ts';
import { audit, countOf, intercept, LISTS, open, textOf } from './testing/window.ts';

const HTML = '<img src=x onerror=alert(1)>';

const THEORY = `theory Flip imports Main begin

fun flip :: "'a list => 'a list" where
  "flip [] = []"
| "flip (x # xs) = flip xs @ [x]"

end
`;

async function openBrowser(files, options) {
  const window = await open(files, options);
  const { page, region } = window;
  const [library, entry] = [region('Library'), region('Library entry')];
  const rows = library.getByRole('rowgroup').getByRole('row');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  return {
    ...window,
    library,
    entry,
    rows,
    press,
    search: library.getByRole('searchbox'),
    count: library.getByRole('status'),
    selected: library.getByRole('row', { selected: true }),
    title: entry.getByRole('heading', { level: 2 }),
    focusIn: (locator) => countOf(locator.and(page.locator(':focus'))).toBe(1),
    toggle: () => page.getByRole('button', { name: 'Library', exact: true }).click(),
    async run(command) {
      await press('ControlOrMeta+Shift+P');
      await page.getByRole('combobox').fill(command);
      await press('Enter');
      await page.getByRole('combobox').waitFor({ state: 'detached' });
    },
  };
}

test('a lemma is found, followed through its graph, named and inserted into a module and a theory', async () => {
  const window = await openBrowser({
    'Lists.hs': LISTS,
    'Flip.thy': THEORY,
    'None.hs': 'module None where\n',
  });
  const { page, region, row, step, line, library, entry, rows, search, title, press, run, focusIn } = window;
  const reads = await intercept(page, 'read');
  await row(/^prop_rev_rev, proved$/).click();
  await press('ControlOrMeta+Shift+L');
  await focusIn(search);
  await search.fill('prop_nil');
  await textOf(window.count).toMatch(/^1 of \d+ entries$/);
  await run('Library: Search by function');
  await textOf(library).toContain('No entry mentions prop_nil');
  await library.getByRole('radio', { name: 'Pattern' }).check();
  await search.fill('rev (_ ++');
  await textOf(library.getByRole('alert')).toContain('This is not a pattern: a term is missing after "++".');
  await search.fill('rev (rev ?x) == ?x');
  await press('Enter');
  await focusIn(library.getByRole('grid'));
  await countOf(rows).toBe(1);
  await textOf(step(/induction on xs/)).toContain('rev (rev xs)');
  await audit(page);

  await press('2');
  await textOf(entry.getByRole('list', { name: 'Definitions' })).toContain('rev :: [a] -> [a]');
  await press('3', 'Enter');
  await focusIn(entry.getByRole('button', { name: /^This entry: rev \(rev xs\)/ }));
  await press('ArrowDown', 'Enter');
  await textOf(title).toBe('Lemma for prop_rev_rev');
  await countOf(entry.getByRole('button', { name: /^Used by: rev \(rev xs\)/ })).toBe(1);
  await press('Backspace');
  await focusIn(entry.getByRole('button', { name: /^This entry: rev \(rev xs\)/ }));

  await press('F2');
  await page.getByRole('dialog').getByRole('textbox').fill('twice');
  await press('Enter');
  await textOf(title).toBe('twice');
  await run('Library: Insert');
  await countOf(line('prop_twice xs')).toBe(1);
  await countOf(row(/^prop_twice, proved$/)).toBe(1);
  await press('ControlOrMeta+z');
  await countOf(line('prop_twice')).toBe(0);

  reads.hold();
  await row(/^None.hs/).click();
  await window.toggle();
  await entry.getByRole('button', { name: 'Insert into None.hs' }).click();
  reads.release();
  await textOf(entry.getByRole('alert')).toMatch(
    /Not inserted into None.hs. This file has no function .*rev/,
  );
  await row(/^Flip.thy/).click();
  await window.toggle();
  await entry.getByRole('button', { name: 'Insert into Flip.thy' }).click();
  await textOf(region('Source').locator('.cm-content')).toMatch(
    /lemma twice: "flip \(flip xs\) = xs"\s+sorry\s+end\s*$/,
  );
});

test('a large library whose projects are gone is scrolled, sorted, starred and pruned from the keyboard', async () => {
  const window = await openBrowser({});
  const { page, data, library, entry, rows, search, count, selected, title, press, run, focusIn } = window;
  const table = library.getByRole('grid');
  await window.toggle();
  await textOf(library).toContain('The library is empty');

  const other = await openLibrary(join(data, 'library.sqlite'));
  const keep = (findings, from = origin) => {
    other.library.keep(findings, from, null);
    return page.evaluate(() => dispatchEvent(new Event('focus')));
  };
  const assumptions = [{ kind: 'termination', text: HTML }];
  await keep([unchecked(HTML, { assumptions })], { ...origin, property: HTML });
  await keep(Array.from({ length: 500 }, (_, n) => unchecked(`f ${n} = ${n}`)));
  await textOf(count).toBe('501 entries');
  expect(await rows.count()).toBeLessThan(50);

  await press('Enter');
  await focusIn(table);
  await press('End');
  await textOf(selected).toMatch(/\?\s+Unchecked:\s+<img src=x[^]*assumes termination/);
  await textOf(entry.getByRole('list', { name: 'Assumptions' })).toContain(HTML);
  await press('3', 'i');
  await textOf(entry.getByRole('alert').first()).toContain('No source file is open.');
  await textOf(title).toBe(`Lemma for ${HTML}`);
  expect(await page.locator('img').count()).toBe(0);
  await page.emulateMedia({ colorScheme: 'dark' });
  await audit(page);

  await press('ArrowUp', 'ArrowUp');
  await textOf(selected).toContain('f 1 = 1');
  const place = await selected.boundingBox();
  await keep([unchecked('g = g'), unchecked('h = h')]);
  await textOf(count).toBe('503 entries');
  expect(await selected.boundingBox()).toEqual(place);

  await press('s', 'Delete');
  await textOf(page.getByRole('dialog')).toContain('f 1 = 1');
  await press('Escape');
  await run('Library: Show only starred');
  await textOf(count).toBe('1 of 503 entries');
  await run('Library: Show only starred');
  await run('Library: Sort by statement');
  await press('Home', 'ArrowDown');
  await textOf(selected).toContain('f 0 = 0');
  await press('Delete', 'Enter');
  await textOf(count).toBe('502 entries');
  await textOf(selected).toContain('f 1 = 1');
  await focusIn(table);

  await press('ArrowDown');
  await textOf(entry).toMatch(/f 10 = 10[^]*damaged/);
  tamper(other.file, 'ALTER TABLE entries RENAME TO away');
  await search.fill('f 49');
  await textOf(library.getByRole('alert')).toContain('Cannot read the library');
  // The server's notice of the deletion may come late, and take the button away before it is pressed.
  const retry = await library.getByRole('button', { name: 'Try again' }).elementHandle();
  tamper(other.file, 'ALTER TABLE away RENAME TO entries');
  await retry.evaluate((button) => button.click());
  await textOf(count).toBe('11 of 502 entries');
});

test('keys act in their order while the table waits for its rows', async () => {
  const window = await openBrowser({});
  const { page, data, rows, count, selected, press, run } = window;
  const other = await openLibrary(join(data, 'library.sqlite'));
  other.library.keep(
    ['a = a', 'b = b', 'c = c'].map((statement) => unchecked(statement)),
    origin,
    null,
  );
  const requests = await intercept(page, 'library');
  await window.toggle();
  await textOf(count).toBe('3 entries');
  await rows.first().click();
  await textOf(selected).toContain('c = c');

  requests.hold();
  await run('Library: Sort by statement');
  await press('Home');
  await requests.passOne();
  await textOf(rows.first()).toContain('a = a');
  await press('ArrowDown');
  requests.release();
  await textOf(selected).toContain('b = b');
});
