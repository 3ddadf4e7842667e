import { expect, it } from 'vitest';
import { outline } from './outline.ts';

const node = (goal, title, more = {}) => ({
  ...{ label: null, hypotheses: [], calculations: [], step: 'simplification', lemmas: [], children: [] },
  ...{ goal, title, ...more },
});
const line = (text, reason = null) => ({ formula: { text, marks: [] }, reason });

it('gives the lemmas, then each case with its hypotheses and calculations', () => {
  const calculation = {
    subject: 'goal',
    lines: [
      line('p (S m)', { kind: 'definition', text: 'definition of p' }),
      line('q m', { kind: 'lemma', text: 'q k', lemma: 0 }),
      line('True'),
    ],
  };
  const children = [
    node('p Z', 'no way forward', { label: 'n = Z', step: 'stuck' }),
    node('p (S m)', 'by simplification', {
      label: 'n = S m',
      hypotheses: [{ name: 'IH', text: 'p m' }],
      calculations: [calculation],
      lemmas: [0],
    }),
  ];
  const proof = {
    lemmas: [{ statement: 'q k', root: node('q k', 'by simplification') }],
    root: node('p n', 'induction on n', { step: 'induction', children }),
  };
  const text = outline(proof, '').map((parts) => parts.map((part) => [part].flat().at(-1)).join(''));
  expect(text.join('\n')).toBe(`lemma 1: q k
  show q k
  by simplification

show p n
induction on n
  case n = Z
    show p Z
    stuck: no way forward
  case n = S m
    assume IH: p m
    show p (S m)
    simplify the goal
        p (S m)
      = { definition of p }
        q m
      = { lemma 1 }
        True
    by simplification (using lemma 1)`);
});
