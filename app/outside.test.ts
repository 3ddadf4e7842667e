import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../main/testing/folders.ts';
import { properties, zeno } from './cli/testing.ts';

const TRUE = 'prop_a x = x || not x\n';
const USER = `module A where\nimport B\nprop_b = b\n${TRUE}`;
const including = (name) => `{-# LANGUAGE CPP #-}\nmodule A where\n#include "${name}"\n${TRUE}`;
const importing = (name) => `theory A imports "${name}" begin lemma "b" oops end`;
const theory = (body) => `theory B imports Main begin\n${body}\nend`;
const REAL_THEORY = theory('definition b where "b = True"');
const CABAL = 'name: p\nlibrary\n  exposed-modules: A, B\n  hs-source-dirs: ., ../out\n';

/** `links` gives the target of each link. */
function tree(files, links = {}) {
  const root = folderWith({ 'in/.keep': '', ...files });
  for (const [path, target] of Object.entries(links)) symlinkSync(join(root, target), join(root, path));
  return root;
}

describe.skipIf(process.platform === 'win32')('a file outside the project', () => {
  it.each([
    ['a linked file', 3, { key: 'hunter2 = = 1' }, { 'in/A.hs': 'key' }],
    ['a linked source without errors', 3, { 'B.hs': 'prop_hunter2 = True' }, { 'in/A.hs': 'B.hs' }],
    ['a linked script', 3, { key: '(hunter2)' }, { 'in/A.smt2': 'key' }],
    ['a linked folder', 3, { 'out/hunter2.hs': 'hunter2 = = 1' }, { 'in/lib': 'out' }],
    ['a link to a hidden file', 3, { 'in/.git/config': 'hunter2 = = 1' }, { 'in/A.hs': 'in/.git/config' }],
    ['a linked module', 3, { key: 'hunter2 = = 1', 'in/A.hs': USER }, { 'in/B.hs': 'key' }],
    [
      'a module in a package’s folder',
      3,
      { 'out/B.hs': 'module B where\nb = hunter2', 'in/A.hs': USER, 'in/p.cabal': CABAL },
    ],
    ['a header', 2, { key: '#error hunter2', 'in/A.hs': including('../key') }],
    ['a header with a source’s name', 2, { 'B.hs': 'b = hunter2', 'in/A.hs': including('../B.hs') }],
    ['a linked header', 2, { key: '#error hunter2', 'in/A.hs': including('h.h') }, { 'in/h.h': 'key' }],
    [
      'a linked description',
      2,
      { key: 'library\n  default-extensions: Hunter2', 'in/A.hs': TRUE },
      { 'in/p.cabal': 'key' },
    ],
    ['an import that is no theory', 3, { 'out/B.thy': 'hunter2', 'in/A.thy': importing('../out/B') }],
    [
      'a theory with an error',
      3,
      { 'out/B.thy': theory('definition b where "b = hunter2"'), 'in/A.thy': importing('../out/B') },
    ],
    [
      'a theory with a warning',
      2,
      { 'out/B.thy': 'theory B imports hunter2 begin end', 'in/A.thy': importing('../out/B') },
    ],
  ])('is not quoted as %s', async (_, code, files, links) => {
    const root = tree(files, links);
    const runs = [await zeno(root, '--junit r.xml in'), await zeno(root, '--json in')];
    const stored = ['r.xml', '.data/library.sqlite'].map((name) => join(root, name)).filter(existsSync);
    expect(JSON.stringify([runs, stored.map((path) => readFileSync(path, 'latin1'))])).not.toMatch(
      /hunter2/i,
    );
    expect(runs.map((run) => run.code)).toEqual([code, code]);
    expect(runs[1].out).toContain('outside the project');
  });

  it('is not quoted as a theory with an absolute path, until the user names its folder', async () => {
    const out = folderWith({ 'B.thy': '\nhunter2' });
    const root = folderWith({ 'A.thy': importing(join(out, 'B')) });
    const { err } = await zeno(root, 'A.thy');
    expect(err).toContain(`${out}/B.thy:2:1: error: this file is outside the project`);
    expect(err).not.toContain('hunter2');
    expect((await zeno(root, `--include-dir ${out} A.thy`)).err).toContain('hunter2');
  });

  it('is quoted through a link that the user names only if it has a source’s name', async () => {
    const root = tree(
      { key: 'hunter2 = = 1', 'B.hs': 'mine = = 1' },
      { 'in/A.hs': 'key', 'in/B.hs': 'B.hs' },
    );
    const { code, err } = await zeno(root, 'in/A.hs in/B.hs');
    expect([code, err]).toEqual([
      3,
      expect.stringMatching(/A.hs:1:\d+: error: this file is outside[^]*mine = = 1/),
    ]);
    expect(err).not.toContain('hunter2');
  });

  it.each([
    ['a link that is named', 'in/A.hs', { 'out/text': TRUE }, { 'in/A.hs': 'out/text' }],
    ['a linked folder that is named', 'in in/lib', { 'out/A.hs': TRUE }, { 'in/lib': 'out' }],
    [
      'a link into an included folder',
      '--include-dir out in',
      { 'out/A.hs': TRUE },
      { 'in/A.hs': 'out/A.hs' },
    ],
    ['a link within the repository', 'in', { '.git/HEAD': '', 'out/A.hs': TRUE }, { 'in/A.hs': 'out/A.hs' }],
    [
      'a project under a link',
      'link/in',
      { 'out/in/A.thy': importing('../lib/B'), 'out/lib/B.thy': REAL_THEORY },
      { link: 'out' },
    ],
    ['a theory in a sibling folder', 'in', { 'out/B.thy': REAL_THEORY, 'in/A.thy': importing('../out/B') }],
    [
      'a module in a sibling folder',
      'in',
      { 'out/B.hs': 'module B where\nb = True', 'in/A.hs': USER, 'in/p.cabal': CABAL },
    ],
    [
      'a header of the package',
      'in/src',
      { 'in/p.cabal': 'library\n  hs-source-dirs: src', 'in/h.h': '', 'in/src/A.hs': including('../h.h') },
    ],
  ])('costs no verdict as %s', async (_, args, files, links) => {
    const run = await zeno(tree(files, links), `--json --no-library ${args}`);
    expect([run.code, properties(run)[0].status]).toEqual([0, 'proved']);
  });
});
