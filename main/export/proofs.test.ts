import { expect, it, onTestFinished, vi } from 'vitest';
import { Pool } from '../pool/pool.ts';
import { verifyCertificate } from './proofs.ts';

it('a check that does not end is stopped after five minutes', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const silent = { send() {}, onMessage: (hear) => hear({ kind: 'ready' }), onExit() {}, kill: vi.fn() };
  const check = verifyCertificate(new Pool(() => silent, 1), '', new AbortController().signal);
  await vi.advanceTimersByTimeAsync(299_000);
  expect(silent.kill).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(2000);
  expect(await check).toEqual({ status: 'unreadable', reason: 'the check took more than five minutes' });
  expect(silent.kill).toHaveBeenCalled();
});
