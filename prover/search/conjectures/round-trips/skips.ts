/** A reader that passes over a space gets to a written text only after it has been unfolded, and no law would match. */
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { conjecture } from '../../../trusted/logic/conjecture.ts';
import { equals } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, type Constant, type Term } from '../../../trusted/logic/terms.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import type { ENode } from '../../smt/egraph.ts';
import { generalCall } from '../../termination/size-laws.ts';
import type { Guess } from '../contracts/contracts.ts';
import { survivesNarrowing } from '../plausibility.ts';
import { listType } from '../lists/list-type.ts';

/** `parse (' ' : s) = parse s`, for a call that has such a token before it and no clause for that. */
export function skipLaws(context: Context, { term, symbol, entry, args }: ENode): readonly Guess[] {
  if (!isRecursiveCall(context, term)) return [];
  const { matched } = context.recursion.shape(entry as FunctionEntry);
  return args.flatMap(({ root }, i) => {
    const [stream, token] = [listType(context.symbols, root.term.type), root.value?.args[0]?.term];
    if (!stream || token?.kind !== 'literal' || matched[i] !== false) return [];
    const call = generalCall(entry as FunctionEntry, symbol as Constant);
    const params: readonly Term[] = argsOf(call);
    const law = conjecture(
      [],
      equals(apply(symbol, params.with(i, apply(stream.cons, [token, params[i]]))), call),
    );
    return survivesNarrowing(context, law) ? { conjecture: law } : [];
  });
}
