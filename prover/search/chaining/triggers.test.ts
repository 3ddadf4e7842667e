import { expect, it } from 'vitest';
import { loadFile } from '../../index.ts';

/** The verdict on an SMT-LIB problem, whose assertions other than the last are the lemmas at hand. A proof is conditional on them. */
function decide(text) {
  const file = loadFile('Test.smt2', { read: () => `${text}\n(check-sat)`, includeDirs: [] });
  let polls = 0;
  const options = { check: false, solve: true, outOfTime: () => polls++ > 2_000 };
  const { status, fault } = file.prepare(file.properties[0].name).decide(options).verdict;
  return fault ? 'fault' : status;
}

const ORDER = `(declare-sort T 0)
(declare-fun before (T T) Bool)
(assert (forall ((x T) (y T) (z T)) (=> (before x y) (before y z) (before x z))))`;
const chain = (conclusion) => `${ORDER}
(assert (not (forall ((a T) (b T) (c T) (d T) (e T) (f T))
  (=> (before d e) (before a b) (before c d) (before e f) (before b c) ${conclusion}))))`;

const MACHINE = `(declare-sort State 0)
(declare-datatype Keys ((done) (press (key Int) (more Keys))))
(declare-fun step (State Int) State)
(declare-fun level (State) Int)
(define-fun safe ((s State)) Bool (and (<= 0 (level s)) (<= (level s) 9)))
(define-fun-rec run ((s State) (ks Keys)) State (match ks ((done s) ((press k rest) (run (step s k) rest)))))
(assert (forall ((s State) (k Int)) (=> (safe s) (safe (step s k)))))`;
const invariant = (premise) => `${MACHINE}
(assert (not (forall ((s State) (ks Keys)) (=> ${premise} (safe (run s ks))))))`;

it('chains a transitive relation backwards', () => expect(decide(chain('(before a f)'))).toBe('conditional'));

it('takes a lemma at the terms of a case, though it is not in normal form', () =>
  expect(decide(invariant('(safe s)'))).toBe('conditional'));

it.each([
  ['a chain does not run the other way', chain('(before f a)')],
  ['a lemma says nothing where its premise is open', invariant('(<= 0 (level s))')],
])('%s', (_, text) => expect(['unknown', 'refuted']).toContain(decide(text)));
