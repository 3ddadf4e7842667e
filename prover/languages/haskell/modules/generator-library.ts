/**
 * QuickCheck's instances for the types outside the Prelude, and the modules of the package `quickcheck-instances`. Without
 * a method, an instance stands for all values of its type.
 */
import { SIZED_TYPES } from '../builtins.ts';
import { facade, type LibraryEntry } from './library-sources.ts';

/** The head of an instance, and the function that makes a value from so many generated ones. */
type Generated = readonly [type: string, maker?: string, arity?: number];

const CLASS_MODULE = 'Test.QuickCheck.Logic';
const PACKAGE = 'Test.QuickCheck.Instances';

function instances(name: string, imports: readonly string[], types: readonly Generated[]): LibraryEntry {
  const declared = ([type, maker, arity = 1]: Generated): string[] => [
    `instance Arbitrary (${type})${maker ? ` where arbitrary = ${maker} <$> AnyValue${' <*> AnyValue'.repeat(arity - 1)}` : ''}`,
    `instance CoArbitrary (${type})`,
    `instance Function (${type})`,
  ];
  const lines = (): string[] => [
    `module ${name} () where`,
    ...[CLASS_MODULE, 'Test.QuickCheck.Function (Function)', ...imports].map((each) => `import ${each}`),
    ...types.flatMap(declared),
  ];
  return [name, () => lines().join('\n')];
}

function wrappers(...labels: readonly string[]): Generated[] {
  return labels.map((label) => [`${label} a`, label]);
}

function sized(module: string): Generated[] {
  return SIZED_TYPES.filter((type) => type.module === module).map(({ label }) => [label]);
}

/** The instances that QuickCheck itself has, by the module of their types. */
const OWN = new Map<string, readonly Generated[]>([
  ['Data.Int', sized('Data.Int')],
  ['Data.Word', sized('Data.Word')],
  ['Data.Monoid', [['All', 'All'], ['Any', 'Any'], ...wrappers('Dual', 'Sum', 'Product', 'First', 'Last')]],
  ['Data.Functor.Identity', wrappers('Identity')],
]);

function holderOf(module: string): string {
  return `${CLASS_MODULE}.${module}`;
}

/**
 * The modules of instances that are in scope once these modules are, as `isSeen` tells. Loading them only then spares a
 * program that tests none of those types.
 */
export function impliedModules(isSeen: (module: string) => boolean): string[] {
  return isSeen(CLASS_MODULE) ? [...OWN.keys()].filter(isSeen).map(holderOf) : [];
}

const PARTS: readonly LibraryEntry[] = [
  instances(`${PACKAGE}.Array`, ['Data.Array'], [['Array i e']]),
  instances(
    `${PACKAGE}.ByteString`,
    ['qualified Data.ByteString as Strict', 'qualified Data.ByteString.Lazy as Lazy'],
    [['Strict.ByteString'], ['Lazy.ByteString']],
  ),
  instances(`${PACKAGE}.Natural`, ['Numeric.Natural'], [['Natural']]),
  instances(
    `${PACKAGE}.Semigroup`,
    ['Data.Semigroup'],
    [['NonEmpty a', '(:|)', 2], ...wrappers('Min', 'Max', 'First', 'Last')],
  ),
  instances(
    `${PACKAGE}.Text`,
    ['qualified Data.Text as Strict', 'qualified Data.Text.Lazy as Lazy'],
    ['Strict', 'Lazy'].map((kind) => [`${kind}.Text`, `${kind}.pack`]),
  ),
];

export const GENERATOR_LIBRARY: readonly LibraryEntry[] = [
  ...[...OWN].map(([module, types]) => instances(holderOf(module), [module], types)),
  ...PARTS,
  facade(PACKAGE, ...PARTS.map(([name]) => name)),
];
