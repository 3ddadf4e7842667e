/**
 * Loads the parts of the bundle with the bytecode that the build has left for them. Node's compile cache holds only
 * what is compiled at once, and serves where there is none for this V8.
 */
import { existsSync, lstatSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import nodeModule from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** A part's first line is a digest of the rest. V8 itself compares only the lengths of sources. */
const DIGEST = /^\/\/ (\w+)/;
/** V8 refuses bytecode that was made under other flags, and a prover has a stack size of its own. */
const ROLE = process.execArgv.some((flag) => flag.startsWith('--stack-size')) ? 'prover' : 'host';
const FOLDER = join(__dirname, 'bytecode', `${process.versions.v8}-${process.arch}-${ROLE}`);

const parts = new Map<string, { exports: unknown }>();
const scripts = new Map<string, Script>();

function bytecodeIn(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/** Anything but a part is left to Node. */
export function load(name: string): unknown {
  // It takes milliseconds to load, and an easy file starts no process.
  if (name === 'node:child_process') return new Proxy({}, { get: (_, key): unknown => require(name)[key] });
  if (!name.startsWith('./part-')) return require(name);
  const known = parts.get(name);
  if (known) return known.exports;
  const path = join(__dirname, name);
  // The build writes only ASCII, which is quickest to read as Latin-1.
  const source = readFileSync(path, 'latin1');
  const file = join(FOLDER, DIGEST.exec(source)?.[1] ?? name);
  const wrapped = `(function (module, exports, require, __filename, __dirname) {${source}\n})`;
  const script = new Script(wrapped, { filename: path, cachedData: bytecodeIn(file) });
  const part = { exports: {} };
  parts.set(name, part);
  scripts.set(file, script);
  const run = script.runInThisContext() as (...scope: unknown[]) => void;
  run(part, part.exports, load, path, __dirname);
  return part.exports;
}

/** Left to itself, Node would run bytecode from a folder that any user of the machine may have made. */
function cacheInOwnFolder(): void {
  const user = process.getuid?.();
  try {
    const folder = join(
      (require('node:os') as { tmpdir(): string }).tmpdir(),
      `zeno-bytecode-${user ?? 'own'}`,
    );
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const { uid, mode } = lstatSync(folder);
    if (user !== undefined && (uid !== user || (mode & 0o077) !== 0)) return;
    // Node 20 has none.
    (nodeModule as Partial<typeof nodeModule>).enableCompileCache?.(folder);
  } catch {
    // It only saves time.
  }
}

export function start(name: string): void {
  if (existsSync(FOLDER)) return void load(name);
  cacheInOwnFolder();
  require(name);
}

/** Writes the bytecode of all that has run so far. */
export function saveBytecode(): void {
  mkdirSync(FOLDER, { recursive: true });
  for (const [file, script] of scripts) {
    writeFileSync(`${file}.${process.pid}`, script.createCachedData());
    renameSync(`${file}.${process.pid}`, file);
  }
}
