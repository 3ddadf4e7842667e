import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { core, errors, read } from '../fixtures.ts';
import { quoted, unescape } from './escapes.ts';
import { parseModule } from './parser.ts';

const tree = (source, file = 'M.hs') => {
  const { module, errors } = parseModule(file, source);
  expect(errors).toEqual([]);
  const hide = (key, value) => (key === 'place' ? undefined : typeof value === 'bigint' ? `${value}` : value);
  return JSON.stringify(module.declarations, hide);
};

describe('layout', () => {
  it.each([
    ['a block', 'f = let a = 1\n        b = 2\n    in a', 'f = let { a = 1; b = 2 } in a'],
    [
      'a block closed by a parse error',
      'f = (case x of A -> 1, let a = 1 in a)',
      'f = (case x of { A -> 1 }, let { a = 1 } in a)',
    ],
    [
      'a where in line with alternatives',
      'f = case x of\n  A -> y\n  where y = 1',
      'f = case x of { A -> y } where { y = 1 }',
    ],
    [
      'an if in line with statements',
      'f = do\n  if a\n  then b\n  else c\n  d',
      'f = do { if a then b else c; d }',
    ],
    ['an operator in line with statements', 'f = do\n  a\n  <|> b', 'f = do { a } <|> b'],
    ['an empty block', 'f = 1 where\ng = 2', 'f = 1 where {}\ng = 2'],
    ['a let in a guard', 'f | let a = 1, a = 2', 'f | let { a = 1 }, a = 2'],
    ['tab stops', 'f = do\n\ta\n        b', 'f = do { a; b }'],
    ['braces, inside which columns mean nothing', 'f = R {\na = 1 }', 'f = R { a = 1 }'],
    ['a line that ends inside a comment', 'f = do a {- b\n  -}   c', 'f = do { a c }'],
    ['a comment that starts a line', 'f = do a\n{- b\n  -}   c', 'f = do { a; c }'],
    ['a pragma that starts a block', 'f = do {-# SCC p #-} a\n       b', 'f = do { a; b }'],
    [
      'a pragma that ends a block',
      'f = a where\n  b = 1\n{-# INLINE a #-}; a = 2',
      'f = a where { b = 1 }\na = 2',
    ],
    ['a bracket in the string of a pragma', '{-# DEPRECATED f "{-" #-}\nf = 1', 'f = 1'],
    ['a multi-way if', 'f = if | a -> b\n       | c -> d', 'f = if { | a -> b | c -> d }'],
    ['comments', 'f = {- a {- b -} -} x --> y -- z', 'f = x --> y'],
  ])('reads %s', (_, implicit, explicit) => expect(tree(implicit)).toBe(tree(explicit)));

  it('reads literate scripts of both styles', () => {
    expect(tree('Prose.\n\n> f = 1', 'M.lhs')).toBe(tree('f = 1'));
    expect(tree('g = 2\n\\begin{code}\nf = 1\n\\end{code}\nh', 'M.lhs')).toBe(tree('f = 1'));
  });
});

describe('literals', () => {
  it('reads every form of number and escape', () => {
    expect(tree('f = [0x1F, 0o17, 0b11, 1_000, 0x_1_0, 0o1__0]')).toBe(tree('f = [31, 15, 3, 1000, 16, 8]'));
    expect(unescape(String.raw`\SOH\SO\&H\^A\x41\o101\n\   \\"`)).toEqual([1, 14, 72, 1, 65, 65, 10, 34]);
  });

  it('reads back any string that it writes', () => {
    const code = fc.oneof(fc.nat(130), fc.nat(0x10ffff));
    const roundTrip = (codes) => void expect(unescape(quoted(codes, '"').slice(1, -1))).toEqual(codes);
    fc.assert(fc.property(fc.array(code), roundTrip), { seed: 1 });
  });
});

describe('operators', () => {
  it('associates by fixity, local fixity included', () => {
    const source = 'prop a b = let { infixr 6 #; x # y = x - y } in a # b # 1 == - a * b + (1 :: Integer)';
    expect(core(source)[0]).toBe('a # b # 1 == negate (a * b) + 1');
  });

  it('refuses what has no reading', () => {
    expect(errors('f a = a == a == a\ng a = a * - a')).toEqual([
      '1:14 == and == have the same precedence, and need parentheses here',
      '2:11 A negation after * needs parentheses',
    ]);
  });
});

describe('syntax errors', () => {
  it('are reported for each declaration, with their places', () => {
    expect(errors('f = (1\ng = if a then b\nh = "open\nk = 1 )\nok = 1')).toEqual([
      '1:7 Expected `)`, but the next line is not indented enough to go on',
      '2:16 Expected `else`, but the next line is not indented enough to go on',
      '3:5 This string literal is not closed, or has a bad escape',
      '4:7 Expected the end of the declaration, but found `)`',
    ]);
  });

  it('never throw, however a program is damaged', () => {
    const words =
      `import Zeno \n data T a = A | B { x :: a , y :: T a } deriving ( Eq , Ord ) \n type S = T Int \n class C a where { m :: a -> Bool ; m _ = True } \n instance C ( T a ) where m A = False \n f :: Eq a => [ a ] -> Int \n f ( z : zs ) | z == z = let ( p , q ) = ( 1 , f zs ) in p + q \n prop t = proveBool ( m t { x = 'c' } && f [ v | v <- "s" ] > - 1 )`.split(
        ' ',
      );
    const edit = fc.tuple(fc.nat(words.length - 1), fc.constantFrom('', ...words));
    const survives = (edits) => {
      const damaged = [...words];
      for (const [at, word] of edits) damaged[at] = word;
      const source = damaged.join(' ').replaceAll('\n ', '\n');
      expect(read(source).diagnostics.every(({ line, column }) => line > 0 && column > 0)).toBe(true);
      core(source);
    };
    fc.assert(fc.property(fc.array(edit, { maxLength: 2 }), survives), { seed: 1, numRuns: 200 });
  });
});
