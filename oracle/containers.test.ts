/**
 * Calls every function and instance of `containers`, here and in GHC. The results must agree. On undefined values a model
 * may evaluate less than the real function, but its literal reading never evaluates more. ZENO_SEED gives other calls.
 */
import { expect, it } from 'vitest';
import { readHaskell } from '../prover/front-ends/haskell.ts';
import { schemeOf } from '../prover/languages/haskell/failures.ts';
import { CONTAINER_LIBRARY } from '../prover/languages/haskell/modules/container-library.ts';
import { loadModules } from '../prover/languages/haskell/modules/loader.ts';
import type { Module } from '../prover/languages/haskell/modules/module.ts';
import { applyType, spine } from '../prover/languages/inference/types.ts';
import type { Sources } from '../prover/languages/sources.ts';
import type { Program } from '../prover/program.ts';
import { testingContext } from '../prover/search/admission.ts';
import { Rejection } from '../prover/trusted/logic/types.ts';
import { type Statement, Unsupported } from '../prover/trusted/statement.ts';
import { type ContainerCall, containerCalls } from './container-calls.ts';
import { evaluateInGhc, exportsInGhc, type Shown } from './ghc.ts';

const MODULES = [...CONTAINER_LIBRARY.keys()].filter((name) => name.startsWith('Data.'));
const CALLS = Number(process.env.ZENO_CALLS ?? 6);

/** For each module, the type whose instances are tested with it. `Data.Map` and `Data.IntMap` only export the lazy ones again. */
const SUBJECTS = new Map([
  ['Data.Map.Lazy', 'Map Integer Integer'],
  ['Data.Containers.ListUtils', undefined],
  ['Data.Map.Strict', undefined],
  ['Data.IntMap.Lazy', 'IntMap Integer'],
  ['Data.IntMap.Strict', undefined],
  ['Data.Set', 'Set Integer'],
  ['Data.IntSet', 'IntSet'],
  ['Data.Sequence', 'Seq Integer'],
  ['Data.Tree', 'Tree Integer'],
]);

const IMPORTS = [
  ...['Map', 'IntMap', 'Set', 'IntSet'].flatMap((name) => [
    `import Data.${name} (${name})`,
    `import qualified Data.${name} as ${name}`,
  ]),
  'import Data.Sequence (Seq, ViewL (..), ViewR (..))',
  'import qualified Data.Sequence as Seq',
  'import Data.Tree (Tree (..))',
  'import Data.IntSet (Key)',
  'import Prelude',
  ...['Prelude', 'Data.Foldable', 'Control.Applicative'].map((name) => `import qualified ${name} as C`),
].join('\n');

/** Calls on which containers 0.7 differs from the installed 0.6.4. */
const CHANGED = [
  // The order of sets of integers with both signs was wrong.
  /C\.(compare|[<>]=?|max|min)\)? :: IntSet/,
  // These instances are newer.
  /C\.(compare|[<>]=?|max|min)\)? :: Tree|C\.fail /,
];

function sources(text: string): Sources {
  return { read: (path) => (path === 'Main.hs' ? text : undefined), includeDirs: [] };
}

function load(text: string): Module {
  const { root, diagnostics } = loadModules('Main.hs', sources(text));
  expect(diagnostics).toEqual([]);
  return root as Module;
}

function exportsHere(name: string): Module['exports'] {
  return load(`module Main (module M) where\nimport Prelude ()\nimport ${name} as M`).exports;
}

function run(
  program: Program,
  statement: () => Statement | undefined,
): 'true' | 'false' | 'crash' | 'unknown' {
  try {
    const own = statement() as Statement;
    const result = testingContext(program, own).theory.test(own.formula, [], () => undefined);
    return typeof result === 'boolean' ? `${result}` : 'crash';
  } catch (error) {
    if (error instanceof Unsupported || error instanceof Rejection) return 'unknown';
    throw error;
  }
}

