/** Runs small suites with the real frameworks. Zeno has to list the same tests, and to refute just those that fail. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadFile } from '../prover/index.ts';
import { outcomeWithin } from '../prover/testing.ts';

const pathOf = (name) => join(import.meta.dirname, 'suites', `${name}Suite.hs`);

function run(name, ...args) {
  const env = { ...process.env, LANG: 'C.UTF-8', HEDGEHOG_COLOR: '0' };
  const { stdout, stderr } = spawnSync('runghc', ['-w', pathOf(name), ...args], { encoding: 'utf8', env });
  if (!stdout) throw new Error(stderr);
  return stdout.split('\n');
}

/** The tests of a report that indents its groups. `result` matches the line of a test, with its name and its mark. */
function resultsIn(lines, result) {
  const found = new Map();
  const around = [];
  for (const line of lines.filter((each) => each.trim())) {
    const depth = line.search(/\S/);
    while (around.at(-1)?.depth >= depth) around.pop();
    if (around.at(-1)?.mark) continue;
    const [, label = line.trim(), mark] = result.exec(line.trim()) ?? [];
    around.push({ depth, label, mark });
    if (mark) found.set(around.map((each) => each.label).join(' / '), mark);
  }
  return found;
}

function expectAgreement(name, results, marks) {
  const text = readFileSync(pathOf(name), 'utf8');
  const file = loadFile('Main.hs', {
    read: (path) => (path === 'Main.hs' ? text : undefined),
    includeDirs: [],
  });
  expect(file.diagnostics).toEqual([]);
  const verdicts = file.properties.map((each) => {
    const { status, reason } = outcomeWithin(file.prepare(each.name), 20_000).verdict;
    return [each.name, status === 'unsupported' ? reason : status];
  });
  const ran = [...results].flatMap(([test, mark]) => (marks[mark] ? [[test, marks[mark]]] : []));
  expect(Object.fromEntries(verdicts)).toEqual(Object.fromEntries(ran));
}

it('agrees with hspec', () => {
  const results = resultsIn(run('Hspec', '--format=checks', '--seed=1'), /^(.*) \[(.)\]$/);
  expectAgreement('Hspec', results, { '✔': 'proved', '✘': 'refuted' });
});

it('agrees with tasty', () => {
  const results = resultsIn(run('Tasty', '--quickcheck-replay=1'), /^(.*?): +(OK|FAIL)\b/);
  expectAgreement('Tasty', results, { OK: 'proved', FAIL: 'refuted' });
});

it('agrees with Hedgehog', () => {
  const results = run('Hedgehog').flatMap((line) => {
    const [, mark, name] = /^ {2}([✓✗]) (\D.*?) (passed|failed)/.exec(line) ?? [];
    return mark ? [[`all / ${name}`, mark]] : [];
  });
  expectAgreement('Hedgehog', results, { '✓': 'proved', '✗': 'refuted' });
});
