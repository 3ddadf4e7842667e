/**
 * Calls every function and instance of the standard library and of the programs, here and in GHC.
 * The results must agree, and so must what is evaluated for them. ZENO_SEED gives other calls.
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Halt } from '../prover/evaluate/values.ts';
import { LIST, tuple } from '../prover/languages/haskell/builtins.ts';
import { readHaskell } from '../prover/front-ends/haskell.ts';
import { CONTAINER_LIBRARY } from '../prover/languages/haskell/modules/container-library.ts';
import { LIBRARY } from '../prover/languages/haskell/modules/library.ts';
import { loadModules } from '../prover/languages/haskell/modules/loader.ts';
import { PROPERTY_LIBRARY } from '../prover/languages/haskell/modules/property-library.ts';
import { testingContext } from '../prover/search/admission.ts';
import { Rejection } from '../prover/trusted/logic/types.ts';
import { Unsupported } from '../prover/trusted/statement.ts';
import { callsOf, FIXTURES } from './calls.ts';
import { evaluateInGhc, exportsInGhc } from './ghc.ts';

const PROGRAMS = join(import.meta.dirname, 'programs');
const programs = readdirSync(PROGRAMS).map((file) => file.replace('.hs', ''));
const libraries = [...LIBRARY.keys()].filter(
  (name) =>
    !PROPERTY_LIBRARY.has(name) &&
    !CONTAINER_LIBRARY.has(name) &&
    /^(Prelude$|(Data|Control|Numeric)\.)/.test(name),
);
const TYPES = {
  'Numeric.Natural': 'Natural',
  'Data.Int': 'Int8',
  'Data.Word': 'Word8',
  'Data.Functor.Identity': 'Identity (..)',
  'Control.Applicative': 'liftA2',
};
const CLASSES = ['Prelude', 'Data.Foldable', 'Control.Applicative', 'Control.Monad'];

/** The installed base is 4.15. These names have since been removed. */
const REMOVED = ['Option', 'getOption', 'option'];

