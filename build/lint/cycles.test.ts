import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { components } from '../../prover/trusted/components.ts';

const ROOT = join(import.meta.dirname, '../..');

/** `import type` is erased, and so does not count. */
const importsOf = (file) =>
  [
    ...readFileSync(join(ROOT, file), 'utf8').matchAll(
      /^\s*(?:import|export) (?!type )[^;=]*?from '(\.[^']*\.(?:ts|svelte))'/gm,
    ),
  ].map(([, path]) => join(dirname(file), path));

it('has no module that loads itself through others', () => {
  const files = globSync('{app,bench,build,main,oracle,prover,renderer}/**/*.{ts,svelte}', { cwd: ROOT });
  expect(files.flatMap(importsOf).length).toBeGreaterThan(files.length);
  expect(components(files, importsOf).filter((group) => group.length > 1)).toEqual([]);
});
