import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { components } from '../../prover/trusted/components.ts';

const ROOT = join(import.meta.dirname, '../..');

/** Types count too: a module in a cycle cannot be understood without the others. */
const IMPORT = /(?:^\s*(?:import|export) [^;=]*?from |^\s*import |\bimport\()'(\.[^']*\.(?:ts|svelte))'/gm;

const importsOf = (file) =>
  [...readFileSync(join(ROOT, file), 'utf8').matchAll(IMPORT)]
    .map(([, path]) => join(dirname(file), path))
    .filter((path) => existsSync(join(ROOT, path)));

it('has no module that imports itself through others', () => {
  const files = globSync('{app,bench,build,main,oracle,prover,renderer}/**/*.{ts,svelte}', { cwd: ROOT });
  expect(files.flatMap(importsOf).length).toBeGreaterThan(files.length);
  expect(components(files, importsOf).filter((group) => group.length > 1)).toEqual([]);
});
