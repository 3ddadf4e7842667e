import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from './driver.ts';

const SOURCE = `module Count where

import Prelude ()
import Zeno

data Nat = Z | S Nat

plus :: Nat -> Nat -> Nat
plus Z y = y
plus (S x) y = S (plus x y)

prop_zero x = prove (plus x Z :=: x)
prop_wrong x y = prove (plus x y :=: x)
`;

/** A folder with one true property and one false. */
export function smallProject() {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'Count.hs'), SOURCE);
  return folder;
}
