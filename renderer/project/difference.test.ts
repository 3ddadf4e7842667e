import { expect, test } from 'vitest';
import { difference } from './difference.ts';

test.each([
  ['abc', 'abc', ''],
  ['abc', 'axc', '<2b >2x'],
  ['abcde', 'xabde', '>1x <3c'],
  ['ab', 'abab', '>1a >2b'],
  ['abcd', 'bcx', '<1a <4d >3x'],
])('%s and %s differ in "%s"', (left, right, expected) => {
  const lines = difference([...left].join('\n'), [...right].join('\n'));
  expect(lines.map(({ side, number, text }) => (side === 'left' ? '<' : '>') + number + text).join(' ')).toBe(
    expected,
  );
});
