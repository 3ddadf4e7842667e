import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../../main/testing/folders.ts';
import { readDevelopment, writeDevelopment } from '../../prover/export/development.ts';
import { zeno } from './testing.ts';

/** As release 0.3.0 wrote them. */
const STORED = join(import.meta.dirname, '../../main/testing/certificates-1');

it('accepts certificates of format 1, and shows what each proves', async () => {
  const theorems = {
    'Rules-sum': '∀(m :: nat) (n :: nat). ev m ⟶ ev n ⟶ ev (m + n)',
    'Stored-prop_exact': '∀(xs :: List Nat). (0 :: Int) ≤ length xs',
    'Stored-prop_lemma': '∀(xs :: List Nat). rev (rev xs) = xs',
    'Stored-prop_measure': '∀(n :: Integer). down n = 0',
    'Stored-prop_safe': expect.stringMatching(/first \(xs \+\+ .*\) = first \(xs \+\+ /),
  };
  const files = Object.keys(theorems).map((name) => `${name}.cert`);
  const { code, out } = await zeno(STORED, `check --json ${files.join(' ')}`, {
    env: { ZENO_DATA: folderWith() },
  });
  const shown = JSON.parse(out).certificates.map(({ status, theorems }) => [status, theorems[0]]);
  expect([code, shown]).toEqual([0, Object.values(theorems).map((theorem) => ['accepted', theorem])]);
});

const PARTIAL = `
data N = Z | S N deriving Eq
plus Z m = m
plus (S n) m = S (plus n m)
before (S n) = n
prop_one n = before (plus (S Z) n) == n
prop_two n = before (plus (S (S Z)) n) == S n
`;

it('lists the crash that a certificate may reach, unless it has its own proof of safety', async () => {
  const source = folderWith({ 'A.hs': PARTIAL });
  expect((await zeno(source, '--no-library --jobs 1 --certificates out A.hs')).code).toBe(0);
  const [one, two] = ['one', 'two'].map((name) =>
    readDevelopment(readFileSync(join(source, 'out', `A-prop_${name}.cert`), 'utf8')),
  );
  const safeties = {
    own: one.safety,
    stripped: undefined,
    borrowed: two.safety,
    goalless: { ...one.safety, goals: [] },
    claim: one.claim,
    unproved: {
      ...one.safety,
      moves: one.safety.moves.map((move) =>
        move.kind === 'prove' ? { ...move, proof: { rule: 'stuck' } } : move,
      ),
    },
  };
  const files = Object.entries(safeties).map(([name, safety]) => [
    name,
    writeDevelopment({ ...one, safety }),
  ]);
  const folder = folderWith(Object.fromEntries(files));

  const { out } = await zeno(folder, `check --json ${Object.keys(safeties).join(' ')}`);
  const crash = [{ kind: 'no-crash', text: expect.stringMatching(/^never reached: .*before/) }];
  expect(
    JSON.parse(out).certificates.map(({ path, status, assumptions }) => [path, status, assumptions]),
  ).toEqual([
    ['own', 'accepted', []],
    ['stripped', 'accepted', crash],
    ['borrowed', 'accepted', crash],
    ['goalless', 'accepted', crash],
    ['claim', 'accepted', crash],
    ['unproved', 'rejected', undefined],
  ]);
  const shown = await zeno(folder, 'check own stripped borrowed');
  expect(shown.out.match(/^. accepted +\w+/gm)).toEqual([
    '✓ accepted  own',
    '◐ accepted  stripped',
    '◐ accepted  borrowed',
  ]);
});
