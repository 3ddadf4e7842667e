/**
 * An unboxed tuple is read as a datatype. Unlike one, it is evaluated wherever it is bound or passed. So it may only be
 * returned, or taken apart at once.
 */
import { Unsupported } from '../../../trusted/statement.ts';
import type { Pattern } from '../core.ts';
import { isUnboxedTupleName } from '../syntax/tree.ts';

/**
 * Throws `Unsupported` if a value whose type has this name is an unboxed tuple. `pattern` is the first that it meets, if
 * nothing can fail before that.
 */
export function insistBoxed(typeName: string | undefined, pattern?: Pattern): void {
  if (typeName && pattern?.kind !== 'constructor' && isUnboxedTupleName(typeName.replace(/^Prelude\./, '')))
    throw new Unsupported('an unboxed tuple is covered only as a result, or in a case that takes it apart');
}
