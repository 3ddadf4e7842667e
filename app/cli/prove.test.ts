import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../../main/testing/folders.ts';
import { announcedIn, isRunning } from '../provers/testing/start.ts';
import { parseArguments } from './options.ts';
import { properties, scripted as zeno } from './testing.ts';

it.each([
  [0, '-I @', 'a = proved'],
  [2, '@', ''],
  [2, '-S @', ''],
  [2, '--shard 1/2 @', ''],
  [0, '--shard 2/2 @', 'a = proved'],
  [0, '@', { 'A.hs': 'a = proved', 'B.hs': '' }],
  [0, '-CS @', ''],
  [0, '@', { '.gitignore': 'B.*', 'A.HS': 'a = proved', 'B.hs': 'b = refuted', 'flycheck_A.hs': 'error' }],
  [1, '@ @/B.hs', { '.gitignore': 'B.*', 'A.hs': 'a = proved', 'B.hs': 'b = refuted' }],
  [1, '@/flycheck_A.hs', { 'flycheck_A.hs': 'a = refuted' }],
  [0, '-c @', ''],
  [3, '-m z @', ''],
  [3, '@', 'a = proved\nerror'],
  [0, '@', 'a = vacuous'],
  [2, '@', 'a = candidate'],
  [1, '@', 'a = refuted\nb = unsupported'],
  [2, '@', 'a = proved\nb = unsupported'],
  [2, '@', 'a = die'],
  [2, '--assume axiom @', 'a = conditional termination'],
  [0, '--assume axiom,termination @', 'a = conditional termination'],
  [2, '-S @', 'a = proved'],
  [0, '-CS @', 'a = refuted'],
  [0, '-c @', 'a = refuted'],
  [3, '-c @', 'error'],
  [4, '@', 'a = refuted\nb = fault'],
  [3, '@', { 'A.hs': 'a = fault', 'B.hs': 'error' }],
  [0, '-m Main.a -m c @', 'a = proved\nb = refuted\nc = proved'],
  [3, '-m z @', 'a = proved'],
  [0, '-t 0 @/A.hs @/notes.txt', { 'A.hs': 'a = proved', 'notes.txt': '' }],
  [3, '@/notes.txt', { 'notes.txt': '' }],
  [3, '@/A.hs @/B.hs', 'a = proved'],
  [3, '@', {}],
  [1, '-i @/lib @/A.hs', { 'A.hs': 'import B\na = as B', 'lib/B.hs': 'refuted' }],
])('exits with %i from `zeno %s` on %j', async (code, command, files) => {
  expect((await zeno(command, files)).code).toBe(code);
});

it.each([
  '--json',
  '--nonsense @',
  '--budget 0 @',
  '--jobs 1.5 @',
  '-t soon @',
  '--assume luck @',
  'serve --port 70000',
  '--shard 0/2 @',
  '--shard 3/2 @',
  '--shard 2 @',
  '--junit @/A.hs @',
  '--watch --shard 1/2 @',
  '--watch -o out @',
  '--watch -c @',
  '--watch --smt @',
  '--smt --tryzeno @',
])('refuses `zeno %s`', async (command) => {
  expect(await zeno(command, '')).toEqual({ code: 3, out: '', err: expect.stringMatching(/^error: /) });
});

it('says what a property is, in the languages of a run that found none', async () => {
  const { out, err } = await zeno('@', { 'A.THY': '', 'B.smt2': '' });
  expect(out).toBe('');
  expect(err).toMatch(/zeno: No property was found.*\n +In a theory, .*\n +In SMT-LIB, .*\n.*-CS/);
});

it('gives verdicts beside an error', async () => {
  const source = 'a = proved\nimport Gone\nb = as Gone\nc = refuted';
  const [text, json] = [await zeno('@', source), await zeno('--json @', source)];
  expect(text.err).toMatch(/^A.hs:2:1: error: no such module/);
  expect(text.out).toContain('3 properties: 1 proved, 1 refuted, 1 unsupported');
  expect(properties(json).map(({ status }) => status)).toEqual(['proved', 'unsupported', 'refuted']);
  expect([text.code, json.code]).toEqual([3, 3]);
});

