import { defineConfig } from 'vitest/config';

/** These tests compare the prover with other tools, which must be on the PATH. They are no part of `npm test`. */
export default defineConfig({
  test: { dir: import.meta.dirname, include: ['*.test.ts'], testTimeout: 600_000 },
});
