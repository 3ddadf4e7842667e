import { describe, expect, it } from 'vitest';
import { isWithin, parseRange, series } from '../dialect/versions.ts';
import { language, statuses, verdicts } from '../testing.ts';

/** Proved where fields are lazy, and refuted where they are strict. */
const LAZY = 'module M where\ndata P = P Bool\nprop = case P undefined of P _ -> True';
const STRICT = 'default-extensions: StrictData';
const library = (fields) =>
  `library\n  hs-source-dirs: src\n  exposed-modules: M\n${fields.replace(/^/gm, '  ')}\n`;
const HEAD = 'cabal-version: 3.0\nname: p\n';
const described = (text, more = {}) => statuses({ 'src/M.hs': LAZY, 'p.cabal': HEAD + text, ...more });

describe('the extensions of a component', () => {
  it.each([
    ['a field', library(STRICT), 'refuted'],
    [
      'a field in capitals, over lines',
      library('Default-Extensions:\n  -- none\n  CPP,\n  StrictData'),
      'refuted',
    ],
    ['the old field', library('extensions: StrictData'), 'refuted'],
    ['an option', library('ghc-options: -Wall "-XStrictData"'), 'refuted'],
    ['those that it only lists', library('other-extensions: StrictData'), 'proved'],
    ['those of another', `${library('')}executable e\n  main-is: E.hs\n  ${STRICT}`, 'proved'],
    [
      'nested common stanzas',
      `common a\n  ${STRICT}\ncommon b\n  import: a\nlibrary\n  import: b\n  hs-source-dirs: src`,
      'refuted',
    ],
    [
      'braces',
      `library {\n hs-source-dirs: src\n if false { ghc-options: -O } else {\n ${STRICT}\n }\n}`,
      'refuted',
    ],
    ['Windows line ends', library(STRICT).replaceAll('\n', '\r\n'), 'refuted'],
    ['a condition on GHC', library(`if impl(ghc >= 8) && !impl(ghcjs)\n  ${STRICT}`), 'refuted'],
    ['an elif', library(`if impl(ghc < 9.10)\n  ghc-options: -O\nelif true\n  ${STRICT}`), 'refuted'],
    [
      'a conditional, after the plain fields',
      library(`if true\n  default-extensions: NoStrictData\n${STRICT}`),
      'proved',
    ],
    ['a flag that is off', `flag f\n  default: False\n${library(`if flag(f)\n  ${STRICT}`)}`, 'proved'],
    ['a flag that is on', `flag F\n${library(`if flag(f)\n  ${STRICT}`)}`, 'refuted'],
    [
      'a flag for older compilers',
      `flag f\n${library(`if flag(f)\n  ${STRICT}\nelse\n  build-depends: containers < 0.4`)}`,
      'refuted',
    ],
    [
      'a flag that the solver sets',
      `flag f\n${library(`if flag(f)\n  ${STRICT}\nelse\n  build-depends: old`)}`,
      'unsupported',
    ],
    ['a condition on the machine', library(`if os(windows)\n  ${STRICT}`), 'unsupported'],
    [
      'two components that disagree',
      `${library('')}test-suite t\n  hs-source-dirs: src\n  other-modules: M\n  ${STRICT}`,
      'unsupported',
    ],
    [
      'the oldest form of executable',
      `build-depends: base\nhs-source-dirs: src\nexecutable: e\n${STRICT}`,
      'unsupported',
    ],
    ['a plugin', library('ghc-options: -fplugin=P'), 'unsupported'],
    ['a description that cannot be read', 'library {\n', 'unsupported'],
  ])('%s', (_, text, status) => expect(described(text)).toBe(status));

  const common = `common c\n  ${STRICT}\nlibrary\n  import: c\n  hs-source-dirs: src`;
  const conditionalImport = `common c\n  ${STRICT}\n${library('if true\n  import: c')}`;
  it.each([
    ['>=1.8', library(STRICT), 'unsupported'],
    ['>= 1.10', library(STRICT), 'refuted'],
    ['>=1.10', common, 'unsupported'],
    ['2.2', common, 'refuted'],
    ['2.4', conditionalImport, 'unsupported'],
    ['3.0', conditionalImport, 'refuted'],
    ['2.0', library(`if false\n  ghc-options: -w\nelif true\n  ${STRICT}\nelse\n  ${STRICT}`), 'unsupported'],
    ['3.0', library(`if false\n  ghc-options: -w\nghc-options: -w\nelse\n  ${STRICT}`), 'unsupported'],
  ])('are sure only if the format %s has all of %j', (version, text, status) =>
    expect(described('', { 'p.cabal': `cabal-version: ${version}\n${text}` })).toBe(status),
  );

  it.each([
    [`#!/usr/bin/env cabal\n{- cabal:\nbuild-depends: base\n${STRICT}\n-}`, 'refuted'],
    [`{- cabal:\r\n  build-depends: base\r\n  ${STRICT}\r\n-}\r`, 'refuted'],
    ['{- cabal:\nbuild-depends: base\n-}', 'proved'],
    ['#!/usr/bin/env -S runghc -XStrictData', 'unsupported'],
    ['-- stack script --resolver lts-24.0 --ghc-options -XStrictData', 'unsupported'],
    ['{- stack script\n  --ghc-options "-XStrictData"\n-}', 'unsupported'],
    ['#!/usr/bin/env stack\n-- stack script --resolver lts-24.0', 'proved'],
  ])('come from the head of a script, %j', (head, status) =>
    expect(statuses(`${head}\n${LAZY}`)).toBe(status),
  );

  it.each([
    ['TemplateHaskell, NoImplicitPrelude', 'proved'],
    ['MultilineStrings', 'unsupported'],
  ])('may depend on whether GHC has %s', (names, status) =>
    expect(
      described(`flag f\n${library(`if flag(f)\n  other-extensions: ${names}\nelse\n  ${STRICT}`)}`),
    ).toBe(status),
  );

  it('give way to the pragmas of the module', () =>
    expect(described(library(STRICT), { 'src/M.hs': language('NoStrictData', LAZY) })).toBe('proved'));

  it.each([
    ['flags: +f', `flag f\n  default: False\n  manual: True\n${library(`if flag(f)\n  ${STRICT}`)}`],
    ['package p\n  ghc-options: -XStrictData', library('')],
  ])('may be changed by the project with %j', (project, text) =>
    expect(described(text, { 'cabal.project': project })).toBe('unsupported'),
  );

  it.each([
    ['ghc-options: -XStrictData', 'unsupported'],
    ['import: ../cabal.project', 'proved'],
  ])('follow the imports of the project to %j', (last, status) =>
    expect(
      described(library(''), {
        'cabal.project': 'import: https://example.invalid/cabal.config\r\nimport: config/a.project\r\n',
        'config/a.project': 'if os(linux)\n  import: b.project',
        'config/b.project': last,
      }),
    ).toBe(status),
  );

  it.each([
    ['default-extensions: [StrictData]\nlibrary:\n  source-dirs: src', 'refuted'],
    [
      'library:\n  source-dirs: src\ntests:\n  t:\n    source-dirs: test\n    default-extensions: StrictData',
      'proved',
    ],
    [
      'library:\n  source-dirs: src\n  when:\n  - condition: false\n    then: {}\n    else: {ghc-options: -XStrictData}',
      'proved',
    ],
    [
      'library:\n  source-dirs: src\n  when:\n  - condition: impl(ghcjs)\n    then: {}\n    else: {ghc-options: -XStrictData}',
      'refuted',
    ],
    ['library:\n  hs-source-dirs: src\n  default-extensions: StrictData', 'refuted'],
    [
      `flags:\n  f: {default: no, manual: yes}\nlibrary:\n  source-dirs: src\n  when: {condition: "!flag(f)", ${STRICT}}`,
      'refuted',
    ],
    ['defaults: some/where@1\nlibrary:\n  source-dirs: src', 'unsupported'],
    ['library: &a\n  when: *a', 'unsupported'],
    ['library: [', 'unsupported'],
  ])('come from a package.yaml with %j', (text, status) =>
    expect(statuses({ 'src/M.hs': LAZY, 'package.yaml': text })).toBe(status),
  );

  it.each([
    ['', 'refuted'],
    ['default-language: GHC2021', 'proved'],
    ['language: Haskell2010\ndefault-language: GHC2021', 'refuted'],
  ])('have the edition of a package.yaml with %j', (text, status) =>
    expect(
      statuses({
        'src/M.hs': 'prop = const const 0b1 True False\nb1 = id',
        'package.yaml': `${text}\nlibrary:\n  source-dirs: src`,
      }),
    ).toBe(status),
  );

  it('come from a package further up, if the nearest does not hold the file', () =>
    expect(
      statuses({
        'in/M.hs': LAZY,
        'in/q.cabal': 'library\n  hs-source-dirs: other',
        'p.cabal': `${HEAD}library\n  hs-source-dirs: in\n  ${STRICT}`,
      }),
    ).toBe('refuted'));
});

