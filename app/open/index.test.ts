import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ROOT, STAND_IN, temporaryFolder } from '../electron/testing/driver.ts';
import { smallProject } from '../electron/testing/project.ts';
import { WINDOW_OPEN } from '../electron/launch.ts';

const WORKING = `echo "$@" $ELECTRON_RUN_AS_NODE > arguments; exec "${process.execPath}" "${STAND_IN}" "$@"`;

/** Runs `zeno open` from a copy of the build, beside an `electron` package of these files, or none. */
function open(electron, { args = [], env = {} } = {}) {
  const root = temporaryFolder();
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text, { mode: 0o755 });
  };
  for (const name of ['dist', 'examples', 'package.json']) {
    cpSync(join(ROOT, name), join(root, name), { recursive: true });
  }
  write('node_modules/browser', script('echo "$1" > browsed'));
  symlinkSync(join(ROOT, 'node_modules/better-sqlite3'), join(root, 'node_modules/better-sqlite3'));
  for (const [name, text] of Object.entries(electron ? { 'package.json': '{}', ...electron } : {})) {
    write(`node_modules/electron/${name}`, text);
  }

  const child = spawn(process.execPath, ['dist/zeno.js', 'open', ...args], {
    cwd: root,
    env: {
      PATH: process.env.PATH,
      // No program here connects to the display.
      DISPLAY: 'stand-in',
      BROWSER: join(root, 'node_modules/browser'),
      ZENO_DATA: join(root, 'data'),
      ...env,
    },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].on('data', (text) => (output[name] += text));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  const read = (name) => (existsSync(join(root, name)) ? readFileSync(join(root, name), 'utf8') : '');
  return { root, child, output, ended, read };
}

const script = (text) => `#!/bin/sh\n${text}\n`;
const downloaded = (text) => ({ 'path.txt': 'electron', 'dist/electron': script(text) });

async function expectBrowser({ output, read }, reason) {
  await expect.poll(() => read('browsed')).toMatch(/^file:.*\n/);
  const [, address] = /url=(.*)"/.exec(readFileSync(new URL(read('browsed')), 'utf8'));
  const page = await fetch(address);
  await expect.poll(() => output.stdout).toBe(`${address}\n`);
  expect(output.stderr.split('\n')[0]).toBe(
    `The desktop window is not available (${reason}), so the workbench opens in a browser.`,
  );
  expect(await page.text()).toContain('<title>Zeno Workbench');
}

describe.skipIf(process.platform === 'win32')('zeno open', () => {
  it('runs the app on a file and the chosen library, and ends quietly with its window', async () => {
    const project = smallProject();
    const { root, ended, read } = open(downloaded(WORKING), {
      args: [join(project, 'Count.hs'), '--library', 'mine.sqlite'],
      env: { ELECTRON_RUN_AS_NODE: '1' },
    });
    expect(await ended).toEqual({ code: 0, stdout: '', stderr: '' });
    expect(read('arguments')).toBe(`${root} --announce --library=${root}/mine.sqlite ${project}/Count.hs\n`);
    expect(existsSync(join(root, 'mine.sqlite'))).toBe(true);
  });

  it("has the package's installer fetch the binary on first use, and opens the examples", async () => {
    const { root, ended } = open({
      'fetched/electron': script(WORKING),
      'install.js': "require('fs').renameSync(__dirname + '/fetched', __dirname + '/dist')",
    });
    expect(await ended).toMatchObject({ code: 0, stdout: '' });
    expect(existsSync(join(root, 'data/examples'))).toBe(true);
  });

  it.each([
    ['Electron is not installed', null],
    ['Electron could not be downloaded', { 'install.js': "throw new Error('offline')" }],
    [
      "this system's rules do not allow Electron's sandbox",
      downloaded(
        'echo "[FATAL:setuid_sandbox_host.cc] The SUID sandbox helper is not configured" >&2; exit 133',
      ),
    ],
    ['the display cannot be reached', downloaded("echo 'Missing X server or $DISPLAY' >&2; exit 1")],
    [
      'Electron needs libnss3.so',
      downloaded('echo "error while loading shared libraries: libnss3.so: x" >&2; exit 127'),
    ],
    ['Electron ended with SIGKILL', downloaded('kill -KILL $$')],
    ['Electron cannot be run: EACCES', { 'dist/electron/folder': '' }],
  ])('turns to a browser, saying in one line that %s', (reason, electron) =>
    expectBrowser(open(electron), reason),
  );

  it.runIf(process.platform === 'linux')('downloads nothing where there is no display', async () => {
    const run = open(
      { 'install.js': "require('fs').writeFileSync('tried', 'yes')" },
      { env: { DISPLAY: '' } },
    );
    await expectBrowser(run, 'there is no display');
    expect(run.read('tried')).toBe('');
  });

  it('reports a crash of a window that had opened, and starts no browser', async () => {
    expect(await open(downloaded(`echo "${WINDOW_OPEN}"; exit 9`)).ended).toEqual({
      code: 4,
      stdout: '',
      stderr: 'The desktop window closed unexpectedly (exit code 9).\n',
    });
  });

  it('takes the app with it when it is stopped', async () => {
    const { child, ended, read } = open(downloaded('echo $$ > pid; exec sleep 120'));
    await expect.poll(() => read('pid')).toMatch(/\n/);
    child.kill('SIGTERM');
    expect(await ended).toMatchObject({ stdout: '', stderr: '' });
    expect(() => process.kill(Number(read('pid')), 0)).toThrow('ESRCH');
  });

  it('refuses a path that does not exist, before it opens anything', async () => {
    const { ended, read } = open(downloaded(WORKING), { args: ['missing'] });
    expect(await ended).toMatchObject({ code: 3, stderr: expect.stringContaining('Cannot open missing') });
    expect(read('arguments')).toBe('');
  });
});
