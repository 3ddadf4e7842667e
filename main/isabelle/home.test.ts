/** Where the user's Isabelle is found, and what a theory may read of it. */
import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { loadFile } from '../../prover/index.ts';
import { outcomeWithin } from '../../prover/testing.ts';
import { boundsOf } from '../files/bounds.ts';
import { Reader, sourcesOf } from '../pool/reader.ts';
import { folderWith } from '../testing/folders.ts';
import { findIsabelleHome } from './home.ts';

const theory = (name, imports, text = '') => `theory ${name} imports ${imports} begin\n${text}\nend`;
const installed = (folder) => ({ [`${folder}/src/HOL/Main.thy`]: '', [`${folder}/src/Pure/Pure.thy`]: '' });

describe('the distribution', () => {
  const HOMES = ['chosen', 'named', 'tool', 'me/Isabelle2023', 'me/Isabelle2025-1', 'me/Isabelle2025'];
  let at;
  beforeEach(() => {
    const others = { 'me/Isabelle2026/README': '', 'tool/bin/isabelle': '', 'bin/other': '' };
    const root = folderWith(Object.assign(others, ...HOMES.map(installed)));
    at = (path) => join(root, path);
    chmodSync(at('tool/bin/isabelle'), 0o755);
    symlinkSync(at('tool/bin/isabelle'), at('bin/isabelle'));
  });

  it('is the chosen folder, the named one, that of the command, or the latest in a usual place', () => {
    const found = (chosen, environment) =>
      findIsabelleHome(chosen, { ...environment, HOME: at('me') }, 'linux');
    expect(found(at('chosen'), { ISABELLE_HOME: at('named') })).toBe(at('chosen'));
    expect(found('', { ISABELLE_HOME: at('named'), PATH: at('bin') })).toBe(at('named'));
    expect(found(undefined, { PATH: at('bin') })).toBe(at('tool'));
    expect(found(undefined, {})).toBe(at('me/Isabelle2025-1'));
  });

  it('is not guessed where the user has named another folder, or none', () => {
    expect(
      findIsabelleHome(undefined, { ISABELLE_HOME: at('bin'), HOME: at('me') }, 'linux'),
    ).toBeUndefined();
    expect(findIsabelleHome(undefined, { ZENO_ISABELLE: 'none', HOME: at('me') }, 'linux')).toBeUndefined();
  });
});

describe.each([false, true])('a theory, served: %s,', (isServed) => {
  const SECRET = theory('Secret', 'Main', 'definition c :: nat where "c = hunter2 hunter2"');
  let root, base;
  beforeEach(() => {
    root = folderWith({
      ...installed('isa'),
      'isa/ROOTS': 'src/HOL\nsrc/Doc\n',
      'isa/src/HOL/ROOT': 'session "HOL-Course" in Course = HOL + theories Top',
      'isa/src/Doc/ROOT': 'session Book in Text = HOL + theories Page',
      'isa/src/Doc/Text/Page.thy': theory('Page', '"HOL-Course.Top"'),
      'isa/src/HOL/Course/Top.thy': theory('Top', 'Base', 'frobnicate'),
      'isa/src/HOL/Course/Base.thy': theory('Base', 'Main', 'definition c :: nat where "c = 1"'),
      'isa/src/HOL/notes.txt': 'hunter2',
      'isa/src/.hidden/Secret.thy': SECRET,
      'isa/contrib/Secret.thy': SECRET,
      'private/Secret.thy': SECRET,
      'work/T.thy': '',
    });
    symlinkSync(join(root, 'private'), join(root, 'isa/src/HOL/Link'));
    symlinkSync(join(root, 'private/Secret.thy'), join(root, 'isa/src/HOL/Course/Secret.thy'));
    base = join(root, 'work');
  });

  function readerOf(path, text = '', isabelleHome = join(root, 'isa')) {
    const [unsaved, within] = [{ [join(base, path)]: text }, isServed ? [base] : null];
    return new Reader({
      base,
      path,
      includeDirs: [],
      isabelleHome,
      unsaved,
      within,
      bounds: boundsOf([base]),
    });
  }

  function load(name, home?) {
    const reader = readerOf('T.thy', theory('T', `"${name}"`, 'lemma "c = 1" sorry'), home);
    loadFile('T.thy', reader);
    // Another prover has only the revision.
    const file = loadFile('T.thy', sourcesOf(reader.revision()));
    const { status, reason } = outcomeWithin(file.prepare('lemma@2'), 3000).verdict;
    return {
      status,
      said: [...file.diagnostics.map(({ message }) => message), reason ?? []].flat().join('\n'),
    };
  }

  it.each(['HOL-Course.Top', '~~/src/HOL/Course/Top', '$ISABELLE_HOME/src/HOL/Course/Top', 'Book.Page'])(
    'imports %s, without its warnings',
    (name) => expect(load(name)).toEqual({ status: 'proved', said: '' }),
  );

  it('is told how to supply a missing import', () => {
    expect(load('HOL-Course.Top', base).said).toContain('set ISABELLE_HOME');
    expect(load('HOL-Course.Other').said).toContain('does not have it');
  });

  it.each([
    '~~/../private/Secret',
    '~~/src/../../private/Secret',
    '~~/contrib/Secret',
    '~~/src/.hidden/Secret',
    '~~/src/HOL/Link/Secret',
    'HOL-Course.Secret',
  ])('learns nothing of %s', (name) => {
    const { status, said } = load(name);
    expect(status).toBe('unsupported');
    expect(said).not.toContain('hunter2');
    expect(said).toMatch(/outside the (project|served folder)/);
  });

  it('reads only its sources, which a module may not', () => {
    expect(readerOf('T.thy').read(join(root, 'isa/src/HOL/notes.txt'))).toBeUndefined();
    expect(readerOf('T.thy').read(join(root, 'isa/src/HOL/ROOT'))).toBeDefined();
    expect(readerOf('M.hs').isabelleHome).toBeUndefined();
  });
});
