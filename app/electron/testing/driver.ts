/** Starts an app under the stand-in for Electron, and plays its user and its page. */
import { fork } from 'node:child_process';
import { EventEmitter, on, once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../../..');
export const STAND_IN = join(import.meta.dirname, 'binary.ts');

/** A folder that lasts as long as the test. Its name has a space, as many users' do. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'zeno test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export async function startApp({ app = ROOT, args = [], data = temporaryFolder(), openFile = '' } = {}) {
  const { ZENO_LIBRARY, ...env } = process.env;
  const child = fork(STAND_IN, [app, ...args], {
    cwd: data,
    env: { ...env, ZENO_DATA: data, STAND_IN_OPEN_FILE: openFile },
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const exited = once(child, 'exit').then(([code]) => code);
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exited;
  });

  async function next(matches) {
    for await (const [message] of on(child, 'message', { close: ['close'] })) {
      if (matches(message)) return message;
    }
    throw new Error(`The app ended with ${await exited}: ${errors}`);
  }

  /** Emits `message` with whatever the preload hands to the page's listener. */
  const page = new EventEmitter();
  child.on('message', ({ received }) => received && page.emit('message', ...received));

  let ids = 0;
  async function run(command, ...args) {
    const id = ++ids;
    child.send({ id, command, args });
    return (await next((message) => message.id === id)).result;
  }

  async function request(method, params) {
    const id = ++ids;
    const [{ received }] = await Promise.all([
      next(({ received }) => received?.[0].id === id),
      run('send', { id, method, params }),
    ]);
    if ('error' in received[0]) throw new Error(received[0].error);
    return received[0].result;
  }

  /** The property's state and its file's path, once a prover has answered. */
  async function decided(name) {
    const find = async () =>
      (await request('snapshot')).files
        .flatMap(({ path, properties }) => properties.map((property) => ({ ...property, path })))
        .find((property) => property.name === name && !property.pending);
    await expect.poll(find).toBeDefined();
    return find();
  }

  /** Closes the window, and gives the exit code. */
  function close() {
    child.send({ id: 0, command: 'close', args: [] });
    return exited;
  }

  const loaded = () => next((message) => message.loaded);
  await loaded();
  return { data, page, run, request, decided, loaded, close, errors: () => errors };
}
