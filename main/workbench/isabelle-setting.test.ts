import { join } from 'node:path';
import { expect, it } from 'vitest';
import { proverFlags } from '../../app/provers/flags.ts';
import { forkProver } from '../../app/provers/node.ts';
import { eventually } from '../../app/provers/testing/start.ts';
import { folderWith } from '../testing/folders.ts';
import { windowOn } from '../testing/window.ts';

const startProver = () => forkProver(join(import.meta.dirname, '../../dist/prover.js'), proverFlags());

const release = (value: number) =>
  folderWith({
    'src/Pure/Pure.thy': '',
    'src/HOL/Main.thy': '',
    'src/HOL/ROOT': 'session "HOL-Course" in Course = HOL + theories Base',
    'src/HOL/Course/Base.thy': `theory Base imports Main begin definition c :: nat where "c = ${value}" end`,
  });

it('decides a theory again under each Isabelle that the user chooses', async () => {
  const root = folderWith({ 'T.thy': 'theory T imports "HOL-Course.Base" begin lemma "c = 1" sorry end' });
  const { ask, settled, files } = await windowOn(root, { startProver, confineTo: root });
  expect(await settled('T.thy')).toEqual(['unsupported']);
  for (const [isabelleHome, status] of [
    [release(1), 'proved'],
    [release(2), 'refuted'],
    ['', 'unsupported'],
  ]) {
    await ask('configure', { isabelleHome });
    await eventually(() => expect(files.get('T.thy').properties).toMatchObject([{ verdict: { status } }]));
  }
});
