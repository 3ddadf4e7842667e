import { writeFileSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../testing/folders.ts';
import { mutantsOf } from '../testing/mutants.ts';
import { packageFolders } from './packages.ts';

function foldersFor(file, files, allowed = () => true) {
  const root = folderWith(files);
  return packageFolders(
    join(root, file),
    (folder) => folder.startsWith(root) && allowed(relative(root, folder)),
  ).map((folder) => relative(root, folder));
}

it('a cabal file names its folders in any of its styles, and the file’s own comes first', () => {
  const cabal =
    'library\n  HS-Source-Dirs: src, "my lib"\n  -- a comment\n    gen\n  build-depends: base\ntest-suite t\n  hs-source-dirs:\n    test\n';
  expect(foldersFor('test/Deep/Spec.hs', { 'p.cabal': cabal, 'test/Deep/Spec.hs': '' })).toEqual([
    'test',
    'src',
    'my lib',
    'gen',
    '',
  ]);
});

it('so does a package.yaml', () => {
  const yaml =
    'library:\n  source-dirs: src\ntests:\n  spec: &loop\n    again: *loop\n    source-dirs:\n      - test\n      - gen\n';
  expect(foldersFor('test/Spec.hs', { 'package.yaml': yaml, 'test/Spec.hs': '' })).toEqual([
    'test',
    'src',
    'gen',
    '',
  ]);
});

it('the nearest description decides', () =>
  expect(
    foldersFor('a/M.hs', { 'p.cabal': 'hs-source-dirs: far', 'a/q.cabal': 'hs-source-dirs: near' }),
  ).toEqual([join('a', 'near'), 'a']));

it('one that is malformed names nothing', () =>
  expect(foldersFor('M.hs', { 'package.yaml': 'a: [' })).toEqual([]));

it('one outside the project is not read', () =>
  expect(
    foldersFor('a/M.hs', { 'p.cabal': 'hs-source-dirs: src', 'a/M.hs': '' }, (folder) => folder !== ''),
  ).toEqual([]));

it.each([
  [
    'p.cabal',
    'name: p\nlibrary\n  hs-source-dirs: src, "my lib"\n    gen\n  -- c\n  if flag(x)\n    hs-source-dirs:\n      x\n',
  ],
  [
    'package.yaml',
    'name: p\nlibrary: &l\n  source-dirs: [src, "my lib"]\ntests:\n  t:\n    <<: *l\n    source-dirs:\n    - test\n',
  ],
])('a damaged %s names some folders or none', (name, text) => {
  const root = folderWith();
  for (const mutant of mutantsOf(text, 100)) {
    writeFileSync(join(root, name), mutant);
    const folders = packageFolders(join(root, 'A.hs'), (folder) => folder === root);
    expect(folders.every(isAbsolute), mutant).toBe(true);
  }
});
