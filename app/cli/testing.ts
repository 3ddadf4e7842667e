/** The built command, in a process of its own. */
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

const BUILT = join(import.meta.dirname, '../../dist/zeno.js');

export function zeno(cwd, args, { bin = BUILT, node = [], env = {} } = {}) {
  const child = spawn(process.execPath, [...node, bin, ...args.split(' ')], {
    cwd,
    env: { ...process.env, ZENO_DATA: join(cwd, '.data'), ZENO_LIBRARY: '', ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const printed = { out: '', err: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (printed.out += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (printed.err += text));
  const ended = new Promise((resolve) => child.on('close', (code) => resolve({ code, ...printed })));
  return Object.assign(ended, { child });
}

export const properties = ({ out }) => JSON.parse(out).files.flatMap((file) => file.properties);
