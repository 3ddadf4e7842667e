import { expect, it } from 'vitest';
import { unknownVerdict } from '../main/proving.ts';
import { errorRow, formatRow, HEADER, parseRows, rowOf } from './rows.ts';

const assumptions = ['termination', 'axiom', 'termination'].map((kind) => ({ kind, text: '' }));
const verdict = { ...unknownVerdict(''), status: 'conditional', assumptions, lemmas: ['p', 'q'], steps: 70 };
const row = rowOf('A.hs', 'a', { verdict, ms: 5 });

it('writes each kind of assumption once, and counts the lemmas', () => {
  expect(formatRow(row)).toBe('A.hs\ta\tconditional\taxiom,termination\t5\t70\t2\t');
});

it('reads back what it wrote, with each reason on one line', () => {
  const text = [HEADER, formatRow(row), formatRow(errorRow('B.hs', 'one\n\ttwo')), ''].join('\r\n');
  expect(parseRows(text, 'run.tsv')).toEqual([row, errorRow('B.hs', 'one two')]);
});

it.each([
  ['', 'run.tsv:1: this is not a run'],
  [`${HEADER}\nA.hs\ta`, 'run.tsv:2: a row must have 8 cells'],
  [`${HEADER}\n\n${formatRow({ ...row, verdict: 'true' })}`, 'run.tsv:3: "true" is not a verdict'],
  [`${HEADER}\n${formatRow({ ...row, ms: '' })}`, 'run.tsv:2: "ms" must be a whole number'],
])('refuses %j, with the place', (text, message) => {
  expect(() => parseRows(text, 'run.tsv')).toThrow(message);
});
