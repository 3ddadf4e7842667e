/** Recognises the property languages, and the types that state something in them. */
import { leaves, type Monotype, spine, splitArrows } from '../../inference/types.ts';
import { datatypeOf, preludeName } from '../builtins.ts';
import type { Binding, Constructor, DataType } from '../core.ts';
import { schemeOf } from '../failures.ts';
import { showTypes } from '../typing/display.ts';
import { fieldsOf } from './datatypes.ts';

export const TESTABLE = 'Test.QuickCheck.Logic.Testable';
export const GEN = 'Test.QuickCheck.Logic.Gen';

const HEDGEHOG_PROPERTY = 'Hedgehog.Property';
const HEDGEHOG_STEP = 'Hedgehog.PropertyT';
const HEDGEHOG_GENERATOR = 'Hedgehog.Internal.Gen.GenT';

/** The library's types of properties, each with the positions of the arguments that are properties in turn. */
const PROPERTY_TYPES = new Map<string, readonly number[]>([
  ['Test.QuickCheck.Logic.Property', []],
  [HEDGEHOG_PROPERTY, []],
  ['HipSpec.Prelude.Prop', []],
  ['Tip.Equality', []],
  ['Tip.Neg', [0]],
  ['Tip.And', [0, 1]],
  ['Tip.Or', [0, 1]],
  ['Tip.Implies', [0, 1]],
  ['Tip.Forall', [1]],
  ['Tip.Exists', [1]],
]);

/**
 * Zeno's language is these two declarations, wherever they stand:
 *
 *     data Equals = forall a. a :=: a
 *     data Prop = Given Equals Prop | Prove Equals
 */
export function recogniseLanguage(datatypes: readonly DataType[]): void {
  for (const type of datatypes) {
    if (PROPERTY_TYPES.has(type.name)) type.role = 'property';
    if (type.name === preludeName('IO')) type.role = 'action';
    if (type.name === HEDGEHOG_STEP) type.role = 'step';
    if (type.name === HEDGEHOG_STEP || type.name === HEDGEHOG_GENERATOR) type.isTransparent = true;
  }
  const plain = datatypes.filter(({ params, failure }) => params.length === 0 && !failure);
  for (const type of plain) {
    const equation = constructorNamed(type, ':=:');
    const hidden = equation?.scheme?.variables[0];
    if (type.constructors.length !== 1 || !hidden || !hasFields(equation, [hidden, hidden])) continue;
    type.role = 'equation';
    equation.primitive = 'equals';
  }
  for (const type of plain) {
    const [given, prove] = [constructorNamed(type, 'Given'), constructorNamed(type, 'Prove')];
    if (type.constructors.length !== 2 || !given || !prove) continue;
    const equation = fieldsOf(prove).map(datatypeOf)[0];
    if (equation?.role !== 'equation' || !hasFields(prove, [equation]) || !hasFields(given, [equation, type]))
      continue;
    type.role = 'property';
    given.primitive = 'implies';
    prove.primitive = 'identity';
  }
}

function constructorNamed(type: DataType, text: string): Constructor | undefined {
  return type.constructors.find(({ label }) => label === text);
}

function hasFields(constructor: Constructor, types: readonly Monotype[]): boolean {
  const fields = fieldsOf(constructor);
  return fields.length === types.length && fields.every((field, i) => field === types[i]);
}

/** Whether the datatype is `Prop`, the type of properties in Zeno's own language. */
export function isZenoProp({ role, name }: DataType): boolean {
  return role === 'property' && !PROPERTY_TYPES.has(name);
}

/** Whether a test framework can run a value of the type as a property, though it is no formula. */
export function isRunnable({ role }: DataType): boolean {
  return role === 'action' || role === 'step';
}

/** Whether the type is that of a function to a test of Hedgehog, which generates no arguments. */
export function lacksArguments(type: Monotype): boolean {
  const { from, to } = splitArrows(type);
  return from.length > 0 && [HEDGEHOG_PROPERTY, HEDGEHOG_STEP].includes(datatypeOf(to)?.name ?? '');
}

export function mentionsProposition(type: Monotype): boolean {
  return leaves(type).some((leaf) => datatypeOf(leaf)?.role);
}

/** TIP's connectives take operands of any type, but mean something only for truth values. */
function isFormula(type: Monotype): boolean {
  const datatype = datatypeOf(type);
  if (datatype?.role !== 'property') return datatype?.name === preludeName('Bool');
  return (PROPERTY_TYPES.get(datatype.name) ?? []).every((i) => isFormula(spine(type).args[i]));
}

/** Why a binding cannot be a property, judged by its type. Undefined if it can. */
export function whyNotProperty(binding: Binding): string | undefined {
  const { label } = binding;
  const { context, type } = schemeOf(binding);
  const { from, to } = splitArrows(type);
  const testable = context.some((constraint) => constraint.class.name === TESTABLE);
  if (testable || from.some(mentionsProposition))
    return `${label} takes a property as an argument; state a property that applies it to one`;
  if (lacksArguments(type)) return `Hedgehog generates no arguments; run ${label} with some`;
  if (isFormula(datatypeOf(to)?.name === GEN ? spine(to).args[0] : to)) return undefined;
  return `the result of ${label} has the type ${showTypes([to])[0]}; a property gives a Bool, a Property or a Prop`;
}

export const QUANTIFY = 'Test.QuickCheck.Logic.quantify';

/** Whether the property is a test, of generated values. One in Zeno's own language is not, and speaks of all values. */
export function isTested(binding: Binding): boolean {
  const result = datatypeOf(splitArrows(schemeOf(binding).type).to);
  return !result || !isZenoProp(result);
}
