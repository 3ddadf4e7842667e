/** A real Isabelle, on the PATH or named in `ZENO_ISABELLE`, judges what `--fill` writes and what it believes of `Main`. */
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../main/testing/folders.ts';
import { judged } from './fill/judge.ts';
import { measure } from './fill/measure.ts';

const ROOT = join(import.meta.dirname, '..');

it(
  'accepts the proofs that are written for the examples without its help',
  { timeout: 900_000 },
  async () => {
    const { written, left } = await measure([join(ROOT, 'examples')], {
      folder: folderWith(),
      budget: 10,
      jobs: 2,
      onlyMain: false,
    });
    expect(left).toEqual([]);
    expect(written.filter(({ objection }) => objection !== null)).toEqual([]);
  },
);

it('chooses the shortest proof that it accepts', { timeout: 900_000 }, () => {
  const folder = folderWith({
    'A.thy': 'theory A imports Main begin\nlemma "rev (rev xs) = xs" sorry\nend\n',
  });
  const args = [join(ROOT, 'dist/zeno.js'), '--json', '--no-library', '--fill', 'out', 'A.thy'];
  const { stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  expect(JSON.parse(stdout).files[0].properties[0].fill).toMatchObject({
    status: 'confirmed',
    proof: 'by simp',
  });
});

it(
  'has each fact of Facts.thy under that name, and in its simplifier if it is marked so',
  { timeout: 900_000 },
  async () => {
    const facts = readFileSync(join(ROOT, 'prover/fill/Facts.thy'), 'utf8').matchAll(
      /^lemma ?(\w*)( \[simp\])?: (".*") sorry$/gm,
    );
    const lemmas = [...facts].flatMap(([, name, simp, statement]) => [
      ...(name
        ? [`lemma ${statement} by ${simp ? `(simp add: ${name})` : `(rule ${name}; assumption)`}`]
        : []),
      ...(simp ? [`lemma ${statement} by simp`] : []),
    ]);
    const path = join(folderWith(), 'Known.thy');
    writeFileSync(path, `theory Known imports Main begin\n${lemmas.join('\n')}\nend\n`);
    const all = await judged([path]);
    expect(all).toHaveLength(lemmas.length);
    expect(all.filter(({ objection }) => objection !== null)).toEqual([]);
  },
);
