import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { audit, countOf, LISTS, open, textOf } from './testing/window.ts';

const APP = `module App where

import Prelude hiding ((++))
import Lists

fact :: Integer -> Integer
fact 0 = 1
fact n = n * fact (n - 1)

mirror xs = xs ++ rev xs

markup = "<img src=x onerror=alert(1)>"
`;

const THEORY = `theory Logic imports Main begin
fun twice :: "nat \\<Rightarrow> nat" where "twice 0 = 0" | "twice (Suc n) = twice n + 2"
lemma grows: "\\<forall>n. twice n \\<ge> n" sorry

end
`;

const SCRIPT = `(declare-datatype Nat ((zero) (next (before Nat))))
(define-fun-rec count ((n Nat)) Int (match n ((zero 0) ((next m) (+ 1 (count m))))))
(prove (forall ((n Nat)) (>= (count n) 0)))
`;

async function openSource(files) {
  const window = await open(files);
  const { page, region } = window;
  const source = region('Source');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const editor = source.getByRole('textbox', { name: /^Text of/ });
  await editor.focus();
  return {
    ...window,
    source,
    press,
    editor,
    tooltip: source.getByRole('tooltip'),
    tally: source.getByRole('search').getByRole('status'),
    focused: (locator) => countOf(locator.and(page.locator(':focus'))).toBe(1),
    cursorLine: source.locator('.cm-lineNumbers .cm-activeLineGutter'),
    async goToLine(where) {
      await press('Control+g');
      await source.getByLabel('Go to line').fill(where);
      await press('Enter');
    },
    async evaluate(expression) {
      await page.keyboard.insertText(expression);
      await press('Enter');
    },
    lastValue: region('Evaluate').locator('.entry').last(),
  };
}

it('explores a Haskell project by keyboard: types, definitions, termination, values, search and problems', async () => {
  const {
    page,
    region,
    source,
    line,
    press,
    editor,
    tooltip,
    tally,
    focused,
    cursorLine,
    goToLine,
    evaluate,
    lastValue,
  } = await openSource({ 'App.hs': APP, 'Lists.hs': LISTS.slice(0, LISTS.indexOf('prop_')) });

  await goToLine('10:19');
  await press('Control+i');
  await textOf(tooltip).toMatch(/^rev :: \[a\] -> \[a\]\s+Lists\.hs:13$/);
  await audit(page);
  await press('F12');
  await focused(source.getByRole('textbox', { name: 'Text of Lists.hs' }));
  await textOf(cursorLine).toBe('13');

  await press('Control+Shift+d');
  const definitions = region('Definitions');
  await textOf(definitions).toMatch(/Terminates\. In rev \w+, each recursive call is on a part of/);
  await textOf(definitions.getByRole('listitem').last()).toBe('P (x : xs) given P xs');
  await press('Escape', 'Shift+F12');
  await focused(source.getByRole('textbox', { name: 'Text of App.hs' }));
  await textOf(cursorLine).toBe('10');
  await textOf(definitions).toContain('It is not recursive');
  await goToLine('6:8');
  await textOf(definitions).toMatch(/Terminates if n >= 0\.[^]*fact \(-1\) was run/);
  await press('F12');
  await textOf(tooltip).toContain('from the standard library');
  await audit(page);

  await press('Control+Shift+x');
  await focused(page.getByRole('textbox', { name: 'Expression' }));
  for (const [expression, answer] of [
    ['mirror [fact 3, 1]', '[6, 1, 1, 6] :: [Integer]'],
    ['head (rev "")', 'The evaluation crashes: head has no case for []'],
    ['fact True', 'Expected type Integer, but this expression has type Bool'],
    ['let x = x in x + 1', 'never ends'],
    ['markup', '"<img src=x onerror=alert(1)>" :: [Char]'],
  ]) {
    await evaluate(expression);
    await textOf(lastValue).toContain(answer);
  }
  await countOf(source.locator('img[src=x]')).toBe(0);
  await press('ArrowUp', 'ArrowUp');
  expect(await page.getByRole('textbox', { name: 'Expression' }).inputValue()).toBe('let x = x in x + 1');
  await audit(page);
  await press('Control+j');
  await countOf(region('Evaluate')).toBe(0);
  await focused(editor);

  await press('Control+Home', 'Control+h');
  await focused(page.getByRole('textbox', { name: 'Find', exact: true }));
  await page.keyboard.type('fact');
  await textOf(tally).toBe('1 of 4');
  await press('Enter');
  await textOf(tally).toBe('2 of 4');
  await countOf(source.locator('.cm-searchMatch')).toBe(4);
  await audit(page);
  await page.getByRole('textbox', { name: 'Replace with' }).fill('bang');
  await press('Control+Enter');
  await textOf(tally).toBe('No results');
  await press('Escape');
  await textOf(line('n - 1')).toBe('bang n = n * bang (n - 1)');

  // The selection is evaluated on the unsaved text.
  await press('Control+End');
  await page.keyboard.insertText('-- bang 5');
  await press(...Array(6).fill('Shift+ArrowLeft'), 'Control+Enter');
  await textOf(lastValue).toContain('120 :: Integer');
  await press('Control+j', 'End', 'Enter');
  await page.keyboard.insertText('oops = fact');
  await textOf(region('Problems')).toMatch(/fact is not in scope[^]*App\.hs:14:8/);
  await press('Control+Home', 'F8');
  await textOf(cursorLine).toBe('14');
  await press('Home', 'Control+i');
  await textOf(tooltip).toContain('oops');
  await audit(page);
});

