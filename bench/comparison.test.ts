import { expect, it } from 'vitest';
import { compare, describeComparison } from './comparison.ts';
import { errorRow } from './rows.ts';

const row = (property, verdict, more = {}) => ({ ...errorRow('A.hs', ''), property, verdict, ...more });
const names = (pairs) => pairs.map(({ after }) => after.property);

it.each([
  ['unknown', 'proved', 'won'],
  ['unsupported', 'refuted', 'won'],
  ['conditional', 'unknown', 'lost'],
  ['proved', 'fault', 'lost'],
  ['proved', 'refuted', 'contradictory'],
  ['refuted', 'conditional', 'contradictory'],
  ['conditional', 'proved', 'kept'],
  ['refuted', 'refuted', 'kept'],
])('counts a problem that was %s and is %s as %s', (before, after, list) => {
  const comparison = compare([row('a', before)], [row('a', after)]);
  expect(Object.keys(comparison).filter((key) => comparison[key].length > 0)).toEqual([list]);
});

it('loses the problems of a file that stops loading, and wins those of one that starts to', () => {
  const [loaded, broken] = [[row('a', 'proved'), row('b', 'unknown')], [errorRow('A.hs', 'bad')]];
  expect(names(compare(loaded, broken).lost)).toEqual(['a']);
  expect(names(compare(broken, loaded).won)).toEqual(['a']);
});

it('only counts the problems that one run lacks', () => {
  const comparison = compare(
    [row('a', 'proved')],
    [row('b', 'proved'), row('a', 'proved', { file: 'B.hs' })],
  );
  expect(comparison).toMatchObject({ won: [], lost: [], kept: [], onlyBefore: 1, onlyAfter: 2 });
});

it('measures effort only on what both runs solved, and lists new assumptions and slowdowns', () => {
  const older = [row('a', 'proved', { ms: 100, steps: 40 }), row('b', 'unknown', { ms: 9000, steps: 900 })];
  const newer = [row('a', 'conditional', { ms: 300, steps: 10, assumptions: ['axiom'] }), row('b', 'proved')];
  const text = describeComparison(compare(older, newer)).join('\n');
  expect(text).toMatch(/total ms +100 +300 +×3.00/);
  expect(text).toMatch(/total steps +40 +10 +×0.25/);
  expect(text).toMatch(/Other assumptions \(1\):\n +A.hs +a +proved → conditional \(axiom\)/);
  expect(text).toMatch(/Slowed most \(1\):\n +A.hs +a /);
});
