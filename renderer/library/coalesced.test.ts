import { expect, test } from 'vitest';
import { coalesced } from './coalesced.ts';

test('calls during a run make one more run, which sees the last of them', async () => {
  const seen = [];
  let typed;
  const search = coalesced(async () => void seen.push(typed));
  await Promise.all(['r', 're', 'rev'].map((text) => ((typed = text), search())));
  expect(seen).toEqual(['r', 'rev']);
});
