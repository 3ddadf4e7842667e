/**
 * How far a term branches. A function with many guards or literal patterns is translated to a long chain of
 * conditionals. Whatever repeats such a chain, or all its conditions, in each of its cases grows quadratically.
 */
import { caseAnalysis, type Symbols } from '../trusted/kernel/index.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { BOOL } from '../trusted/logic/types.ts';

/** A chain of more conditions than this is long. */
export const SHORT_CHAIN = 8;
/** A case analysis with more results than this is too wide to be written out again and again. */
export const NARROW = 16;

/** The condition of an `if`. */
export function conditionOf(symbols: Symbols, term: Term): Term | undefined {
  const subject = caseAnalysis(symbols, term)?.subject;
  return subject?.type === BOOL ? subject : undefined;
}

/** Whether the term is an `if` with a long chain of others in its branches. */
export function isLongChain(symbols: Symbols, term: Term, links = SHORT_CHAIN + 1): boolean {
  if (links === 0) return true;
  const analysis = caseAnalysis(symbols, term);
  return (
    analysis?.subject.type === BOOL && analysis.branches.some((each) => isLongChain(symbols, each, links - 1))
  );
}

/** Whether the term is a case analysis with many results, counting those of the analyses in its branches. */
export function isWide(symbols: Symbols, whole: Term): boolean {
  let results = 0;
  function exceeds(term: Term): boolean {
    if (term.kind === 'lambda') return exceeds(term.body);
    return caseAnalysis(symbols, term)?.branches.some(exceeds) ?? ++results > NARROW;
  }
  return whole.kind === 'application' && exceeds(whole);
}

/**
 * Of the conditions on the way to a branch, those that most often say all that it needs: its own, the one before it,
 * which bounds a range from the other side, and the first, which tends to exclude the base case.
 */
export function tellingConditions<T>(conditions: readonly T[]): readonly T[] {
  return conditions.filter((_, i) => i === 0 || i >= conditions.length - 2);
}
