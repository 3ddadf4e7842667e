/**
 * Calls every function and instance of the standard library and of the programs, here and in GHC.
 * The results must agree, and so must what is evaluated for them. ZENO_SEED gives other calls.
 */
import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { LIST, tuple } from '../prover/languages/haskell/builtins.ts';
import { CONTAINER_LIBRARY } from '../prover/languages/haskell/modules/container-library.ts';
import { LIBRARY } from '../prover/languages/haskell/modules/library.ts';
import { libraryModule, loadModules } from '../prover/languages/haskell/modules/loader.ts';
import { described, outcomesOf, PROGRAMS, sources } from './agreement.ts';
import { callsOf, FIXTURES } from './calls.ts';
import { BUILDERS } from './expressions.ts';
import { exportsInGhc } from './ghc.ts';

const programs = readdirSync(PROGRAMS).map((file) => file.replace('.hs', ''));
const named = [...LIBRARY.keys()].filter(
  (name) =>
    /^(Prelude|Data|Control|Numeric|GHC|System|Text|Debug)\b/.test(name) && !CONTAINER_LIBRARY.has(name),
);
/** The results of these cannot be shown, so `libraries.test.ts` compares them. */
const UNSHOWABLE =
  /^(GHC\.IsList|Control\.(Arrow|Category|Exception|Monad\.)|Data\.(Bi(f|tr)|Coerce|Functor\.(Compose|Contravariant))|Text\.Show\.)/;
const libraries = named.filter((name) => !UNSHOWABLE.test(name));
const TYPES = {
  'Numeric.Natural': 'Natural',
  'Data.Int': 'Int8, Int64',
  'Data.Ratio': 'Ratio, (%)',
  'Data.List.NonEmpty': 'NonEmpty (..)',
  'Data.Word': 'Word8',
  'Data.Functor.Identity': 'Identity (..)',
  'Control.Applicative': 'liftA2',
};
const CLASSES = ['Prelude', 'Data.Foldable', 'Control.Applicative', 'Control.Monad', 'Data.Semigroup'];
/** The types that a module's functions take from another. */
const FOREIGN_TYPES = { 'Data.Text.Encoding': ['Data.Text (Text)', 'Data.ByteString (ByteString)'] };

/** Calls on which base 4.20 differs from it. */
const CHANGED = [
  // Down has become an enumeration.
  /C\.(succ|pred|\w*[eE]num\w*) :: [^)]*Down/,
  // The defaults of Ord now rest on `<=`, and Down has all its methods.
  /\.([<>]=?|max|min)\w*\)? :: (.*\[Odd|.*(Down|Arg) Odd)/,
  // A list is folded with `mconcat`, which goes from the left for these four.
  /\.fold(Map)? :: .*(\[|ZipList).*Odd\)/,
  /\.(mconcat|fold|foldMap) :: .*(Sum|Product|Min|Max) .*(Odd|undefined)/,
  // GHC runs out of memory.
  /\.(\w*[bB]it\w*|unsafeShiftL) :: .*Integer.*\(-/,
  // These no longer evaluate a pair.
  /\.(length|null) :: \(\w+, .*undefined/,
];

/** Here these take a function at one type, which is enough for every call that GHC accepts. */
const HIGHER_RANK = /M\.(build|augment) ::/;

function load(text) {
  const { root, diagnostics } = loadModules('Main.hs', sources(text));
  expect(diagnostics).toEqual([]);
  return root;
}

function exportsHere(name) {
  return load(`module Main (module M) where\nimport Prelude ()\nimport ${name} as M`).exports;
}

/** The installed base lacks the first of these, and the second has only an instance. */
const NAMELESS = ['GHC.IsList', 'Text.Show.Functions'];

it.each([...named.filter((name) => !NAMELESS.includes(name)), 'Test.QuickCheck'])(
  '%s has every name that it has in GHC',
  (name) => {
    const { values, types } = exportsHere(name);
    const known = new Set([...values, ...types].map(({ label }) => label));
    const theirs = [...exportsInGhc(name)];
    expect(theirs).not.toEqual([]);
    expect(theirs.filter((each) => !known.has(each) && !each.endsWith('#'))).toEqual([]);
  },
);

const defined = libraries.filter(
  (name) => /Foldable|String/.test(name) || libraryModule(name).bindings().length > 0,
);

it.each([...defined, ...programs])('%s agrees with GHC', (name) => {
  const exported = exportsHere(name);
  const installed = libraries.includes(name) ? exportsInGhc(name) : undefined;
  const datatypes = exported.types.filter(
    ({ kind, label }) => kind === 'constant' && /^\w/.test(label) && (installed?.has(label) ?? true),
  );
  const imports = [
    'import Prelude',
    `import qualified ${name} as M`,
    `import ${name} (${datatypes.map(({ label }) => `${label} (..)`).join(', ')})`,
    ...Object.entries(TYPES).map(([module, types]) => `import ${module} (${types})`),
    ...(FOREIGN_TYPES[name] ?? []).map((each) => `import ${each}`),
    ...BUILDERS.map((module) => `import qualified ${module}`),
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
    ({ expression }) => ![...CHANGED, HIGHER_RANK].some((pattern) => pattern.test(expression)),
  );
  const outcomes = outcomesOf(imports, FIXTURES, calls);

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
  expect(described(wrong)).toEqual([]);
});
