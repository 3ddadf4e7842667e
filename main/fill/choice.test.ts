import { expect, it } from 'vitest';
import { filledText } from './choice.ts';

const TEXT = 'lemma a: "A" sorry\nlemma b: "B" sorry\n';
const proof = (text, needs = [], isReliable = false) => ({ text, needs, isReliable });
const gap = (name, line, candidates, helpers = []) => ({
  id: `@${line}`,
  name,
  statement: '',
  start: { line, column: 14 },
  end: { line, column: 19 },
  above: { line, column: 1, before: '', after: '\n\n' },
  helpers,
  candidates,
  reason: null,
});
const HELPER = { id: 'h', statement: 'lemma h: "H"', candidates: [proof('  by auto', [], true)] };
const GAPS = [
  gap('a', 1, [proof('by simp'), proof('by (rule h)', ['h'], true)], [HELPER]),
  gap('b', 2, [proof('by blast'), proof('by (metis h)', ['h'], true)]),
];

function choose(results) {
  const { text, lemmas } = filledText(TEXT, GAPS, (id) =>
    id in results ? { result: results[id], message: '' } : undefined,
  );
  return [text, ...lemmas.map(({ status }) => status)];
}

it('takes the reliable proofs where Isabelle has not ruled', () => {
  expect(choose({})).toEqual([
    'lemma h: "H"\n  by auto\n\nlemma a: "A" by (rule h)\nlemma b: "B" by (metis h)\n',
    'unchecked',
    'unchecked',
  ]);
});

it('states no lemma that the chosen proofs do without', () => {
  expect(choose({ h: 0, '@1': 0, '@2': 0 })).toEqual([
    'lemma a: "A" by simp\nlemma b: "B" by blast\n',
    'confirmed',
    'confirmed',
  ]);
});

it('keeps a sorry whose proofs are rejected, or rest on a lemma that is', () => {
  expect(choose({ h: 'rejected', '@1': 'rejected' })).toEqual([TEXT, 'left', 'left']);
});
