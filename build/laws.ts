/** `node build/laws.ts [lists | containers]` proves the standard library's laws, and stores their derivations. */
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import type * as Containers from './prove-container-laws.ts';
import type * as Lists from './prove-laws.ts';

const folder = join(import.meta.dirname, '../prover/library');
const only = process.argv[2];
const read = (file: string): Promise<string> => readFile(join(folder, file), 'utf8');

/** The prover imports its library's sources as text, which Node alone cannot do. */
async function load<T>(file: string): Promise<T> {
  return (await runnerImport<T>(join(import.meta.dirname, file))).module;
}

if (only !== 'containers') {
  const { proveLaws } = await load<typeof Lists>('prove-laws.ts');
  await writeFile(join(folder, 'standard-laws.txt'), proveLaws(await read('Laws.hs')));
}
if (only !== 'lists') {
  const { proveContainerLaws } = await load<typeof Containers>('prove-container-laws.ts');
  const sources = await Promise.all(['SetLaws.hs', 'MapLaws.hs'].map(read));
  const { text, unproved } = proveContainerLaws(sources);
  await writeFile(join(folder, 'container-laws.txt'), text);
  if (unproved.length > 0) throw new Error(`Not proved:\n${unproved.join('\n')}`);
}
