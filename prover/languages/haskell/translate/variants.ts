/**
 * The library's definitions are the plainest to reason about, and some agree with base only at lawful instances, or only
 * on values that have no undefined part. Each of those has a variant that takes its place where that matters.
 *
 * A statement has two readings. The usual one is for proofs and for the search for counterexamples. The literal one uses
 * every variant, and never crashes where base would not. A crash refutes a property only if it fails there too.
 */
import type { Term } from '../../../trusted/logic/terms.ts';
import { instantiateAt } from '../../inference/schemes.ts';
import type { Monotype } from '../../inference/types.ts';
import { datatypeOf, ORDERINGS } from '../builtins.ts';
import type { Binding, Method } from '../core.ts';
import { schemeOf } from '../failures.ts';
import { libraryModule } from '../modules/loader.ts';
import type { Instances } from '../typing/instances.ts';
import { sizedEquality } from './containers.ts';
import { isPropertyType } from './forcing.ts';
import { areLawful } from './lawfulness.ts';

/** For the name of a definition, its variant, which has the same type variables in the same order. */
type Variants = ReadonlyMap<string, readonly [module: string, label: string]>;

/** The variants for instances that may be unlawful. They call the same methods as base, in the same order. */
export const FOR_UNLAWFUL: Variants = new Map([
  ['Prelude.^', ['Prelude', 'powerBySquaring']],
  ['Prelude.even', ['Prelude', 'evenByRem']],
  ['Prelude.Prelude.sum@Prelude.[]', ['Prelude', 'sumFromLeft']],
  ['Prelude.Prelude.product@Prelude.[]', ['Prelude', 'productFromLeft']],
  ['Prelude.Prelude.maximum@Prelude.[]', ['Prelude', 'maximumFromLeft']],
  ['Prelude.Prelude.minimum@Prelude.[]', ['Prelude', 'minimumFromLeft']],
  ['Prelude.Prelude.sum@default', ['Prelude', 'sumByFoldMap']],
  ['Prelude.Prelude.product@default', ['Prelude', 'productByFoldMap']],
  ['Prelude.Prelude.maximum@default', ['Prelude', 'maximumByFoldMap']],
  ['Prelude.Prelude.minimum@default', ['Prelude', 'minimumByFoldMap']],
  ['Prelude.Prelude.any@default', ['Prelude', 'anyByFoldMap']],
  ['Prelude.Prelude.all@default', ['Prelude', 'allByFoldMap']],
  ['Data.List.find', ['Data.List', 'findByFoldMap']],
  ['Data.List.nub', ['Data.List', 'nubByEquals']],
  ['Data.List.insert', ['Data.List', 'insertByCompare']],
  ['Data.List.sortOn', ['Data.List', 'mergeSortOn']],
  ['Data.List.sort', ['Data.List', 'sortByCompare']],
  ['Prelude.combined', ['Prelude', 'combinedFromLeft']],
  ['Test.QuickCheck.Modifiers.nonDecreasing', ['Test.QuickCheck.Modifiers', 'inSortedOrder']],
]);

/**
 * The variants for the literal reading. They evaluate no more than base does, in the modelled version and in those
 * since 4.15.
 */
export const FOR_LITERAL: Variants = new Map([
  ['Prelude.Prelude.foldr@default', ['Prelude', 'foldrByFoldMap']],
  ['Prelude.Prelude.foldl@default', ['Prelude', 'foldlByFoldMap']],
  ["Prelude.Prelude.foldl'@default", ['Prelude', 'foldlForcingResults']],
  ["Prelude.Prelude.foldr'@default", ['Prelude', 'foldrForcingResults']],
  ['Prelude.accumulate', ['Prelude', 'accumulateLazily']],
  ['Zeno.Containers.Order.byShape', ['Zeno.Containers.Order', 'byUnknownShape']],
  ['Prelude.endlessRange', ['Prelude', 'endless']],
  ['Data.Bits.byMachine', ['Data.Bits', 'byUnknownMachine']],
  ['Control.Exception.assert', ['Control.Exception', 'unasserted']],
  ['Numeric.Natural.Prelude.*@Numeric.Natural.Natural', ['Numeric.Natural', 'timesLazily']],
  ['Numeric.Natural.Prelude.fromEnum@Numeric.Natural.Natural', ['Numeric.Natural', 'fromEnumOfWord']],
]);

