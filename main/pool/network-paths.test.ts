import { expect, it } from 'vitest';
import { isForeignShare } from './network-paths.ts';

it.each([
  ['D:\\lib\\A.thy', false],
  ['\\\\OWN.invalid\\home\\lib\\A.thy', false],
  ['\\\\own.invalid\\other\\A.thy', true],
  ['\\\\other.invalid\\home\\A.thy', true],
  ['\\\\?\\UNC\\other.invalid\\home\\A.thy', true],
  ['\\\\.\\pipe\\A.thy', true],
])('%s is on a share that the user has not chosen: %s', (path, expected) => {
  expect(isForeignShare(path, ['C:\\work', '\\\\own.invalid\\home'])).toBe(expected);
});