/** Calls on which base 4.20 differs from it. */
const CHANGED = [
  // Down has become an enumeration.
  /C\.(succ|pred|\w*[eE]num\w*) :: [^)]*Down/,
  // The defaults of Ord now rest on `<=`, and Down has all its methods.
  /\.([<>]=?|max|min)\w*\)? :: (.*\[Odd|.*Down Odd)/,
  // A list is folded with `mconcat`, which goes from the left for these four.
  /\.fold(Map)? :: .*(\[|ZipList).*Odd\)/,
  /\.(mconcat|fold|foldMap) :: .*(Sum|Product|Min|Max) .*(Odd|undefined)/,
  // These no longer evaluate a pair.
  /\.(length|null) :: \(\w+, .*undefined/,
];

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

/** What the kernel's evaluator says of a statement without variables, and what the fast one does. */
function evaluateHere(program, statement) {
  const { theory, tester } = testingContext(program, statement);
  const lazy = theory.test(statement.formula, [], () => undefined);
  const strict = tester.evaluator.run(tester.evaluator.compile(statement.formula, []), [], 1e6);
  if (typeof strict === 'boolean' && strict !== lazy) return 'the two evaluators differ';
  const quick = tester.evaluator.run(tester.evaluator.compileLazily(statement.formula, []), [], 1e6);
  if (quick !== Halt.EXHAUSTED && quick !== (typeof lazy === 'boolean' ? lazy : Halt.CRASH))
    return 'lazy code and the kernel differ';
  return lazy === true ? 'agrees' : lazy === false ? 'another value' : 'a crash';
}

/** `same` says that the text begins as in GHC, and `further` looks at one more character of it. */
function compare(program, { crashes }, same, further) {
  try {
    const statement = same.translate();
    const usual = evaluateHere(program, statement);
    if (usual !== 'agrees' && usual !== 'a crash') return usual;
    const literal = evaluateHere(program, statement.crashDoubt().unless);
    if (literal !== 'agrees') return `${literal} in the literal reading`;
    const next = crashes && further.translate();
    return next && evaluateHere(program, next) !== 'a crash' && !next.isRough() ? 'no crash' : 'agrees';
  } catch (error) {
    if (error instanceof Unsupported || error instanceof Rejection) return 'no verdict';
    throw error;
  }
}

function exportsHere(name) {
  return load(`module Main (module M) where\nimport Prelude ()\nimport ${name} as M`).exports;
}

it.each([...libraries, 'Test.QuickCheck'])('%s has every name that it has in GHC', (name) => {
  const { values, types } = exportsHere(name);
  const known = new Set([...values, ...types].map(({ label }) => label));
  const theirs = [...exportsInGhc(name)];
  expect(theirs).not.toEqual([]);
  expect(theirs.filter((each) => !known.has(each) && !REMOVED.includes(each))).toEqual([]);
});

it.each([...libraries, ...programs])('%s agrees with GHC', (name) => {
  const exported = exportsHere(name);
  const installed = libraries.includes(name) ? exportsInGhc(name) : undefined;
  const datatypes = exported.types.filter((type) => type.kind === 'constant' && /^\w/.test(type.label));
  const imports = [
    'import Prelude',
    `import qualified ${name} as M`,
    `import ${name} (${datatypes.map(({ label }) => `${label} (..)`).join(', ')})`,
    ...Object.entries(TYPES).map(([module, types]) => `import ${module} (${types})`),
    ...CLASSES.map((module) => `import qualified ${module} as C`),
  ].join('\n');
  const test = load(`${imports}\n${FIXTURES}`);
  const values = exported.values
    .filter(({ label }) => installed?.has(label) ?? true)
    .flatMap(({ label }) => test.scope.values.candidates({ qualifier: 'M', text: label }));
  const methods = new Set(
    CLASSES.flatMap((each) => exportsHere(each).values).filter(({ kind }) => kind === 'method'),
  );
  const subjects =
    name === 'Prelude'
      ? [...datatypes, LIST, ...[0, 2, 3, 4].map(tuple), ...test.own.types]
      : datatypes.filter((each) => !exportsHere('Prelude').types.includes(each));
  const calls = callsOf(values, [...methods], subjects, test).filter(
    ({ expression }) => !CHANGED.some((pattern) => pattern.test(expression)),
  );
  const results = evaluateInGhc(
    imports,
    FIXTURES,
    calls.map(({ expression }) => expression),
    PROGRAMS,
  );

  const cases = calls.flatMap((call, i) => (results[i] ? [{ ...call, result: results[i] }] : []));
  const properties = cases.flatMap(({ expression, result: { text, length, crashes } }, i) => [
    `text${i} = show ${expression}`,
    `same${i} = Z.prove (${crashes ? `take ${length}` : ''} text${i} Z.:=: ${text})`,
    `further${i} = Z.proveBool (seq (text${i} !! ${length}) True)`,
  ]);
  const program = readHaskell(
    'Main.hs',
    sources([imports, 'import qualified Zeno as Z', FIXTURES, ...properties].join('\n')),
  );
  expect(program.diagnostics).toEqual([]);
  const outcomes = cases.map((each, i) => ({
    ...each,
    here: compare(program, each.result, ...program.properties.slice(2 * i, 2 * i + 2)),
  }));

  const decided = outcomes.filter(({ here }) => here !== 'no verdict');
  const wrong = decided.filter(({ here }) => here !== 'agrees');
  const untested = exported.values.filter(
    (value) => value.kind !== 'missing' && !decided.some((each) => each.name === value.label),
  );
  const crashes = decided.filter(({ result }) => result.crashes).length;
  console.log(
    `${name}: ${decided.length} calls of ${new Set(decided.map((each) => each.name)).size} functions, ${crashes} of them crashes; ` +
      `${outcomes.length - decided.length} without a value here; not compared: ${untested.map(({ label }) => label).join(' ') || 'none'}`,
  );
  const firsts = [...Map.groupBy(wrong, (each) => each.name).values()].map(([first]) => first);
  expect(
    firsts.map(
      ({ expression, result, here }) =>
        `${expression}: GHC gives ${result.text}${result.crashes ? ' and crashes' : ''}, and here: ${here}`,
    ),
  ).toEqual([]);
});
