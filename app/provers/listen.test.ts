import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { folderWith } from '../../main/testing/folders.ts';
import { announcedIn, eventually, isRunning, STAND_IN } from './testing/start.ts';

/** Sets a prover to work on `a`, as a pool would. */
const PARENT = `
  const [script, base, text] = process.argv.slice(1);
  const child = require('node:child_process').fork(script, [], { execArgv: [] });
  const ask = (method, params) =>
    new Promise((resolve) => child.once('message', resolve).send({ method, params, limit: 600000, stopFile: '' }));
  child.once('message', async () => {
    const unsaved = { [require('node:path').join(base, 'A.hs')]: text };
    const source = { base, path: 'A.hs', includeDirs: [], unsaved, within: null };
    const { result } = await ask('load', { source, core: false });
    await ask('prepare', { revision: result.revision.id, property: 'a' });
    await ask('decide', { effort: { budget: 600, check: true, solve: true } });
  });`;

it.each([
  ['searching', 'a = search'],
  ['in a loop that polls nothing', 'a = hang'],
  ['loading', 'hang'],
])('a prover that is %s does not outlive a parent killed outright', async (_, behaviour) => {
  const base = folderWith();
  const mark = join(base, 'begun');
  const args = ['-e', PARENT, STAND_IN, base, `${behaviour} ${mark}`];
  const parent = spawn(process.execPath, args, { stdio: 'ignore' });
  const pid = await announcedIn(mark);
  onTestFinished(() => void (isRunning(pid) && process.kill(pid, 'SIGKILL')));
  parent.kill('SIGKILL');
  await eventually(() => expect(isRunning(pid)).toBe(false));
});