it('shows and types the symbols of a theory, and answers the pointer there and in SMT-LIB', async () => {
  const {
    page,
    project,
    region,
    source,
    line,
    row,
    press,
    tooltip,
    tally,
    focused,
    cursorLine,
    goToLine,
    evaluate,
    lastValue,
  } = await openSource({ 'Logic.thy': THEORY, 'Numbers.smt2': SCRIPT });
  const offered = source.getByRole('option');
  /** The middle of the last occurrence of a word in a line. */
  const point = (text, word) =>
    line(text).evaluate((element, word) => {
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      const range = document.createRange();
      for (let node; (node = walker.nextNode());) {
        const at = node.data.lastIndexOf(word);
        if (at < 0) continue;
        range.setStart(node, at);
        range.setEnd(node, at + word.length);
      }
      const { x, y, width, height } = range.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }, word);

  await textOf(line('grows')).toBe('lemma grows: "∀n. twice n ≥ n" sorry');
  await goToLine('4');
  await page.keyboard.type('lemma more: "\\no');
  await textOf(offered.first()).toMatch(/^¬\s*\\<not>$/);
  await audit(page);
  await press('Tab');
  await page.keyboard.type(' a ==>');
  await textOf(offered).toContain('⟹');
  await press('Enter');
  await page.keyboard.type(' a \\<or>');
  await press('Backspace');
  await page.keyboard.type('\\<noteq> True" sorry');
  await textOf(line('more')).toBe('lemma more: "¬ a ⟹ a ≠ True" sorry');
  await textOf(source.getByTitle('more: proved', { exact: true })).toBe('✓');
  await press('Control+s');
  const saved = THEORY.replace(
    '\n\n',
    '\nlemma more: "\\<not> a \\<Longrightarrow> a \\<noteq> True" sorry\n',
  );
  await expect.poll(() => readFileSync(join(project, 'Logic.thy'), 'utf8')).toBe(saved);

  await press('Control+f');
  await focused(page.getByRole('textbox', { name: 'Find', exact: true }));
  await page.keyboard.insertText('∀');
  await textOf(source.locator('.cm-searchMatch-selected')).toBe('∀');
  await page.keyboard.insertText('n');
  await textOf(tally).toBe('1 of 1');
  await page.keyboard.insertText('(');
  await source.getByRole('button', { name: 'Use a regular expression' }).click();
  await textOf(tally).toBe('Bad pattern');
  await press('Escape');

  await page.mouse.move(...(await point('grows', 'twice')));
  await textOf(tooltip).toMatch(/^twice :: nat ⇒ nat\s+Logic\.thy:2$/);
  await page.keyboard.down('Control');
  await page.mouse.click(...(await point('grows', 'twice')));
  await page.keyboard.up('Control');
  await textOf(cursorLine).toBe('2');
  await source.getByRole('tab', { name: 'Evaluate' }).click();
  await focused(page.getByRole('textbox', { name: 'Expression' }));
  await evaluate('map twice [1, 2]');
  await textOf(lastValue).toContain('[2, 4] :: nat list');

  await row(/^Numbers\.smt2/).click();
  await countOf(line('prove')).toBe(1);
  await countOf(lastValue).toBe(0);
  await page.getByRole('textbox', { name: 'Expression' }).focus();
  await evaluate('(count (next zero))');
  await textOf(lastValue).toContain('1 : Int');
  await page.mouse.move(...(await point('prove', 'count')));
  await textOf(tooltip).toMatch(/^count : \(Nat\) Int\s+Numbers\.smt2:2$/);
  await source.getByRole('tab', { name: 'Definitions' }).click();
  await textOf(region('Definitions')).toMatch(/Terminates\. In \(count n\)[^]*\(@ P \(next \w+\)\)/);
  const grip = source.getByRole('separator');
  await grip.press('ArrowUp');
  await countOf(grip.and(page.locator('[aria-valuenow="45"]'))).toBe(1);
  await page.emulateMedia({ colorScheme: 'dark' });
  await audit(page);

  // A change on disk leaves the cursor on its text.
  await line('prove').click();
  writeFileSync(join(project, 'Numbers.smt2'), `; Counting\n${SCRIPT}`);
  await textOf(cursorLine).toBe('4');
});
