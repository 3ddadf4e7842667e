/**
 * An unboxed tuple is read as a datatype. Unlike one, it is evaluated wherever it is bound or passed. So it may only be
 * returned, or taken apart at once.
 */
import type { Term } from '../../../trusted/logic/terms.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { preludeName } from '../builtins.ts';
import type { Expression, Pattern } from '../core.ts';
import { isUnboxedTupleName } from '../syntax/tree.ts';

/**
 * Throws `Unsupported` if a value whose type has this name is an unboxed tuple. `pattern` is the first that it meets, if
 * nothing can fail before that.
 */
export function insistBoxed(typeName: string | undefined, pattern?: Pattern): void {
  if (typeName && pattern?.kind !== 'constructor' && isUnboxedTupleName(typeName.replace(/^Prelude\./, '')))
    throw new Unsupported('an unboxed tuple is covered only as a result, or in a case that takes it apart');
}

export function insistBoxedArguments(fn: Expression, args: readonly Term[]): void {
  const first = fn.kind === 'match' && fn.arity === 1 ? fn.clauses[0]?.patterns[0] : undefined;
  // The second argument of `seq` is its result.
  const isSeq = fn.kind === 'variable' && fn.target.name === preludeName('seq');
  for (const [i, { type }] of (isSeq ? args.slice(0, 1) : args).entries())
    insistBoxed(type.name, i === 0 ? first : undefined);
}
