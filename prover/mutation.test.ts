/** Breaks the example programs a little. Whatever is then proved of them must still pass every test. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { expect, it } from 'vitest';
import { SOURCE_EXTENSIONS } from '../main/files/extensions.ts';
import { Refuter } from './evaluate/counterexample.ts';
import { seeded } from './evaluate/inputs.ts';
import { loadFile } from './index.ts';
import { readProgram } from './front-ends/index.ts';
import { testingContext } from './search/admission.ts';

const FOLDER = join(import.meta.dirname, '../examples');
const EXAMPLES = new Map(
  readdirSync(FOLDER)
    .filter((name) => SOURCE_EXTENSIONS.includes(extname(name)))
    .map((name) => [name, readFileSync(join(FOLDER, name), 'utf8')]),
);
const MUTANTS_OF_A_KIND = 30;
const POLLS = 1500;
const TESTS = 900;

/** For each kind of fault, patterns in a line and what they become. */
const FAULTS = {
  'a swapped operator': [
    [/ \+ /g, ' * '],
    [/ \+ /g, ' - '],
    [/ [*-] /g, ' + '],
    [/ <= /g, ' == '],
    [/ == /g, ' <= '],
    [/\b([a-z]\w*) (<=|\+\+|-) ([a-z]\w*)(?=\)| =|$)/g, '$3 $2 $1'],
    [/\bTrue\b/g, 'False'],
    [/\bFalse\b/g, 'True'],
    [/\bfront\b/g, 'back'],
    [/\bback\b/g, 'front'],
  ],
  'a dropped case': [[/^(?!prop|data|infix|class|instance|.*::)[^=]+ = .*/g, '']],
  'an off-by-one': [
    [/\bZero\b/g, '(Succ Zero)'],
    [/\bSucc \(/g, '('],
    [/(?<== .*)\b[nmk]\b/g, '(Succ $&)'],
    [/(?<== .*)\b[xn] : /g, ''],
    [/\(on x (\w+)\)/g, '$1'],
  ],
};

function mutantsOf(rules) {
  return [...EXAMPLES].flatMap(([file, source]) =>
    source.split('\n').flatMap((line, row, lines) => {
      if (/^(--|;|import|module|data|infix)|::/.test(line)) return [];
      return rules.flatMap(([pattern, replacement]) =>
        [...line.matchAll(pattern)].map(({ index }) => {
          const here = Object.assign(new RegExp(pattern.source, 'y'), { lastIndex: index });
          const changed = line.replace(here, replacement);
          return {
            file,
            change: `${file}:${row + 1}: ${changed}`,
            source: lines.with(row, changed).join('\n'),
          };
        }),
      );
    }),
  );
}

function sourcesWith({ file, source }) {
  return {
    read: (path) => (basename(path) === file ? source : EXAMPLES.get(basename(path))),
    includeDirs: [],
  };
}

function isFalseOnATest(program, property) {
  const statement = property.translate();
  const { theory, tester } = testingContext(program, statement);
  return (
    new Refuter(theory, tester, statement.variables, statement.formula).search(TESTS, () => false) !==
    undefined
  );
}

const originals = new Map();

/** Only the properties that the change reaches, which are those whose key it alters. */
function examine(mutant) {
  const { file, change } = mutant;
  const loaded = loadFile(file, sourcesWith(mutant));
  const program = readProgram(file, sourcesWith(mutant));
  if (!originals.has(file)) {
    const original = loadFile(file, sourcesWith({}));
    originals.set(file, new Set(original.properties.map(({ name }) => original.prepare(name).key)));
  }
  return program.properties.flatMap((property) => {
    const task = loaded.prepare(property.name);
    if (task.key === null || originals.get(file).has(task.key)) return [];
    let polls = 0;
    const { status, fault } = task.decide({
      check: false,
      solve: true,
      outOfTime: () => polls++ > POLLS,
    }).verdict;
    return [{ change, name: property.name, status, fault, isFalse: isFalseOnATest(program, property) }];
  });
}

it('proves nothing of a mutant that a test shows to be false', () => {
  const random = seeded(5);
  const mutants = Object.values(FAULTS)
    .map(mutantsOf)
    .flatMap((all) => Array.from({ length: MUTANTS_OF_A_KIND }, () => all.splice(random(all.length), 1)[0]));
  const examined = mutants.map(examine);
  const results = examined.flat();
  const proved = results.filter(({ status }) => status === 'proved');
  expect(proved.filter(({ isFalse }) => isFalse)).toEqual([]);
  expect(results.filter(({ fault }) => fault)).toEqual([]);

  // The test has teeth only if most mutants load and change a property, and if both verdicts are common.
  expect(examined.filter((each) => each.length > 0).length).toBeGreaterThan(60);
  expect(proved.length).toBeGreaterThan(10);
  expect(results.filter(({ isFalse }) => isFalse).length).toBeGreaterThan(80);
}, 120_000);
