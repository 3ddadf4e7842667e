/**
 * What the functions of the test frameworks do with their arguments. They have no types in our library, and are known
 * by the module that they come from.
 */
import type { Value } from '../core.ts';

/** `label` and `subject` are positions of arguments. */
export type Word =
  /** Tests a property at once, as an action. */
  | { readonly kind: 'check'; readonly subject: number }
  /** Makes a named test of a property. */
  | { readonly kind: 'test'; readonly subject: number }
  /** hspec's `it`, whose second argument may be a property or any other example. */
  | { readonly kind: 'example' }
  /** Makes a named group of a list of named properties. */
  | { readonly kind: 'table' }
  /** Makes a named group of the tests in its last argument. */
  | { readonly kind: 'group' }
  /** Runs the tests that it is given. */
  | { readonly kind: 'driver' }
  /** Changes how the tests that it is given are run, but not what they say. */
  | { readonly kind: 'setting' }
  /** Keeps the tests that it is given from being run. */
  | { readonly kind: 'skip' }
  /** Marks an example as not yet written. */
  | { readonly kind: 'pending' }
  /** Makes a property in a way that has no meaning here. */
  | { readonly kind: 'property' };

const QUICKCHECK = /^Test\.QuickCheck(\.(Test|Property|Monadic))?$/;
const HSPEC = /^Test\.Hspec(\.(QuickCheck|Runner|Hedgehog|Core\.\w+))?$/;
const TASTY = /^Test\.Tasty(\.(QuickCheck|Hspec|Hedgehog|HUnit|ExpectedFailure))?$/;
const FRAMEWORK = /^Test\.Framework(\.Providers\.(QuickCheck2|HUnit))?$/;
const HUNIT = /^Test\.HUnit(\.Base)?$/;
const HEDGEHOG = /^Hedgehog(\.(Main|Internal\.(Property|Runner)))?$/;

const WORDS: readonly (readonly [modules: RegExp, names: string, word: Word])[] = [
  [QUICKCHECK, 'quickCheck quickCheckResult verboseCheck verboseCheckResult', { kind: 'check', subject: 0 }],
  [
    QUICKCHECK,
    'quickCheckWith quickCheckWithResult verboseCheckWith verboseCheckWithResult',
    { kind: 'check', subject: 1 },
  ],
  [
    QUICKCHECK,
    'expectFailure ioProperty idempotentIOProperty total within discardAfter shrinking checkCoverageWith ' +
      'withNumTests monadic monadicIO monadicST',
    { kind: 'property' },
  ],
  [HSPEC, 'prop fprop', { kind: 'test', subject: 1 }],
  [HSPEC, 'it specify fit fspecify', { kind: 'example' }],
  [HSPEC, 'describe context fdescribe fcontext', { kind: 'group' }],
  [HSPEC, 'hspec hspecWith hspecResult hspecWithResult runSpec', { kind: 'driver' }],
  [HSPEC, 'xit xspecify xprop xdescribe xcontext', { kind: 'skip' }],
  [HSPEC, 'pending pendingWith', { kind: 'pending' }],
  [
    HSPEC,
    'parallel sequential focus example runIO modifyArgs modifyMaxSuccess modifyMaxDiscardRatio modifyMaxSize ' +
      'modifyMaxShrinks before before_ beforeWith beforeAll beforeAll_ beforeAllWith after after_ afterAll afterAll_ ' +
      'around around_ aroundWith aroundAll aroundAll_ aroundAllWith mapSubject ignoreSubject',
    { kind: 'setting' },
  ],
  [TASTY, 'testProperty', { kind: 'test', subject: 1 }],
  [TASTY, 'testPropertyNamed', { kind: 'test', subject: 2 }],
  [TASTY, 'testProperties', { kind: 'table' }],
  [
    TASTY,
    'testGroup sequentialTestGroup dependentTestGroup inOrderTestGroup testSpec testCase',
    { kind: 'group' },
  ],
  [TASTY, 'defaultMain defaultMainWithIngredients', { kind: 'driver' }],
  [
    TASTY,
    'adjustOption localOption askOption withResource after after_ testSpecs fromGroup',
    { kind: 'setting' },
  ],
  [TASTY, 'ignoreTest ignoreTestBecause', { kind: 'skip' }],
  [FRAMEWORK, 'testProperty', { kind: 'test', subject: 1 }],
  [FRAMEWORK, 'testGroup testCase', { kind: 'group' }],
  [FRAMEWORK, 'defaultMain defaultMainWithArgs defaultMainWithOpts', { kind: 'driver' }],
  [FRAMEWORK, 'plusTestOptions buildTest mutuallyExclusive hUnitTestToTests', { kind: 'setting' }],
  [HUNIT, 'TestLabel', { kind: 'group' }],
  [HEDGEHOG, 'check', { kind: 'check', subject: 0 }],
  [HEDGEHOG, 'Group', { kind: 'table' }],
  [HEDGEHOG, 'checkParallel checkSequential defaultMain', { kind: 'driver' }],
];

const RUNNING: readonly Word['kind'][] = ['check', 'test', 'example', 'table'];

/** The names of the functions that take a property to be run. A program that writes none of them runs nothing. */
export const RUNNER_NAMES: ReadonlySet<string> = new Set(
  WORDS.flatMap(([, names, { kind }]) => (RUNNING.includes(kind) ? names.split(' ') : [])),
);

/** The options that may limit the size of what is generated. */
export const SIZE_OPTIONS: ReadonlySet<string> = new Set([
  ...['maxSize', 'Args', 'modifyMaxSize', 'QuickCheckMaxSize', 'topt_maximum_test_size'],
  'configQuickCheckMaxSize',
]);

const known = new WeakMap<Value, Word | undefined>();

export function wordOf(value: Value): Word | undefined {
  if (value.kind !== 'missing') return undefined;
  if (!known.has(value)) {
    const module = value.name.slice(0, -value.label.length - 1);
    const row = WORDS.find(
      ([modules, names]) => modules.test(module) && names.split(' ').includes(value.label),
    );
    known.set(value, row?.[2]);
  }
  return known.get(value);
}

export function isRunner(value: Value): boolean {
  const word = wordOf(value);
  return word !== undefined && RUNNING.includes(word.kind);
}
