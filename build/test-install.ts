/**
 * `npm run test:install` installs the last commit in each of the ways that users do, under Node 20 and a current one,
 * and has it prove an example twice: by search, then from the library. It needs the npm registry.
 */
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

/** Where a user works, and the executable of the Node that is first on their PATH. */
interface Shell {
  readonly folder: string;
  readonly node: string;
}

const PROPERTY = 'prop_rev_rev';
const PACKAGE = join('node_modules', 'zeno-workbench');
const OWN_NODE = join(PACKAGE, 'dist', 'node_modules', 'node', 'bin', 'node');
const PROVE = ['--json', '--match', PROPERTY, join(PACKAGE, 'examples')];

const root = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'zeno-install-'));
const clone = join(scratch, 'clone');

/** The environment of a user's shell: without what `npm run` adds, and without a display. */
function environment({ folder, node }: Shell): NodeJS.ProcessEnv {
  const dropped = /^(npm_(package|lifecycle|config_local_prefix)|INIT_CWD$|ZENO_|(WAYLAND_)?DISPLAY$)/;
  const path = (process.env.PATH ?? '').split(delimiter);
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !dropped.test(name))),
    PATH: [dirname(node), ...path.filter((entry) => !entry.endsWith(join('node_modules', '.bin')))].join(
      delimiter,
    ),
    ZENO_DATA: `${folder}-data`,
    ZENO_ISABELLE: 'none',
  };
}

function run(shell: Shell, command: string, ...args: string[]): { out: string; err: string } {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd: shell.folder,
    env: environment(shell),
    encoding: 'utf8',
  });
  assert.equal(status, 0, `${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return { out: stdout.trim(), err: stderr };
}

/** Gives what it printed to standard error. */
function prove(shell: Shell, cached: boolean, command: string, ...args: string[]): string {
  const { out, err } = run(shell, command, ...args, ...PROVE);
  const report: { files: { properties: { name: string; status: string; cached: boolean }[] }[] } =
    JSON.parse(out);
  const property = report.files.flatMap((file) => file.properties).find(({ name }) => name === PROPERTY);
  assert.deepEqual({ status: property?.status, cached: property?.cached }, { status: 'proved', cached });
  console.log(
    `  ${command} ${args.join(' ')}: ${PROPERTY} proved ${cached ? 'from the library' : 'by search'}`,
  );
  return err;
}

function proveTwice(shell: Shell): void {
  // `--no` keeps npx from fetching some other package called zeno, should ours have no command.
  prove(shell, false, 'npx', '--no', '--', 'zeno');
  prove(shell, true, 'node', join('node_modules', '.bin', 'zeno'));
}

/** A new project with one script, which prints the version of the Node that it runs under. */
function newProject(node: string): Shell {
  const folder = mkdtempSync(join(scratch, 'user-'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ scripts: { which: 'node -v' } }));
  return { folder, node };
}

/** Checks that the project keeps its Node, and holds no other but the `expected` ones. */
function install(title: string, node: string, args: readonly string[], expected: readonly string[]): Shell {
  const shell = newProject(node);
  const version = (): string => run(shell, 'npm', 'run', '--silent', 'which').out;
  const before = version();
  console.log(`${title}, on Node ${before}:`);
  run(shell, 'npm', 'install', ...args);
  assert.equal(version(), before, 'The install changed the Node of the project');
  const nodes = run(shell, 'find', 'node_modules', '-name', 'node', '!', '-type', 'd').out;
  assert.equal(nodes, expected.join('\n'));
  console.log(`  the project's script still runs under ${before}; Nodes installed: ${nodes || 'none'}`);
  return shell;
}

function followAdvice(shell: Shell): void {
  const notice = prove(shell, false, 'npx', '--no', '--', 'zeno');
  const [, script] = /Proving without the library.* run node "(.*)"/.exec(notice) ?? assert.fail(notice);
  console.log(`  as the notice advises: ${run(shell, 'node', script).out}`);
  proveTwice(shell);
}

async function startFromClone(node: string): Promise<void> {
  const shell = { folder: clone, node };
  run({ folder: scratch, node }, 'git', 'clone', root, clone);
  console.log(
    `From a clone of ${run(shell, 'git', 'rev-parse', '--short', 'HEAD').out}, on Node ${run(shell, 'node', '-v').out}:`,
  );
  run(shell, 'npm', 'install');
  assert.equal(run(shell, 'git', 'status', '--porcelain').out, '', 'npm install changed the clone');
  const app = spawn('npm', ['start', '--silent'], {
    cwd: clone,
    env: environment(shell),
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

function pack(node: string): string {
  const stale = 'dist/left-by-an-older-build.js';
  writeFileSync(join(clone, stale), '');
  const folder = join(scratch, 'packed');
  mkdirSync(folder);
  run({ folder: clone, node }, 'npm', 'pack', '--pack-destination', folder);
  const tarball = join(folder, readdirSync(folder)[0]);
  assert.ok(
    !run({ folder, node }, 'tar', '-tf', tarball).out.includes(stale),
    'The tarball holds a stale file',
  );
  return tarball;
}

function fetchNode20(): string {
  const shell = newProject(process.execPath);
  run(shell, 'npm', 'install', 'node@20');
  return join(shell.folder, 'node_modules', 'node', 'bin', 'node');
}

try {
  const [old, current] = [fetchNode20(), process.execPath];
  await startFromClone(old);
  const tarball = pack(old);
  proveTwice(install('From the tarball', current, [tarball], []));
  proveTwice(install('From the tarball', old, [tarball], [OWN_NODE]));
  followAdvice(install('From the tarball with --ignore-scripts', old, ['--ignore-scripts', tarball], []));
  proveTwice(install('From a git URL', old, [`git+${pathToFileURL(clone)}`], [OWN_NODE]));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
