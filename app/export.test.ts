/** Exports through the built command, with real provers and a stand-in for `isabelle`. */
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { HAS_STAND_IN, installIsabelle } from '../main/isabelle/testing/install.ts';
import { folderWith } from '../main/testing/folders.ts';
import { properties, zeno } from './cli/testing.ts';
import { eventually, isRunning } from './provers/testing/start.ts';

const LISTS = `import Prelude ()
import Zeno

app [] ys = ys
app (x : xs) ys = x : app xs ys

spare x = [x, x]

prop_nil xs = prove (app xs [] :=: xs)
prop_assoc xs ys zs = prove (app (app xs ys) zs :=: app xs (app ys zs))
`;

function project(files = {}) {
  const folder = folderWith({ 'Lists.hs': LISTS, ...files });
  return {
    run: (args, env) => zeno(folder, `--no-library --jobs 1 ${args}`, { env }),
    check: (args) => zeno(folder, `check ${args}`),
    read: (path) => readFileSync(join(folder, path), 'utf8'),
    write: (path, text) => writeFileSync(join(folder, path), text),
    link: (path, target) => symlinkSync(target, join(folder, path), 'junction'),
    list: (path = '.') => readdirSync(join(folder, path)).sort(),
  };
}

const statuses = (run) => properties(run).map(({ isabelle }) => isabelle.status);

describe('the theory', () => {
  it('is one for all files, holds only what the proofs use, and is no input to the next run', async () => {
    const { run, read } = project({
      'T.thy': 'theory T imports Main begin lemma single: "rev [x] = [x]" oops end',
    });
    const { code, out, err } = await run('-o out/isa .');
    expect([code, err]).toEqual([0, '']);
    expect(out).toMatch(/Wrote out.isa.Zeno.thy, with 3 proofs.\n.*isabelle build -D out\/isa\n$/);
    const theory = read('out/isa/Zeno.thy');
    expect(theory).toMatch(/prop_nil[^]*prop_assoc[^]*single/);
    expect(theory).not.toContain('spare');
    expect(read('out/isa/ROOT')).toContain('session Zeno');
    expect(await run('-o out/isa -m nil .')).toMatchObject({
      code: 0,
      out: expect.stringContaining('with 1 proof.'),
    });
    expect(read('out/isa/Zeno.thy')).not.toContain('prop_assoc');
  });

  it('is the whole program with -CSa, less what is named as left out', async () => {
    const { run, read } = project({
      'Lists.hs': `${LISTS}\nimported x = Missing.f x\n`.replace(
        'import Zeno',
        '$&\nimport qualified Missing',
      ),
    });
    const { code, err } = await run('-CSa Lists.hs');
    expect([code, err]).toEqual([0, expect.stringMatching(/warning: imported is not exported: .*Missing/)]);
    expect(read('isa/Zeno.thy')).toMatch(/spare[^]*prop_nil/);
  });

  it('replaces no file that Zeno did not write, and then writes neither', async () => {
    const { run, read, list } = project({ 'isa/ROOT': 'session Mine = HOL' });
    const { code, out, err } = await run('-a Lists.hs');
    expect([code, err]).toEqual([
      3,
      expect.stringMatching(/^zeno: Cannot write isa.ROOT: .*Zeno did not write it.*\n$/),
    ]);
    expect(out).toContain('2 proved');
    expect([list('isa'), read('isa/ROOT')]).toEqual([['ROOT'], 'session Mine = HOL']);
  });
});

