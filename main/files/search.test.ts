import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../testing/folders.ts';
import { findSources } from './search.ts';

/** `sources` are the names of empty files, between spaces. */
function found(sources, others = {}, named = '.') {
  const folder = folderWith({
    ...Object.fromEntries(sources.split(' ').map((name) => [name, ''])),
    ...others,
  });
  return findSources(join(folder, named), { confined: false }).files.join(' ');
}

const REPOSITORY = { '.git/HEAD': '' };

it('takes an extension in any case, and no other kind of file', () => {
  expect(found('A.HS B.Lhs C.THY D.SMT2 é/É.hs notes.txt')).toBe('A.HS B.Lhs C.THY D.SMT2 é/É.hs');
});

it.each([
  '.stack-work/X.hs',
  'node_modules/X.hs',
  'sub/dist-newstyle/X.hs',
  'dist/setup-config dist/build/autogen/Paths_p.hs',
  'out/cache/plan.json out/build/X.hs',
  'out/CACHEDIR.TAG out/X.hs',
  '.#A.hs #A.thy# A.hs~ ~A.hs',
  'flycheck_A.hs A_flymake.hs A_flymake_123.hs',
  'A_BACKUP_71.hs A_LOCAL_71.hs',
])('leaves out %s', (names) => {
  expect(found(`A.hs ${names}`)).toBe('A.hs');
});

it('takes no folder for build output by a common name alone', () => {
  expect(found('build/A.hs cache/B.hs dist/C.hs')).toBe('build/A.hs cache/B.hs dist/C.hs');
});

describe('what git ignores', () => {
  it('is told by each level, the deepest first, and last by info/exclude', () => {
    const patterns = {
      '.git/info/exclude': 'Mine.hs\nShared.hs',
      '.gitignore': '\ufeff*.gen.hs\r\n# A.hs\r\n/Top.hs\r\nout/\r\n!Shared.hs\r\na.hs',
      'src/.gitignore': '!Kept.gen.hs\n/B.hs',
    };
    const sources =
      'A.hs B.hs Mine.hs Shared.hs Top.hs X.gen.hs src/B.hs src/Kept.gen.hs src/Top.hs src/out/C.hs';
    expect(found(sources, patterns)).toBe('A.hs B.hs Shared.hs src/Kept.gen.hs src/Top.hs');
  });

  it('does not cover a folder that a deeper level brings back', () => {
    const patterns = { '.gitignore': 'out/\nB.hs', 'a/.gitignore': '!out/' };
    expect(found('out/A.hs a/out/A.hs a/out/B.hs a/out/c/A.hs', patterns)).toBe('a/out/A.hs a/out/c/A.hs');
  });

  it('comes from the folders above, up to the root of the repository', () => {
    const patterns = { '.gitignore': 'A.hs', 'repo/.gitignore': 'src/B.hs' };
    const sources = 'repo/src/A.hs repo/src/B.hs';
    expect(found(sources, { ...patterns, 'repo/.git/HEAD': '' }, 'repo/src')).toBe('A.hs');
    expect(found(sources, patterns, 'repo/src')).toBe('A.hs B.hs');
  });

  it('starts afresh in an inner repository, and follows a work tree to its info/exclude', () => {
    const patterns = {
      '.gitignore': 'A.hs',
      '.git/info/exclude': 'B.hs',
      '.git/worktrees/w/commondir': '../..\n',
      'w/.git': 'gitdir: ../.git/worktrees/w\n',
    };
    expect(found('A.hs w/A.hs w/B.hs', patterns)).toBe('w/A.hs');
  });

  it.each(['gen', 'gen/', 'gen/*', 'gen/**', '*'])('does not cover a named folder, by %s', (pattern) => {
    const patterns = { ...REPOSITORY, '.gitignore': pattern };
    expect(found('gen/A.hs gen/sub/B.hs', patterns, 'gen')).toBe('A.hs sub/B.hs');
    expect(found('gen/sub/B.hs', patterns, 'gen/sub')).toBe('B.hs');
  });

  it('may be a list of what to keep, or leave nothing', () => {
    expect(found('A.hs src/B.hs', { '.gitignore': '/*\n!/src' })).toBe('src/B.hs');
    expect(found('gen/A.hs', { '.gitignore': 'gen' })).toBe('');
  });
});

describe('what git tracks', () => {
  /** An index with blank times and hashes. In version 4, each path keeps what it shares with the one before. */
  function index(paths, version = 2, hashBytes = 20) {
    const entries = paths.map((path, i) => {
      const fixed = Buffer.alloc(42 + hashBytes);
      if (version === 3) fixed[40 + hashBytes] = 0x40;
      const before = paths[i - 1] ?? '';
      const kept = [...path].findIndex((sign, at) => sign !== before[at]);
      const start = { 2: [], 3: [0, 0], 4: [before.length - kept] }[version];
      const entry = Buffer.from([...fixed, ...start, ...Buffer.from(path.slice(version === 4 ? kept : 0))]);
      return Buffer.concat([entry, Buffer.alloc(version === 4 ? 1 : 8 - (entry.length % 8))]);
    });
    return Buffer.concat([
      Buffer.from('DIRC'),
      Buffer.from([0, 0, 0, version, 0, 0, 0, paths.length]),
      ...entries,
    ]);
  }

  const SOURCES = 'A.hs T1.hs T2.hs gen/K.hs gen/U.hs gen/sub/K.hs gen/sub/U.hs';
  const TRACKED = ['T1.hs', 'gen/K.hs', 'gen/sub/K.hs'];
  const PATTERNS = { '.gitignore': 'T*.hs\ngen/', 'gen/.gitignore': '!U.hs' };

  it.each([
    [2, 20],
    [3, 20],
    [4, 20],
    [2, 32],
  ])('is not ignored, by an index of version %i with hashes of %i bytes', (version, hashBytes) => {
    const config = hashBytes === 32 ? '[extensions]\n\tobjectformat = sha256\n' : '';
    const git = { '.git/index': index(TRACKED, version, hashBytes), '.git/config': config };
    expect(found(SOURCES, { ...PATTERNS, ...git })).toBe('A.hs T1.hs gen/K.hs gen/sub/K.hs');
  });

  it('is nothing, if the index is damaged', () => {
    for (const damaged of ['', 'DIRC', index(TRACKED).subarray(0, 100)])
      expect(found(SOURCES, { ...PATTERNS, '.git/index': damaged })).toBe('A.hs');
  });

  it.each(['gen', 'gen/*'])('does not narrow a named folder that is ignored by %s', (pattern) => {
    const others = { '.gitignore': pattern, '.git/index': index(TRACKED) };
    expect(found(SOURCES, others, 'gen')).toBe('K.hs U.hs sub/K.hs sub/U.hs');
  });
});
