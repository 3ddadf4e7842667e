import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { formatLaunch, parseLaunch } from './launch.ts';

describe("the app's command line", () => {
  it.each([{}, { libraryFile: null }, { path: resolve('a b'), libraryFile: resolve('x=y.sqlite') }])(
    'carries %j to the app, packaged or not',
    (launch) => {
      expect(parseLaunch(['electron', '--inspect=0', '.', ...formatLaunch(launch)], false)).toEqual(launch);
      expect(parseLaunch(['zeno-workbench', ...formatLaunch(launch)], true)).toEqual(launch);
    },
  );

  it('does not let a folder pass for a switch', () => {
    expect(formatLaunch({ path: '--inspect' })).toEqual([resolve('--inspect')]);
  });
});