describe('a second export', () => {
  const ALL = '-I -o out --markdown out --certificates out';
  const NAMES = ['Lists-prop_nil.cert', 'Lists-prop_nil.md', 'ROOT', 'Zeno.thy'];

  it('keeps each edited file and says so, and is quiet about the others', async () => {
    const { run, check, read, write, list } = project();
    const edit = (change) => NAMES.forEach((name) => write(`out/${name}`, change(read(`out/${name}`))));
    await run(`${ALL} -m nil .`);
    edit((text) => text.replaceAll('\n', '\r\n'));
    write('Lists.hs', LISTS.replaceAll('app', 'cat'));
    expect([await run(`${ALL} -m nil .`), list('out')]).toMatchObject([{ code: 0, err: '' }, NAMES]);

    edit((text) => `${text}first`);
    const { code, err } = await run(`${ALL} -m nil .`);
    expect([code, err.match(/Kept the former out.* as out.*\.kept: it had been edited/g).length]).toEqual([
      0, 4,
    ]);

    edit((text) => `${text}second`);
    const report = JSON.parse((await run(`${ALL} -m nil --json .`)).out);
    expect(report.files.map(({ path }) => path)).toEqual(['Lists.hs']);
    expect(report.export.kept.map(({ copy }) => copy).sort()).toEqual(
      NAMES.map((name) => join('out', `${name}.kept-2`)),
    );
    for (const name of NAMES)
      expect([read(`out/${name}.kept`), read(`out/${name}.kept-2`)]).toEqual([
        expect.stringMatching(/\nfirst$/),
        expect.stringMatching(/\nsecond$/),
      ]);
    expect((await check(`out/${NAMES[0]}`)).code).toBe(0);
  });

  it('loses nothing of an export by release 0.3.0, whose certificate is still accepted', async () => {
    const released = (name) =>
      readFileSync(join(import.meta.dirname, '../main/testing/export-0.3.0', name), 'utf8');
    const files = Object.fromEntries(NAMES.map((name) => [`out/${name}`, released(name)]));
    files['out/Zeno.thy'] = released('Zeno.thy').replace(/end\n$/, 'lemma mine: "True" by simp\n$&');
    const { run, check, read, list } = project(files);
    expect((await check(`out/${NAMES[0]}`)).code).toBe(0);
    expect(await run(`${ALL} -m nil Lists.hs`)).toMatchObject({
      code: 0,
      err: expect.stringContaining('Zeno.thy.kept'),
    });
    expect(read('out/Zeno.thy.kept')).toBe(files['out/Zeno.thy']);
    expect(list('out')).not.toContain('ROOT.kept');
  });
});

it('lists what has no proof to export, and takes ~ for the home folder', async () => {
  const { run, list } = project({
    'Lists.hs': `${LISTS}prop_false xs = prove (spare xs :=: [])\n`,
    'Broken.hs': 'f = (',
  });
  const home = folderWith();
  const env = { HOME: home, USERPROFILE: home };
  expect((await run('--markdown=~/p Lists.hs', env)).out).toContain(
    'Not exported:\n  prop_false: it is refuted\n',
  );
  expect([list(), readdirSync(join(home, 'p')).length]).toEqual([['Broken.hs', 'Lists.hs'], 2]);
  expect(JSON.parse((await run('-I -o isa --json .')).out).export).toMatchObject({
    refusals: [],
    unproved: [
      { file: 'Broken.hs', name: null, reason: 'it has errors' },
      { file: 'Lists.hs', name: 'prop_false', reason: 'it is refuted' },
    ],
  });
});

it.each(['-a', '--markdown isa/md', '--certificates isa', '--junit isa/report.xml'])(
  '%s follows no link out of the project',
  async (option) => {
    const [{ run, link }, outside] = [project(), folderWith()];
    link('isa', outside);
    const { code, err } = await run(`${option} Lists.hs`);
    expect([code, readdirSync(outside)]).toEqual([3, []]);
    expect(err).toContain(`a link leads from there to ${outside}`);
  },
);