/** The plainer definitions for ratios of `Integer`, in both readings. */
export const FOR_RATIONAL: Variants = new Map([
  ['Prelude.reduce', ['Data.Ratio', 'lowestTerms']],
  ['Prelude.%', ['Data.Ratio', 'fraction']],
  ['Prelude.dividedBy', ['Data.Ratio', 'over']],
  ['Prelude.quotient', ['Data.Ratio', 'wholePart']],
]);

/** Library functions that may ignore an undefined part of a value which base evaluates. */
const ROUGH = new Set([
  'Prelude.mapMatching',
  'Prelude.combined',
  ...['maximum', 'minimum'].flatMap((label) => [
    `Prelude.Prelude.${label}@Prelude.[]`,
    `Prelude.Prelude.${label}@default`,
  ]),
  'Prelude.Prelude.foldr@default',
  'Prelude.Prelude.foldl@default',
  'Data.Containers.ListUtils.nubOrd',
  'Data.Containers.ListUtils.nubOrdOn',
  'Data.List.nub',
  'Data.List.sortOn',
  'Data.List.sort',
  'Tip.Prelude.-',
]);

/** The modules all of whose functions may do so. */
const ROUGH_MODULES = /^Data\.(Text|ByteString|Array|Bits|Ix)\./;

const STRICT_FOLD = "Prelude.Prelude.foldl'@Prelude.[]";
const NATURAL_LITERAL = 'Numeric.Natural.Prelude.fromInteger@Numeric.Natural.Natural';

/**
 * The definition that a call of `binding` is translated with, at these ground types and arguments: the binding itself,
 * or one of its variants.
 */
export function definitionFor(
  binding: Binding,
  typeArgs: readonly Monotype[],
  [first]: readonly (Term | undefined)[],
  instances: Instances,
  literal: boolean,
): Binding {
  if (binding.place) return binding;
  // A literal that cannot underflow is shown as itself.
  if (binding.name === NATURAL_LITERAL && first?.kind === 'literal' && first.value >= 0n)
    return libraryBinding('Numeric.Natural', 'natural');
  // Forcing a property does not run its test.
  if (literal && binding.name === STRICT_FOLD && isPropertyType(typeArgs[0]))
    return libraryBinding('Prelude', 'accumulateLazily');
  const variant = (of: Binding, variants: Variants): Binding => {
    const found = variants.get(of.name);
    return found ? libraryBinding(...found) : of;
  };
  if (FOR_RATIONAL.has(binding.name) && datatypeOf(typeArgs[0])?.name === 'Prelude.Integer')
    return variant(binding, FOR_RATIONAL);
  if (literal) return sizedEquality(binding) ?? variant(variant(binding, FOR_UNLAWFUL), FOR_LITERAL);
  if (!FOR_UNLAWFUL.has(binding.name)) return binding;
  const { context } = instantiateAt(schemeOf(binding), typeArgs);
  return areLawful(context, instances) ? binding : variant(binding, FOR_UNLAWFUL);
}

/** Whether a derived method comes to the same as its default, which is the plainer to reason about. */
export function agreesWithDefault(method: Method, type: Monotype, instances: Instances): boolean {
  const isSecondary =
    method.label === '/=' || (ORDERINGS.includes(method.label) && !datatypeOf(type)?.newtype);
  return !method.place && isSecondary && areLawful([{ class: method.class, type }], instances);
}

/**
 * Whether this library function may be lazier than that of base, and so agrees with it only on fully defined values.
 */
export function isRough({ name, place }: Binding): boolean {
  return !place && (ROUGH.has(name) || ROUGH_MODULES.test(name));
}

function libraryBinding(module: string, label: string): Binding {
  return libraryModule(module)?.ownValue(label) as Binding;
}
