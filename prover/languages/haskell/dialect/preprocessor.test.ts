import { describe, expect, it } from 'vitest';
import { language, statuses, verdicts } from '../testing.ts';
import { STANDALONE } from './build.ts';
import { decide } from './conditions.ts';
import { Macros } from './macros.ts';
import { prepare } from './prepare.ts';

const cpp = (source) => language('CPP', source);

function output(source, files = {}) {
  const { lines, errors, dialect } = prepare('M.hs', cpp(source), [STANDALONE], {
    read: (path) => files[path],
  });
  expect([errors, dialect.refusal]).toEqual([[], undefined]);
  return lines
    .slice(1)
    .map(({ text }) => text)
    .join('\n');
}

describe('a condition', () => {
  it.each([
    ['__GLASGOW_HASKELL__ == 910', true],
    ['MIN_VERSION_base(4,20,0) && !MIN_VERSION_base (4,21,0)', true],
    ['MIN_VERSION_base(4,20,1)', undefined],
    ['MIN_VERSION_GLASGOW_HASKELL(9,4,0,0)', true],
    ['MIN_VERSION_containers(0,5,0)', true],
    ['MIN_VERSION_QuickCheck(2,14,0)', undefined],
    ['defined(MIN_VERSION_base) && !defined __HUGS__ && !DEBUG', true],
    ['defined(mingw32_HOST_OS)', undefined],
    ['defined(linux_HOST_OS) || 1', true],
    ['0 && x86_64_HOST_ARCH', false],
    ['1 + 2 * 3 == 7 && 010 == 8 && 0x10 >> 2 == 4 && (0 ? 0 : -7 / 2) == -3', true],
    ['defined(PROFILING)', undefined],
    ['defined(__has_include)', undefined],
    ['1 / 0', undefined],
    ['-1 < 0u', undefined],
    ['1 1', undefined],
  ])('%s is %s', (condition, truth) => expect(decide(condition, new Macros([STANDALONE], []))).toBe(truth));
});

describe('the text', () => {
  it.each([
    ['#if 0\na\n#elif 1\nb\n#else\nc\n#endif', 'b'],
    ['#if 0\n#if 1\na\n#else\nb\n#endif\n#define c d\n#endif\nc', 'c'],
    ['#define A 1\n#undef A\n#ifndef A\nA\n#endif', 'A'],
    ['#define F(x,y) (x - y)\n#define G(x) F(x, 1)\nG((a,b)) G', '((a,b) -  1) G'],
    ['#define F(x,y) x+y\nF(a,\nb)', 'a+ b'],
    ['#define F(x) x\nF\n\n/* a */\n/* b */(c)', 'c'],
    ['#define F(x,y) x+y\nF(a,\n\nb)\nF\n\nc', 'a+  b\nF\n\nc'],
    ['#define A 1\n"A" A f\' A', '"A" 1 f\' A'],
    ['#define S(x) "x"\n#define J(x) x/**/s\nS(a) J(b)', '"a" bs'],
    ['a /* b\n#if 0\n*/ c \\\nd', 'a  c d'],
    ['#define A 1\r\nA\r\nA', '1\n1'],
  ])('%j becomes %j', (source, expected) => expect(output(source)).toBe(expected));

  it('takes in a header, which may include another beside it', () => {
    const files = {
      'inc/a.h': '#include "b.h"\nx = B',
      'inc/b.h': '#include <MachDeps.h>\n#define B WORD_SIZE_IN_BITS',
    };
    expect(output('#include "inc/a.h"', files)).toBe('x = 64');
  });
});

describe('what is left out has no effect', () => {
  it.each([
    ['an import', '#if 0\nimport Prelude hiding (not)\n#endif\nprop = not False'],
    ['a pragma', '#if 0\n{-# LANGUAGE Strict #-}\n#endif\nprop = const True undefined'],
    ['a default', '#ifdef SMALL\ndefault (Int)\n#endif\nprop = 2 ^ 70 > 0'],
    [
      'a macro of an option',
      '{-# OPTIONS_GHC -DN=3 #-}\n#if N != 3\nprop = False\n#else\nprop = N > 2\n#endif',
    ],
  ])('%s', (_, source) => expect(statuses(cpp(source))).toBe('proved'));
});

