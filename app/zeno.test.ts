import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Sqlite from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../main/testing/folders.ts';
import { properties, zeno } from './cli/testing.ts';
import { announcedIn, eventually, isRunning, STAND_IN } from './provers/testing/start.ts';

const ROOT = join(import.meta.dirname, '..');
const AS_OLD_NODE = [
  '--import',
  `data:text/javascript,Object.defineProperty(process.versions,'napi',{value:'9'})`,
];

describe('the built command', () => {
  const LISTS = `module Lists where
import Prelude ()
import Zeno

app [] ys = ys
app (x : xs) ys = x : app xs ys

rev [] = []
rev (x : xs) = app (rev xs) [x]

prop_twice xs = prove (rev (rev xs) :=: xs)
prop_once xs = prove (rev xs :=: xs)
`;

  it('caches the bytecode of a prover, though that is killed, and of no front end that it does not use', async () => {
    const folder = folderWith({ 'a.smt2': '(assert (not (forall ((x Int)) (= x x))))(check-sat)' });
    const cache = join(folder, 'cache');
    const env = { NODE_COMPILE_CACHE: cache, NODE_DISABLE_COMPILE_CACHE: undefined };
    expect(await zeno(folder, '--no-library a.smt2', { env })).toMatchObject({ code: 0 });
    const cached = readdirSync(cache, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'latin1'))
      .join();
    expect(['declare-datatypes', 'NoImplicitPrelude'].map((word) => cached.includes(word))).toEqual([
      true,
      false,
    ]);
  });

  it('prints its version and help', async () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(await zeno(folderWith(), '--version')).toEqual({ code: 0, out: `${version}\n`, err: '' });
    expect(await zeno(folderWith(), '--help')).toMatchObject({
      code: 0,
      out: expect.stringContaining('--budget'),
    });
  });

  it('warns once of what several theories import', async () => {
    const theory = (name, parent, text) =>
      `theory ${name} imports ${parent} begin\n${text}\nlemma True sorry\nend`;
    const folder = folderWith({
      'A.thy': theory('A', 'Main', 'codatatype s = S nat s'),
      'B.thy': theory('B', 'A', ''),
      'C.thy': theory('C', 'A', ''),
    });
    const { code, err } = await zeno(folder, '--no-library .');
    expect([code, err.match(/warning: .*/g)]).toEqual([0, [expect.stringContaining('codatatype')]]);
  });

  it('has a manual that names every option in its help', async () => {
    const manual = readFileSync(join(ROOT, 'docs/command-line.md'), 'utf8');
    const helps = await Promise.all(['--help', 'serve --help'].map((args) => zeno(folderWith(), args)));
    const options = helps.flatMap(({ out }) => out.match(/--[a-z-]+/g));
    expect(options.filter((option) => !manual.includes(`\`${option}`))).toEqual([]);
  });

  it('proves one property, with its lemma, and refutes another', async () => {
    const { code, out, err } = await zeno(folderWith({ 'Lists.hs': LISTS }), '--no-library --proof .');
    expect([code, err]).toEqual([1, '']);
    expect(out).toMatch(
      /✓ proved +prop_twice.*\n +lemma 1: [^]*induction on xs[^]*✗ refuted +prop_once.*\n +xs = /,
    );
  });

  it('takes a proof from the library, unless its certificate has been tampered with', async () => {
    const folder = folderWith({ 'Lists.hs': LISTS });
    const run = async () =>
      properties(await zeno(folder, '--json -m twice Lists.hs')).map((p) => [p.status, p.cached]);
    expect([await run(), await run()]).toEqual([[['proved', false]], [['proved', true]]]);
    new Sqlite(join(folder, '.data/library.sqlite')).exec(`UPDATE proofs SET certificate = '{}'`).close();
    expect([await run(), await run()]).toEqual([[['proved', false]], [['proved', true]]]);
  });

  it('judges what the library holds by the present text', async () => {
    const source = `import Test.QuickCheck
data T = A | B deriving (Eq, Show)
prop_a t = t == A
first x _ = x
prop_b = first True undefined
`;
    const folder = folderWith();
    const run = async (text) => {
      writeFileSync(join(folder, 'T.hs'), text);
      return properties(await zeno(folder, '--json T.hs'));
    };
    expect(await run(source)).toMatchObject([{ status: 'refuted' }, { status: 'proved' }]);
    expect((await run(`{-# LANGUAGE Strict #-}\n${source}`))[1].status).toMatch(/refuted|unsupported/);
    expect(await run(`${source}instance Arbitrary T where arbitrary = return A\n`)).toMatchObject([
      { status: 'proved', counterexample: null, candidate: { bindings: [{ value: 'B' }] } },
      { status: 'proved', cached: true },
    ]);
  });

  it('reads a source whose extension is in capitals', async () => {
    const folder = folderWith({
      'A.HS': 'prop_a = True',
      'B.LHS': 'Prose.\n\n> prop_b = True',
      'C.THY': 'theory C imports Main begin lemma True oops end',
      'D.SMT2': '(assert (not true)) (check-sat)',
    });
    const statuses = async (path) =>
      properties(await zeno(folder, `--json --no-library ${path}`)).map((p) => p.status);
    expect(await statuses('.')).toEqual(['proved', 'proved', 'proved', 'proved']);
    expect(await statuses('C.THY')).toEqual(['proved']);
  });

  it('lets a conditional verdict pass only if --assume names each of its kinds', async () => {
    const source =
      'prop_longer :: Eq a => a -> [a] -> Bool\nprop_longer x xs = x == x && length (x : xs) > length xs\n';
    const folder = folderWith({ 'Longer.hs': source });
    const code = async (options) => (await zeno(folder, `${options} Longer.hs`)).code;
    expect(await code('--json')).toBe(2);
    expect(await code('--assume no-overflow')).toBe(2);
    expect(await code('--assume no-overflow,lawful-instance')).toBe(0);
  });

  it('points at a name that is not in scope', async () => {
    const folder = folderWith({ 'Lists.hs': LISTS.replace('app (rev xs)', 'app (ver xs)') });
    const { code, err } = await zeno(folder, '--no-library Lists.hs');
    expect(code).toBe(3);
    expect(err).toMatch(
      /^Lists.hs:9:21: error: .*ver[^]* 9 \| rev \(x : xs\) = app \(ver xs\) \[x\]\n {3}\| {21}\^{3}\n/,
    );
    expect(existsSync(join(folder, '.data'))).toBe(false);
  });
});

