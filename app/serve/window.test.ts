/** The whole workbench in real Chromium, through the built `zeno serve`. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HAS_STAND_IN, installIsabelle } from '../../main/isabelle/testing/install.ts';
import { eventually, isRunning } from '../provers/testing/start.ts';
import { audit, countOf, LISTS, open, textOf } from './testing/window.ts';

test('a property is proved, broken and mended, and after a restart its proof comes from the library', async () => {
  const { page, region, row, line, step, retype, stop, start } = await open({ 'Lists.hs': LISTS });
  const proof = region('Proof tree');

  await row(/^prop_rev_rev, proved$/).click();
  await textOf(region('Source').locator('.cm-chosen')).toBe('prop_rev_rev xs = prove (rev (rev xs) :=: xs)');
  await textOf(region('Source').getByTitle('prop_rev_rev: proved')).toBe('✓');
  await textOf(step(/induction on xs/)).toContain('rev (rev xs)');
  await textOf(proof).toContain('Proved');
  await textOf(proof).not.toContain('from the library');

  const link = proof
    .getByRole('tree')
    .getByRole('button', { name: /^Lemma rev \(\w+ \+\+ / })
    .first();
  const lemma = (await link.getAttribute('aria-label')).replace('Lemma ', '');
  await link.click();
  await textOf(step(/induction on/).first()).toMatch(/rev \(\w+ \+\+ /);
  await proof.getByRole('button', { name: 'Back' }).click();
  await textOf(step(/induction on xs/)).toContain('rev (rev xs)');

  await retype('rev (x : xs) =', 'rev (x : xs) = rev xs');
  await countOf(row(/^prop_rev_rev, refuted$/)).toBe(1);
  await textOf(region('Counterexample')).toMatch(/xs = \[[^,\]]+\]/);
  await textOf(proof).not.toContain('Proved');

  await line('rev (x : xs) =').click();
  await page.keyboard.press('End');
  await page.keyboard.type(' ++ [x]');
  await countOf(row(/^prop_rev_rev, proved$/)).toBe(1);
  await countOf(step(/induction on xs/)).toBe(1);

  expect((await stop()).code).toBe(0);
  await textOf(page.getByRole('alert')).toContain('The connection to Zeno is lost');
  await start();

  await row(/^prop_rev_rev, proved$/).click();
  await textOf(proof).toContain('from the library');
  await countOf(step(/induction on xs/)).toBe(1);

  await page.getByRole('button', { name: 'Library' }).click();
  const entries = region('Library').getByRole('rowgroup').getByRole('row');
  await countOf(entries.filter({ hasText: lemma })).toBe(1);
  await region('Library').getByRole('searchbox').fill('rev (rev xs)');
  await countOf(entries).toBe(1);
  await entries.click();
  await textOf(step(/induction on xs/)).toContain('rev (rev xs)');
});

test('an error is underlined and listed, and costs the property that reaches it until it is mended', async () => {
  const { page, region, row, step, retype } = await open({ 'Lists.hs': LISTS });
  await row(/^prop_rev_rev, proved$/).click();
  await step(/rev \(rev \[\]\)/).click();

  await retype('rev [] =', 'rev [] = missing');
  await textOf(region('Problems')).toMatch(/missing[^]*Lists\.hs:13:10/);
  await textOf(region('Source').locator('.cm-lintRange-error')).toBe('missing');
  await countOf(row(/^prop_rev_rev, unsupported$/)).toBe(1);
  await countOf(row(/^prop_nil, proved$/)).toBe(1);
  await textOf(region('Proof tree')).toMatch(/missing[^]*The file has errors/);

  await page.keyboard.press('ControlOrMeta+z');
  await countOf(row(/^prop_rev_rev, proved$/)).toBe(1);
  await countOf(region('Problems')).toBe(0);
  await expect.poll(() => step(/rev \(rev \[\]\)/).getAttribute('aria-selected')).toBe('true');
});

test('verdicts stand beside an error, which costs only the lemma that reaches it', async () => {
  const { page, region, row, step } = await open({
    'T.thy': `theory T imports Main begin
fun loop :: "nat => nat" where "loop n = Suc (loop n)"
lemma hit: "loop n = n" oops
lemma spared: "rev (rev xs) = xs" oops
end`,
  });
  await row(/^spared, proved$/).click();
  await countOf(step(/rev/).first()).toBe(1);
  await textOf(region('Problems')).toMatch(/T\.thy:2:/);
  await row(/^hit, unsupported$/).click();
  await textOf(region('Proof tree')).toMatch(/loop does not[^]*The file has errors/);
  await countOf(row('T.thy, 1 error, 1 of 2 proved')).toBe(1);
  await textOf(page.getByRole('contentinfo')).toMatch(/1 proved[^]*1 unsupported[^]*1 file with errors/);
});

test('a candidate and a vacuous proof are marked and explained', async () => {
  const { page, region, row } = await open({
    'T.hs': `import Test.QuickCheck
data T = A | B deriving (Eq, Show)
instance Arbitrary T where arbitrary = chooseAny
prop_a t = t == A
prop_b :: Integer -> Property
prop_b n = n < 0 && n > 0 ==> n == 7
`,
  });
  await row(/^prop_a, unknown, candidate$/).click();
  await textOf(region('Candidate counterexample')).toMatch(/t = B[^]*Not a refutation\. .*Arbitrary T/);
  await audit(page);
  await row(/^prop_b, proved, vacuous$/).click();
  await textOf(region('Proof tree')).toContain('No input meets the premises');
  await audit(page);
});

test('unsaved text outlasts a change of file, and is saved with the file’s own line ends', async () => {
  const windows = LISTS.replaceAll('\n', '\r\n');
  const { page, project, row, line, retype } = await open({
    'Lists.hs': windows,
    'Other.hs': 'module Other where\n',
  });
  const onDisk = () => readFileSync(join(project, 'Lists.hs'), 'utf8');

  await retype('import Zeno', 'import Zeno -- <b>kept</b>');
  await row('Other.hs').click();
  await countOf(line('module Other')).toBe(1);
  await row(/^Lists\.hs.*unsaved$/).click();
  await countOf(line('<b>kept</b>')).toBe(1);
  expect(onDisk()).toBe(windows);

  await page.keyboard.press('ControlOrMeta+s');
  await countOf(row(/unsaved$/)).toBe(0);
  expect(onDisk()).toBe(windows.replace('import Zeno', 'import Zeno -- <b>kept</b>'));
});

test('opening another folder asks about unsaved text, and says what is wrong with a path', async () => {
  const { page, project, row, retype } = await open({
    'Lists.hs': LISTS,
    'more/Other.hs': 'module Other where\n',
  });
  const dialog = page.getByRole('dialog');
  await retype('import Zeno', 'import Zeno -- kept');
  await page.getByRole('button', { name: 'Open Folder' }).click();
  await dialog.getByRole('button', { name: 'Save', exact: true }).click();

  await dialog.getByRole('textbox').fill(join(project, 'absent'));
  await page.keyboard.press('Enter');
  await textOf(dialog.getByRole('alert')).toContain('there is no such file or folder');
  await dialog.getByRole('textbox').fill(join(project, 'more'));
  await page.keyboard.press('Enter');
  await countOf(row(/^Other\.hs/)).toBe(1);
  await countOf(row('Lists.hs')).toBe(0);
  expect(readFileSync(join(project, 'Lists.hs'), 'utf8')).toContain('-- kept');
});

test('where the host gives it a bridge, the window speaks through that, and leaves choosing a folder to the host', async () => {
  const { page } = await open({});
  await page.addInitScript(() => {
    const snapshot = {
      project: null,
      files: [],
      view: { tabs: [], active: null, chosen: null },
      recent: [],
      examples: [],
      settings: { budget: 10, jobs: 1, theme: 'system', fontSize: 13 },
      panes: {},
      hasFolderDialog: true,
      exporting: { stage: 'idle' },
      notice: null,
    };
    let answer;
    window.zeno = {
      pathOf: (file) => `/dropped/${file.name}`,
      onMessage: (listener) => (answer = listener),
      send: ({ id, method, params }) =>
        answer(
          method === 'snapshot'
            ? { id, result: snapshot }
            : { id, error: `${method} ${JSON.stringify(params)}` },
        ),
    };
  });
  await page.reload();
  await textOf(page.getByRole('main')).toContain('No folder is open');
  await page.getByRole('button', { name: 'Open Folder' }).click();
  await textOf(page.getByRole('alert')).toContain('openFolder {"path":null}');
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([], 'folder'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer }));
  });
  await textOf(page.getByRole('alert')).toContain('openFolder {"path":"/dropped/folder"}');
});

test('the keyboard alone picks a property, walks and folds its proof, and enters a lemma and leaves it', async () => {
  const { page, region, row, step } = await open({ 'Lists.hs': LISTS });
  const focused = page.locator(':focus');
  const cards = region('Proof tree').getByRole('treeitem');
  const tabTo = async (target) => {
    for (let presses = 0; presses < 30 && (await target.and(focused).count()) === 0; presses++)
      await page.keyboard.press('Tab');
    await countOf(target.and(focused)).toBe(1);
  };

  await row(/^prop_rev_rev, proved$/).waitFor();
  await tabTo(row('Lists.hs'));
  await page.keyboard.press('End');
  await step(/rev \(rev xs\).*induction on xs/).waitFor();
  await tabTo(cards.first());

  await page.keyboard.press('ArrowLeft');
  await countOf(cards).toBe(1);
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('End');
  await countOf(region('Selected step').locator('mark')).toBeGreaterThan(0);

  await tabTo(
    region('Selected step')
      .getByRole('button', { name: /rev \(\w+ \+\+ / })
      .last(),
  );
  await page.keyboard.press('Enter');
  await textOf(cards.and(focused)).toMatch(/rev \(\w+ \+\+ [^]*induction on/);
  await page.keyboard.press('Escape');
  await countOf(step(/rev \(rev xs\).*induction on xs/)).toBe(1);
});

test('a tree opens at full size with its text inside its cards, and shows no smaller text when zoomed out', async () => {
  const { page, region, row } = await open({ 'Lists.hs': LISTS });
  const cards = region('Proof tree').getByRole('treeitem');
  const smallestText = () =>
    cards.evaluateAll((all) =>
      Math.min(
        ...all.map(
          (card) =>
            (parseFloat(getComputedStyle(card.firstElementChild).fontSize) *
              card.getBoundingClientRect().width) /
            card.offsetWidth,
        ),
      ),
    );
  await row(/^prop_rev_rev, proved$/).click();
  await countOf(cards).toBeGreaterThan(2);
  await page.evaluate(() => document.fonts.ready);

  expect(await smallestText()).toBeCloseTo(12);
  const spilling = await cards.evaluateAll((all) =>
    all.flatMap((card) => {
      const { right, bottom } = card.getBoundingClientRect();
      const spills = (box) => box.right > right || box.bottom > bottom;
      return [...card.querySelectorAll('span')]
        .filter((text) => spills(text.getBoundingClientRect()))
        .map((text) => text.textContent);
    }),
  );
  expect(spilling).toEqual([]);

  await page.getByRole('button', { name: 'Zoom out' }).click();
  await textOf(region('Proof tree')).toContain('80%');
  expect(await smallestText()).toBeCloseTo(12);
});

const THEORIES = {
  'Ask.thy': `theory Ask imports Base begin
value "flip [a, b]"
lemma flip_flip: "flip (flip xs) = xs" by nonsense
end
`,
  'Base.thy': `theory Base imports Main begin
fun flip where "flip [] = []"
| "flip (x # xs) = flip xs @ [x]"
end
`,
};

test('a theory is answered and proved, and again when a theory that it imports is edited', async () => {
  const { page, region, row, retype } = await open(THEORIES);
  const inline = region('Source').locator('.cm-answer');

  await row(/^flip_flip, proved$/).click();
  await textOf(region('Proof tree')).toContain('Its proof script is not checked');
  await textOf(inline).toBe(`"[b, a]" :: "'a list"`);
  await textOf(region('Answers')).toContain('answer at Ask.thy:2:1');
  await countOf(region('Problems')).toBe(0);

  await row(/^Base\.thy/).click();
  await textOf(region('Proof tree')).toContain('No lemmas in this theory');
  await countOf(inline).toBe(0);
  await retype('flip (x # xs)', '| "flip (x # xs) = flip xs"');
  await row(/^flip_flip, refuted$/).click();
  await textOf(inline).toBe(`"[]" :: "'a list"`);

  await page.getByRole('button', { name: 'Library' }).click();
  await countOf(page.getByText('flip (flip xs) = xs').filter({ visible: true })).toBeGreaterThan(0);
});

test('an attempt lists the lemmas that would finish it', async () => {
  const { region, row } = await open(THEORIES, ['--budget', '0.000001']);
  await row(/^flip_flip, unknown$/).click();
  await textOf(region('Stuck goals')).toContain('Would follow from 1 tested but unproved lemma');
  await textOf(region('Stuck goals').getByRole('listitem')).toMatch(/flip \((\w+) @ \[x\]\) = x # flip \1/);
});

test.skipIf(!HAS_STAND_IN)(
  'Isabelle is stopped, rejects a proof and confirms one, until the text changes',
  async () => {
    const isabelle = installIsabelle('hang');
    const { page, row, retype } = await open({ 'Lists.hs': LISTS }, ['--no-library'], isabelle.env);
    const dialog = page.getByRole('dialog', { name: 'Export to Isabelle' });
    const press = (name) => dialog.getByRole('button', { name }).click();

    await page.getByRole('button', { name: 'Export to Isabelle' }).click();
    await press('Only check');
    await textOf(dialog).toContain('Zeno: theory Zeno.Zeno');
    const prover = await isabelle.prover();
    await press('Stop');
    await textOf(dialog).toMatch(/confirmed 0 of 2[^]*was stopped/);
    await eventually(() => expect(isRunning(prover)).toBe(false));

    isabelle.behave('reject:prop_rev_rev:');
    await press('Export');
    await textOf(dialog).toMatch(/Wrote .*Zeno.thy[^]*confirmed 1 of 2[^]*rejected prop_rev_rev/);
    await press('Close');
    await countOf(row('prop_nil, proved, confirmed by Isabelle')).toBe(1);
    await countOf(row('prop_rev_rev, proved, rejected by Isabelle')).toBe(1);

    await retype('prop_rev_rev', 'prop_same xs = prove (rev xs :=: rev xs)');
    await countOf(row(/^prop_same, proved$/)).toBe(1);
    await countOf(row(/^prop_nil, proved$/)).toBe(1);
  },
);

test('without Isabelle, the project and a proof are exported, and only into the served folder', async () => {
  const { page, project, row } = await open({ 'Lists.hs': LISTS, 'Broken.hs': 'f = (' });
  const dialog = page.getByRole('dialog');
  const read = (path) => readFileSync(join(project, path), 'utf8');
  async function exportTo(folder) {
    await dialog.getByLabel('Folder').fill(folder);
    await dialog.getByRole('button', { name: 'Export' }).click();
  }

  await row(/^prop_nil, proved$/).click();
  await page.keyboard.press('ControlOrMeta+e');
  await dialog.getByLabel('Every file').check();
  await dialog.getByLabel('The whole program').check();
  await exportTo('../outside');
  await textOf(dialog.getByRole('alert')).toContain('only folders under');
  await exportTo('isa');
  await textOf(dialog).toMatch(/with 2 proofs[^]*isabelle build -D[^]*Broken.hs[^]*error on line 1/);
  expect(read('isa/Zeno.thy')).toContain('prop_rev_rev');
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Export the proof' }).click();
  await exportTo('../outside');
  await textOf(dialog.getByRole('alert')).toContain('only folders under');
  await exportTo('proofs');
  await textOf(dialog).toContain('Lists-prop_nil.md');
  await dialog.getByLabel('Certificate').check();
  await exportTo('proofs');
  await textOf(dialog).toContain('Lists-prop_nil.cert');
  expect(read('proofs/Lists-prop_nil.md')).toContain('xs ++ []');
  expect(read('proofs/Lists-prop_nil.cert')).toMatch(/^Zeno certificate/);
});
