/** A real Isabelle lists the names of its `Main`. With `-u`, its list replaces the one that the front end has. */
import { expect, it } from 'vitest';
import { runTheory } from './theories/session.ts';

it('has the names that the front end knows of', async () => {
  await expect(runTheory('Names', {}, 'names')).toMatchFileSnapshot(
    '../prover/languages/isabelle/library/names.txt',
  );
});
