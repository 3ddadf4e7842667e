import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Unsupported } from '../../trusted/statement.ts';
import { BASICS, definitionText, goalText, read, translated } from './fixtures.ts';
import { parse, written } from './syntax.ts';

describe('a term', () => {
  it.each([
    ['(< 1 2 3)', '(and (< 1 2) (< 2 3))'],
    ['(>= 1 (- 2))', '(<= (- 2) 1)'],
    [
      '(= (- 9 2 1) (div 8 2 2) (abs -1))',
      '(and (= (- (- 9 2) 1) (div (div 8 2) 2)) (= (div (div 8 2) 2) (abs (- 1))))',
    ],
    ['(distinct 1 2 3)', '(and (distinct 1 2) (distinct 1 3) (distinct 2 3))'],
    ['(xor true false true)', '(distinct (distinct true false) true)'],
    ['(=> (=> true false) (=> true false))', '(=> (=> true false) true false)'],
    ['((_ divisible 3) 7)', '(= (mod 7 3) 0)'],
    ['(forall ((|let| Int)) (let ((|as| |let|)) (< |as| 0)))', '(< |let| 0)'],
    ['(! (is-S Z) :named one)', '((_ is S) Z)'],
    ['(= (as nil (List Int)) (_ nil Int))', '(= nil nil)'],
    ['(= (@ (lambda ((x Int) (y Int)) (- x y)) 1 2) 0)', '(= (- 1 2) 0)'],
    ['(forall ((|a b| Int) (y Int)) (let ((|a b| y) (y |a b|)) (< |a b| y)))', '(< y |a b|)'],
    [
      '(not (exists ((g (=> Int Nat)) (k Int)) (= (g k) Z)))',
      '(not (exists ((g (=> Int Nat)) (k Int)) (= (@ g k) Z)))',
    ],
  ])('%s means %s', (source, meaning) => {
    expect(goalText(`(prove ${source})`)).toBe(meaning);
  });

  it('has the fields bound where a tester guards selectors', () => {
    const size = '(define-fun-rec size ((l (List Nat))) Nat (ite ((_ is nil) l) Z (S (size (tl l)))))';
    expect(definitionText(size, 'size')).toMatch(
      /^\(size l\) = \(match l \(\(nil Z\) \(\(cons \w+ (\w+)\) \(S \(size \1\)\)/,
    );
    const even = '(define-fun-rec even ((n Nat)) Bool (or (= n Z) (not (even (pred n)))))';
    expect(definitionText(even, 'even')).toMatch(/\(Z true\) \(\(S (\w+)\) \(not \(even \1\)\)/);
  });

  it('keeps a selector that the guard does not protect', () => {
    expect(definitionText('(define-fun f ((n Nat)) Nat (ite (is-Z n) (pred n) Z))', 'f')).toContain(
      '(Z (pred n))',
    );
  });

  it('gives a missing case a value that depends on the arguments', () => {
    expect(definitionText('(define-fun f ((n Nat) (i Int)) Int (match n ((Z i))))', 'f')).toContain(
      '(|missing case of f| n i)',
    );
  });

  it('orders a sort parameter by taking it for Int', () => {
    const least = `(define-fun least (par (t) (((x t) (y t)) t)) (ite (<= x y) x y))
      (define-fun same (par (t) (((x t)) t)) (least x x))`;
    expect(goalText(`${least} (prove (= ((_ least Int) 1 2) (same 1)))`)).toBe('(= (least 1 2) (same 1))');
  });
});

describe('a file', () => {
  it.each([
    '(declare-datatypes (T) ((Tree leaf (node (kids Forest))) (Forest none (more (it T) (one Tree) (rest (Forest T))))))',
    `(declare-datatypes ((Tree 1) (Forest 1)) ((par (a) ((leaf) (node (kids (Forest a)))))
       (par (b) ((none) (more (it b) (one (Tree b)) (rest (Forest b)))))))`,
  ])('declares mutual datatypes with %s', (declaration) => {
    const { program, statement } = translated(`${declaration} (define-sort Of (x) (Tree x))
      (prove (forall ((t (Of Int))) (= t (node (more 1 leaf none)))))`);
    expect(program.notation.type(statement.variables[0].type)).toBe('(Tree Int)');
  });

  it('has for its goal the negated assertion before check-sat, whatever follows that', () => {
    const { program, statement } = translated(`(declare-fun p (Nat) Bool)
      (assert (not (forall ((n Nat)) (forall ((m Nat)) (=> (p n) (p m)))))) (assert (not (p Z))) (check-sat) (exit) ?`);
    expect(program.properties.map((each) => [each.name, each.show()])).toEqual([
      ['goal', '(=> (p n) (p m))'],
    ]);
    expect(statement.variables.map(({ name }) => name)).toEqual(['n', 'm']);
  });

  it.each([
    ['(prove (= 1 true))', 13, 'expected the sort Int, but this has Bool'],
    ['(prove (= nil nil))', 11, 'the sort of this term is ambiguous: write (as NAME SORT)'],
    ['(prove (p 1))', 9, 'the symbol p is not declared'],
    ['(prove (not))', 8, 'expected a term: an operator in parentheses needs arguments'],
    ['(prove (= (cons 1) nil))', 11, 'cons takes 2 arguments'],
    ['(declare-const S Int)', 16, 'S is already declared'],
    ['(declare-const c Lst) (prove (= c c))', 18, 'the sort Lst is not declared'],
    ['(define-fun f ((n Int)) Int (f n))', 30, 'the symbol f is not declared'],
    ['(define-fun f (par (a) (((x a)) Int)) x)', 39, 'expected the sort Int, but this has a'],
    ['(prove ((_ divisible 0) 1))', 22, 'expected a divisor greater than 0'],
    ['(prove (= 1 #z))', 13, '#z is not a symbol; write |#z| if it is meant as one'],
    ['(push 1) (pop 2)', 10, 'this pops more levels than have been pushed'],
    ['(prove (and true', 1, 'this parenthesis is never closed'],
    ['(prove |x)', 8, 'this quoted symbol is never closed'],
  ])('with %s has one error, at column %i', (source, column, message) => {
    const { diagnostics, properties } = read(BASICS + source);
    expect(diagnostics).toMatchObject([{ line: 4, column, message }]);
    for (const property of properties) expect(() => property.translate()).toThrow(Unsupported);
  });

  it('gets an error, and no exception, for nesting without end', () => {
    const deep = `(prove ${'(not '.repeat(50_000)}true${')'.repeat(50_001)}`;
    expect(read(deep).diagnostics).toMatchObject([{ message: 'this command is nested too deeply' }]);
  });

  it.each([
    ['reals', '(define-fun f ((x Int)) Bool (< (to_real x) 0.5))'],
    ['bit-vectors', '(declare-const v (_ BitVec 8)) (define-fun f ((x Int)) Bool (= v #x00))'],
    [
      'arrays',
      '(declare-datatype D ((d (e (Array Int Int))))) (define-fun f ((x Int)) Bool (exists ((y D)) true))',
    ],
    ['strings', '(declare-fun f (Int) Bool) (assert (forall ((x Int)) (= (f x) (= "a" "b"))))'],
    ['polymorphic recursion', '(define-fun-rec f (par (a) (((x a)) Bool)) (f (cons x nil)))'],
  ])('is unsupported for %s only if its goal reaches them', (name, source) => {
    expect(() => translated(`${source} (prove (f 1))`)).toThrow(name);
    expect(goalText(`${source} (prove (= Z Z))`)).toBe('(= Z Z)');
  });
});

describe('any text', () => {
  const SAMPLE = `${BASICS} (declare-sort U 0) (declare-fun g (U Nat) U) (define-sort L () (List U))
    (define-funs-rec ((f ((l L)) Int) (par (a) (h ((x a)) a)))
      ((match l (((cons u r) (let ((k (f r))) (+ k (h 1)))) (_ 0))) x))
    (assert (forall ((u U) (n Nat)) (=> ((_ is S) n) (= (g u n) (g u (pred n))))))
    (assert (not (forall ((u U)) (! (ite (= (g u Z) u) (> (f (as nil L)) 0) (@ (lambda ((b Bool)) b) true)) :named x))))
    (check-sat)`;

  function survives(source) {
    const program = read(source);
    for (const { line, column } of program.diagnostics) {
      expect(column).toBeLessThanOrEqual(source.split('\n')[line - 1].length + 1);
    }
    try {
      for (const property of program.properties) program.notation.term(property.translate().formula);
    } catch (error) {
      expect(error).toBeInstanceOf(Unsupported);
    }
  }

  it('is read or gets a located error, whatever its characters', () => {
    const text = fc.string({ unit: fc.constantFrom(...'()()|";:#\n 01.ab-\\é'), maxLength: 30 });
    fc.assert(fc.property(text, survives), { seed: 1, numRuns: 500 });
  });

  it('is read or gets a located error, when parts of a good file are swapped or dropped', () => {
    expect(read(SAMPLE).diagnostics).toEqual([]);
    const commands = parse('test.smt2', SAMPLE);
    const partsOf = (part) => [part, ...(part.items ?? []).flatMap(partsOf)];
    const part = fc.constantFrom(...commands.flatMap(partsOf));
    const edits = fc.array(fc.tuple(part, fc.option(part)), { minLength: 1, maxLength: 2 });
    const edited = (changes) => {
      const show = (each) => {
        const change = changes.find(([from]) => from === each);
        if (change) return change[1] ? written(change[1]) : '';
        return each.items ? `(${each.items.map(show).join(' ')})` : written(each);
      };
      return commands.map(show).join('\n');
    };
    fc.assert(fc.property(edits.map(edited), survives), { seed: 2, numRuns: 600 });
  });
});