it('reports a candidate and a vacuous proof', async () => {
  const source = 'a = candidate\nb = vacuous';
  expect(properties(await zeno('--json @', source))).toMatchObject([
    { status: 'unknown', counterexample: null, candidate: { why: 'n may be positive' }, vacuous: false },
    { status: 'proved', candidate: null, vacuous: true },
  ]);
  const { out } = await zeno('@', source);
  expect(out).toContain(
    '    candidate counterexample:\n        n = -1\n    not a refutation: n may be positive\n',
  );
  expect(out).toMatch(/proved +b .*\n +vacuous: no input meets its premises/);
  expect(out).toContain('1 proved (1 vacuous), 1 unknown (1 with a candidate)');
});

describe('--smt', () => {
  const ANSWERS = {
    proved: 'unsat',
    'conditional axiom': 'unsat',
    'conditional termination': 'unknown',
    refuted: 'sat',
    candidate: 'unknown',
    unsupported: 'unknown',
    fault: 'unknown',
  };
  const script = Object.keys(ANSWERS)
    .map((behaviour, i) => `g${i} = ${behaviour}`)
    .join('\n');

  it('prints one word for each goal and nothing else, whatever --assume lets pass', async () => {
    const files = { 'A.smt2': script, 'B.hs': 'b = refuted', 'C.SMT2': 'error\nc = proved' };
    const { code, out, err } = await zeno('--smt --proof --assume termination @', files);
    expect(out).toBe([...Object.values(ANSWERS), 'unsat', ''].join('\n'));
    expect([code, err]).toEqual([3, expect.stringMatching(/^C.SMT2:1:1: error/)]);
  });

  it('adds the words to the usual JSON', async () => {
    const found = properties(await zeno('--smt --json @', { 'A.smt2': script }));
    expect(found.map(({ answer }) => answer)).toEqual(Object.values(ANSWERS));
    expect(found[0]).toMatchObject({ name: 'g0', status: 'proved' });
  });

  it.each(['@', '@/A.hs'])('refuses %s, which holds no script', async (path) => {
    expect(await zeno(`--smt ${path}`, 'a = proved')).toEqual({
      code: 3,
      out: '',
      err: expect.stringContaining('--smt reads only'),
    });
  });
});

it('passes a command the options before and after it', () => {
  expect(
    parseArguments(['--no-library', 'serve', 'src', '--port', '80', '--no-open', '--jobs', '3'], {}),
  ).toEqual({
    command: 'serve',
    options: { path: 'src', port: 80, open: false, jobs: 3, libraryFile: null },
  });
});

describe('--shard', () => {
  it('deals out the matching properties across files, and shows errors in every shard', async () => {
    const files = {
      'B.hs': 'p1 = proved\nq = proved\np2 = proved\np3 = proved',
      'C.hs': 'error',
      'a/A.hs': 'p4 = proved\np5 = proved',
    };
    const runs = await Promise.all([1, 2].map((i) => zeno(`--json -m p --shard ${i}/2 @`, files)));
    expect(runs.map((run) => [run.code, ...properties(run).map(({ name }) => name)])).toEqual([
      [3, 'p1', 'p3', 'p5'],
      [3, 'p2', 'p4'],
    ]);
  });

  it('passes when it is empty', async () => {
    expect(await zeno('-m a --shard 2/2 @', 'a = refuted')).toEqual({
      code: 0,
      out: 'No property falls to this shard.\n',
      err: '',
    });
  });
});

