/** `node build/laws.ts` proves the standard library's laws, and stores their derivations. */
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import type * as Generator from './prove-laws.ts';

const folder = join(import.meta.dirname, '../prover/library');
// The prover imports its library's sources as text, which Node alone cannot do.
const { module } = await runnerImport<typeof Generator>(join(import.meta.dirname, 'prove-laws.ts'));
const stored = module.proveLaws(await readFile(join(folder, 'Laws.hs'), 'utf8'));
await writeFile(join(folder, 'standard-laws.txt'), stored);
