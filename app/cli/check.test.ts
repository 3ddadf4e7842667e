import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../../main/testing/folders.ts';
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
