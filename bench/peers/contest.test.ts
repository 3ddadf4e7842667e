import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { announcedIn, eventually, isRunning, startStandIn } from '../../app/provers/testing/start.ts';
import { folderWith } from '../../main/testing/folders.ts';
import { runBenchmark } from '../command.ts';

/** It gives the status in the problem's first comment, and after that the kinds of its assumptions. */
const ZENO = `
const [status, ...kinds] = /; (.*)/.exec(require('fs').readFileSync(process.argv[2], 'utf8'))[1].split(' ');
const properties = [{ status, assumptions: kinds.map((kind) => ({ kind })), reason: null }];
console.log(JSON.stringify({ files: [{ diagnostics: [], properties }] }));`;

const problem = (status) => `; ${status}\n(declare-datatypes () ((N z)))`;
const hanging = (mark) => `sleep 600 & echo $! > ${mark}; wait`;

/** `peers` are shell scripts by name. In `command`, `@` is a folder that holds `files`. */
async function bench(command, peers, files, interruption = new AbortController().signal) {
  const scripts = Object.entries(peers).map(([name, script]) => [name, `#!/bin/sh\n${script}\n`]);
  const programs = folderWith({ ...Object.fromEntries(scripts), 'zeno.cjs': ZENO });
  for (const [name] of scripts) chmodSync(join(programs, name), 0o755);
  const folder = folderWith(files);
  const printed = { out: '', err: '' };
  const stream = (name) => ({ write: (text) => (printed[name] += text.replaceAll(`${folder}/`, '')) });
  const code = await runBenchmark(command.replaceAll('@', folder).split(' '), {
    out: stream('out'),
    err: stream('err'),
    provers: { run: startStandIn },
    zeno: join(programs, 'zeno.cjs'),
    searchPath: programs,
    interruption,
  });
  return { code, ...printed, read: (file) => readFileSync(join(folder, file), 'utf8') };
}

const answers = (rows) =>
  rows
    .split('\n')
    .slice(1, -1)
    .map((line) => line.split('\t').slice(1, 3).join(' '));

describe.skipIf(process.platform === 'win32')('side by side', () => {
  it('gives the peers standard syntax, and writes rows, standings and a plot', async () => {
    const peers = {
      cvc5: 'grep -q "((N 0))" "$2" && echo unsat',
      z3: 'echo unknown',
      vampire: 'echo "% SZS status Unsatisfiable for 0"',
    };
    const files = { 'a.smt2': problem('conditional axiom'), 'b.smt2': '(prove (par (a) true))', 'C.hs': '' };
    const { code, out, read } = await bench('--peers @ --out @/rows --plot @/plot', peers, files);
    expect(answers(read('rows'))).toEqual([
      'zeno proved',
      'cvc5 proved',
      'z3 unknown',
      'vampire proved',
      ' unconverted',
    ]);
    expect(out).toMatch(/^z3 +0 +0 +1 +0 +0 .* 20\.0 s +-/m);
    expect(out).toMatch(/Left out.*\n +b.smt2 +line 1: .* polymorphic/);
    expect(read('plot')).toMatch(/>cvc5 1<[^]*>z3 0</);
    expect(code).toBe(0);
  });

  it('takes a parse error or a crash for an error, whatever is answered', async () => {
    const peers = {
      cvc5: 'kill -9 $$',
      z3: `echo '(error "line 1")'; echo unsat`,
      vampire: 'echo "User error: no"',
    };
    const { code, out } = await bench('--peers @', peers, { 'a.smt2': problem('conditional termination') });
    expect([code, answers(out)]).toEqual([1, ['zeno unknown', 'cvc5 error', 'z3 error', 'vampire error']]);
  });

  it('fails on a contradiction, and runs only the peers that are chosen', async () => {
    const peers = { cvc5: 'echo unsat', z3: 'echo sat' };
    const { code, err } = await bench('--peer z3 @', peers, { 'a.smt2': problem('proved') });
    expect([code, err]).toEqual([
      1,
      expect.stringMatching(/Contradictory.*\n +a.smt2 +zeno: proved +z3: refuted\n/),
    ]);
  });

  it('ends a peer at the limit', async () => {
    const { out } = await bench(
      '--peers @ --budget 0.2',
      { z3: 'sleep 600' },
      { 'a.smt2': problem('proved') },
    );
    expect(answers(out)[1]).toBe('z3 timeout');
  });

  it('leaves no child of a peer when it is stopped', async () => {
    const mark = join(folderWith(), 'begun');
    const stop = new AbortController();
    const files = { 'a.smt2': problem('proved'), 'b.smt2': problem('proved') };
    const run = bench('--peers @ --jobs 1 --budget 600', { z3: hanging(mark) }, files, stop.signal);
    const pid = await announcedIn(mark);
    stop.abort();
    expect((await run).code).toBe(130);
    await eventually(() => expect(isRunning(pid)).toBe(false));
  });

  it('is mentioned by a plain run', async () => {
    const { err } = await bench('@', { z3: '' }, { 'A.hs': 'a = proved' });
    expect(err).toContain('On the PATH: z3. --peers');
  });

  it.each([
    ['--peers @', {}, 'none of cvc5, z3, vampire'],
    ['--peer cvc5 @', { z3: '' }, 'cvc5 is not on the PATH'],
    ['--peer z3 --scramble 1 @', { z3: '' }, 'cannot be used with'],
    ['--plot @/plot @', {}, 'needs --peers'],
    ['--peers @ --plot @/no/plot', { z3: '' }, 'no/plot: there is no such file'],
    ['--peers @/no.smt2', { z3: '' }, 'no.smt2: there is no such file'],
  ])('refuses `%s`', async (command, peers, message) => {
    const { code, err } = await bench(command, peers, { 'a.smt2': problem('proved') });
    expect([code, err]).toEqual([3, expect.stringContaining(message)]);
  });
});
