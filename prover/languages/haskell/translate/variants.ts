/**
 * Some library functions have a plain definition that agrees with base only at lawful instances. At any other,
 * a variant that calls the same methods as base, in the same order, takes its place.
 */
import type { Term } from '../../../logic/terms.ts';
import { instantiateAt } from '../../inference/schemes.ts';
import { assign, assignment, type Monotype, spine } from '../../inference/types.ts';
import { datatypeOf, ORDERINGS } from '../builtins.ts';
import type { Binding, Constraint, Method } from '../core.ts';
import { schemeOf } from '../failures.ts';
import { fieldsOf } from '../modules/datatypes.ts';
import { libraryModule } from '../modules/loader.ts';
import { typeKey } from '../typing/display.ts';
import type { Instances } from '../typing/instances.ts';

/** A variant is in the same module as the plain definition, and has the same type variables in the same order. */
const VARIANTS = new Map<string, readonly [module: string, label: string]>([
  ['Prelude.^', ['Prelude', 'powerBySquaring']],
  ['Prelude.even', ['Prelude', 'evenByRem']],
  ['Prelude.Prelude.sum@Prelude.[]', ['Prelude', 'sumFromLeft']],
  ['Prelude.Prelude.product@Prelude.[]', ['Prelude', 'productFromLeft']],
  ['Prelude.Prelude.maximum@Prelude.[]', ['Prelude', 'maximumFromLeft']],
  ['Prelude.Prelude.minimum@Prelude.[]', ['Prelude', 'minimumFromLeft']],
  ['Data.List.nub', ['Data.List', 'nubByEquals']],
  ['Data.List.insert', ['Data.List', 'insertByCompare']],
  ['Data.List.sortOn', ['Data.List', 'mergeSortOn']],
  ['Data.List.sort', ['Data.List', 'sortByCompare']],
]);

/** These compare other elements than base does, or evaluate them later. */
const ROUGH = new Set([
  'Prelude.mapMatching',
  'Prelude.Prelude.maximum@Prelude.[]',
  'Prelude.Prelude.minimum@Prelude.[]',
  'Data.List.nub',
  'Data.List.sortOn',
  'Data.List.sort',
]);

const NATURAL_LITERAL = 'Numeric.Natural.Prelude.fromInteger@Numeric.Natural.Natural';

/** A constraint that leads to more than these is taken to be about an irregular datatype. */
const MOST_CONSTRAINTS = 400;
const LONGEST_KEY = 4000;

/** What a call of `binding` at these ground types and arguments runs. */
export function definitionFor(
  binding: Binding,
  typeArgs: readonly Monotype[],
  [first]: readonly (Term | undefined)[],
  instances: Instances,
): Binding {
  if (binding.place) return binding;
  // A literal that cannot underflow is shown as itself.
  if (binding.name === NATURAL_LITERAL && first?.kind === 'literal' && first.value >= 0n)
    return libraryBinding('Numeric.Natural', 'natural');
  const variant = VARIANTS.get(binding.name);
  if (!variant || areLawful(instantiateAt(schemeOf(binding), typeArgs).context, instances)) return binding;
  return libraryBinding(...variant);
}

/** Whether a derived method comes to the same as its default, which is the plainer to reason about. */
export function agreesWithDefault(method: Method, type: Monotype, instances: Instances): boolean {
  const isSecondary =
    method.label === '/=' || (ORDERINGS.includes(method.label) && !datatypeOf(type)?.newtype);
  return !method.place && isSecondary && areLawful([{ class: method.class, type }], instances);
}

/** Whether it agrees with base only on values that have no undefined part. */
export function isRough({ name, place }: Binding): boolean {
  return !place && ROUGH.has(name);
}

function libraryBinding(module: string, label: string): Binding {
  return libraryModule(module)?.ownValue(label) as Binding;
}

/** Whether every instance that the constraints rest on is the library's or derived. */
function areLawful(constraints: readonly Constraint[], instances: Instances): boolean {
  const seen = new Set<string>();
  const pending = [...constraints];
  for (const next of pending) {
    const key = `${next.class.name} ${typeKey(next.type)}`;
    if (seen.has(key)) continue;
    const selected = instances.select(next);
    const datatype = datatypeOf(next.type);
    if (!selected || !datatype || seen.add(key).size > MOST_CONSTRAINTS || key.length > LONGEST_KEY)
      return false;
    const { instance, context } = selected;
    if (instance.place && !instance.derived) return false;
    const types = assignment(datatype.params, spine(next.type).args);
    const fields = instance.derived ? datatype.constructors.flatMap(fieldsOf) : [];
    pending.push(
      ...context,
      ...fields.map((field) => ({ class: next.class, type: assign(field, types) })),
      ...next.class.superclasses.map((superclass) => ({ class: superclass, type: next.type })),
    );
  }
  return true;
}