describe.skipIf(!HAS_STAND_IN)('with `isabelle` on the PATH', () => {
  it('the proofs are checked in a folder that is then removed', async () => {
    const [{ run, list }, isabelle] = [project(), installIsabelle('succeed')];
    const result = await run('--json Lists.hs', isabelle.env);
    expect([result.code, statuses(result), list()]).toEqual([0, ['confirmed', 'confirmed'], ['Lists.hs']]);
    const [call] = isabelle.calls();
    expect([call.args[0], existsSync(call.folder)]).toEqual(['build', false]);
    expect(call.theory).toContain(properties(result)[0].isabelle.theorem);
  });

  it('a rejected proof exits with 4, and the other is confirmed without it', async () => {
    const [{ run, read }, isabelle] = [project(), installIsabelle('reject:prop_nil:')];
    const { code, out } = await run('-o isa Lists.hs', isabelle.env);
    expect(code).toBe(4);
    expect(out).toMatch(
      /✗ rejected +prop_nil\n +Failed to finish proof[^]*✓ confirmed +prop_assoc\n\n.*confirmed 1 of 2/,
    );
    expect(isabelle.calls().map(({ theory }) => theory.includes('prop_nil'))).toEqual([true, false]);
    expect(read('isa/Zeno.thy')).toContain('prop_nil');
    expect(isabelle.calls().filter(({ folder }) => existsSync(folder))).toEqual([]);
  });

  it('a build that hangs is ended at its limit, and confirms nothing', async () => {
    const result = await project().run('--json --isa-timeout 0.2 Lists.hs', installIsabelle('hang').env);
    expect([result.code, statuses(result)]).toEqual([0, ['unchecked', 'unchecked']]);
    expect(JSON.parse(result.out).export.problems).toEqual([expect.stringContaining('within 0.2 s')]);
  });

  it('Ctrl-C leaves no process of the build, and no folder', async () => {
    const isabelle = installIsabelle('hang');
    const running = project().run('--json Lists.hs', isabelle.env);
    const prover = await isabelle.prover();
    running.child.kill('SIGINT');
    const result = await running;
    expect([result.code, statuses(result)]).toEqual([130, ['unchecked', 'unchecked']]);
    expect(existsSync(isabelle.calls()[0].folder)).toBe(false);
    await eventually(() => expect(isRunning(prover)).toBe(false));
  });

  it('-I and --tryzeno do not run it, and the latter prints the theory alone', async () => {
    const [{ run, list }, isabelle] = [project(), installIsabelle('succeed')];
    const [plain, text, json] = await Promise.all(
      ['-I', '--tryzeno -a', '--tryzeno -a --json'].map((options) =>
        run(`${options} Lists.hs`, isabelle.env),
      ),
    );
    expect(plain.out).not.toContain('Isabelle');
    expect(text.out).toMatch(/^\(\* Written by Zeno[^]*\ntheory Zeno\n[^]*\nend\n$/);
    expect(text.err).toContain('2 proved');
    expect(JSON.parse(json.out).export.text).toBe(text.out);
    expect([isabelle.calls(), list()]).toEqual([[], ['Lists.hs']]);
  });
});

it('writes single proofs, and verifies a certificate unless it has been tampered with', async () => {
  const { run, check, read, write, list } = project({
    'p/Lists-prop_assoc.md': 'My notes',
    garbage: '\x1b[2J{',
  });
  const { code, err } = await run('--markdown p --certificates p Lists.hs');
  expect([code, err]).toEqual([3, expect.stringMatching(/^zeno: Cannot write p.Lists-prop_assoc.md: .*\n$/)]);
  expect(list('p')).toEqual(
    ['assoc.cert', 'assoc.md', 'nil.cert', 'nil.md'].map((end) => `Lists-prop_${end}`),
  );
  expect([read('p/Lists-prop_assoc.md'), read('p/Lists-prop_nil.md')]).toEqual([
    'My notes',
    expect.stringContaining('prop_nil'),
  ]);

  const good = read('p/Lists-prop_nil.cert');
  write('boastful', good.replace('app xs [] == xs', '\\u001b[2Jfalse\\n✓ accepted'));
  write('forged', good.replace(/("c","\w+\.)app"/g, '$1other"'));
  const [boastful, forged, all] = await Promise.all(
    ['boastful', 'forged', '--json p/Lists-prop_nil.cert forged garbage missing'].map(check),
  );
  expect(boastful).toMatchObject({
    code: 0,
    out: expect.stringMatching(
      /^✓ accepted.*\n +The kernel proved\n.*app xs .* = xs\n.*defines\n[^]*unchecked\n.*\ufffd\[2Jfalse\s+✓ accepted\n$/,
    ),
  });
  expect(forged).toMatchObject({ code: 1, out: expect.stringMatching(/^✗ rejected +forged\n/) });
  expect([all.code, JSON.parse(all.out).certificates.map(({ status }) => status)]).toEqual([
    3,
    ['accepted', 'rejected', 'unreadable', 'unreadable'],
  ]);
});
