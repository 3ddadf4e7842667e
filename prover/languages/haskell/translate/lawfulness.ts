/** Which instances are sure to obey the laws of their classes. */
import { assign, assignment, type Monotype, spine } from '../../inference/types.ts';
import { datatypeOf } from '../builtins.ts';
import type { Constraint } from '../core.ts';
import { fieldsOf } from '../modules/datatypes.ts';
import { typeKey } from '../typing/display.ts';
import type { Instances } from '../typing/instances.ts';
import { superclassesOf } from '../typing/superclasses.ts';

/** A constraint that leads to more than these is taken to be about an irregular datatype. */
const MOST_CONSTRAINTS = 400;

const LONGEST_KEY = 4000;

/** The library's `Arg` equates values that differ, and a ratio of machine integers overflows even in a comparison. */
function breaksLaws(type: Monotype): boolean {
  const [name, inner] = [type, ...spine(type).args].map((each) => datatypeOf(each)?.name);
  return name === 'Data.Semigroup.Arg' || (name === 'Prelude.Ratio' && inner !== 'Prelude.Integer');
}

/** Whether every instance that the constraints rest on is the library's or derived. */
export function areLawful(constraints: readonly Constraint[], instances: Instances): boolean {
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
    if ((instance.place && !instance.derived) || breaksLaws(next.type)) return false;
    const types = assignment(datatype.params, spine(next.type).args);
    const fields = instance.derived ? datatype.constructors.flatMap(fieldsOf) : [];
    pending.push(
      ...context,
      ...fields.map((field) => ({ class: next.class, type: assign(field, types) })),
      ...superclassesOf(next),
    );
  }
  return true;
}
