import { join } from 'node:path';
import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';

const root = join(import.meta.dirname, '../..');
const eslint = new ESLint({ cwd: root });

/** The rules that the project's own configuration finds broken, were this the file's text. */
async function broken(file, text) {
  const [{ messages }] = await eslint.lintText(text, { filePath: join(root, file) });
  expect(messages.filter((message) => message.fatal)).toEqual([]);
  return messages.map((message) => message.ruleId);
}

const refuses = async (file, text) => (await broken(file, text)).includes('zeno/import-direction');

describe('the direction of imports', () => {
  it.each([
    ['app/cli/x.ts', '../../main/index.ts'],
    ['app/provers/x.ts', '../../prover/index.ts'],
    ['app/electron/x.ts', 'electron'],
    ['main/x.ts', '../prover/index.ts'],
    ['main/library/x.ts', '../../prover/report.ts'],
    ['main/x.ts', 'node:fs'],
    ['renderer/x.ts', 'd3'],
    ['prover/x.ts', './search/y.ts'],
    ['prover/trusted/kernel/x.ts', '../logic/terms.ts'],
    ['prover/languages/haskell/x.ts', './Prelude.hs?raw'],
    ['prover/languages/haskell/x.ts', '../../report.ts'],
    ['prover/search/x.ts', '../evaluate/y.ts'],
    ['prover/search/x.ts', '../program.ts'],
    ['prover/surface/haskell/x.ts', '../../languages/haskell/y.ts'],
    ['prover/present/x.ts', '../search/y.ts'],
    ['prover/trusted/kernel/x.test.ts', '../search/y.ts'],
    ['prover/trusted/kernel/x.test.ts', 'node:fs'],
  ])('lets %s import %s', async (file, module) => {
    expect(await refuses(file, `import '${module}';`)).toBe(false);
  });

  it.each([
    ['app/cli/x.ts', '../../renderer/y.ts'],
    ['app/open/x.ts', 'electron'],
    ['main/x.ts', '../app/zeno.ts'],
    ['main/x.ts', 'electron'],
    ['main/x.ts', 'electron/main'],
    ['main/x.ts', '../prover/trusted/kernel/y.ts'],
    ['renderer/x.ts', '../prover/report.ts'],
    ['renderer/x.ts', 'node:fs'],
    ['prover/x.ts', '../main/api.ts'],
    ['prover/x.ts', 'node:fs'],
    ['prover/x.ts', 'fs/promises'],
    ['prover/search/x.ts', 'better-sqlite3'],
    ['prover/report.ts', './trusted/logic/terms.ts'],
    ['prover/trusted/logic/x.ts', '../kernel/y.ts'],
    ['prover/trusted/kernel/x.ts', '../../search/y.ts'],
    ['prover/trusted/kernel/x.ts', '../logic/../index.ts'],
    ['prover/trusted/kernel/x.ts', 'zod'],
    ['prover/languages/x.ts', '../search/y.ts'],
    ['prover/evaluate/x.ts', '../search/y.ts'],
    ['prover/trusted/x.ts', '../search/y.ts'],
    ['prover/languages/haskell/x.ts', '../../surface/haskell/y.ts'],
    ['prover/languages/x.ts', '../program.ts'],
    ['prover/trusted/x.ts', '../languages/translation.ts'],
    ['prover/trusted/x.ts', '../report.ts'],
    ['prover/trusted/x.ts', 'zod'],
    ['prover/search/x.ts', '../languages/haskell/y.ts'],
    ['prover/search/x.ts', '../present/y.ts'],
    ['prover/trusted/kernel/x.ts', '../certify.ts'],
    ['prover/search/x.ts', '../library/y.ts'],
    ['prover/unlisted/x.ts', '../logic/terms.ts'],
  ])('forbids %s to import %s', async (file, module) => {
    expect(await refuses(file, `import '${module}';`)).toBe(true);
  });

  it.each([
    "export * from '../search/y.ts';",
    "export { y } from '../search/y.ts';",
    "import type { Y } from '../search/y.ts';",
    "await import('../search/y.ts');",
    "await import('../search' + '/y.ts');",
    "type Y = import('../search/y.ts').Y;",
  ])('sees the import in %s', async (text) => {
    expect(await refuses('prover/trusted/x.ts', text)).toBe(true);
  });

  it('gives the renderer the types of the API and none of its values', async () => {
    const component = (line) => `<script lang="ts">${line} from '../main/api.ts';</script>`;
    expect(await refuses('renderer/X.svelte', component('import type { Bridge }'))).toBe(false);
    expect(await refuses('renderer/X.svelte', component('import { Bridge }'))).toBe(true);
  });
});

describe('the other rules', () => {
  it('keep the prover from the globals that do input and output', async () => {
    expect(await broken('prover/x.ts', 'process.exit();')).toEqual(['no-restricted-globals']);
  });

  it('ask for annotated signatures in source, but not in tests', async () => {
    const text = 'export function one() { return 1; }';
    expect(await broken('main/x.ts', text)).toEqual(['@typescript-eslint/explicit-function-return-type']);
    expect(await broken('main/x.test.ts', text)).toEqual([]);
  });

  it('forbid `any` everywhere', async () => {
    const text = 'export const x: any = 1;';
    expect(await broken('main/x.test.ts', text)).toEqual(['@typescript-eslint/no-explicit-any']);
  });
});