describe('the text report', () => {
  it('has one aligned line a property, its explanation, and a count', async () => {
    const { out } = await zeno('@', 'a = proved\nlonger = refuted\nc = conditional axiom\nd = unsupported');
    expect(
      out
        .replace(/[ \d]{3} ms$/gm, '  t ms')
        .replace(/\(\d.*s\)/, '(t)')
        .split('\n'),
    ).toEqual([
      '✓ proved       a       proved               t ms',
      '✗ refuted      longer  refuted              t ms',
      '    xs = [1, 0]',
      '    rev xs  evaluates to  [0, 1]',
      '◐ conditional  c       conditional axiom    t ms',
      '    assuming (axiom) f is fine',
      '⊘ unsupported  d       unsupported          t ms',
      '    IO has no meaning',
      '',
      '4 properties: 1 proved, 1 conditional, 1 refuted, 1 unsupported (t)',
      '',
    ]);
  });

  it('shows an error’s place, its line and a caret', async () => {
    const { err } = await zeno('@', 'a = proved\n\tb = error');
    expect(err).toBe('A.hs:2:6: error: not in scope\n 2 |  b = error\n   |      ^^^^^\n');
  });

  it('warns of a file without properties, and prints the core on request', async () => {
    expect(await zeno('-c @', '')).toMatchObject({
      out: 'core of 0\n',
      err: 'A.hs: warning: this file has no properties\n',
    });
  });

  it('has colour, progress and clipped lines only on a terminal', async () => {
    const source = `a = proved ${'x'.repeat(200)}`;
    const stream = { isTTY: true, columns: 70 };
    const live = await zeno('@', source, { stream });
    expect(live.out).toContain('\x1b[32m✓ proved');
    expect(live.err).toContain('0 of 1');
    expect(live.err.endsWith('\r\x1b[K')).toBe(true);
    const plain = await zeno('@', source, { stream, env: { NO_COLOR: '1' } });
    expect(plain.out).toMatch(/^✓.{40,68}\n/);
    expect(await zeno('@', source)).toMatchObject({ out: expect.stringMatching(/^✓[^…]*x{200}/), err: '' });
  });

  it.each(['--proof @', '--json @', '-m \x1b[2J @/A.hs', '--\x1b[2J'])(
    'prints no control character from %j',
    async (command) => {
      const nasty = '\x1b]0;title\x07\x9b\u202e';
      const { out, err } = await zeno(command, {
        'A.hs': `a${nasty} = proved ${nasty}`,
        'B\x7f.hs': `error ${nasty}`,
      });
      expect(out + err).toMatch(/\ufffd|\\u009b/);
      expect((out + err).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    },
  );
});

describe('--json', () => {
  it('reports each file once, also those with errors', async () => {
    const { out, err } = await zeno('--json @/A.hs @ @/No.hs', { 'A.hs': '\na = proved', 'B.hs': 'error' });
    const error = (file, message) => [{ severity: 'error', message, file, line: 1, column: 1 }];
    const verdict = {
      status: 'proved',
      assumptions: [],
      lemmas: [],
      suggestions: [],
      counterexample: null,
      candidate: null,
      vacuous: false,
      reason: null,
      cached: false,
      isabelle: { status: 'unchecked', theorem: null, message: null },
    };
    expect(err).toBe('');
    expect(JSON.parse(out)).toEqual({
      version: 1,
      files: [
        {
          path: 'A.hs',
          diagnostics: [],
          properties: [{ name: 'a', line: 2, statement: 'proved', ...verdict, ms: expect.any(Number) }],
        },
        { path: 'B.hs', diagnostics: error('B.hs', 'not in scope'), properties: [] },
        { path: 'No.hs', diagnostics: error('No.hs', 'there is no such file or folder'), properties: [] },
      ],
    });
  });

  it('reports what was decided before an interruption, and leaves no prover', async () => {
    const mark = join(folderWith(), 'begun');
    const stop = new AbortController();
    const source = `a = proved\nb = hang ${mark}\nc = proved`;
    const run = zeno('--json --budget 600 @', source, { interruption: stop.signal });
    const pid = await announcedIn(mark);
    stop.abort();
    const cancelled = { status: 'unknown', reason: 'cancelled: the run was interrupted' };
    expect(properties(await run)).toMatchObject([{ status: 'proved' }, cancelled, cancelled]);
    expect(isRunning(pid)).toBe(false);
  });

  it('does not pass a run whose time limit fell before a file was loaded', async () => {
    const { code, out } = await zeno('--json -t 0.05 -m a @', 'hang');
    expect(code).toBe(2);
    expect(JSON.parse(out).files[0].diagnostics[0].message).toMatch(/not read.*time limit/);
  });
});

it('gives a long name a line to itself', async () => {
  const long = 'n'.repeat(51);
  const { out } = await zeno('@', `a = proved\n${long} = proved`);
  expect(out).toMatch(new RegExp(`^✓ proved {7}a  proved .*\\n✓ proved {7}${long}\\n {18}proved `));
});
