/**
 * Pastes each counterexample back into GHC, where the property must be false or crash as reported. More files and
 * folders can be named in ZENO_ORACLE_FILES, separated as in PATH.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { loadFile } from '../prover/index.ts';
import { outcomeWithin } from '../prover/testing.ts';

const HARNESS = join(import.meta.dirname, 'harness');
const ALL_FALSE = join(import.meta.dirname, 'false');
const POLLS = 6000;

const files = [
  join(import.meta.dirname, '../examples'),
  ALL_FALSE,
  ...(process.env.ZENO_ORACLE_FILES ?? '').split(delimiter),
]
  .filter((path) => path !== '')
  .flatMap((path) =>
    statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true }).map((name) => resolve(path, name))
      : [resolve(path)],
  )
  .filter((path) => /\.l?hs$/.test(path));
const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);

/** A line of outcome for each call that GHC accepts, and its complaints about the others. */
function askGhc(path, calls) {
  const script = [
    'import qualified Outcome',
    ...calls.map(({ name, call }) => `Outcome.report ${JSON.stringify(name)} (${call})`),
  ];
  const flags = [
    '--interactive',
    '-v0',
    '-w',
    '-ignore-dot-ghci',
    '-i',
    `-i${HARNESS}`,
    `-i${dirname(path)}`,
  ];
  const { stdout, stderr, error } = spawnSync('ghc', [...flags, path, 'Outcome'], {
    input: script.join('\n') + '\n',
    encoding: 'utf8',
  });
  if (error) throw error;
  return { outcomes: stdout.split('\n').filter((line) => line !== ''), complaints: stderr };
}

it('tells a property that holds from one that is false or crashes', () => {
  const calls = ['prop_large 1', 'prop_large 2', 'prop_strict_field []', 'prop_strict_field [5]'];
  const { outcomes } = askGhc(
    join(ALL_FALSE, 'Lazy.hs'),
    calls.map((call) => ({ name: 'it', call })),
  );
  expect(outcomes).toEqual(['it holds', 'it is false', 'it crashes', 'it holds']);
});

it.for(files)('GHC agrees with the counterexamples of %s', (path, { skip }) => {
  const file = loadFile(path, { read, includeDirs: [] });
  const refuted = file.properties.flatMap(({ name }) => {
    const { counterexample } = outcomeWithin(file.prepare(name), POLLS, { solve: false }).verdict;
    return counterexample ? [{ name, ...counterexample }] : [];
  });
  if (path.startsWith(ALL_FALSE)) {
    expect(file.diagnostics).toEqual([]);
    expect(refuted.map(({ name }) => name)).toEqual(file.properties.map(({ name }) => name));
  }
  skip(refuted.length === 0, 'nothing in it is refuted');

  // A part that does not matter may even be undefined. The complete value is beside it, to settle its type.
  const calls = refuted.flatMap(({ name, bindings, crash }) => {
    const outcome = crash === null ? 'is false' : 'crashes';
    const complete = bindings.map(({ value }) => `(${value})`);
    const partial = bindings.map(({ value, pattern }, i) =>
      pattern
        ? `(Outcome.asTypeOf (${pattern.replace(/(?<![\w'"])_(?![\w'"])/g, 'Outcome.unseen')}) (${value}))`
        : complete[i],
    );
    const variants = bindings.some(({ pattern }) => pattern) ? [complete, partial] : [complete];
    return variants.map((args) => ({ name, outcome, call: [name, ...args].join(' ') }));
  });
  const { outcomes, complaints } = askGhc(path, calls);
  console.log(
    `${path}: ${refuted.length} counterexamples, ${calls.length - refuted.length} with parts that do not matter`,
  );
  expect(outcomes, [...calls.map(({ call }) => call), complaints].join('\n')).toEqual(
    calls.map(({ name, outcome }) => `${name} ${outcome}`),
  );
});
