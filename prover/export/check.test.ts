import { describe, expect, it } from 'vitest';
import { checkCertificate, type LoadedFile, loadFile } from '../index.ts';
import { load as loadTheory } from '../languages/isabelle/testing.ts';
import { load, outcomeWithin } from '../testing.ts';
import {
  A,
  by,
  call,
  COMPUTE,
  datatype,
  definition,
  equation,
  fix,
  hyp,
  list,
  NAT,
  rewrite,
  succ,
  TRIVIAL,
  using,
  ZERO,
} from '../trusted/kernel/testing.ts';
import { constantOf, signatureOf } from '../trusted/logic/declarations.ts';
import { caseName, equals, FALSE, forall, not, operation, TRUE } from '../trusted/logic/formulas.ts';
import { apply, constant, type Term, variable } from '../trusted/logic/terms.ts';
import { arrow, BOOL, INTEGER, namedType } from '../trusted/logic/types.ts';
import { writeDevelopment } from './development.ts';

function accepted(text: string) {
  const check = checkCertificate(text);
  if (check.status !== 'accepted') throw new Error(check.reason);
  return check;
}

function checksOf(file: LoadedFile) {
  return file.properties.map(({ name }) => {
    return accepted(outcomeWithin(file.prepare(name), 30_000, { develop: true }).development as string);
  });
}