describe('the preprocessor in a component', () => {
  const source = (condition) => language('CPP', `#if ${condition}\nprop = True\n#else\nprop = False\n#endif`);

  it.each([
    ['cpp-options: -DLEVEL=2', 'LEVEL == 2', 'proved'],
    ['if os(linux)\n  cpp-options: -DFAST', 'FAST', 'unsupported'],
    [
      'build-depends: base\nif os(linux)\n  build-depends: containers < 0.6',
      'MIN_VERSION_containers(0,5,0)',
      'proved',
    ],
    [
      'build-depends: base\nif os(linux)\n  build-depends: containers < 0.6',
      'MIN_VERSION_containers(0,6,0)',
      'unsupported',
    ],
    ['build-depends: base, QuickCheck ^>= 2.14', 'MIN_VERSION_QuickCheck(2,10,0)', 'proved'],
    ['build-depends: base, QuickCheck >= 2.8 && < 2.15', 'MIN_VERSION_QuickCheck(2,15,0)', 'refuted'],
    ['build-depends: base, QuickCheck >= 2.8', 'MIN_VERSION_QuickCheck(2,15,0)', 'unsupported'],
  ])('with %j takes %s', (fields, condition, status) =>
    expect(described(library(fields), { 'src/M.hs': source(condition) })).toBe(status),
  );

  it.each([
    ['allow-newer: all', 'QuickCheck < 2.15', 'MIN_VERSION_QuickCheck(2,15,0)', 'unsupported'],
    ['constraints: any.mtl ==2.2.2', 'mtl', 'MIN_VERSION_mtl(2,3,0)', 'unsupported'],
    ['extra-deps: [mtl-2.2.2]', 'mtl', 'MIN_VERSION_mtl(2,3,0)', 'unsupported'],
    ['constraints: mtl-compat ==0.2.2', 'mtl', 'MIN_VERSION_mtl(2,3,0)', 'proved'],
    ['allow-newer: base', 'base < 4.20', 'MIN_VERSION_base(4,20,0)', 'proved'],
  ])('in a project with %j and a dependency on %j takes %s', (project, dependency, condition, status) =>
    expect(
      described(library(`build-depends: base, ${dependency}`), {
        'src/M.hs': source(condition),
        'cabal.project': project,
      }),
    ).toBe(status),
  );

  it.each([
    ['executable e\n  build-depends: mtl >= 2', 'proved'],
    ['executable e\n  build-depends: mtl < 2.3', 'unsupported'],
    ['  if os(linux)\n    build-depends: mtl < 2.3', 'unsupported'],
  ])('has the library that comes with GHC, or perhaps another, beside %j', (rest, status) =>
    expect(
      described(`${library('build-depends: base, mtl')}\n${rest}`, {
        'src/M.hs': source('MIN_VERSION_mtl(2,3,0)'),
      }),
    ).toBe(status),
  );

  it.each([
    ['[base, QuickCheck >= 2.15]', 'dependencies: QuickCheck', 'unsupported'],
    ['[base, QuickCheck >= 2.15]', 'build-depends: QuickCheck < 2.15', 'refuted'],
    ['[base, QuickCheck >= 2.15]', 'when: {condition: true, dependencies: QuickCheck}', 'proved'],
    ['[base, QuickCheck >= 2.15, QuickCheck]', 'dependencies: mtl', 'unsupported'],
  ])('has the last bounds of a package.yaml with %s and then %j', (common, own, status) =>
    expect(
      statuses({
        'src/M.hs': source('MIN_VERSION_QuickCheck(2,15,0)'),
        'package.yaml': `dependencies: ${common}\nlibrary:\n  source-dirs: src\n  ${own}`,
      }),
    ).toBe(status),
  );

  it('may have any macro from a Setup.hs, which an old description need not mention', () =>
    expect(statuses({ 'src/M.hs': source('FAST'), 'p.cabal': `cabal-version: >=1.10\n${library('')}` })).toBe(
      'unsupported',
    ));

  it('finds the headers of the package', () =>
    expect(
      described(library('include-dirs: include\ndefault-extensions: CPP'), {
        'src/M.hs': '#include "p.h"\nprop = YES',
        'include/p.h': '#define YES True',
      }),
    ).toBe('proved'));
});

