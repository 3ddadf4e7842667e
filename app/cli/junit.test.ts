import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../../main/testing/folders.ts';
import { announcedIn } from '../provers/testing/start.ts';
import { scripted } from './testing.ts';
import { textElement } from './xml.ts';

async function reportOf(run) {
  const { code } = await run;
  const xml = readFileSync(join(run.folder, 'out/r.xml'), 'utf8').replaceAll(`${run.folder}/`, '');
  const cases = [...xml.matchAll(/<testcase name="(.*?)".*\n *<([\w-]+)(?: type="(\w+)")?/g)];
  return { code, xml, cases: cases.map((match) => match.slice(1).join(' ').trim()) };
}

it('fails just the cases that fail the run', async () => {
  const { code, xml, cases } = await reportOf(
    scripted('--assume axiom --junit @/out/r.xml @', {
      'A.hs':
        'a = proved\nb = refuted\nc = conditional axiom\nd = conditional no-crash\ne = unsupported\nf = fault',
      'B.hs': '\nerror\ng = vacuous\nh = candidate',
    }),
  );
  expect([code, ...cases]).toEqual([
    3,
    'a system-out',
    'b failure refuted',
    'c system-out',
    'd failure conditional',
    'e failure unsupported',
    'f error fault',
    '(loading) error load',
    'g system-out',
    'h failure unknown',
  ]);
  expect(xml).toContain('<testsuites name="zeno" tests="9" failures="4" errors="2" skipped="0"');
  expect(xml).toMatch(
    /name="b" classname="A.hs" file="A.hs" line="2" time="\d+\.\d{3}">\n.*message="refuted: xs = \[1, 0\]/,
  );
  expect(xml).toContain('>B.hs:2:1: error: not in scope</error>');
  expect(xml).toMatch(/<system-out>vacuous\n +vacuous: no input meets/);
  expect(xml).toContain('candidate counterexample: n = -1; not a refutation: n may be positive');
});

it.each([
  ['-CS', 0, 'a skipped'],
  ['-m z', 3, '(match) error match'],
])('agrees with the exit code of %s', async (options, code, only) => {
  expect(await reportOf(scripted(`${options} --junit @/out/r.xml @`, 'a = refuted'))).toMatchObject({
    code,
    cases: [only],
  });
});

it('has an error for a run that found no property', async () => {
  const { code, cases } = await reportOf(scripted('--junit @/out/r.xml @', ''));
  expect([code, cases]).toEqual([2, ['(properties) error properties']]);
});

it('is written after an interruption', async () => {
  const mark = join(folderWith(), 'begun');
  const stop = new AbortController();
  const run = scripted('--budget 600 --junit @/out/r.xml @', `a = proved\nb = hang ${mark}`, {
    interruption: stop.signal,
  });
  await announcedIn(mark);
  stop.abort();
  expect((await reportOf(run)).cases).toEqual(['a system-out', 'b failure unknown']);
});

it('keeps text as text', () => {
  const text = '<a b="&">]]>\n\0\x1b\ud800\uffff∀𝔸';
  expect(textElement('e', { v: text }, text)).toBe(
    '<e v="&lt;a b=&quot;&amp;&quot;&gt;]]&gt;&#10;∀𝔸">&lt;a b="&amp;"&gt;]]&gt;\n∀𝔸</e>',
  );
});

it('says why it cannot be written', async () => {
  expect(await scripted('--junit @/A.hs/r.xml @', 'a = proved')).toMatchObject({
    code: 3,
    err: expect.stringMatching(/^zeno: Cannot write A.hs\/r.xml: [a-z ]+\.\n$/),
  });
});

it.skipIf(process.platform === 'win32').each([
  ['B.hs', 'it is a source file'],
  ['notes', 'it is a link'],
])('does not replace %s through a link', async (name, reason) => {
  const folder = folderWith({ [name]: 'mine' });
  symlinkSync(name, join(folder, 'r.xml'));
  const { code, err } = await scripted(`--junit ${folder}/r.xml @`, 'a = proved');
  expect([code, readFileSync(join(folder, name), 'utf8')]).toEqual([3, 'mine']);
  expect(err).toContain(reason);
});
