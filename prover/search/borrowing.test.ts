import { expect, it } from 'vitest';
import { readProgram } from '../front-ends/index.ts';
import { Simplifier } from './simplifier.ts';
import { attemptAt, BASICS } from '../testing.ts';
import { forall } from '../trusted/logic/formulas.ts';
import { borrow } from './borrowing.ts';

const never = () => false;

const DEFINITIONS = `${BASICS}
onto [] ys = ys
onto (x : xs) ys = onto xs (x : ys)
fast xs = onto xs []
padded Z xs = rev (insert Z xs)
padded (S n) xs = rev (insert (S n) xs)
even Z = True
even (S n) = odd n
odd Z = False
odd (S n) = even n
`;

function attemptsOf(source) {
  const program = readProgram('Test.hs', {
    read: (path) => (path === 'Test.hs' ? DEFINITIONS + source : undefined),
    includeDirs: [],
  });
  const attempts = program.properties.map((each) => () => attemptAt(program, each.translate()));
  return { show: (term) => program.notation.term(term).text, attempts };
}

function proofsOf(attempt) {
  attempt.prove(500_000, never);
  expect(attempt.isProved).toBe(true);
  return attempt.stored.proofs;
}

/** The last property in normal form, with the others borrowed. */
function simplified(source, handOn = (attempt) => attempt) {
  const { show, attempts } = attemptsOf(source);
  const fresh = attempts.at(-1);
  const lent = attempts.slice(0, -1).flatMap((build) => proofsOf(build()));
  const borrower = fresh();
  borrow(borrower.context, lent, (proofs) => borrower.learn(proofs));
  const { context, formulation } = handOn(borrower, fresh);
  return show(new Simplifier(context, []).normalise(formulation.statement.formula).term);
}

const WRAPPED = `
prop_onto xs ys = prove (onto xs ys :=: rev xs ++ ys)
prop_fast xs = prove (fast xs :=: rev xs)
prop xs = prove (len (rev xs) :=: len (fast xs))`;

it('does not rewrite towards a function that unfolds to where it came from', () => {
  expect(simplified(WRAPPED)).toBe('True');
});

it('keeps such a lemma from rewriting in the theory that the proof is handed on to', () => {
  const handOn = (borrower, fresh) => {
    const attempt = fresh();
    attempt.learn(proofsOf(borrower));
    return attempt;
  };
  expect(simplified(WRAPPED, handOn)).toBe('True');
});

it('does not rewrite towards a function that unfolds only for some arguments', () => {
  expect(
    simplified(`
prop_padded n xs = prove (padded n xs :=: rev (insert n xs))
prop n xs = prove (padded (S n) xs :=: xs)`),
  ).toBe('rev (insert (S n) xs) == xs');
});

it('uses each part of a conjunction, though it lacks some of the variables', () => {
  expect(
    simplified(`
p && q = if p then q else False
prop_both n xs = proveBool ((n <= n) && sorted (sort xs))
prop n xs = proveBool (sorted (sort (insert n xs)) && (S n <= S n))`),
  ).toBe('True');
});

it('passes over a lemma about what the theory lacks', () => {
  expect(
    simplified(`
prop_len xs ys = prove (len (xs ++ ys) :=: len xs + len ys)
prop_twice xs = prove (rev (rev xs) :=: xs)
prop xs = prove (rev (rev (rev xs)) :=: rev xs)`),
  ).toBe('True');
});

it('does not fold a definition up again', () => {
  expect(
    simplified(`
prop_odd n = prove (odd n :=: even (S n))
prop_even n = prove (even n :=: odd (S n))
prop n = prove (even n :=: odd n)`),
  ).toMatch(/^(even n == odd n|odd n == even n)$/);
});

it('takes an equation that is stated both ways round', () => {
  expect(
    simplified(`
prop_left a b c = prove ((a + b) + c :=: a + (b + c))
prop_right a b c = prove (a + (b + c) :=: (a + b) + c)
prop_swap a b = prove (a + b :=: b + a)
prop a b = prove (len [a] + (a + b) :=: S (b + a))`),
  ).toBe('True');
});

it('leaves out a derivation of something else', () => {
  const { attempts } = attemptsOf(`
prop_true xs = prove (rev (rev xs) :=: xs)
prop xs = prove (rev xs :=: xs)`);
  const [source, target] = attempts.map((build) => build());
  const proofs = proofsOf(source);
  const { variables, formula } = target.formulation.statement;
  const forged = { statement: forall(variables, formula), proof: proofs.at(-1).proof };
  borrow(target.context, [...proofs, forged], (each) => target.learn(each));
  expect(target.context.lemmas.get(proofs.at(-1).statement)).toBeDefined();
  expect(target.isProved).toBe(false);
});
