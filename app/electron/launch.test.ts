import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { formatLaunch, parseLaunch } from './launch.ts';

describe("the app's command line", () => {
  it.each([{}, { libraryFile: null }, { path: resolve('a b'), libraryFile: resolve('x=y.sqlite') }])(
    'carries %j to the app, packaged or not',
    (launch) => {
      const read = { paths: launch.path ? [launch.path] : [], libraryFile: launch.libraryFile };
      expect(parseLaunch(['electron', '--inspect=0', '.', ...formatLaunch(launch)], false)).toEqual(read);
      expect(parseLaunch(['zeno-workbench', ...formatLaunch(launch)], true)).toEqual(read);
    },
  );

  it('takes several files from a desktop, as paths or as URLs', () => {
    const paths = [resolve('a b#λ.hs'), resolve('B.thy')];
    expect(parseLaunch(['zeno-workbench', pathToFileURL(paths[0]).href, 'B.thy'], true).paths).toEqual(paths);
  });

  it('does not let a folder pass for a switch', () => {
    expect(formatLaunch({ path: '--inspect' })).toEqual([resolve('--inspect')]);
  });
});
