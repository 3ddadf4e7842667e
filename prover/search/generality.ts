/** Whether a lemma that was cut from a stuck goal is general enough for an induction of its own to get further. */
import { implies } from '../trusted/logic/formulas.ts';
import { argsOf, subterms, type Term } from '../trusted/logic/terms.ts';
import { isRecursiveCall } from './blockers.ts';
import type { Cut } from './conjectures/lemma-calculation.ts';
import type { Context } from './context.ts';
import type { Sequent } from './sequent.ts';

/** It is not if it has no variable, speaks of just the case that stuck, or has a loop only from particular starts. */
export function isGeneral(context: Context, { inputs }: Sequent, { conjecture, terms }: Cut): boolean {
  const parts = [...subterms(implies(conjecture.premises, conjecture.conclusion))];
  const keepsPattern = inputs.some((input) => input.kind === 'application' && parts.includes(input));
  const abstractsCall = terms.some((term) =>
    [...subterms(term)].some((part) => isRecursiveCall(context, part)),
  );
  const calls = parts.filter((part) => part.kind === 'application' && isRecursiveCall(context, part));
  const loops = new Set(calls.map((call) => context.symbols.headEntry(call)));
  const startsFreely = [...loops].every((loop) =>
    calls.some((call) => context.symbols.headEntry(call) === loop && !hasParticularStart(context, call)),
  );
  return conjecture.variables.length > 0 && (!keepsPattern || abstractsCall) && startsFreely;
}

/**
 * Whether a call has a particular value for an accumulator: a parameter that the recursion changes and never looks at.
 * An induction hypothesis then says nothing of the next call.
 */
function hasParticularStart(context: Context, call: Term): boolean {
  const entry = context.symbols.headEntry(call);
  if (entry?.kind !== 'function' || entry.group.length > 1) return false;
  const { constant, matched, inspected, calls } = context.recursion.shape(entry);
  const isTested = (i: number): boolean =>
    calls.some(({ patterns, conditions }) => conditions.some((each) => subterms(each).has(patterns[i])));
  return argsOf(call)
    .slice(0, constant.length)
    .some(
      (arg, i) =>
        !constant[i] && !matched[i] && i !== inspected && !isTested(i) && isParticular(context, arg),
    );
}

/** A number, or a constructor that has rivals, if only in a field of a record. */
function isParticular(context: Context, term: Term): boolean {
  const { symbols } = context;
  if (symbols.headEntry(term)?.kind !== 'constructor' || !symbols.datatype(term.type))
    return term.kind === 'literal';
  return symbols.constructors(term.type).length > 1 || argsOf(term).some((arg) => isParticular(context, arg));
}
