import { join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../testing/folders.ts';
import { nearestDescriptions } from './packages.ts';

function nearest(start, files) {
  const root = folderWith(files);
  const { folder, names } = nearestDescriptions(join(root, start), (each) => each.startsWith(root));
  return [relative(root, folder), names];
}

it('the nearest description above a folder counts', () => {
  const files = { 'p.cabal': '', 'a/q.cabal': '', 'a/package.yaml': '', 'a/b/M.hs': '' };
  expect(nearest('a/b', files)).toEqual(['a', ['package.yaml', 'q.cabal']]);
});

it('cabal’s own folder and an editor’s lock file are no descriptions', () => {
  expect(nearest('a', { '.cabal/config': '', 'x.cabal/y': '', '.#p.cabal': '', 'a/M.hs': '' })).toEqual([
    'a',
    [],
  ]);
});
