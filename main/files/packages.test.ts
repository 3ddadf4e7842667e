import { join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../testing/folders.ts';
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
