import { expect, it } from 'vitest';
import { compiledCalls, describeSpeeds } from './speed.ts';
import { workloads } from './workloads.ts';

it.each(workloads())('$name gives the same in Haskell as in JavaScript', (workload) => {
  for (const call of compiledCalls(workload)) expect(call()).toEqual(workload.expected());
});

it('refuses to time programs that differ', () =>
  expect(() => compiledCalls({ ...workloads()[0], expected: () => [0] })).toThrow('differ'));

it('names the programs that are more than five times slower', () => {
  const speeds = [
    { name: 'a', direct: 2, strict: 10, lazy: 30 },
    { name: 'b', direct: 2, strict: 11, lazy: 30 },
  ];
  const [, first, , ...notes] = describeSpeeds(speeds);
  expect(first.split(/ +/)).toEqual(['a', '2.0', '10.0', '5.0', '30.0', '15.0']);
  expect(notes).toEqual(['More than 5 times slower: b']);
});
