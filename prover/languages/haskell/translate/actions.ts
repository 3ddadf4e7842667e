/** The logic keeps of an `IO` action only whether it passes. So nothing may compare or show one. */
import { Unsupported } from '../../../trusted/statement.ts';
import { leaves, type Monotype } from '../../inference/types.ts';
import { datatypeOf } from '../builtins.ts';
import type { DataType } from '../core.ts';

/** Throws `Unsupported` if a value of one of the types may hold an action. */
export function insistNoAction(types: readonly Monotype[]): void {
  const datatypesIn = (type: Monotype): DataType[] => leaves(type).flatMap((leaf) => datatypeOf(leaf) ?? []);
  const reached = new Set(types.flatMap(datatypesIn));
  for (const { role, constructors } of reached) {
    if (role === 'action') throw new Unsupported('IO has no meaning in the logic');
    for (const { scheme } of constructors)
      for (const each of scheme ? datatypesIn(scheme.type) : []) reached.add(each);
  }
}
