/** Recognises the property languages, and the bindings that are properties. */
import { leaves, type Monotype, splitArrows } from '../../inference/types.ts';
import { datatypeOf, preludeName } from '../builtins.ts';
import type { Constructor, DataType } from '../core.ts';
import type { Defined } from '../scope/bindings.ts';
import { unquantify, writtenArrows } from '../syntax/types.ts';
import { fieldsOf } from './datatypes.ts';
import type { Module } from './module.ts';

/**
 * Zeno's language is these two declarations, wherever they stand:
 *
 *     data Equals = forall a. a :=: a
 *     data Prop = Given Equals Prop | Prove Equals
 */
export function recogniseLanguage(datatypes: readonly DataType[]): void {
  const plain = datatypes.filter(({ params, failure }) => params.length === 0 && !failure);
  for (const type of plain) {
    const equation = constructorNamed(type, ':=:');
    const hidden = equation?.scheme?.variables[0];
    if (type.constructors.length !== 1 || !hidden || !hasFields(equation, [hidden, hidden])) continue;
    type.role = 'equation';
    equation.primitive = 'equals';
  }
  for (const type of plain) {
    if (type.name === 'Test.QuickCheck.Property') type.role = 'property';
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

export function mentionsProposition(type: Monotype): boolean {
  return leaves(type).some((leaf) => datatypeOf(leaf)?.role);
}

export function isProperty({ binding, source }: Defined, module: Module): boolean {
  const { label, scheme } = binding;
  const called = label.startsWith('prop');
  if (source.name.qualifier) return false;
  if (!scheme) {
    // Its type involves something that we do not know, and what is written must decide.
    const result = source.signature && writtenArrows(unquantify(source.signature).body).to;
    if (!result) return called;
    const text = result.kind === 'constructor' ? result.name.text : '';
    return text === 'Prop' || text === 'Property' || (called && text === 'Bool');
  }
  const { from, to } = splitArrows(scheme.type);
  const result = datatypeOf(to);
  const testable = scheme.context.some((constraint) => constraint.class.name === 'Test.QuickCheck.Testable');
  if (testable || from.some(mentionsProposition)) return false;
  if (result?.role !== 'property') return called && result?.name === preludeName('Bool');
  return !(label === 'proveBool' && module.own.types.includes(result));
}