describe('an import', () => {
  const value = (name, text) => `module ${name} where\nvalue = ${text}`;
  const suite = (fields, source, more = {}) =>
    statuses({
      'test/T.hs': source,
      'p.cabal': `name: p
executable e
  hs-source-dirs: app
  other-modules: U
library
  hs-source-dirs: src
  exposed-modules: U, V
  other-modules: Data.List
test-suite t
  main-is: T.hs
  hs-source-dirs: test
${fields.replace(/^/gm, '  ')}`,
      'app/U.hs': value('U', '0'),
      'src/U.hs': value('U', '1'),
      'src/V.hs': 'module V where\nimport qualified U\ninner = U.value',
      'src/Data/List.hs': 'module Data.List where\nsort = id',
      ...more,
    });
  const OWN = { 'test/U.hs': value('U', '2') };

  it('means the module of the library that the component depends on', () =>
    expect(suite('build-depends: base, p', 'import U\nprop = value == 1')).toBe('proved'));

  it('means none of a component that it does not depend on', () =>
    expect(suite('build-depends: base', 'import U\nprop = value == 1')).toBe('unsupported'));

  it("means the component's own first, while the library keeps its own", () =>
    expect(suite('build-depends: base, p', 'import U\nimport V\nprop = (value, inner) == (2, 1)', OWN)).toBe(
      'proved',
    ));

  it('means no hidden module of the library', () =>
    expect(
      suite('build-depends: base, p', 'import Data.List\nprop = sort [True, False] == [False, True]'),
    ).toBe('proved'));

  it.each([
    ['"p" U', 'value == 1', 'proved'],
    ['"this" U', 'value == 2', 'proved'],
    ['"base" Data.Maybe', 'isJust (Just ())', 'proved'],
    ['"other" Data.Maybe', 'isJust (Just ())', 'unsupported'],
    ['"other" U', 'value == 2', 'unsupported'],
  ])('of %s follows the package that it names', (from, claim, status) =>
    expect(
      suite('build-depends: base, p', language('PackageImports', `import ${from}\nprop = ${claim}`), OWN),
    ).toBe(status),
  );

  it.each([
    'build-depends: base, relude\nmixins: base hiding (Prelude), relude (Relude as Prelude)',
    'build-depends: rerebase',
  ])('of the Prelude is not that of base with %j', (fields) =>
    expect(suite(fields, 'prop = not False')).toBe('unsupported'),
  );

  it('is unknown where the module is generated', () =>
    expect(suite('build-depends: base', 'import U\nprop = value == 2', { ...OWN, 'test/U.hsc': '' })).toBe(
      'unsupported',
    ));

  it('is unknown where the machine chooses among folders', () =>
    expect(
      suite(
        'if os(windows)\n  hs-source-dirs: app\nelse\n  hs-source-dirs: src',
        'import U\nprop = value == 1',
      ),
    ).toBe('unsupported'));

  it('means no module of another name beside the file', () =>
    expect(
      verdicts({
        'My/L.hs': 'module My.L where\nimport My.Prelude\nprop = not value',
        'My/Prelude.hs': value('My.Prelude', 'False'),
      }),
    ).toEqual(['proved']));

  it('from a file outside any component finds the library', () =>
    expect(
      verdicts({
        'examples/E.hs': 'import M\nprop = value',
        'p.cabal': library(''),
        'src/M.hs': value('M', 'True'),
      }),
    ).toEqual(['proved']));
});

