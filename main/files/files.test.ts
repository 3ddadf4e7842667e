import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { folderWith } from '../testing/folders.ts';
import { defaultLibraryFile, installExamples } from './data-folder.ts';
import { isInside } from './paths.ts';
import { findSources } from './search.ts';
import { readSourceIfPresent, saveSource, SOURCE_LIMIT_BYTES } from './source.ts';

describe('reading and saving', () => {
  it('tells a missing file from one that is no source text', () => {
    const folder = folderWith({ 'Huge.hs': Buffer.alloc(SOURCE_LIMIT_BYTES + 1, 'a') });
    expect(readSourceIfPresent(join(folder, 'No.hs'))).toBeUndefined();
    expect(() => readSourceIfPresent(folder)).toThrow(/not a regular file/);
    expect(() => readSourceIfPresent(join(folder, 'Huge.hs'))).toThrow(/larger than 4 MB/);
  });

  it('saves through a link, keeps line ends and permissions, and leaves no draft', () => {
    const folder = folderWith({ 'A.hs': 'a\r\n' });
    chmodSync(join(folder, 'A.hs'), 0o640);
    const { mode } = statSync(join(folder, 'A.hs'));
    symlinkSync('A.hs', join(folder, 'B.hs'));
    saveSource(join(folder, 'B.hs'), 'b\nc\n');
    expect(readFileSync(join(folder, 'A.hs'), 'utf8')).toBe('b\r\nc\r\n');
    expect(statSync(join(folder, 'A.hs')).mode).toBe(mode);
    expect(lstatSync(join(folder, 'B.hs')).isSymbolicLink()).toBe(true);
    expect(readdirSync(folder)).toEqual(['A.hs', 'B.hs']);
  });
});

describe('finding sources', () => {
  it('survives link loops, and follows links out of the folder only if not confined', () => {
    const folder = folderWith({ 'src/A.hs': '' });
    symlinkSync('..', join(folder, 'src/up'));
    symlinkSync('src', join(folder, 'alias'));
    symlinkSync('Self.hs', join(folder, 'Self.hs'));
    symlinkSync('nowhere', join(folder, 'Dangling.hs'));
    symlinkSync(folderWith({ 'B.hs': '' }), join(folder, 'out'));
    expect(findSources(folder, { confined: true })).toEqual({
      files: ['src/A.hs'],
      unreadable: [{ path: 'Self.hs', reason: 'its symbolic links form a loop' }],
    });
    expect(findSources(folder, { confined: false }).files).toEqual(['out/B.hs', 'src/A.hs']);
  });

  it('does not take a sibling with a longer name to be inside a folder', () => {
    const folder = folderWith({ 'app/..A.hs': '', 'apple/A.hs': '' });
    expect(isInside(join(folder, 'app'), join(folder, 'apple/A.hs'))).toBe(false);
    expect(isInside(join(folder, 'app'), join(folder, 'app/..A.hs'))).toBe(true);
  });
});

describe('the data folder', () => {
  afterEach(() => vi.unstubAllEnvs());

  it('holds the library, unless ZENO_LIBRARY names another', () => {
    const folder = folderWith();
    vi.stubEnv('ZENO_DATA', folder).stubEnv('ZENO_LIBRARY', '');
    expect(defaultLibraryFile()).toBe(join(folder, 'library.sqlite'));
    vi.stubEnv('ZENO_LIBRARY', join(folder, 'mine.db'));
    expect(defaultLibraryFile()).toBe(join(folder, 'mine.db'));
  });

  it('gains new examples and keeps the edits to old ones', () => {
    vi.stubEnv('ZENO_DATA', join(folderWith(), 'data'));
    const copy = installExamples(folderWith({ 'A.hs': 'first' }));
    writeFileSync(join(copy, 'A.hs'), 'edited');
    installExamples(folderWith({ 'A.hs': 'second', 'more/B.hs': 'new' }));
    expect(['A.hs', 'more/B.hs'].map((name) => readFileSync(join(copy, name), 'utf8'))).toEqual([
      'edited',
      'new',
    ]);
  });
});