describe('what depends on an undecided condition is unsupported, and nothing else', () => {
  const perhaps = (text) => `#ifdef darwin_HOST_OS\n${text}\n#endif\n`;

  it.each([
    ['an equation', `${perhaps('f True = False')}f _ = True\nprop = f True`],
    ['a signature', `${perhaps('n :: Int')}n = 2 ^ 70\nprop = n > 0`],
    ['a use that fixes a type', `n = 2 ^ 70\n${perhaps('m = n :: Int')}prop = n > 0`],
    ['a default', `${perhaps('default (Int)')}prop = 2 ^ 70 > 0`],
    ['a fixity', `a % b = a - b :: Int\n${perhaps('infixr 5 %')}prop = (3 % 2 % 1) == 0`],
    [
      'the fixity of a constructor',
      `data T = T :+ T | L deriving Eq\n${perhaps('infixr 5 :+')}prop = (L :+ L :+ L) == ((L :+ L) :+ L)`,
    ],
    ['the end of an equation', `f = True\n${perhaps('g :: Bool\ng = True')}  && False\nprop = f`],
    ['a guard', `f x\n${perhaps('  | x = False')}  | otherwise = True\nprop = f True`],
    ['the end of a declaration', `a = True\n${perhaps('b = True')}  && False\nprop = a`],
    ['a constructor', `data T = A\n${perhaps('  | B')}prop t = case t of { A -> True; _ -> False }`],
    ['a macro', `${perhaps('#define yes False')}prop = let yes = True in yes`],
    [
      'an extension',
      `${perhaps('{-# LANGUAGE StrictData #-}')}data P = P Bool\nprop = case P undefined of P _ -> True`,
    ],
    ['an import', `${perhaps('import Data.List (sort)')}prop = sort [()] == [()]`],
    [
      'an overlapping instance',
      `class C a where { c :: a -> Bool }\ninstance C [a] where { c _ = True }\n${perhaps('instance {-# OVERLAPPING #-} C [()] where { c _ = False }')}prop = c [()]`,
    ],
  ])('%s', (_, source) =>
    expect(statuses(cpp(`${source}\nprop_other b = b || not b`))).toBe('unsupported, proved'),
  );

  it('an export', () => {
    const other = cpp(`module O (a,\n${perhaps('  b')} ) where\na = True\nb = True`);
    expect(statuses({ 'M.hs': 'import O\nprop_a = a\nprop_b = b', 'O.hs': other })).toBe(
      'proved, unsupported',
    );
  });

  it.each(['TABLES_NEXT_TO_CODE', 'USE_LARGE_ADDRESS_SPACE', 'x86_64_unknown_linux_HOST'])(
    '%s after a header of GHC',
    (name) =>
      expect(
        statuses(
          cpp(
            `#include "MachDeps.h"\n#ifndef ${name}\nprop = True\n#endif\n#ifndef DEBUG\nprop_other = True\n#endif`,
          ),
        ),
      ).toBe('unsupported, proved'),
  );

  it('names the condition', () =>
    expect(verdicts(cpp(perhaps('prop = True')))).toEqual([
      expect.stringContaining('`#ifdef darwin_HOST_OS` on line 2'),
    ]));

  it.each([
    ['a header that is missing', '#include "config.h"\nprop = True'],
    ['a comment that may not be one', `f True = True\n${perhaps('{-')}f _ = False\n-- -}\nprop = f True`],
    [
      'a macro that may be any declaration',
      `${perhaps('#define MORE f True = False')}MORE\nf _ = True\nprop = f True`,
    ],
    ['a macro that calls itself', '#define yes yes\nprop = yes where yes = True'],
    ['a hidden Prelude', `${perhaps('import Prelude hiding (not)')}prop = not False`],
  ])('%s may cost everything', (_, source) => expect(statuses(cpp(source))).toBe('unsupported'));
});

describe('an error', () => {
  it.each([
    [cpp('#if 1\nprop = True'), 2],
    [cpp('prop = True\n#endif'), 3],
    ['#if 1\nprop = True\n#endif', 1],
  ])('in %j has its line', (source, line) => expect(statuses(source)).toBe(`error on ${line}, unsupported`));

  it('keeps the line that it has in the file', () =>
    expect(statuses(cpp('#define A \\\n  1\n/*\n*/\nx = nothing'))).toBe('error on 6'));
});

describe('a literate script', () => {
  const script = (text) => statuses({ 'M.lhs': text });

  it.each([
    [
      'an indented start of a block',
      '  \\begin{code}  \nf True = False\n\\end{code}\n\\begin{code}\nf _ = True\n\\end{code}',
      'refuted',
    ],
    [
      'a start with more on its line',
      '\\begin{code} no\nf True = False\n\\end{code}\n\\begin{code}\nf _ = True\n\\end{code}',
      'proved',
    ],
    [
      'a directive outside the code',
      '\\begin{code}\n{-# LANGUAGE CPP #-}\n\\end{code}\n#if 0\n\\begin{code}\nf True = False\n\\end{code}\n#endif\n\\begin{code}\nf _ = True\n\\end{code}',
      'proved',
    ],
  ])('with %s', (_, text, status) =>
    expect(script(`${text}\n\\begin{code}\nprop = f True\n\\end{code}`)).toBe(status),
  );

  it('has tab stops every eight bytes', () => expect(script('> prop = "é\t" == "é    "')).toBe('proved'));

  it('needs a blank line between prose and code', () =>
    expect(script('> f True = True\nf False = False\n\n> prop = f True\n> prop_other = True')).toBe(
      'error on 1, unsupported, proved',
    ));
});
