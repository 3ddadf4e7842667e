import { expect, it } from 'vitest';
import { describeContest } from './standings.ts';

const heat = (...results) => ({
  file: 'a.smt2',
  leftOut: null,
  attempts: results.map(([answer, ms], i) => ({
    prover: ['zeno', 'cvc5', 'z3'][i],
    answer,
    ms,
    megabytes: null,
    reason: '',
  })),
});

it('counts a failure on a theorem as twice the budget, and compares with the best peer', () => {
  const heats = [
    heat(['proved', 100], ['unknown', 1], ['proved', 500]),
    heat(['proved', 400], ['timeout', 1000], ['timeout', 1000]),
    heat(['refuted', 200], ['timeout', 1000], ['timeout', 1000]),
  ];
  const text = describeContest(heats, 1).join('\n');
  expect(text).toMatch(/^zeno +2 +1 +0 +0 +0 +700 ms +500 ms +250 ms$/m);
  expect(text).toMatch(/^cvc5 +0 +0 +1 +2 +0 +2.0 s +4.0 s +-$/m);
  expect(text).toContain('0.200 times that of the best peer, z3');
});
