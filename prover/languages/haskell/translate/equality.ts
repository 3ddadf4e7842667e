import { assign, assignment, type Monotype, spine } from '../../inference/types.ts';
import { datatypeOf } from '../builtins.ts';
import type { Class } from '../core.ts';
import { fieldsOf } from '../modules/datatypes.ts';
import { typeKey } from '../typing/display.ts';
import type { Instances } from '../typing/instances.ts';

/** A datatype that reaches more types than this is taken to be irregular. */
const MOST_TYPES = 200;

/** Whether `==` at a ground type is equality itself, as it is where every instance under it is derived. */
export function isStructural(type: Monotype, eq: Class, instances: Instances): boolean {
  const seen = new Set<string>();
  const pending = [type];
  for (const next of pending) {
    const key = typeKey(next);
    if (seen.has(key)) continue;
    const datatype = datatypeOf(next);
    const constraint = { class: eq, type: next };
    // Among overlapping instances, the derived one around this type may have chosen the more general.
    const derived =
      instances.select(constraint)?.instance.derived && instances.candidates(constraint).length === 1;
    if (!datatype || !derived || seen.add(key).size > MOST_TYPES || key.length > MOST_TYPES * 20)
      return false;
    const types = assignment(datatype.params, spine(next).args);
    pending.push(...datatype.constructors.flatMap(fieldsOf).map((field) => assign(field, types)));
  }
  return true;
}
