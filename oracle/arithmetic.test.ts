/** Puts seeded formulas of integer arithmetic to the prover and to Z3. */
import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { seeded } from '../prover/evaluate/inputs.ts';
import { arithmetic, NATURAL, NIBBLE, randomFormula } from '../prover/search/arithmetic/testing.ts';
import { INTEGER } from '../prover/trusted/logic/types.ts';

const COUNT = 1500;
const NAMES = {
  add: '+',
  subtract: '-',
  multiply: '*',
  divide: 'div',
  modulo: 'mod',
  less: '<',
  atMost: '<=',
  implies: '=>',
  '=': '=',
};

/** Every sort is written as `Int`, with each result fitted to its range. */
function smt(term) {
  if (term.kind === 'literal') return term.value < 0n ? `(- ${-term.value})` : String(term.value);
  if (term.kind !== 'application') return term.name === 'False' ? 'false' : term.name;
  const args = term.args.map(smt).join(' ');
  const exact = term.head.name === 'convert' ? args : `(${NAMES[term.head.name]} ${args})`;
  return term.type === NATURAL ? `(clamp ${exact})` : term.type === NIBBLE ? `(wrap ${exact})` : exact;
}

function askZ3(formulas) {
  const queries = formulas.map((formula) => {
    const ranges = formula.variables.map(({ name, type }) =>
      type === NATURAL ? `(<= 0 ${name})` : type === NIBBLE ? `(<= (- 8) ${name} 7)` : 'true',
    );
    return `(push)(assert (and true ${ranges.join(' ')} (not ${smt(formula)})))(check-sat)(pop)`;
  });
  const preamble = `(set-option :timeout 500)(declare-const x Int)(declare-const y Int)(declare-const z Int)
    (define-fun clamp ((n Int)) Int (ite (< n 0) 0 n))(define-fun wrap ((n Int)) Int (- (mod (+ n 8) 16) 8))`;
  return execFileSync('z3', ['-in'], { input: preamble + queries.join('\n'), encoding: 'utf8' })
    .trim()
    .split('\n');
}

it.each([
  ['integers', INTEGER, false, 0.97],
  ['natural numbers', NATURAL, false, 0.97],
  ['numbers that wrap around', NIBBLE, false, 0.6],
  ['products', INTEGER, true, 0.85],
])('arithmetic on %s agrees with Z3', (name, type, products, share) => {
  const random = seeded(2026);
  const formulas = Array.from({ length: COUNT }, () => randomFormula(random, type, products));
  const answers = askZ3(formulas);
  const { proves } = arithmetic();
  const proved = formulas.map(proves);
  const valid = formulas.filter((_, i) => answers[i] === 'unsat');
  const both = formulas.filter((_, i) => answers[i] === 'unsat' && proved[i]);
  console.log(
    `${name}: of ${COUNT} formulas, Z3 proves ${valid.length}, and ${both.length} of those are proved here`,
  );
  expect(answers).toHaveLength(COUNT);
  expect(formulas.filter((_, i) => proved[i] && answers[i] === 'sat').map(smt)).toEqual([]);
  expect(both.length).toBeGreaterThan(share * valid.length);
});
