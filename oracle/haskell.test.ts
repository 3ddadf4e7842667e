/** Calls every function of the standard library and of the programs here and in GHC. The results must agree. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Admission } from '../prover/define/admission.ts';
import { readHaskell } from '../prover/languages/haskell/index.ts';
import { LIBRARY } from '../prover/languages/haskell/modules/library.ts';
import { loadModules } from '../prover/languages/haskell/modules/loader.ts';
import { PROPERTY_LIBRARY } from '../prover/languages/haskell/modules/property-library.ts';
import { Unsupported } from '../prover/languages/program.ts';
import { Rejection } from '../prover/logic/types.ts';
import { Halt } from '../prover/refute/values.ts';
import { callsOf, FIXTURES } from './calls.ts';
import { CRASH, ENDLESS, evaluateInGhc } from './ghc.ts';

const PROGRAMS = join(import.meta.dirname, 'programs');
const programs = readdirSync(PROGRAMS).map((file) => file.replace('.hs', ''));
const libraries = [...LIBRARY.keys()].filter(
  (name) => !PROPERTY_LIBRARY.has(name) && /^(Prelude$|(Data|Control|Numeric)\.)/.test(name),
);
const TYPES = {
  'Numeric.Natural': 'Natural',
  'Data.Int': 'Int8',
  'Data.Word': 'Word8',
  'Data.Functor.Identity': 'Identity (..)',
  'Data.List.NonEmpty': 'NonEmpty (..)',
};

function sources(text) {
  const read = (path) =>
    path === 'Main.hs'
      ? text
      : path.startsWith(PROGRAMS) && existsSync(path)
        ? readFileSync(path, 'utf8')
        : undefined;
  return { read, includeDirs: [PROGRAMS] };
}

function load(text) {
  const { root, diagnostics } = loadModules('Main.hs', sources(text));
  expect(diagnostics).toEqual([]);
  return root;
}

/** What the kernel's evaluator says of a property without variables, and what the fast one does. */
function evaluateHere(program, property) {
  try {
    const statement = property.translate();
    const { theory, tester } = new Admission(program, statement).context;
    const lazy = theory.test(statement.formula, [], () => undefined);
    const strict = tester.evaluator.run(tester.evaluator.compile(statement.formula, []), [], 1e6);
    if (typeof strict === 'boolean' && strict !== lazy) return 'the two evaluators differ';
    const quick = tester.evaluator.run(tester.evaluator.compileLazily(statement.formula, []), [], 1e6);
    if (quick !== Halt.EXHAUSTED && quick !== (typeof lazy === 'boolean' ? lazy : Halt.CRASH))
      return 'lazy code and the kernel differ';
    return lazy === true ? 'agrees' : lazy === false ? 'another value' : 'a crash';
  } catch (error) {
    if (error instanceof Unsupported || error instanceof Rejection) return 'no verdict';
    throw error;
  }
}

it.each([...libraries, ...programs])('%s agrees with GHC', (name) => {
  const exported = load(`module Main (module M) where\nimport Prelude ()\nimport ${name} as M`).exports;
  const datatypes = exported.types.filter((type) => type.kind === 'constant' && /^\w/.test(type.label));
  const imports = [
    'import Prelude',
    `import qualified ${name} as M`,
    `import ${name} (${datatypes.map(({ label }) => `${label} (..)`).join(', ')})`,
    ...Object.entries(TYPES).flatMap(([module, types]) =>
      LIBRARY.has(module) ? [`import ${module} (${types})`] : [],
    ),
  ].join('\n');
  const test = load(`${imports}\n${FIXTURES}`);
  const values = exported.values.flatMap(({ label }) =>
    test.scope.values.candidates({ qualifier: 'M', text: label }),
  );
  const calls = callsOf(values, test);
  const results = evaluateInGhc(
    imports,
    FIXTURES,
    calls.map(({ expression }) => expression),
    PROGRAMS,
  );

  const cases = calls
    .map((call, i) => ({ ...call, result: results[i] }))
    .filter(({ result }) => result !== ENDLESS);
  const properties = cases.map(
    ({ expression, result }, i) =>
      `p${i} = Z.prove (${expression} Z.:=: (${result === CRASH ? expression : result}))`,
  );
  const program = readHaskell(
    'Main.hs',
    sources([imports, 'import qualified Zeno as Z', FIXTURES, ...properties].join('\n')),
  );
  expect(program.diagnostics).toEqual([]);
  const outcomes = cases.map((each, i) => ({ ...each, here: evaluateHere(program, program.properties[i]) }));

  const decided = outcomes.filter(({ here }) => here !== 'no verdict');
  const wrong = decided.filter(({ here, result }) => here !== (result === CRASH ? 'a crash' : 'agrees'));
  const untested = exported.values.filter(
    (value) => value.kind !== 'missing' && !decided.some((each) => each.name === value.label),
  );
  const crashes = decided.filter(({ result }) => result === CRASH).length;
  console.log(
    `${name}: ${decided.length} calls of ${new Set(decided.map((each) => each.name)).size} functions, ${crashes} of them crashes; ` +
      `${outcomes.length - decided.length} without a value here; not compared: ${untested.map(({ label }) => label).join(' ') || 'none'}`,
  );
  const firsts = [...Map.groupBy(wrong, (each) => each.name).values()].map(([first]) => first);
  expect(
    firsts.map(({ expression, result, here }) => `${expression}: GHC gives ${result}, and here: ${here}`),
  ).toEqual([]);
});
