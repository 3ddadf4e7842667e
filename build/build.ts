/** `node build/build.ts [--clean] [PART...]` builds the named parts, or all that are shipped, into dist/. */
import { mkdir, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { rolldown, type OutputAsset, type OutputChunk, type Plugin } from 'rolldown';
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

/** Chunks are named after their entry and lie beside it, so `import.meta.url` is in dist/ for every module. */
async function bundle(source: string, name: string, format: 'esm' | 'cjs' = 'esm'): Promise<void> {
  await using build = await rolldown({
    cwd: root,
    input: source,
    platform: 'node',
    external: ['better-sqlite3', 'electron'],
    plugins: [rawImports],
    // `zeno` starts on Node 20 before it finds a newer one.
    transform: { target: 'node20' },
    onLog(level, log, report) {
      report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log);
    },
  });
  const { output } = await build.generate(
    format === 'cjs'
      ? { format, entryFileNames: `${name}.cjs`, codeSplitting: false }
      : { format, entryFileNames: `${name}.js`, chunkFileNames: `${name}-[name].js` },
  );
  await writeOutput('.', output);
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
  ['cli', [() => bundle('app/zeno.ts', 'zeno'), () => bundle('app/provers/process.ts', 'prover')]],
  [
    'electron',
    [
      () => bundle('app/electron/main.ts', 'electron'),
      () => bundle('app/electron/preload.ts', 'preload', 'cjs'),
      async () => write('icon.png', await readFile(join(root, 'build/icon.png'))),
    ],
  ],
  ['renderer', [renderer]],
  [
    'bench',
    [
      () => bundle('bench/main.ts', 'bench/main'),
      () => bundle('bench/speed/main.ts', 'bench/speed'),
      () => bundle('app/provers/process.ts', 'bench/prover'),
      () => bundle('bench/termination/process.ts', 'bench/census'),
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
const wanted = named.length > 0 ? named : SHIPPED;
const steps = [...parts].flatMap(([name, part]) => (wanted.includes(name) ? part : []));
for (const result of await Promise.allSettled(steps.map((step) => step()))) {
  if (result.status === 'fulfilled') continue;
  console.error(result.reason instanceof Error ? result.reason.message : result.reason);
  process.exitCode = 1;
}
