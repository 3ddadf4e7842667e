/** `node build/build.ts [--clean] [PART...]` builds the named parts, or all that are shipped, into dist/. */
import { mkdir, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { rolldown, type OutputAsset, type OutputChunk, type OutputOptions, type Plugin } from 'rolldown';
import writeFileAtomic from 'write-file-atomic';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');

/** `import text from './Prelude.hs?raw'`, as Vite reads it in the tests. */
const rawImports: Plugin = {
  name: 'raw-imports',
  async load(id) {
    if (!id.endsWith('?raw')) return null;
    return { code: await readFile(id.slice(0, -'?raw'.length), 'utf8'), moduleType: 'text' };
  },
};

let packing: Promise<string> | undefined;

const packedPrelude: Plugin = {
  name: 'packed-prelude',
  async load(id) {
    if (!id.endsWith('packed-prelude.ts')) return null;
    packing ??= generate('build/pack-prelude.ts', { format: 'esm' }).then(async ([chunk]) => {
      const url = `data:text/javascript,${encodeURIComponent((chunk as OutputChunk).code)}`;
      return ((await import(url)) as { packed: string }).packed;
    });
    return `export const PACKED_PRELUDE = ${JSON.stringify(await packing)};`;
  },
};

/** Each file is replaced whole, so a program that starts during a build never reads half of one. */
async function write(name: string, content: Buffer): Promise<void> {
  const path = join(dist, name);
  const mode = content.toString('utf8', 0, 2) === '#!' ? 0o755 : 0o644;
  await mkdir(dirname(path), { recursive: true });
  await writeFileAtomic(path, content, { fsync: false, mode });
}

async function writeOutput(folder: string, files: readonly (OutputChunk | OutputAsset)[]): Promise<void> {
  for (const file of files) {
    await write(join(folder, file.fileName), Buffer.from(file.type === 'chunk' ? file.code : file.source));
  }
}

async function generate(
  input: string | Record<string, string>,
  options: OutputOptions,
): Promise<readonly (OutputChunk | OutputAsset)[]> {
  await using build = await rolldown({
    cwd: root,
    input,
    platform: 'node',
    external: ['better-sqlite3', 'electron'],
    plugins: [rawImports, packedPrelude],
    // `zeno` starts on Node 20 before it finds a newer one.
    transform: { target: 'node20' },
    // It would copy a long text to each of its uses.
    optimization: { inlineConst: false },
    onLog(level, log, report) {
      report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log);
    },
  });
  return (await build.generate(options)).output;
}

/** One file, which is CommonJS unless its name ends in `.mjs` or it lies in bench/. */
async function bundle(source: string, entryFileNames: string): Promise<void> {
  const format = /^bench\/|\.mjs$/.test(entryFileNames) ? 'esm' : 'cjs';
  await writeOutput('.', await generate(source, { format, entryFileNames, codeSplitting: false }));
}

/**
 * The command and the prover. What they import on demand goes into parts, which lie in dist/ itself because they find
 * their neighbours by `import.meta`.
 */
async function commandAndProver(): Promise<void> {
  const output = await generate(
    { zeno: 'app/zeno.ts', prover: 'app/provers/process.ts' },
    {
      format: 'cjs',
      chunkFileNames: 'part-[name].js',
      postBanner: ({ name }) => (name === 'zeno' ? '#!/usr/bin/env node' : ''),
      dynamicImportInCjs: false,
      comments: false,
    },
  );
  // V8 keeps ASCII in one byte a character. An escape is right in a raw string too, as each becomes a regular expression.
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  for (const file of output) {
    if (file.type === 'chunk') await write(file.fileName, Buffer.from(file.code.replace(/[^\0-~]/g, escape)));
  }
}

async function renderer(): Promise<void> {
  // Vite reads this, not its `mode`, to leave out Svelte's development checks.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  const result = await build({
    root: join(root, 'renderer'),
    logLevel: 'warn',
    build: {
      write: false,
      reportCompressedSize: false,
      rolldownOptions: {
        output: {
          entryFileNames: 'assets/[name].js',
          chunkFileNames: 'assets/[name].js',
          assetFileNames: 'assets/[name][extname]',
        },
      },
    },
  });
  for (const built of [result].flat()) {
    if ('output' in built) await writeOutput('renderer', built.output);
  }
}

const parts = new Map<string, readonly (() => Promise<void>)[]>([
  ['cli', [commandAndProver, () => bundle('app/install-node.ts', 'install-node.js')]],
  [
    'electron',
    [
      () => bundle('app/electron/main.ts', 'electron.mjs'),
      () => bundle('app/electron/preload.ts', 'preload.cjs'),
      async () => write('icon.png', await readFile(join(root, 'build/icon.png'))),
    ],
  ],
  ['renderer', [renderer]],
  [
    'bench',
    [
      () => bundle('bench/main.ts', 'bench/main.js'),
      () => bundle('bench/speed/main.ts', 'bench/speed.js'),
      () => bundle('app/provers/process.ts', 'bench/prover.js'),
      () => bundle('bench/termination/process.ts', 'bench/census.js'),
      () => write('bench/package.json', Buffer.from('{ "type": "module" }\n')),
    ],
  ],
]);

const SHIPPED = ['cli', 'electron', 'renderer'];

const args = process.argv.slice(2);
const named = args.filter((arg) => arg !== '--clean');
const unknown = named.find((name) => !parts.has(name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". The parts are: ${[...parts.keys()].join(', ')}.`);
  process.exit(1);
}

if (args.includes('--clean')) await rm(dist, { recursive: true, force: true });
// Node starts CommonJS several milliseconds sooner.
await write('package.json', Buffer.from('{ "type": "commonjs" }\n'));
const wanted = named.length > 0 ? named : SHIPPED;
const steps = [...parts].flatMap(([name, part]) => (wanted.includes(name) ? part : []));
for (const result of await Promise.allSettled(steps.map((step) => step()))) {
  if (result.status === 'fulfilled') continue;
  console.error(result.reason instanceof Error ? result.reason.message : result.reason);
  process.exitCode = 1;
}
