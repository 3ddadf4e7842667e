import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { folderWith } from '../../main/testing/folders.ts';
import { announcedIn, eventually, isRunning } from '../provers/testing/start.ts';
import { scripted, zeno as built } from './testing.ts';

function watching(command, files) {
  const interruption = new AbortController();
  const run = scripted(`--watch --budget 600 ${command}`, files, { interruption: interruption.signal });
  const stop = () => (interruption.abort(), run);
  onTestFinished(stop);
  let seen = 0;
  return {
    folder: run.folder,
    printed: run.printed,
    stop,
    /** As editors do, by a rename. */
    save(name, text) {
      const [draft, path] = [join(run.folder, '.draft'), join(run.folder, name)];
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(draft, text);
      renameSync(draft, path);
    },
    /** What is printed from the last call on, once it matches. */
    async until(pattern) {
      await eventually(() => expect(run.printed.out.slice(seen)).toMatch(pattern));
      return run.printed.out.slice(seen, (seen = run.printed.out.length));
    },
  };
}

const verdictsIn = (text) =>
  [...text.matchAll(/^[✓✗?⊘] (\w+) +(\w+)/gm)].map(([, status, name]) => `${name} ${status}`);

it('proves again only what depends on a change, through errors, new files and deleted ones', async () => {
  const zeno = watching('-i @/lib/deep @/src', {
    'src/A.hs': 'import M\na = as M',
    'src/B.hs': 'b = proved',
  });
  const round = async (count) => verdictsIn(await zeno.until(count));
  expect(await round(/2 properties: 1 proved, 1 unsupported .*; 1 file has errors/)).toEqual([
    'a unsupported',
    'b proved',
  ]);
  zeno.save('lib/deep/M.hs', 'proved');
  expect(await round(/2 properties: 2 proved/)).toEqual(['a proved']);
  zeno.save('lib/deep/M.hs', 'refuted');
  expect(await round(/1 proved, 1 refuted/)).toEqual(['a refuted']);
  zeno.save('lib/deep/M.hs', 'proved');
  expect(await round(/2 proved/)).toEqual(['a proved']);
  zeno.save('src/new/C.hs', 'c = refuted');
  expect(await round(/3 properties/)).toEqual(['c refuted']);
  zeno.save('src/B.hs', 'error');
  expect(await round(/1 file has errors/)).toEqual([]);
  expect(zeno.printed.err).toContain('src/B.hs:1:1: error: not in scope');
  rmSync(join(zeno.folder, 'src/B.hs'));
  expect(await round(/2 properties: 1 proved, 1 refuted \(.*\)\n/)).toEqual([]);
  expect((await zeno.stop()).code).toBe(1);
});

it('follows what git ignores, and the description of the package', async () => {
  const zeno = watching('@', { 'A.hs': 'a = as package', 'B.hs': 'b = proved' });
  await zeno.until(/1 proved, 1 unsupported/);
  zeno.save('.gitignore', 'B.hs');
  await zeno.until(/1 property: 1 unsupported/);
  zeno.save('p.cabal', 'refuted');
  await zeno.until(/Changed: .*p.cabal[^]*1 property: 1 refuted/);
  zeno.save('p.cabal', 'proved');
  await zeno.until(/1 property: 1 proved/);
});

it('sees no change in a package that lies within another', async () => {
  const zeno = watching('@', {
    'o.cabal': '',
    'in/i.cabal': 'proved',
    'in/A.hs': 'a = as package',
    'B.hs': '',
  });
  await zeno.until(/1 property: 1 proved/);
  zeno.save('B.hs', 'b = proved');
  expect((await zeno.until(/2 proved/)).match(/Changed: .*/g)).toEqual([
    expect.stringMatching(/: [^,]*B.hs$/),
  ]);
});

it('cancels outdated work, keeps what other files await, and leaves no prover', async () => {
  const marks = folderWith();
  const zeno = watching('@', {
    'A.hs': `a = search ${marks}/a`,
    'B.hs': `b = proved\nc = search ${marks}/c`,
  });
  await announcedIn(`${marks}/a`);
  zeno.save('A.hs', 'a = refuted');
  const pid = await announcedIn(`${marks}/c`);
  await eventually(() => expect(verdictsIn(zeno.printed.out).sort()).toEqual(['a refuted', 'b proved']));
  const { out } = await zeno.stop();
  expect(out).toMatch(
    /unknown +c .*\n +cancelled: the run was interrupted\n3 properties: 1 proved, 1 refuted, 1 unknown/,
  );
  expect(isRunning(pid)).toBe(false);
});

it('gives each round a line of JSON and a JUnit report', async () => {
  const zeno = watching('--json --junit @/r.xml @/A.hs @/B.hs', {
    'A.hs': 'a = proved',
    'B.hs': 'b = proved',
  });
  const round = async () => JSON.parse(await zeno.until(/\n$/)).files.map((file) => file.properties[0]);
  expect(await round()).toMatchObject([{ status: 'proved' }, { status: 'proved' }]);
  zeno.save('B.hs', 'b = refuted');
  const second = await round();
  expect(second.map(({ status, unchanged }) => [status, unchanged])).toEqual([
    ['proved', true],
    ['refuted', undefined],
  ]);
  expect(readFileSync(join(zeno.folder, 'r.xml'), 'utf8')).toContain('tests="2" failures="1"');
  expect((await zeno.stop()).out.trimEnd().split('\n')).toHaveLength(2);
});

it('ends at the time limit', async () => {
  expect(await scripted('--watch -t 0.05 @', 'hang')).toMatchObject({
    code: 2,
    err: expect.stringContaining('time limit'),
  });
});

it.skipIf(process.platform === 'win32')(
  'prints only the verdicts that an edit touches, until Ctrl-C',
  async () => {
    const source = (right) =>
      `import Prelude ()\nimport Zeno\ndata T = A | B\nprop_a = prove (A :=: A)\nprop_b = prove (B :=: ${right})\n`;
    const folder = folderWith({ 'T.hs': source('B') });
    const run = built(folder, '--watch --no-library --jobs 1 T.hs');
    await eventually(() => expect(run.printed.out).toContain('2 proved'));
    writeFileSync(join(folder, '.draft'), source('A'));
    renameSync(join(folder, '.draft'), join(folder, 'T.hs'));
    await eventually(() => expect(run.printed.out).toContain('1 proved, 1 refuted'));
    run.child.kill('SIGINT');
    const { code, out, err } = await run;
    expect([code, err, verdictsIn(out)]).toEqual([
      130,
      '',
      ['prop_a proved', 'prop_b proved', 'prop_b refuted'],
    ]);
  },
);
