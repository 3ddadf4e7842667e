/**
 * `npm run test:install` installs the last commit in each of the ways that users do, under the machine's own
 * Node, and has it prove an example twice: by search, then from the library. It needs the npm registry.
 */
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

const PROPERTY = 'prop_rev_rev';

const root = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'zeno-install-'));
const clone = join(scratch, 'clone');

/** The environment of a user's shell: without what `npm run` adds, Node 24 above all, and without a display. */
function userEnvironment(folder: string): NodeJS.ProcessEnv {
  const dropped = /^(npm_(package|lifecycle|config_local_prefix)|ZENO_|(WAYLAND_)?DISPLAY$)/;
  const path = (process.env.PATH ?? '').split(delimiter);
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !dropped.test(name))),
    PATH: path.filter((entry) => !entry.endsWith(join('node_modules', '.bin'))).join(delimiter),
    ZENO_DATA: `${folder}-data`,
    ZENO_ISABELLE: 'none',
  };
}

function run(folder: string, command: string, ...args: string[]): string {
  const result = spawnSync(command, args, { cwd: folder, env: userEnvironment(folder), encoding: 'utf8' });
  assert.equal(result.status, 0, `${command} ${args.join(' ')} failed:\n${result.stdout}${result.stderr}`);
  return result.stdout.trim();
}

function prove(folder: string, cached: boolean, command: string, ...args: string[]): void {
  const examples = join('node_modules', 'zeno-workbench', 'examples');
  const report: { files: { properties: { name: string; status: string; cached: boolean }[] }[] } = JSON.parse(
    run(folder, command, ...args, '--json', '--match', PROPERTY, examples),
  );
  const property = report.files.flatMap((file) => file.properties).find(({ name }) => name === PROPERTY);
  assert.deepEqual({ status: property?.status, cached: property?.cached }, { status: 'proved', cached });
  console.log(
    `  ${command} ${args.join(' ')}: ${PROPERTY} proved ${cached ? 'from the library' : 'by search'}`,
  );
}

function installAndProve(name: string, source: string): void {
  console.log(`From ${name}:`);
  const folder = mkdtempSync(join(scratch, 'user-'));
  run(folder, 'npm', 'install', '--prefix', folder, source);
  // `--no` keeps npx from fetching some other package called zeno, should ours have no command.
  prove(folder, false, 'npx', '--no', '--', 'zeno');
  // npx itself puts Node 24 first on the PATH. Started directly, zeno has to find it.
  prove(folder, true, 'node', join('node_modules', '.bin', 'zeno'));
}

async function startFromClone(): Promise<void> {
  console.log('From a clone:');
  run(scratch, 'git', 'clone', root, clone);
  run(clone, 'npm', 'install');
  assert.equal(run(clone, 'git', 'status', '--porcelain'), '', 'npm install changed the clone');
  const app = spawn('npm', ['start', '--silent'], {
    cwd: clone,
    env: userEnvironment(clone),
    stdio: ['ignore', 'pipe', 'inherit'],
    detached: true,
  });
  const closed = once(app, 'close');
  try {
    const { value: url = '' } = await createInterface({ input: app.stdout })[Symbol.asyncIterator]().next();
    assert.match(url, /^http:\/\/(127\.0\.0\.1|localhost):/);
    assert.match(await (await fetch(url)).text(), /<script/);
    console.log('  npm start: serves the workbench');
  } finally {
    if (app.pid !== undefined && app.exitCode === null) process.kill(-app.pid, 'SIGTERM');
    await closed;
  }
}

function pack(): string {
  const stale = 'dist/left-by-an-older-build.js';
  writeFileSync(join(clone, stale), '');
  const folder = join(scratch, 'packed');
  mkdirSync(folder);
  run(clone, 'npm', 'pack', '--pack-destination', folder);
  const tarball = join(folder, readdirSync(folder)[0]);
  assert.ok(!run(folder, 'tar', '-tf', tarball).includes(stale), 'The tarball holds a stale file');
  return tarball;
}

try {
  console.log(
    `Node ${run(scratch, 'node', '--version')}, commit ${run(root, 'git', 'rev-parse', '--short', 'HEAD')}`,
  );
  await startFromClone();
  installAndProve('the tarball', pack());
  installAndProve('a git URL', `git+${pathToFileURL(clone)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