/** `same` says that the text begins as in GHC, and `whole` looks at all of it. */
function judge(program: Program, index: number, { isPartial }: ContainerCall, { crashes }: Shown): string {
  const [same, whole] = program.properties.slice(2 * index, 2 * index + 2);
  const usual = run(program, () => same.translate());
  if (usual === 'false') return 'another value';
  if (usual === 'unknown') return 'no verdict';
  const literal = run(program, () => same.translate().crashDoubt?.()?.unless);
  if (literal === 'false' || literal === 'crash') return `${literal} in the literal reading`;
  if (usual === 'crash') return 'no verdict';
  if (!crashes || run(program, () => whole.translate()) === 'crash') return 'agrees';
  return isPartial && whole.translate().isRough?.() ? 'agrees' : 'no crash';
}

it.each(MODULES)('%s has every name that it has in GHC', (name) => {
  const { values, types } = exportsHere(name);
  const known = new Set([...values, ...types].map(({ label }) => label));
  const theirs = [...exportsInGhc(name)];
  expect(theirs).not.toEqual([]);
  expect(theirs.filter((each) => !known.has(each))).toEqual([]);
});

it.each([...SUBJECTS])('%s agrees with GHC', (name, subject) => {
  const imports = `${IMPORTS}\nimport qualified ${name} as M`;
  const test = load(`${imports}\nsubject :: ${subject ?? '()'}\nsubject = undefined`);
  const installed = exportsInGhc(name);
  const values = exportsHere(name).values.filter(({ label }) => installed.has(label));
  const methods = ['Prelude', 'Data.Foldable', 'Control.Applicative']
    .flatMap((each) => exportsHere(each).values)
    .filter(({ kind }) => kind === 'method');
  const whole = schemeOf(test.defined[0].binding).type;
  const { head, args } = spine(whole);
  const constructor = subject === 'IntSet' ? undefined : applyType(head, args.slice(0, -1));
  const calls = [
    ...containerCalls(values, 'M.', CALLS, test),
    ...(subject ? containerCalls([...new Set(methods)], 'C.', CALLS, test, { whole, constructor }) : []),
  ].filter(({ expression }) => !CHANGED.some((pattern) => pattern.test(expression)));
  const results = evaluateInGhc(
    imports,
    '',
    calls.map(({ expression }) => expression),
    '.',
  );

  const cases = calls.flatMap((call, i) => (results[i] ? [{ call, result: results[i] }] : []));
  const properties = cases.flatMap(({ call: { expression }, result: { text, length, crashes } }, i) => [
    `text${i} = show ${expression}`,
    `same${i} = Z.prove (${crashes ? `take ${length}` : ''} text${i} Z.:=: ${text})`,
    `whole${i} = Z.proveBool (all (/= '\\0') text${i})`,
  ]);
  const program = readHaskell(
    'Main.hs',
    sources([imports, 'import qualified Zeno as Z', ...properties].join('\n')),
  );
  expect(program.diagnostics).toEqual([]);
  const outcomes = cases.map((each, i) => ({ ...each, here: judge(program, i, each.call, each.result) }));
  const agreed = outcomes.filter(({ here }) => here === 'agrees');
  const untested = [...values, ...calls.map((call) => ({ kind: 'method', label: call.name }))].filter(
    ({ kind, label }) => kind !== 'missing' && !agreed.some(({ call }) => call.name === label),
  );
  console.log(
    `${name}: ${agreed.length} of ${outcomes.length} calls agree, ${agreed.filter(({ result }) => result.crashes).length} of them crashes; ` +
      `not compared: ${[...new Set(untested.map(({ label }) => label))].join(' ') || 'none'}`,
  );
  const wrong = outcomes.filter(({ here }) => here !== 'agrees' && here !== 'no verdict');
  expect(
    [...Map.groupBy(wrong, ({ call }) => call.name).values()].map(
      ([{ call, result, here }]) =>
        `${call.expression}: GHC gives ${result.text}${result.crashes ? ' and crashes' : ''}, and here: ${here}`,
    ),
  ).toEqual([]);
});