describe('a range of versions', () => {
  it.each([
    ['>= 4.9 && < 5', true],
    ['== 4.20.*', true],
    ['^>= 4.19 || ^>= { 4.18, 4.20 }', true],
    ['> 4.20', undefined],
    ['<= 4.19.9 || (>= 4.21)', false],
    ['-any', true],
  ])('%s holds all of 4.20: %s', (text, truth) =>
    expect(isWithin(series([4, 20]), parseRange(text))).toBe(truth),
  );

  it.each(['>=', '4.2', '>= 1 &&', '(> 1'])('is not %j', (text) => expect(parseRange(text)).toBeUndefined());
});

it.each([
  ['default-extensions: Strict', 'prop = True', 'Strict, which comes from p.cabal, is'],
  ['default-extensions: Strict', language('Strict', 'prop = True'), 'Strict is'],
  [
    'ghc-options: -XMonadComprehensions',
    'prop = null [() | False]',
    'MonadComprehensions, which comes from p.cabal, is',
  ],
  ['default-language: GHC2024', 'prop = 0x1.8 > 0', 'HexFloatLiterals, which comes from p.cabal, is'],
  [
    'default-extensions: NoFieldSelectors',
    'data R = R { x :: Bool }\nprop = x (R True)',
    'NoFieldSelectors, which comes from p.cabal, is',
  ],
])('a reason says where an extension comes from: %s, %j', (fields, source, reason) =>
  expect(verdicts({ 'src/M.hs': source, 'p.cabal': HEAD + library(fields) })).toEqual([
    expect.stringContaining(`the extension ${reason} not covered`),
  ]),
);
