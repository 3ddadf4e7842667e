/** Which file an import names, what a theory has of its parents, and what is left where one cannot be read. */
import { describe, expect, it } from 'vitest';
import { loadFile } from '../../index.ts';
import { Importer } from './imports.ts';
import { complaints, readings, statuses } from './testing.ts';

const lemmas = (...texts: string[]) => texts.map((text) => `lemma "${text}" sorry`).join('\n');
const theory = (name: string, imports: string, text = '') =>
  `theory ${name} imports ${imports} begin\n${text}\nend`;
const constant = (value: number, name = 'c') => `definition ${name} :: nat where "${name} = ${value}"`;

describe('an import is the file', () => {
  const ROOT =
    'session Base in base = HOL + directories more theories A\nsession "My-Work" = Base + theories T';
  const FILES = {
    'top/ROOT': ROOT,
    'top/ROOTS': '# Other sessions\nextra',
    'top/extra/ROOT': 'session Extra = HOL + directories "../work" theories D',
    'top/src/Pure/Pure.thy': '',
    ...Object.fromEntries(
      [
        'top/A',
        'top/base/A',
        'top/work/A',
        'top/base/more/B',
        'top/src/HOL/IMP/A',
        'lib/HOL/Extra/A',
        'lib/C',
        'top/extra/D',
      ].map((path) => [`${path}.thy`, theory(path.slice(-1), 'Main')]),
    ),
  };
  const found = (name: string, includeDirs = []) => {
    const read = (path) => FILES[new URL(path, 'file:///').pathname.slice(1)];
    return new Importer({ read, includeDirs }, 'top/work/T.thy').locate(name);
  };

  it.each([
    ['A', [], 'top/work/A.thy'],
    ['../base/A', [], 'top/work/../base/A.thy'],
    ['C', ['lib'], 'lib/C.thy'],
    ['Base.A', [], 'top/base/A.thy'],
    ['Base.B', [], 'top/base/more/B.thy'],
    ['Extra.D', [], 'top/extra/D.thy'],
    ['D', [], 'top/extra/D.thy'],
    ['My-Work.A', [], 'top/A.thy'],
    ['~~/src/HOL/IMP/A', [], 'top/src/HOL/IMP/A.thy'],
    ['HOL-Extra.A', ['lib/HOL/Extra'], 'lib/HOL/Extra/A.thy'],
  ])('%s with the folders %j', (name, dirs, path) => expect(found(name, dirs)).toBe(path));

  it.each(['Other.A', 'HOL-IMP.A', '~~/A/A', '$AFP/A', 'HOL.A'])(
    'and %s is none that has its base name',
    (name) => expect(found(name, ['top/work', 'top'])).toBeUndefined(),
  );
});

describe('parents are merged as Isabelle merges them', () => {
  const FILES = Object.fromEntries(
    [
      ['One', 'Main', constant(1)],
      ['Two', 'Main', constant(2)],
      ['Over', 'One', ''],
      ['Plain', 'Main', ''],
      ['Hides', 'Main', 'hide_const (open) length no_notation comp (infixl "o" 55)'],
      ['Replaces', 'Main', `hide_const length lexn ${constant(3, 'length')} ${constant(4, 'lexn')}`],
      ['Defines', 'Main', `${constant(5, 'length')} ${constant(6, 'root')} datatype rat = R`],
    ].map(([name, imports, text]) => [`${name}.thy`, theory(name, imports, text)]),
  );

  it.each([
    ['One Two', 'c = 2', 'proved'],
    ['Two One', 'c = 1', 'proved'],
    ['Over Two One', 'c = 2', 'proved'],
    ['One Two Over', 'c = 1', 'proved'],
    ['Hides Main', 'length [] = (0::nat)', 'refuted'],
    ['Hides Plain', 'length [] = (0::nat)', 'proved'],
    ['Plain Hides', '(Suc o Suc) 0 = 2', 'proved'],
    ['Hides', 'o = (1::nat)', 'refuted'],
    ['Defines Plain', 'length = 5', 'proved'],
    ['Replaces Plain', 'length [] = 0', 'proved'],
    ['Plain Replaces', 'length = 3', 'proved'],
    ['Replaces Plain', 'lexn = lexn', 'unsupported'],
    ['Complex_Main Defines', 'root = 6', 'proved'],
    ['Defines Complex_Main', '(x::rat) = y', 'unsupported'],
    ['Defines Complex_Main', 'root = root', 'unsupported'],
  ])('under %s, %s is %s', (imports, text, status) =>
    expect(statuses(theory('T', imports, lemmas(text)), FILES)).toEqual([status]),
  );
});

