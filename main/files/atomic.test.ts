import * as fs from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { folderWith } from '../testing/folders.ts';
import { makeFolder, moveFile, writeAtomically } from './atomic.ts';

vi.mock('node:fs', async (original) => ({ ...(await original()) }));

/** Gives the list of the syncs and renames that follow, by paths relative to `root`. A folder's sync throws `failure`. */
function trace(root, failure = null) {
  const { openSync, fsyncSync, renameSync } = fs;
  const name = (path) => relative(root, path).replace(/\.zeno-.*/, 'draft') || '.';
  const [calls, opened] = [[], new Map()];
  vi.spyOn(fs, 'openSync').mockImplementation((path, ...rest) => {
    const descriptor = openSync(path, ...rest);
    opened.set(descriptor, name(path));
    return descriptor;
  });
  vi.spyOn(fs, 'fsyncSync').mockImplementation((descriptor) => {
    if (failure && fs.fstatSync(descriptor).isDirectory())
      throw Object.assign(new Error(failure), { code: failure });
    fsyncSync(descriptor);
    calls.push(`sync ${opened.get(descriptor)}`);
  });
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    renameSync(from, to);
    calls.push(`rename to ${name(to)}`);
  });
  onTestFinished(() => vi.restoreAllMocks());
  return calls;
}

describe.skipIf(process.platform === 'win32')('against a loss of power', () => {
  it('a file is synced before it takes its name, and its folder afterwards', () => {
    const root = folderWith({ 'src/A.hs': 'old' });
    const calls = trace(root);
    writeAtomically(join(root, 'src/A.hs'), Buffer.from('new'));
    expect(calls).toEqual(['sync src/draft', 'rename to src/A.hs', 'sync src']);
  });

  it('the folder above each new folder is synced', () => {
    const root = folderWith({ 'a/A.hs': '' });
    const calls = trace(root);
    makeFolder(join(root, 'a/b/c'));
    makeFolder(join(root, 'a/b/c'));
    expect(calls).toEqual(['sync a/b', 'sync a']);
  });

  it('both folders of a move are synced', () => {
    const root = folderWith({ 'a/A.hs': '' });
    const calls = trace(root);
    moveFile(join(root, 'a/A.hs'), join(root, 'A.hs'));
    expect(calls).toEqual(['rename to A.hs', 'sync .', 'sync a']);
  });

  it('a disk that syncs no folder is written all the same', () => {
    const root = folderWith();
    trace(root, 'EINVAL');
    writeAtomically(join(root, 'A.hs'), Buffer.from('new'));
    expect(fs.readFileSync(join(root, 'A.hs'), 'utf8')).toBe('new');
  });

  it('a disk that fails to sync is an error', () => {
    const root = folderWith();
    trace(root, 'EIO');
    expect(() => writeAtomically(join(root, 'A.hs'), Buffer.from('new'))).toThrow('EIO');
  });
});
