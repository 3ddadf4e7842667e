import { describe, expect, it } from 'vitest';
import { exportIsabelle, loadFile, proofAsMarkdown } from '../../prover/index.ts';
import { CLAUSES, CONSTRUCTORS } from './families.ts';

function costOf({ file, text }, size) {
  const loaded = loadFile(file, {
    read: (path) => (path === file ? text(size) : undefined),
    includeDirs: [],
  });
  const { name, statement } = loaded.properties[0];
  let polls = 0;
  const options = { check: false, solve: true, develop: true, outOfTime: () => polls++ > 30_000 };
  const { verdict, development } = loaded.prepare(name).decide(options);
  expect(verdict.status).toBe('proved');
  const theory = exportIsabelle([development]);
  expect(theory.entries[0].refusal).toBeNull();
  return {
    steps: verdict.steps,
    JSON: JSON.stringify(verdict.proof, null, 2).length,
    Markdown: proofAsMarkdown({ name, statement, verdict }).length,
    certificate: development.length,
    Isabelle: theory.text.length,
  };
}

// Both sizes are beyond that at which the translation or the proof changes its form, so that like is compared with like.
describe.each([
  { what: 'clauses', families: CLAUSES, size: 18 },
  { what: 'constructors', families: CONSTRUCTORS, size: 52 },
])('twice the $what cost at most 2.5 times as much', ({ families, size }) => {
  it.each(families)('$name', (family) => {
    const [small, large] = [costOf(family, size), costOf(family, 2 * size)];
    for (const cost in small) expect(large[cost] / small[cost], cost).toBeLessThanOrEqual(2.5);
  });
});
