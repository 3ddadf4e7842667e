/** Sources as people save and paste them, and sources past the limits. */
import { posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { decode } from '../main/files/encoding.ts';
import { loadFile } from './index.ts';
import { outcomeWithin } from './testing.ts';

const times = (count, piece, separator = '') =>
  Array.from({ length: count }, (_, i) => piece(i)).join(separator);
const theory = (body, name = 'A', imports = 'Main') =>
  `theory ${name} imports ${imports} begin\n${body}\nend\n`;

/** The errors of the first file, or else the verdict of each property with its reason. */
function results(files) {
  const file = loadFile(Object.keys(files)[0], {
    read: (path) => files[posix.normalize(path)],
    includeDirs: [],
  });
  const errors = file.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) return errors.map(({ file, line, message }) => `${file}:${line}: ${message}`);
  return file.properties.map(({ name }) => {
    const { verdict } = outcomeWithin(file.prepare(name), 5000);
    return verdict.reason ? `${verdict.status}: ${verdict.reason}` : verdict.status;
  });
}

const HASKELL = 'flop x = case x of\n  True -> False\n  False -> True\nprop_a x = flop (flop x) == x\n';

describe.each([
  ['a é/A.hs', `-- café\n${HASKELL}`],
  ['a é/A.lhs', `café\n\n${HASKELL.replace(/^(?=.)/gm, '> ')}`],
  ['a é/A.thy', theory('(* café *)\nfun flop where\n  "flop x = (~ x)"\nlemma "flop (flop x) = x" by simp')],
  [
    'a é/A.smt2',
    '; café\n(define-fun flop ((x Bool)) Bool\n  (not x))\n(prove (forall ((x Bool)) (= (flop (flop x)) x)))\n',
  ],
])('%s', (path, text) => {
  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252 in a comment', Buffer.from(text, 'latin1')],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['tabs', Buffer.from(text.replace(/ {2,}/g, '\t'))],
    ['no final newline', Buffer.from(text.trimEnd())],
    ['Unicode names', Buffer.from(text.replaceAll('flop', 'größe_ж'))],
    ['non-breaking spaces', Buffer.from(text.replaceAll(' ', '\u00a0'))],
  ])('is proved with %s', (_, bytes) => expect(results({ [path]: decode(bytes) })).toEqual(['proved']));

  it('has an invisible character named', () => {
    const [error] = results({ [path]: text.replace('flop', 'fl\u200bop') });
    expect(error).toMatch(/Column \d+ has an invisible character \(U\+200B\): delete it/);
  });
});

it.each([
  ['A.hs', 's = “a”', 'Column 5 has a curly quote (U+201C): write " instead'],
  ['A.hs', 'c = ‘a’', "Column 5 has a curly quote (U+2018): write ' instead"],
  ['A.thy', theory('lemma a: “x = x” by simp'), 'Column 10 has a curly quote (U+201C)'],
  ['A.smt2', '(prove (< (− 1) 0))', 'Column 12 has a typographic dash (U+2212)'],
])('what was pasted into %s is named', (path, text, note) =>
  expect(results({ [path]: text })[0]).toContain(note),
);

describe('bytes that are not UTF-8', () => {
  const saved = (path, text) => results({ [path]: decode(Buffer.from(text, 'latin1')) });

  it.each([
    ['A.hs', "prop_a = 'é' == 'è'"],
    ['A.hs', 'prop_a = "é" == "è"'],
    ['A.hs', 'prop_a x = x × x == x ÷ x where a × b = a && b'],
    ['A.thy', theory(`lemma "''é'' = ''è''" oops`)],
    ['A.thy', theory('definition d (infix "÷" 60) where "d x y = (x & y)" lemma "(x × y) = d x y" oops')],
    ['A.smt2', '(declare-const |é| Int) (prove (= |é| |è|))'],
    ['A.smt2', '(prove (forall ((é Int) (b Int)) (= é è)))'],
  ])('are an error in the code of %s: %s', (path, text) =>
    expect(saved(path, text)[0]).toMatch(
      /Column \d+ has a byte that is not UTF-8 .*: save the file as UTF-8/,
    ),
  );

  it.each([
    ['A.hs', '{- é -}\n--\x93é\x94\nprop_a x = x || not x -- é'],
    ['A.thy', theory('section "é" text \\<open>é\\<close> lemma "x (* é *) = x" oops')],
    ['A.smt2', '(set-info :source |é|) (set-info :author "é") (echo "é") (prove (= 1 1))'],
  ])('mean nothing in the comments of %s', (path, text) => expect(saved(path, text)).toEqual(['proved']));
});

it('a measure of a function without arguments is passed over', () => {
  const text = theory('consts f :: "nat => nat" recdef f "measure id" "f = id" lemma "f 0 = 0" oops');
  expect(results({ 'A.thy': text })).toEqual(['proved']);
});

