import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Pool } from '../pool/pool.ts';
import { verifyCertificate } from './proofs.ts';

it('a check that does not end is stopped after five minutes', async () => {
  let [exit, allowed] = [];
  // It ends as its watchdog would end it.
  const late = {
    send({ limit, stopFile }) {
      allowed = limit;
      writeFileSync(stopFile, '');
      exit();
    },
    onMessage: (hear) => hear({ kind: 'ready' }),
    onExit: (listener) => (exit = listener),
    kill() {},
  };
  const check = await verifyCertificate(new Pool(() => late, 1), '', new AbortController().signal);
  expect(check).toEqual({ status: 'unreadable', reason: 'the check took more than five minutes' });
  expect(allowed).toBe(300_000);
});
