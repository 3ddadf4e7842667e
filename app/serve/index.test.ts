import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { startServing } from './testing/served.ts';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'zeno-serve-')));
const project = join(scratch, 'project');
mkdirSync(project);
writeFileSync(join(project, 'Inside.hs'), 'module Inside where\n');
writeFileSync(join(scratch, 'Outside.hs'), 'module Outside where\n');
symlinkSync(scratch, join(project, 'out'), 'junction');
afterAll(() => rmSync(scratch, { recursive: true }));

async function serve(args, env) {
  const served = await startServing(join(scratch, 'data'), args, env);
  onTestFinished(() => served.stop());
  return served;
}

async function connect({ url }) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}socket`, { origin: new URL(url).origin });
  await once(socket, 'open');
  let lastId = 0;
  return (method, params) =>
    new Promise((resolve) => {
      const id = ++lastId;
      socket.on('message', (data) => JSON.parse(data).id === id && resolve(JSON.parse(data)));
      socket.send(JSON.stringify({ id, method, params }));
    });
}

test('without a path it serves the user’s own copy of the examples', async () => {
  const ask = await connect(await serve(['--no-open']));
  const { project, inExamples } = (await ask('snapshot')).result;
  expect(inExamples).toBe(true);
  expect(project.root).toBe(join(scratch, 'data', 'examples'));
  expect(project.files).toContain('Lists.hs');
});

test('a file’s path opens its folder, and nothing outside that folder can be reached', async () => {
  const ask = await connect(await serve([join(project, 'Inside.hs'), '--no-open']));
  expect((await ask('read', { path: 'Inside.hs' })).result.text).toBe('module Inside where\n');
  expect((await ask('read', { path: '../Outside.hs' })).error).toMatch(/^Cannot read/);
  expect((await ask('save', { path: '../Outside.hs' })).error).toMatch(/^Cannot save/);
  expect((await ask('read', { path: 'out/Outside.hs' })).error).toMatch(/^Cannot read/);
  expect((await ask('create', { path: 'out/New.hs' })).error).toMatch(/leads outside/);
  expect((await ask('rename', { path: 'Inside.hs', to: 'out/Moved.hs' })).error).toMatch(/leads outside/);
  for (const path of [scratch, 'out'])
    expect((await ask('openFolder', { path })).error).toMatch(/^Cannot open/);
});

test('a folder that does not exist is named, with no stack trace', async () => {
  await expect(serve([join(scratch, 'absent'), '--no-open'])).rejects.toThrow(
    /^exit code 3: .*absent: there is no such.*\n$/,
  );
});

test('a port in use is named, with what to do about it', async () => {
  const { port } = new URL((await serve([project, '--no-open'])).url);
  await expect(serve([project, '--no-open', '--port', port])).rejects.toThrow(
    new RegExp(`^exit code 3: .*Port ${port} is already in use.*--port.*\n$`),
  );
});

test('a folder is served on its last port again, with a new token, or on another if that is taken', async () => {
  const first = await serve([project, '--no-open']);
  await first.stop();
  const urls = [first, await serve([project, '--no-open']), await serve([project, '--no-open'])].map(
    ({ url }) => new URL(url),
  );
  expect(urls.map(({ port }) => port === urls[0].port)).toEqual([true, true, false]);
  expect((await fetch(first.url)).status).toBe(403);
  if (process.platform !== 'win32') expect(statSync(join(scratch, 'data/addresses')).mode & 0o077).toBe(0);
});

/** A program in a new folder, which writes its arguments into the file `arguments` beside it. */
function recorder(name) {
  const bin = mkdtempSync(join(scratch, 'bin-'));
  writeFileSync(join(bin, name), `#!/bin/sh\nprintf '%s\\n' "$*" > '${bin}/arguments'\n`, { mode: 0o755 });
  const given = async () => {
    await expect.poll(() => readFileSync(join(bin, 'arguments'), 'utf8')).toMatch(/\n$/);
    return readFileSync(join(bin, 'arguments'), 'utf8').trim();
  };
  return { bin, given };
}

test.skipIf(process.platform === 'win32')(
  'a browser is given only a private file, which goes with the server',
  async () => {
    const { bin, given } = recorder('browser');
    const served = await serve([project], { BROWSER: join(bin, 'browser') });
    const file = fileURLToPath(await given());
    expect([file, dirname(file)].map((path) => statSync(path).mode & 0o077)).toEqual([0, 0]);
    expect(readFileSync(file, 'utf8')).toContain(`url=${served.url}"`);
    await served.stop();
    expect(existsSync(dirname(file))).toBe(false);
  },
);

test.runIf(process.platform === 'linux')(
  'under WSL, Windows opens that file by its own name for it',
  async () => {
    const { bin, given } = recorder('rundll32.exe');
    writeFileSync(join(bin, 'wslpath'), '#!/bin/sh\necho "W:$2"\n', { mode: 0o755 });
    await serve([project], { BROWSER: '', WSL_DISTRO_NAME: 'Debian', PATH: bin });
    expect(await given()).toMatch(/^url\.dll,FileProtocolHandler W:\/.*\/zeno\.html$/);
  },
);

test('a browser that cannot be started is no error', async () => {
  const served = await serve([project], { BROWSER: join(scratch, 'no-such-browser') });
  expect((await fetch(served.url)).status).toBe(200);
  expect(await served.stop()).toEqual({
    code: 0,
    errors: expect.stringContaining('No browser could be started'),
  });
});

// Windows cannot send another process a signal: it can only end it.
test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])(
  '%s ends it cleanly while a window is connected',
  async (signal) => {
    const served = await serve([project, '--no-open']);
    await connect(served);
    expect(await served.stop(signal)).toEqual({
      code: 0,
      errors: `Serving ${project}. Press Ctrl-C to stop.\n`,
    });
  },
);
