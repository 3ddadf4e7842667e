/** What is shown of a library whose rows have been edited. */
import { expect, it } from 'vitest';
import { checker, open, shown, tamper } from '../testing/library-findings.ts';
import { CLAIMS, claimsOf, releasedLibrary } from '../testing/released-library.ts';
import { entryDetails } from './browse.ts';

/** The released library, which has been looked at once and then edited. */
async function edited(sql) {
  const { library, file } = await open(releasedLibrary());
  await shown(library);
  tamper(file, sql);
  return library;
}

it('shows a library of format 2 whole, though its projects are gone', async () => {
  const { library, notices } = await open(releasedLibrary());
  expect([claimsOf(await shown(library)).reverse(), notices]).toEqual([CLAIMS, []]);
  expect(await entryDetails(library, 2, checker)).toMatchObject({
    entry: { name: 'twice', starred: true, uses: 3, origin: { file: 'Lists.hs', property: 'prop_rev' } },
    variables: ['xs :: [Bool]'],
    proof: { root: { goal: 'rev (rev xs) == xs', title: 'induction on xs' } },
    definitions: expect.arrayContaining(['rev :: [a] -> [a]\nrev [] = []\nrev (x : xs) = rev xs ++ [x]']),
    graph: { edges: [[2, 1]] },
  });
});

it('shows the checked statement for an edited one, and finds the entry by that alone', async () => {
  const library = await edited(`UPDATE entries SET statement = 'rev xs == xs' WHERE id = 2`);
  expect(await shown(library, { text: 'rev xs == xs' })).toMatchObject({ entries: [], total: 0 });
  expect(claimsOf(await shown(library, { text: 'rev (rev' }))).toEqual([CLAIMS[1]]);
});

it('works out the assumptions anew', async () => {
  const library = await edited(
    `UPDATE entries SET assumptions = iif(id = 2, '[{"kind": "axiom", "text": "forged"}]', '[]')`,
  );
  expect((await shown(library)).entries.flatMap(({ assumptions }) => assumptions)).toEqual([
    { kind: 'no-overflow', text: 'arithmetic on Int does not overflow' },
    { kind: 'termination', text: 'hail terminates' },
  ]);
});

it('draws only the uses that a derivation makes', async () => {
  const library = await edited('INSERT INTO citations SELECT 6, key FROM entries WHERE id = 2');
  expect((await entryDetails(library, 2, checker)).graph.nodes.map(({ id }) => id)).toEqual([2, 1]);
});

it.each([
  [
    'the certificate of another',
    'UPDATE proofs SET certificate = (SELECT certificate FROM proofs WHERE entry = 1) WHERE entry = 2',
  ],
  ['no certificate', 'DELETE FROM proofs WHERE entry = 2'],
  [
    'the definitions of another',
    'UPDATE entries SET basis = (SELECT basis FROM entries WHERE id = 3) WHERE id = 2',
  ],
])('shows nothing of an entry with %s', async (_, sql) => {
  const library = await edited(sql);
  expect((await shown(library)).entries[4]).toMatchObject({ id: 2, status: 'rejected', statement: '' });
  await expect(entryDetails(library, 2, checker)).rejects.toThrow('fails its check');
  expect((await entryDetails(library, 1, checker)).graph.nodes.map(({ id }) => id)).not.toContain(2);
});

it('calls an entry without definitions unchecked', async () => {
  const library = await edited(`UPDATE entries SET basis = NULL, statement = 'False' WHERE id = 2`);
  expect(claimsOf(await shown(library))[4]).toBe('unchecked False');
});

it('keeps names, origins and times from passing for verdicts', async () => {
  const forged = `'a' || char(10, 8238) || '7 ✓ False'`;
  const library = await edited(
    `UPDATE entries SET name = ${forged}, origin_property = ${forged}, proved_at = ${forged}`,
  );
  expect(JSON.stringify(await shown(library))).not.toMatch(/✓|\\n|\u202e/);
});
