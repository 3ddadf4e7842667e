import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadFile } from '../../prover/index.ts';
import { outcomeWithin } from '../../prover/testing.ts';
import { folderWith } from '../testing/folders.ts';
import { Reader, sourcesOf } from './reader.ts';

const BINARY = Buffer.from([0, 0, 0, 1, 2]);

/** The last of the files is loaded. `served` is the folder outside which nothing may be read. */
function load(files, { served = null, includeDirs = [], root = folderWith(files) } = {}) {
  const base = join(root, served ?? '');
  const path = Object.keys(files)
    .at(-1)
    .slice(served ? served.length + 1 : 0);
  const reader = new Reader({ base, path, includeDirs, unsaved: {}, within: served ? [base] : null });
  const first = loadFile(path, reader);
  const revision = reader.revision();
  // Another prover has only the revision.
  const file = loadFile(path, sourcesOf(revision));
  expect(file.diagnostics).toEqual(first.diagnostics);
  const verdicts = file.properties.map(({ name }) => {
    const { status, reason } = outcomeWithin(file.prepare(name), 10_000).verdict;
    return { status, reason };
  });
  const said = [...reader.problems, ...file.diagnostics].map(({ message }) => message).join('\n');
  return { root, revision, said, verdicts, statuses: verdicts.map(({ status }) => status) };
}

const USER = 'module A where\nimport B\nprop_far = b\nprop_near x = x || not x\n';
const OTHER_B = 'module B where\nb = True\n';
const PLAIN = 'module A where\nprop_a x = x || not x\n';
const cabal = (fields = '') => `name: p\nlibrary\n  exposed-modules: A\n  build-depends: base\n${fields}`;

