/** Runs the command: the built one in a process of its own, or this one with scripted provers. */
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { folderWith } from '../../main/testing/folders.ts';
import { startStandIn } from '../provers/testing/start.ts';
import { parseArguments } from './options.ts';
import { prove } from './prove.ts';
import { Terminal } from './terminal.ts';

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
  return Object.assign(ended, { child, printed });
}

/** In `command`, `@` is a folder that holds `files`, or just A.hs. */
export function scripted(
  command,
  files,
  { stream = {}, env = {}, interruption = new AbortController().signal } = {},
) {
  const folder = folderWith(typeof files === 'string' ? { 'A.hs': files } : files);
  const printed = { out: '', err: '' };
  const write = (name) => (text) => (printed[name] += text.replaceAll(`${folder}/`, ''));
  const args = ['--no-library', '--jobs=1', ...command.split(' ').map((arg) => arg.replace('@', folder))];
  const parsed = parseArguments(args, { out: write('out'), err: write('err') });
  const terminal = new Terminal({ ...stream, write: write('out') }, { ...stream, write: write('err') }, env);
  const host = { terminal, interruption, startProver: startStandIn, started: performance.now() };
  const exit = typeof parsed === 'number' ? Promise.resolve(parsed) : prove(parsed.options, host);
  return Object.assign(
    exit.then((code) => ({ code, ...printed })),
    { folder, printed },
  );
}

export const properties = ({ out }) => JSON.parse(out).files.flatMap((file) => file.properties);
