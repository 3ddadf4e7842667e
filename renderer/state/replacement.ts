import { ChangeSet } from '@codemirror/state';

/** The change from one text to another. It leaves their common start and end alone, so that a cursor there stays. */
export function replacement(before: string, after: string): ChangeSet {
  const most = Math.min(before.length, after.length);
  let [from, kept] = [0, 0];
  while (from < most && before[from] === after[from]) from++;
  while (from + kept < most && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept++;
  const insert = after.slice(from, after.length - kept);
  return ChangeSet.of({ from, to: before.length - kept, insert }, before.length);
}