it('an import that is not found may have changed any name and any notation', () => {
  const files = { 'A.thy': theory('A', 'Elsewhere') };
  const text = theory('T', 'A Main', lemmas('xs @ [] = xs', 'K ≠ L', '∀x::bool. x ∨ ¬ x'));
  expect(complaints(text, files)).toEqual([
    expect.stringMatching(/^1 warning: the theory Elsewhere was not found/),
  ]);
  expect(statuses(text, files)).toEqual(['unsupported', 'unsupported', 'unsupported']);
});

it('an import in other capitals is taken for the one file that has its letters', () => {
  const files = {
    'T.thy': theory('T', 'Bigstep', lemmas('c = 1')),
    'BigStep.thy': theory('BigStep', 'Main', constant(1)),
  };
  const said = (theories) => {
    const listingAt = () => ({ name: '', folders: [], imports: {}, theories });
    return loadFile('T.thy', { read: (path) => files[path], includeDirs: [], listingAt }).diagnostics[0]
      .message;
  };
  expect(said(['BigStep', 'T'])).toBe('this is taken for BigStep, as its file spells it');
  expect(said(['BigStep', 'BIGSTEP'])).toMatch(/was not found/);
});

it.each([
  ['"HOL-Library.Code_Target_Numeral"', 'Suc n ≠ 0', 'natural = natural'],
  ['"~~/src/HOL/Library/Code_Binary_Nat"', 'Suc n ≠ 0', 'dup = dup'],
  ['"HOL-Library.LaTeXsugar"', 'x ⋅ xs ≠ [] ∧ y ∉ ∅', 'mbox x = x'],
  ['"HOL-Library.OptionalSugar"', 'fst (a, b, c) = a', 'DUMMY = DUMMY'],
])('%s needs no installation, and costs only what uses its constants', (name, ...texts) =>
  expect(statuses(theory('T', name, lemmas(...texts, 'x = y')))).toEqual([
    'proved',
    'unsupported',
    'refuted',
  ]),
);

it.each([
  [String.raw`Sign.add_const_constraint (\<^const_name>‹c›, SOME \<^typ>‹nat›)`, 'proved'],
  ['fold Sign.add_const_constraint [(@{const_name c}, NONE)]', 'proved'],
  ['fold Sign.add_const_constraint [(@{const_name rev}, NONE)]', 'unsupported'],
  ['Sign.add_const_constraint (@{const_name c}, NONE) #> Sign.add_path "p"', 'unsupported'],
])('after the setup %s, a lemma without the constant is %s', (code, status) =>
  expect(statuses(`${constant(1)} setup ‹${code}› ${lemmas('c = 1', 'rev [] = []')}`)).toEqual([
    'unsupported',
    status,
  ]),
);

describe('a part of Main', () => {
  it.each([
    ['HOL.HOL', 'P ∨ ¬ P', true],
    ['HOL.HOL', 'id x = x', false],
    ['HOL.HOL', 'f o g = h', false],
    ['HOL.Nat', 'Suc n ≠ 0', true],
    ['HOL.Nat', 'tl x = x', false],
    ['HOL.Nat', 'n div 1 = n', false],
    ['HOL.Nat HOL.List', 'tl [x] = []', true],
    ['HOL.List', 'sum_list [x] = x', false],
    ['HOL.List', 'Shift = Shift', false],
    ['HOL.Nat Main', 'sum_list [x] = x', true],
    ['"~~/src/HOL/Main"', 'sum_list [x] = x', true],
    ['HOL.Real', 'sum_list [x] = x', true],
    ['Pure', 'P ⟹ P', false],
  ])('under %s, whether %s is read: %s', (imports, text, isRead) =>
    expect(readings(theory('T', imports, lemmas(text)))).toEqual([isRead]),
  );

  it("leaves the notation of lists to the theory's own", () => {
    const text = `datatype 'a seq = E ("[]") | C 'a "'a seq" (infixr "#" 65) ${lemmas('x # xs ≠ []')}`;
    expect(statuses(theory('T', 'HOL.BNF_Least_Fixpoint', text))).toEqual(['proved']);
  });

  it('is not merged with the whole', () => {
    const files = { 'A.thy': theory('A', 'HOL.Nat', constant(0, 'rev')) };
    expect(statuses(theory('T', 'A Main', lemmas('rev = rev')), files)).toEqual(['unsupported']);
  });
});
