/** `--fill`, through the built command. */
import { existsSync, linkSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { HAS_STAND_IN, installIsabelle } from '../main/isabelle/testing/install.ts';
import { folderWith } from '../main/testing/folders.ts';
import { zeno } from './cli/testing.ts';

const theory = (name, body) => `theory ${name} imports Main begin\n${body}\nend\n`;
const NIL = theory('A', 'lemma nil: "xs @ [] = xs" sorry\nlemma wrong: "rev xs = xs" sorry');
const fill = (folder, args, env = { ZENO_ISABELLE: 'none' }) =>
  zeno(folder, `--no-library --jobs 1 ${args}`, { env });

it('changes nothing but the sorry, whatever the bytes around it, and reports in JSON', async () => {
  const around = (proof) =>
    Buffer.concat([
      Buffer.from('\ufefftheory A imports Main begin\r\n(* caf'),
      Buffer.from([0xe9]),
      Buffer.from(` sorry *)\nlemma two: "2 = (1::nat) + 1"\t${proof}  \r\nlemma "rev xs = xs" sorry\r\nend`),
    ]);
  const folder = folderWith();
  writeFileSync(join(folder, 'A.thy'), around('sorry'));
  const { code, out } = await fill(folder, '--json --fill out A.thy');
  const report = JSON.parse(out);
  expect(readFileSync(join(folder, 'out/A.thy'))).toEqual(around('by auto'));
  expect(readFileSync(join(folder, 'A.thy'))).toEqual(around('sorry'));
  expect([code, report.fill]).toEqual([
    1,
    { written: [{ file: 'A.thy', path: join('out', 'A.thy') }], kept: [], problems: [] },
  ]);
  expect(report.files[0].properties.map((each) => each.fill)).toEqual([
    { status: 'unchecked', proof: 'by auto', lemmas: [], reason: null },
    { status: 'left', proof: null, lemmas: [], reason: 'it is not proved' },
  ]);
});

it('lays the copies out as the theories lie, and keeps a file that is in the way', async () => {
  const folder = folderWith({ 'src/A.thy': NIL, 'src/lib/B.thy': theory('B', ''), 'out/A.thy': 'mine' });
  const { out, err } = await fill(folder, '--fill out src');
  expect(out).toContain('with 1 of 2 sorry filled. The text is unchecked by Isabelle.');
  expect(err).toContain('Kept the former');
  expect(readFileSync(join(folder, 'out/A.thy.kept'), 'utf8')).toBe('mine');
  expect(readFileSync(join(folder, 'out/lib/B.thy'), 'utf8')).toBe(theory('B', ''));
});

it.skipIf(process.platform === 'win32')('never overwrites an input, by whatever name', async () => {
  const folder = folderWith({ 'A.thy': NIL });
  mkdirSync(join(folder, 'hard'));
  linkSync(join(folder, 'A.thy'), join(folder, 'hard/A.thy'));
  symlinkSync('.', join(folder, 'soft'));
  for (const target of ['.', 'hard', 'soft']) {
    const { code, err } = await fill(folder, `--fill ${target} A.thy`);
    expect([code, err]).toEqual([3, expect.stringContaining('it is one of the inputs')]);
  }
  expect(readFileSync(join(folder, 'A.thy'), 'utf8')).toBe(NIL);
});

it('is a usage error without a theory', async () => {
  const folder = folderWith({ 'A.hs': 'prop_x = True\n' });
  expect((await fill(folder, '--fill out A.hs')).code).toBe(3);
  expect(existsSync(join(folder, 'out'))).toBe(false);
});

it.skipIf(!HAS_STAND_IN)(
  'runs Isabelle once, or not at all with --no-isa, and writes what a broken one has not checked',
  async () => {
    const [folder, isabelle] = [folderWith({ 'A.thy': NIL }), installIsabelle('break')];
    await fill(folder, '--no-isa --fill out A.thy', isabelle.env);
    expect(isabelle.calls()).toEqual([]);
    const { out, err } = await fill(folder, '--fill out A.thy', isabelle.env);
    expect(isabelle.calls()).toHaveLength(1);
    expect(err).toContain('Isabelle failed before it had tried every proof');
    expect(out).toContain('The text is unchecked by Isabelle.');
  },
);
