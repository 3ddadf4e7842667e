/** A sample of `npm run test:scripts`. It needs `z3` and `cvc5`. */
import { expect, it } from 'vitest';
import { Tally } from './random/tally.ts';
import { printScript, script } from './scripts/script.ts';
import { tryScript } from './scripts/trial.ts';

const SEED = 1;
const MOST_SCRIPTS = 200;

it('agrees with the solvers on 150 questions', () => {
  const tally = new Tally();
  for (let index = 0; index < 30; index++) tryScript(script(SEED, index), index, tally);
  expect(tally.failures).toEqual([]);
  expect(tally.counts['sat, solvers: sat']).toBeGreaterThan(30);
  expect(tally.counts['unsat, solvers: unsat']).toBeGreaterThan(30);
});

it('makes the same script of the same seed, and another of another', () => {
  const [first, again, other] = [1, 1, 2].map((seed) => printScript(script(seed, 0), 'zeno'));
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

it.each([
  ['takes < for <=', (text) => text.replaceAll('(< ', '(<= '), /^(un)?sat, where/],
  [
    'passes over assumptions',
    (text) => text.replace(/\(check-sat-assuming.*/g, '(check-sat)'),
    /^sat, where/,
  ],
  ['passes over axioms', (text) => text.replace(/^\(assert \(forall.*/gm, ''), /^sat, where/],
  ['keeps what is popped', (text) => text.replace(/^\(pop.*/gm, ''), /^unsat, where/],
])('catches a prover that %s', (_, misread, complaint) => {
  const tally = new Tally();
  const isCaught = () => tally.failures.some((failure) => complaint.test(failure.complaint));
  for (let index = 0; index < MOST_SCRIPTS && !isCaught(); index++)
    tryScript(script(SEED, index), index, tally, misread);
  expect(isCaught()).toBe(true);
});
