/** `npm run test:projects` catches provers that misread a project. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { loadFile } from '../prover/index.ts';
import { FEATURES } from './projects/generate/features/index.ts';
import { project } from './projects/generate/project.ts';
import { Repl } from './projects/judge.ts';
import { Trial } from './projects/trial.ts';
import { Tally } from './random/tally.ts';

const MOST_PROJECTS = 20;

/** Whether a prover that sees each file so changed gets a complaint of this kind. */
async function isCaught(feature, packages, change, kind) {
  const folder = mkdtempSync(join(tmpdir(), 'zeno-projects-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const load = (path, sources) =>
    loadFile(path, {
      includeDirs: [],
      packageAt: (each) => sources.packageAt(each),
      read: (each) => sources.read(each) && change(sources.read(each)),
    });
  const mix = { features: FEATURES.filter(({ name }) => name === feature), packages };
  await using ghci = Repl.ofGhc(folder);
  for (let index = 0; index < MOST_PROJECTS; index++) {
    const trial = new Trial(project(1, index, mix), join(folder, `${index}`), new Tally(), load);
    await trial.run(ghci);
    if (trial.complaints.some((complaint) => kind.test(complaint))) return true;
  }
  return false;
}

const WRONG = /: (proved|refuted).*but GHC gives/;

it.each([
  ['bangs and strict fields', /\bStrict(Data)?\b/g, 'NoStrict'],
  ['negation', /NegativeLiterals|LexicalNegation/g, 'EmptyCase'],
  ['monomorphism restriction', /NoMonomorphismRestriction/g, 'EmptyCase'],
  ['imports and exports', /^infix.*/gm, ''],
  ['monads', /^ {2}Counter\d+ i x >> .*/gm, ''],
  ['polymorphic properties', /:: .* =>|\ba\b/g, (match) => (match === 'a' ? 'Integer' : '::')],
])('catches a misreading of %s', async (feature, pattern, replacement) =>
  expect(await isCaught(feature, 0, (text) => text.replace(pattern, replacement), WRONG)).toBe(true),
);

it('catches a prover that overlooks the extensions in a package description', async () => {
  const change = (text) => text.replace(/default-extensions:/gi, 'other-extensions:');
  expect(await isCaught('negation', 100, change, WRONG)).toBe(true);
});

it('catches a false error', async () =>
  expect(await isCaught('classes', 0, (text) => text.replace('Integer\n', 'Intger\n'), /false error/)).toBe(
    true,
  ));
