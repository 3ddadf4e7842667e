/** A real Isabelle, on the PATH or named in `ZENO_ISABELLE`, checks what the built command exports. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';

const ROOT = join(import.meta.dirname, '..');

it.each(['examples', 'oracle/export'])('confirms each proof in %s', { timeout: 900_000 }, (folder) => {
  const { stdout } = spawnSync(process.execPath, ['dist/zeno.js', '--json', '--no-library', folder], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  const properties = JSON.parse(stdout).files.flatMap((file) => file.properties);
  const proofs = properties.filter(({ status }) => status === 'proved' || status === 'conditional');
  expect(proofs.length).toBeGreaterThan(20);
  expect(proofs.filter(({ isabelle }) => isabelle?.status !== 'confirmed')).toEqual([]);
});
