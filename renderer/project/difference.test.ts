import { expect, test } from 'vitest';
import { difference } from './difference.ts';

test.each([
  ['abc', 'abc', ''],
  ['abc', 'axc', '<2b >2x'],
  ['abcde', 'xabde', '>1x <3c'],
  ['ab', 'abab', '>3a >4b'],
  ['abcd', 'bcx', '<1a <4d >3x'],
])('%s and %s differ in "%s"', (left, right, expected) => {
  const lines = difference([...left].join('\n'), [...right].join('\n'));
  expect(lines.map(({ side, number, text }) => (side === 'left' ? '<' : '>') + number + text).join(' ')).toBe(
    expected,
  );
});

test('gives every line of two long texts that have too little in common', () => {
  const text = (prefix) => Array.from({ length: 1500 }, (_, i) => prefix + i).join('\n');
  const lines = difference(text('a'), text('b'));
  expect(lines).toHaveLength(3000);
  expect(lines.slice(1499, 1501)).toEqual([
    { side: 'left', number: 1500, text: 'a1499' },
    { side: 'right', number: 1, text: 'b0' },
  ]);
});
