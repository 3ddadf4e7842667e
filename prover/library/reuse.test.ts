import { describe, expect, it } from 'vitest';
import { loadFile, verifyFinding } from '../index.ts';
import { outcomeWithin } from '../testing.ts';
import { constantOf, signatureOf } from '../trusted/logic/declarations.ts';
import { readBasis } from './basis.ts';
import { readCertificate, writeCertificate } from './certificate.ts';

const open = (path, source) =>
  loadFile(path, { read: (wanted) => (wanted === path ? source : undefined), includeDirs: [] });

function decide(path, source, options = {}) {
  const file = open(path, source);
  const task = file.prepare(file.properties.at(-1).name);
  const outcome = outcomeWithin(task, 30_000, options);
  return { ...task, ...outcome, certificate: outcome.findings.at(-1)?.certificate };
}

const HASKELL = `import Prelude ()
import Zeno
data List a = Nil | Cons a (List a)
app Nil ys = ys
app (Cons x xs) ys = Cons x (app xs ys)
rev Nil = Nil
rev (Cons x xs) = app (rev xs) (Cons x Nil)
`;
const TWICE = 'p xs = prove (rev (rev xs) :=: xs)';
const RENAMED = `module Elsewhere where
import Prelude ()
import Zeno
backwards End = End
backwards (Link h t) = backwards t \`join\` Link h End
data Chain e = End | Link e (Chain e)
join End   rest = rest
join (Link h t) rest = Link h (join t rest)
`;
const THEORY = `theory T imports Main begin
datatype 'a seq = Empty | Seq 'a "'a seq"
fun conc :: "'a seq ⇒ 'a seq ⇒ 'a seq" where "conc Empty ys = ys" | "conc (Seq x xs) ys = Seq x (conc xs ys)"
fun reverse :: "'a seq ⇒ 'a seq" where "reverse Empty = Empty" | "reverse (Seq x xs) = conc (reverse xs) (Seq x Empty)"
lemma twice: "reverse (reverse xs) = xs" sorry
end`;
const SMTLIB = `(declare-datatype lst (par (t) ((nil) (cons (hd t) (tl (lst t))))))
(define-fun-rec cat (par (t) (((x (lst t)) (y (lst t))) (lst t))) (match x ((nil y) ((cons h r) (cons h (cat r y))))))
(define-fun-rec flip (par (t) (((x (lst t))) (lst t)))
  (match x ((nil (_ nil t)) ((cons h r) (cat (flip r) (cons h (_ nil t)))))))
(prove (par (t) (forall ((x (lst t))) (= (flip (flip x)) x))))`;