describe('imports', () => {
  it('that form a cycle are an error, by whatever route', () => {
    expect(results({ 'A.hs': 'module A where\nimport B', 'B.hs': 'module B where\nimport A' })).toEqual([
      'B.hs:2: The imports of A lead back to it',
    ]);
    expect(results({ 'd/A.thy': theory('', 'A', '"../d/A"') })).toEqual([
      'd/A.thy:1: ../d/A imports this theory in turn',
    ]);
  });

  it('of a broken theory are no cycle', () => {
    const files = { 'A.thy': theory('', 'A', 'B C'), 'B.thy': theory('', 'B', 'C'), 'C.thy': '(*' };
    expect(results(files)).toEqual(['C.thy:1: this comment is never closed']);
  });

  it.each([
    ['hs', (name, imports) => `module ${name} where\n${imports.map((each) => `import ${each}\n`).join('')}`],
    ['thy', (name, imports) => theory('', name, ['Main', ...imports].join(' '))],
  ])('of more than 2,000 .%s files are refused', (extension, source) => {
    const names = Array.from({ length: 2001 }, (_, i) => `M${i}`);
    const files = [['A', source('A', names)], ...names.map((name) => [name, source(name, [])])];
    expect(results(Object.fromEntries(files.map(([name, text]) => [`${name}.${extension}`, text])))).toEqual([
      expect.stringMatching(/^A\.\w+:\d+: the program has more than 2,000 imported files/),
    ]);
  });
});

describe('past a limit', () => {
  const DIGITS = '7'.repeat(10_001);
  const PAIR = '(declare-datatype P (par (a b) ((p (l a) (r b)))))';
  const nested = (open, inner) => open.repeat(50_000) + inner + ')'.repeat(50_000);

  it.each(
    [
      ['A.hs', `prop = ${DIGITS} > 0`, /:1: this number has more than 10,000 digits/],
      ['A.thy', theory(`lemma "${DIGITS} > 0" oops`), /:2: this number has more than 10,000 digits/],
      ['A.smt2', `(prove (> ${DIGITS} 0))`, /:1: this number has more than 10,000 digits/],
      ['A.hs', `prop = ${nested('(', 'True')}`, /:1: This is nested too deeply/],
      ['A.thy', theory(`lemma "${nested('(', 'x')}" oops`), /:2: this command is nested too deeply/],
      [
        'A.hs',
        `type T0 = Bool\n${times(40, (i) => `type T${i + 1} = (T${i}, T${i})\n`)}prop x = (x :: T40) == x`,
        /^unsupported: in T13, a type has more than 10,000 parts \(A.hs:14:1\)/,
      ],
      [
        'A.hs',
        `f0 x = (x, x)\n${times(9, (i) => `f${i + 1} x = f${i} (f${i} x)\n`)}prop = null [f9 ()]`,
        /^unsupported: in f4, a type has more/,
      ],
      [
        'A.thy',
        theory(`type_synonym t0 = bool\n${times(40, (i) => `type_synonym t${i + 1} = "t${i} * t${i}"\n`)}`),
        /:15: in this command, a type has more/,
      ],
      [
        'A.smt2',
        `${PAIR}(define-sort T0 () Int)\n${times(40, (i) => `(define-sort T${i + 1} () (P T${i} T${i}))\n`)}`,
        /:14: in this command, a type has more/,
      ],
      [
        'A.thy',
        theory(
          `abbreviation "a0 == True"\n${times(40, (i) => `abbreviation "a${i + 1} == a${i} & a${i}"\n`)}`,
        ),
        /:17: in this command, an abbreviation has more than 100,000 parts/,
      ],
      [
        'A.smt2',
        `(prove (distinct ${times(101, String, ' ')}))`,
        /^unsupported: distinct has more than 100 arguments \(A.smt2:1:/,
      ],
    ].map(([path, text, message]) => [path, message, text]),
  )('%s gets %s', (path, message, text) => {
    expect(results({ [path]: text })[0]).toMatch(message);
  });

  it('errors are cut off', () => {
    const errors = results({ 'A.hs': 'f = =\n'.repeat(500) });
    expect(errors.slice(100)).toEqual(['A.hs:101: this error and the later ones are not shown']);
  });
});

describe('what would take exponential time if it were read naively', () => {
  it('an unclosed string of escapes', () => {
    expect(results({ 'A.hs': `s = "${'\\123'.repeat(60)}` })).toEqual([expect.stringMatching(/not closed/)]);
  });

  it('a sort that applies another twice', () => {
    const sorts = times(60, (i) => `(define-sort F${i + 1} (a) (F${i} (F${i} a)))`);
    const text = `(define-sort F0 (a) a)${sorts}(prove (forall ((x (F60 Int))) (<= x x)))`;
    expect(results({ 'A.smt2': text })).toEqual(['proved']);
  });
});