describe('the certificate of a proof', () => {
  it('from Haskell has the definitions, the proof of safety, and a termination as its premise', () => {
    const [plain, safe, conditional] = checksOf(
      load(`data N = Z | S N deriving Eq
Z +++ m = m
S n +++ m = S (n +++ m)
before (S n) = n
steps :: Integer -> Integer
steps n | n <= 1 = 1 | even n = steps (div n 2) | otherwise = steps (3 * n + 1)
prop_unit n = n +++ Z == n
prop_before n = before (S Z +++ n) == n
prop_steps n = steps n == 1`),
    );
    expect(plain.premises).toEqual([]);
    expect(plain.meanings.map((text) => text.split('\n')[0])).toEqual([
      'datatype N = Z | S N',
      'recursive function (+++) :: N ⇒ N ⇒ N',
    ]);
    expect(safe.theorems).toEqual([
      expect.stringContaining('before (S Z +++ '),
      expect.stringContaining('of Z ⇒ False'),
    ]);
    expect(conditional.premises).toEqual([expect.stringMatching(/^∀\((\w+) :: Integer\)\. steps_dom \1$/)]);
    expect(conditional.says.assumptions).toEqual([{ kind: 'termination', text: 'steps terminates' }]);
  });

  it('from TIP has an assertion as its premise', () => {
    const script = `(declare-fun f (Int) Int)
      (assert (forall ((n Int)) (< n (f n))))
      (prove (< 0 (f 0)))`;
    const [{ theorems, premises, meanings }] = checksOf(
      loadFile('A.smt2', { read: () => script, includeDirs: [] }),
    );
    expect(theorems).toEqual(['0 < f 0']);
    expect(premises).toEqual([expect.stringMatching(/^∀\((\w+) :: Integer\)\. \1 < f \1$/)]);
    expect(meanings).toEqual(['unspecified f :: Integer ⇒ Integer']);
  });

  it('from Isabelle has the rules of its predicates', () => {
    const [rules, lists] = checksOf(
      loadTheory(`inductive ev :: "nat ⇒ bool" where "ev 0" | "ev n ⟹ ev (n + 2)"
        lemma "ev n ⟹ n ≠ 1" oops
        lemma "rev (rev xs) = xs" oops`),
    );
    expect(rules.meanings).toContainEqual(expect.stringContaining('ev :: nat ⇒ Bool\n  ev (0 :: nat)\n'));
    expect(lists.theorems).toEqual([expect.stringMatching(/^∀\((\w+) :: list 'a\)\. rev \(rev \1\) = \1$/)]);
  });
});

const NUMBERS = { kind: 'datatypes', group: [datatype('Nat', [], { Z: [], S: [NAT] })] };
const defining = (...group) => ({ kind: 'functions', group });
const proving = (statement: Term, proof = TRIVIAL, uses: unknown[] = []) => ({
  kind: 'prove',
  statement,
  proof,
  uses,
});
const assuming = (formula: Term) => ({ kind: 'assume', assumed: { formula, kind: 'axiom', text: '' } });
const citing = (statement: Term) => by({ fact: { kind: 'lemma', statement, types: [] } });
const reflexive = (term: Term) => proving(equals(term, term), rewrite([COMPUTE]));

function part(moves, labels: Record<string, string> = {}) {
  const labelled = Object.entries(labels).map(([name, text]) => [name, { text, isStandard: true }]);
  return { moves, goals: [moves.length - 1], roots: [], labels: Object.fromEntries(labelled) };
}

function forged(moves, labels: Record<string, string> = {}, rest = {}) {
  return writeDevelopment({
    property: 'p',
    statement: 's',
    assumptions: [],
    claim: part(moves, labels),
    ...rest,
  });
}

/** A constant that is defined to be true, and so proved. */
function truth(name: string) {
  const defined = definition(name, [], TRUE);
  return [defining(defined), proving(call(name, BOOL), rewrite([using(equation(defined, 0))]))];
}

describe('a forged certificate', () => {
  const liar = definition('liar', [], not(call('liar', BOOL)));
  const unguarded = by({
    fact: { kind: 'tail-equation', constant: constantOf(signatureOf(liar)), index: 0 },
  });
  const paradox = equals(call('liar', BOOL), liar.body);
  const SELF = namedType('Self');
  const a = variable('a', A);
  it.each([
    ['a hypothesis that it lacks', [proving(FALSE, by(hyp(FALSE)))], 'not a hypothesis'],
    ['a lemma that it does not list', [assuming(FALSE), proving(FALSE, citing(FALSE))], 'not a theorem'],
    ['a declaration for a theorem', [NUMBERS], 'is no theorem'],
    ['another False', [defining(definition('False', [], TRUE)), proving(TRUE)], 'declared twice'],
    ['the equation of a loop', [defining(liar), proving(paradox, by(equation(liar, 0)))], 'not the conclusion'],
    ['a loop that it calls tail recursive', [defining({ ...liar, tailRecursive: 'yes' }), proving(paradox, unguarded)], 'not a tail call'],
    ['a termination without a proof', [defining(liar), { kind: 'termination', name: 'liar', uses: [] }, proving(TRUE)], 'not a theorem'],
    ['a type that holds its own predicates', [{ kind: 'datatypes', group: [datatype('Self', [], { C: [arrow([SELF], BOOL)] })] }, proving(TRUE)], 'argument of a function'],
    ['a hidden type parameter', [defining(definition('one', [], forall([a], equals(a, a)))), proving(TRUE)], 'not among the parameters'],
    ['an empty range', [{ kind: 'integers', sort: { name: 'I', range: { min: 1n, max: 0n } } }, proving(TRUE)], 'does not hold 0'],
    ['no derivation', [{ ...proving(FALSE), proof: null }], 'malformed'],
  ])('is rejected for %s', (_, moves, reason) => {
    expect(checkCertificate(forged(moves))).toEqual({ status: 'rejected', reason: expect.stringContaining(reason) });
  }); // prettier-ignore

  const sound = forged([proving(TRUE)]);
  const withRows = (rows: unknown[]) => sound.replace(/\]\n/, `,${JSON.stringify(rows).slice(1)}\n`);
  const doubling = Array.from({ length: 60 }, (_, i) => [
    'T',
    '->',
    i === 0 ? 0 : i + 1,
    i === 0 ? 0 : i + 1,
  ]);
  it.each([
    ['itself as a lemma', forged([proving(FALSE, citing(FALSE), [0])])],
    ['a text for an index', forged([assuming(FALSE), proving(FALSE, citing(FALSE), ['0'])])],
    ['an object for its moves', forged({ length: 1, 0: proving(TRUE) })],
    ['a hole among its moves', forged([null, proving(TRUE)])],
    ['an empty group', forged([defining(), proving(TRUE)])],
    ['a move of no known kind', forged([{ kind: 'constructor' }, proving(TRUE)])],
    ['a copy of a term', sound.replace(/\{"\$":1\}/, '{"kind":"constant","id":0,"name":"True"}')],
    ['a row that refers to itself', withRows([['T', 'T', 2]])],
    ['a term that is not reduced', withRows([['l', 'x', 0, 1], ['@', '', 2, 1]])],
    ['a type of 2⁶⁰ nodes', withRows(doubling)],
    ['a nesting beyond the stack', sound.replace('"roots":[]', `"roots":${'['.repeat(1e5)}${']'.repeat(1e5)}`)],
    ['a second certificate after it', sound + sound],
  ])('is unreadable with %s', (_, text) => {
    expect(accepted(withRows([['T', 'T', 0]])).theorems).toEqual(['True']);
    expect(checkCertificate(text)).toEqual({ status: 'unreadable', reason: expect.stringContaining('damaged') });
  }); // prettier-ignore

  it('shows a premise that it does not own up to, however it is used', () => {
    expect(accepted(forged([assuming(FALSE)])).premises).toEqual(['False']);
    const terminates = call('domain liar', BOOL);
    const moves = [defining(liar), assuming(terminates), { kind: 'termination', name: 'liar', uses: [1] }];
    const check = accepted(forged([...moves, proving(paradox, by(equation(liar, 0)))], { liar: 'f' }));
    expect(check.premises).toEqual(['f_dom']);
  });

  it('shows a premise that Isabelle has no notation for', () => {
    const odd = equals(apply(operation('add', NAT), [ZERO, ZERO]), succ(ZERO));
    expect(accepted(forged([NUMBERS, assuming(odd)])).premises).toEqual(['add Z Z = S Z']);
  });

  it.each([
    ['False', "False'"],
    ['=', "(=')"],
    ['-1', 'x_1'],
    ['0 = 1', 'x0_1'],
    ['F\u0430lse', 'F_lse'],
    ['a\n\u001b[2K', 'a_2K'],
  ])('cannot pass a constant off as %j', (label, word) => {
    const { theorems, meanings } = accepted(forged(truth('A.c'), { 'A.c': label }));
    expect(theorems).toEqual([word]);
    expect(meanings).toEqual([`function ${word} :: Bool\n  ${word} = True`]);
  });

  it('gives no two things one word', () => {
    const [b, c] = ['A.b', 'A.c'].map((name) => ({ name, typeParams: [], type: NAT }));
    const v = variable('same', namedType('A.Own'));
    const statement = forall(
      [v],
      equals(equals(constantOf(b), constantOf(c)), equals(constantOf(b), constantOf(c))),
    );
    const moves = [
      NUMBERS,
      { kind: 'integers', sort: { name: 'A.Own', range: { min: 0n, max: 0n } } },
      ...[b, c].map((constant) => ({ kind: 'constant', constant })),
      proving(statement, fix(v, rewrite([COMPUTE]))),
    ];
    const check = accepted(forged(moves, { 'A.b': 'same', 'A.c': 'same', 'type A.Own': 'Integer' }));
    expect(check.theorems).toEqual(["∀(same'2 :: Integer'). (same = same') = (same = same')"]);
    expect(check.meanings).toContain("type Integer' = the integers from 0 to 0, wrapping around");
  });

  it('shows the type that a constant is taken at, and a case analysis without its arguments', () => {
    const lists = { kind: 'datatypes', group: [datatype('List', [A], { Nil: [], Cons: [A, list(A)] })] };
    const nil = constant('Nil', [INTEGER], list(INTEGER));
    expect(accepted(forged([lists, reflexive(nil)])).theorems).toEqual(['Nil⟨Integer⟩ = Nil⟨Integer⟩']);
    const choose = constant(caseName('Nat'), [BOOL], arrow([NAT, BOOL, arrow([NAT], BOOL)], BOOL));
    const [theorem] = accepted(forged([NUMBERS, reflexive(apply(choose, [ZERO, TRUE]))])).theorems;
    expect(theorem).toContain("(λ(x :: Nat ⇒ Bool). case Z of Z ⇒ True | S x' ⇒ x x')");
  });

  it('cannot give a word another meaning in its proof of safety', () => {
    const safety = part([defining(definition('A.c', [], not(FALSE))), reflexive(call('A.c', BOOL))], {
      'A.c': 'c',
    });
    expect(accepted(forged(truth('A.c'), { 'A.c': 'c' }, { safety })).theorems).toEqual(['c', "c' = c'"]);
    const honest = part(truth('A.c'), { 'A.c': 'c' });
    expect(accepted(forged(truth('A.c'), { 'A.c': 'c' }, { safety: honest })).theorems).toEqual(['c', 'c']);
  });

  it('cannot write to the terminal', () => {
    const text = 'a\n✓ accepted\u001b[1A\u202e';
    const plain = 'a ✓ accepted\uFFFD[1A\uFFFD';
    const says = { property: text, statement: text, assumptions: [{ kind: text, text, details: [text] }] };
    expect(accepted(forged([proving(TRUE)], {}, says)).says).toEqual({
      property: plain,
      statement: plain,
      assumptions: [{ kind: plain, text: plain }],
    });
    const reason = `${plain} is not declared`;
    expect(checkCertificate(forged([proving(call(text, BOOL))]))).toEqual({ status: 'rejected', reason });
  });

  it('finds no label among those that every object has', () => {
    const labels = JSON.parse('{"__proto__": "own"}');
    expect(accepted(forged(truth('__proto__'), labels)).theorems).toEqual(['own']);
    expect(accepted(forged(truth('constructor'))).theorems).toEqual(['constructor']);
  });
});