describe('a stored proof', () => {
  const first = decide('A.hs', HASKELL + TWICE);

  it.each([
    ['Elsewhere.hs', `${RENAMED}q c = prove (backwards (backwards c) :=: c)`, /^backwards \(join/],
    ['T.thy', THEORY, /^reverse \(conc/],
    ['t.smt2', SMTLIB, /\(flip \(cat/],
  ])('serves %s, in its own names', (path, source, lemma) => {
    const { key, verdict } = decide(path, source, { certificate: first.certificate });
    expect(key).toBe(first.key);
    expect(verdict).toMatchObject({ status: 'proved', cached: true, lemmas: [expect.stringMatching(lemma)] });
  });

  it('is keyed apart from that of a function which is defined otherwise, though it is equal', () =>
    expect(
      decide(
        'A.hs',
        HASKELL.replace('app Nil ys = ys', 'app Nil ys = (\\zs -> app2 zs) ys') + `app2 y = y\n${TWICE}`,
      ).key,
    ).not.toBe(first.key));

  it('is keyed alike whatever the order of the axioms', () => {
    const axioms = ['(assert (forall ((x Int)) (> (f x) x)))', '(assert (= (f 0) 5))'];
    const keyWith = (lines) =>
      decide('t.smt2', `(declare-fun f (Int) Int) ${lines.join('')} (prove (> (f 1) 1))`).key;
    expect(keyWith(axioms)).toBe(keyWith(axioms.toReversed()));
  });

  it.each([
    ['Elsewhere.hs', RENAMED, /^prop_twice .*backwards \(backwards/ms],
    ['Bird.lhs', RENAMED.replace('Elsewhere', 'Bird').replace(/^(?=.)/gm, '> '), /^> prop_twice /m],
    ['T.thy', THEORY.replace(/lemma.*/, ''), /^lemma twice: "reverse \(reverse/m],
  ])('is written out for %s', (path, source, text) =>
    expect(
      open(path, source)
        .restate([{ certificate: first.certificate, name: 'twice' }])
        .edits.at(-1).text,
    ).toMatch(text),
  );

  it('is not written out for a file that lacks its functions', () =>
    expect(
      open('B.hs', RENAMED.replace(/^backwards.*\n/gm, '')).restate([{ certificate: first.certificate }])
        .reason,
    ).toMatch(/no function that is defined as rev is/));

  it('is verified without its source, and not under another key or other definitions', () => {
    const finding = first.findings.at(-1);
    const other = decide('A.hs', `${HASKELL}p xs = prove (app xs Nil :=: xs)`).findings.at(-1);
    const faults = [{}, { key: other.key }, { basis: other.basis }].map(
      (change) => verifyFinding({ ...finding, file: 'A.hs', ...change }, () => false).reason,
    );
    expect(faults).toEqual([undefined, expect.stringMatching(/key/), expect.stringMatching(/lacks/)]);
  });
});

describe('a stored lemma', () => {
  const ODDS = `data N = Z | S N
val :: N -> Integer
val Z = 0
val (S n) = 1 + val n
odds :: N -> Integer -> Integer -> Integer
odds Z _ s = s
odds (S n) k s = odds n (k + 2) (s + k)
`;
  const general = decide('A.hs', `${ODDS}prop_general n k s = odds n k s == s + val n * (k + val n - 1)`);
  const square = `${ODDS.replaceAll('odds', 'total')}prop_square n = total n 1 0 == val n * val n`;

  it('proves another statement, in other names', () => {
    const { verdict, shapes } = decide('B.hs', square, { lemmas: [general.certificate] });
    expect(shapes).toEqual(expect.arrayContaining(general.findings.at(-1).needs));
    expect(verdict).toMatchObject({
      status: 'proved',
      lemmas: [expect.stringMatching(/^total n k s == s \+/)],
    });
  });

  it('does not carry over to a definition of which it is false', () => {
    const changed = square.replace('(k + 2)', '(k + 3)');
    expect(decide('B.hs', changed, { lemmas: [general.certificate], check: false }).verdict.status).toBe(
      'refuted',
    );
  });
});

describe('a stored argument for termination', () => {
  const SOURCE = `import Prelude ()
import Zeno
data N = Z | S N
half (S (S n)) = S (half n)
half _ = Z
down Z = Z
down (S n) = down (half n)
p n = prove (down n :=: Z)`;
  const first = decide('A.hs', SOURCE);
  const stored = readCertificate(first.certificate);
  const withSteps = (steps) =>
    writeCertificate({ ...stored, terminations: [{ ...stored.terminations[0], steps }] });

  it('spares the search for one', () => {
    const options = { certificate: first.certificate, outOfTime: () => true };
    expect(decide('A.hs', SOURCE, options).verdict).toMatchObject({ status: 'proved', cached: true });
    const certificate = writeCertificate({ ...stored, terminations: [] });
    expect(decide('A.hs', SOURCE, { ...options, certificate }).verdict.status).toBe('conditional');
  });

  it('costs only time when a step is missing', () => {
    const { steps } = stored.terminations[0];
    for (const step of steps) {
      const certificate = withSteps(steps.filter((each) => each !== step));
      expect(decide('A.hs', SOURCE, { certificate }).verdict.status).toBe('proved');
    }
  });

  it('cannot define a function of the program', () => {
    const sourceWith = (body) =>
      SOURCE.replace('p n = prove (down n', `after n = ${body}\np n = prove (after n`);
    const honest = decide('A.hs', sourceWith('down n'));
    const certificate = readCertificate(honest.certificate);
    const [argument] = certificate.terminations;
    const { name } = certificate.legend.find((item) => item.name.endsWith('.after'));
    const after = readBasis(honest.findings.at(-1).basis).constant(name);
    const forged = { kind: 'define', group: [{ ...after, head: constantOf(signatureOf(after)) }] };
    const terminations = [{ ...argument, steps: [...argument.steps, forged] }];
    const options = {
      certificate: writeCertificate({ ...certificate, legend: undefined, terminations }),
      check: false,
    };
    expect(decide('A.hs', sourceWith('S (down n)'), options).verdict.status).toBe('refuted');
  });
});

describe('a stored counterexample', () => {
  const source = (n) =>
    `prop :: [Integer] -> Bool\nprop xs = sum (map (\\x -> x * x * x \`mod\` 1000003) xs) /= ${n}`;
  const input = JSON.stringify([[1, '99991', [0]]]);
  const value = 99991n ** 3n % 1000003n;

  it('is tried before a long search', () => {
    const { verdict } = decide('A.hs', source(value), { inputs: ['rubbish', '[[7]]', input], solve: false });
    expect(verdict.counterexample.bindings).toMatchObject([{ value: '[99991]' }]);
  });

  it('refutes nothing that is true of it', () =>
    expect(
      decide('A.hs', source('-1'), {
        inputs: [input],
        solve: false,
        outOfTime: (
          (n) => () =>
            n++ > 50
        )(0),
      }).verdict.status,
    ).toBe('unknown'));
});