describe('the built command, with a scripted prover', () => {
  /** A copy of the command. Without `packages` it has neither a newer Node nor SQLite. */
  function install(source, { packages = true } = {}) {
    const folder = folderWith({
      'package.json': '{ "type": "module" }',
      'dist/prover.js': `import('${pathToFileURL(STAND_IN)}');`,
      'A.hs': source,
    });
    const isNeeded = (name) => /\.js(on)?$/.test(name) && name !== 'prover.js';
    for (const name of readdirSync(join(ROOT, 'dist')).filter(isNeeded)) {
      cpSync(join(ROOT, 'dist', name), join(folder, 'dist', name));
    }
    if (packages) symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
    return { folder, bin: join(folder, 'dist/zeno.js') };
  }

  it.skipIf(process.platform === 'win32').each([
    ['SIGINT', 130, []],
    ['SIGTERM', 143, []],
    ['SIGINT', 130, AS_OLD_NODE],
    ['SIGKILL', null, AS_OLD_NODE],
  ])('reports what was decided and leaves no prover after %s (case %#)', async (signal, code, node) => {
    const { folder, bin } = install('a = proved\nb = hang begun');
    const run = zeno(folder, '--json --jobs 1 --budget 600 A.hs', { bin, node });
    const pid = await announcedIn(join(folder, 'begun'));
    run.child.kill(signal);
    expect(await run).toMatchObject({ code, err: '' });
    expect(properties(await run)).toMatchObject([{ status: 'proved' }, { status: 'unknown' }]);
    await eventually(() => expect(isRunning(pid)).toBe(false));
  });

  it.skipIf(process.platform === 'win32').each([
    [0o700, 1],
    [0o777, 0],
  ])('keeps bytecode only in a folder that no other user can write to (case %#)', async (mode, entries) => {
    const { folder, bin } = install('');
    const cache = join(folder, `zeno-bytecode-${process.getuid()}`);
    mkdirSync(cache);
    chmodSync(cache, mode);
    const env = { TMPDIR: folder, NODE_COMPILE_CACHE: undefined, NODE_DISABLE_COMPILE_CACHE: undefined };
    expect(await zeno(folder, '--version', { bin, env })).toMatchObject({ code: 0 });
    expect(readdirSync(cache)).toHaveLength(entries);
  });

  it.each([
    ['--version A.hs', 0],
    ['--no-such-flag A.hs', 3],
    ['check A.hs', 3],
  ])('ends after `zeno %s`, whether or not the prover that it starts early is used', async (args, code) => {
    const { folder, bin } = install('a = proved');
    expect(await zeno(folder, args, { bin })).toMatchObject({ code });
  });

  it('ends quietly when its reader goes away', async () => {
    const { folder, bin } = install('a = proved\nb = hang');
    const run = zeno(folder, '--budget 600 A.hs', { bin });
    run.child.stdout.destroy();
    expect(await run).toMatchObject({ code: 141, err: '' });
  });

  it('on an old Node, runs under the packaged one, with the library', async () => {
    const { folder, bin } = install('a = proved\nb = refuted');
    expect(await zeno(folder, 'A.hs', { bin, node: AS_OLD_NODE })).toMatchObject({ code: 1, err: '' });
    expect(existsSync(join(folder, '.data/library.sqlite'))).toBe(true);
  });

  it('on an old Node with no newer one, proves without the library after one line', async () => {
    const { folder, bin } = install('a = proved', { packages: false });
    const { code, err } = await zeno(folder, 'A.hs', { bin, node: AS_OLD_NODE });
    expect([code, err]).toEqual([
      0,
      expect.stringMatching(/^zeno: Proving without the library.*needs Node.*\n$/),
    ]);
  });
});

describe('a theory', () => {
  const files = {
    'T.thy': `theory T imports Main begin
value "rev [a, b]"
lemma "rev [x] = [x]" by nonsense
end`,
  };

  it('is answered on standard error, and its proof scripts are said to be unchecked', async () => {
    const { code, out, err } = await zeno(folderWith(files), 'T.thy');
    expect([code, err]).toEqual([0, `T.thy:2:1: info: value "rev [a, b]"\n    "[b, a]" :: "'a list"\n`]);
    expect(out.match(/proof script is not checked/g)).toHaveLength(1);
  });

  it('has its answers among the diagnostics of --json', async () => {
    const { code, out } = await zeno(folderWith(files), '--json T.thy');
    const answer = { severity: 'info', message: `"[b, a]" :: "'a list"`, file: 'T.thy', line: 2, column: 1 };
    expect([code, JSON.parse(out).files[0].diagnostics]).toEqual([0, [answer]]);
  });
});