describe('a file that cannot be read', () => {
  it('is not passed over for another module of its name, and costs only what needs it', () => {
    const options = { includeDirs: ['lib'] };
    expect(load({ 'lib/B.hs': OTHER_B, 'A.hs': USER }, options).statuses).toEqual(['proved', 'proved']);
    const { statuses, said } = load({ 'B.hs': BINARY, 'lib/B.hs': OTHER_B, 'A.hs': USER }, options);
    expect(statuses).toEqual(['unsupported', 'proved']);
    expect(said).toContain('What needs B is unsupported: B.hs cannot be read: this is a binary file');
  });

  it("is not passed over for the library's module", () => {
    const text = 'module A where\nimport Data.Maybe\nprop_a = isJust (Just True)\n';
    expect(load({ 'Data/Maybe.hs': BINARY, 'A.hs': text }).statuses).toEqual(['unsupported']);
  });

  it('is not passed over for another header', () => {
    const files = {
      'p.cabal': cabal('  include-dirs: inc\n'),
      'inc/h.h': '#define ANSWER True\n',
      'A.hs': '{-# LANGUAGE CPP #-}\nmodule A where\n#include "h.h"\nprop_a = ANSWER\n',
    };
    expect(load(files).statuses).toEqual(['proved']);
    expect(load({ 'h.h': BINARY, ...files }).verdicts).toEqual([
      { status: 'unsupported', reason: expect.stringMatching(/#include "h.h".*binary/) },
    ]);
  });

  it.each(['cabal.project', 'stack.yaml'])('may, as %s, give any option to the package', (name) => {
    expect(load({ [name]: BINARY, 'p.cabal': cabal(), 'A.hs': PLAIN }).verdicts).toEqual([
      { status: 'unsupported', reason: expect.stringContaining(`${name} decides how`) },
    ]);
  });

  it('may hold the generator of a type, if it is a test of the package', () => {
    const files = {
      'p.cabal': cabal('test-suite t\n  main-is: Spec.hs\n  hs-source-dirs: t\n'),
      'A.hs': 'module A where\ndata T = L | R\nprop_a L = True\nprop_a R = False\nprop_b x = x || not x\n',
    };
    expect(load(files).statuses).toEqual(['refuted', 'proved']);
    expect(load({ 't/Spec.hs': BINARY, ...files }).statuses).toEqual(['unknown', 'proved']);
  });

  it.each([
    ['B', 'B.thy'],
    ['lib.B', 'ROOT'],
  ])('is not passed over for another theory %s', (name, unreadable) => {
    const files = {
      'lib/B.thy': 'theory B imports Main begin definition b where "b = True" end',
      'A.thy': `theory A imports ${name} begin lemma "b" oops end`,
    };
    const options = { includeDirs: ['lib'] };
    expect(load(files, options).statuses).toEqual(['proved']);
    expect(load({ [unreadable]: BINARY, ...files }, options).verdicts).toEqual([
      { status: 'unsupported', reason: expect.stringContaining(`${unreadable} cannot be read`) },
    ]);
  });
});

describe('a file outside the served folder', () => {
  const files = {
    'in/p.cabal': cabal('  hs-source-dirs: ../common, .\n'),
    'in/B.hs': OTHER_B,
    'in/A.hs': USER,
  };

  it('costs nothing if it is missing', () => {
    expect(load(files, { served: 'in' }).statuses).toEqual(['proved', 'proved']);
  });

  it('is neither read nor passed over', () => {
    const outer = { 'common/B.hs': 'module B where\nb = False -- secret\n', ...files };
    const { root, statuses, said, revision } = load(outer, { served: 'in' });
    expect(statuses).toEqual(['unsupported', 'proved']);
    expect(said).toContain(`outside the served folder (serve ${root} instead)`);
    expect(JSON.stringify(revision)).not.toContain('secret');
    expect(Object.keys(revision.texts)).not.toContain(join(root, 'common/B.hs'));
  });

  it('is not read through a link', () => {
    const linked = { 'out/M/B.hs': 'module M.B where\nb = True', 'in/A.hs': USER.replace('B', 'M.B') };
    const root = folderWith(linked);
    symlinkSync(join(root, 'out/M'), join(root, 'in/M'), 'junction');
    expect(load(linked, { root, served: 'in' }).statuses).toEqual(['unsupported', 'proved']);
  });

  it.each([
    ['project file', { 'cabal.project': '', 'in/p.cabal': cabal() }],
    ['package description', { 'p.cabal': cabal('  hs-source-dirs: in\n') }],
  ])('says which folder to serve, if it is the %s', (_, around) => {
    const { root, verdicts } = load({ ...around, 'in/A.hs': PLAIN }, { served: 'in' });
    expect(verdicts).toEqual([
      { status: 'unsupported', reason: expect.stringContaining(`serve ${root} instead`) },
    ]);
  });

  it('is not even looked for, if it is a header', () => {
    const user = { 'in/A.hs': `{-# LANGUAGE CPP #-}\n#include "../key"\n${PLAIN}` };
    const [missing, present] = [user, { key: 'x', ...user }].map((each) => {
      const { root, said } = load(each, { served: 'in' });
      return said.replace(root, '');
    });
    expect(missing).toContain('outside the served folder');
    expect(present).toBe(missing);
  });
});

describe('a module that no description lists', () => {
  const BAG = 'module Bag where\nnewtype Bag = B [Bool]\ntype Sack = Bag\nprop_empty (B xs) = null xs\n';
  const instance = (type = 'Bag', from = 'Bag') =>
    `import ${from}\nimport Test.QuickCheck\ninstance Arbitrary ${type} where arbitrary = pure (B [])\n`;
  const HPACK =
    'name: p\nlibrary:\n  source-dirs: code\ntests:\n  t:\n    main: Spec.hs\n    source-dirs: t\n';

  it.each([
    ['beside the file', { 'Spec.hs': instance(), 'Bag.hs': BAG }],
    ['in a folder of tests', { 'test/Gen/Bags.hs': instance(), 'Bag.hs': BAG }],
    ['in a folder of tests beside src', { 'test/Spec.hs': instance(), 'src/Bag.hs': BAG }],
    ['that hpack finds', { 'package.yaml': HPACK, 't/Gen/Bags.hs': instance(), 'code/Bag.hs': BAG }],
    ['by a synonym', { 'Spec.hs': instance('Sack'), 'Bag.hs': BAG }],
    ['by a splice', { 'Spec.hs': "import Bag\nimport Derive\nmakeArbitrary ''Bag\n", 'Bag.hs': BAG }],
    [
      'through another module',
      {
        'All.hs': 'module All (module Bag) where\nimport Bag',
        'Spec.hs': instance('Bag', 'All'),
        'Bag.hs': BAG,
      },
    ],
  ])('may hold a generator, %s', (_, files) => expect(load(files).statuses).toEqual(['unknown']));

  it('is left out of the revision if it does not import the file', () => {
    const { statuses, revision, root, said } = load({
      'Other.hs': instance('Bag', 'Elsewhere'),
      'Noise.hs': BINARY,
      'Bag.hs': BAG,
    });
    expect([statuses, said]).toEqual([['refuted'], '']);
    expect(revision.paths).not.toContain(join(root, 'Other.hs'));
  });

  it('is not looked at outside the served folder', () => {
    const files = { 'test/Spec.hs': instance(), 'out/Gen.hs': instance(), 'src/Bag.hs': BAG };
    const root = folderWith(files);
    symlinkSync(join(root, 'out'), join(root, 'src/test'), 'junction');
    expect(JSON.stringify(load(files, { root, served: 'src' }).revision)).not.toMatch(/Spec|Gen/);
  });

  it.each(['src/Spec.hs', 'test/Spec.hs'])('may, as %s, apply a helper', (user) => {
    const files = {
      [user]: 'import Util\nprop_a n = same n n\n',
      'src/Util.hs': 'module Util where\nimport Test.QuickCheck\nsame a b = a === (b :: Int)\n',
    };
    expect(load(files).statuses).toEqual([]);
  });
});

it.each(['cabal.project', 'stack.yaml'])('finds a %s however far it is above the package', (name) => {
  const files = {
    'a/b/c/d/p.cabal': cabal(),
    'a/b/c/d/A.hs': 'data P = P ()\nprop = case P undefined of P _ -> True',
  };
  expect(load({ [name]: 'ghc-options: -XStrictData', ...files }).statuses).toEqual(['unsupported']);
  expect(load({ [name]: 'ghc-options: -Wall', ...files }).statuses).toEqual(['proved']);
});
