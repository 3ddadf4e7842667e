/** What keeps a term from being evaluated further. Case splits and inductions are on these terms. */
import { caseAnalysis, fieldsFor } from '../trusted/kernel/index.ts';
import { Names } from '../trusted/logic/substitution.ts';
import { argsOf, headOf, subterms, type Term, type Variable } from '../trusted/logic/terms.ts';
import { uncurry } from '../trusted/logic/types.ts';
import type { Context } from './context.ts';
import { select } from './recursion.ts';
/** A term whose constructor evaluation asks for, with the names that the program gives to each one's fields. */
export interface Blocker {
  readonly subject: Term;
  readonly hints: readonly (readonly string[])[];
}

/** What a case analysis or a call is waiting for, if anything. */
export function blockerOf({ symbols, opaque }: Context, term: Term): Blocker | undefined {
  if (opaque.has(headOf(term))) return undefined;
  const nameOf = ({ name }: Variable): string => name;
  const analysis = caseAnalysis(symbols, term);
  if (analysis) {
    const hints = symbols
      .constructors(analysis.subject.type)
      .map(({ type }, i) => fieldsFor(analysis.branches[i], uncurry(type).from, new Names()).map(nameOf));
    return { subject: analysis.subject, hints };
  }
  const entry = symbols.headEntry(term);
  const selection = entry?.kind === 'function' ? select(symbols, entry, argsOf(term)) : undefined;
  if (selection?.kind !== 'blocked') return undefined;
  return { subject: selection.subject, hints: selection.at.branches.map(({ fields }) => fields.map(nameOf)) };
}

/** Follows what a term is waiting for, and what that is waiting for, to the end: Zeno's critical term. */
export function criticalOf(context: Context, term: Term): Blocker | undefined {
  const blocker = blockerOf(context, term);
  return blocker && (criticalOf(context, blocker.subject) ?? blocker);
}

/** The outermost call that waits for a value, and so keeps a formula from being simplified further. */
export function blockedIn(context: Context, formula: Term): Term | undefined {
  const waiting = [...subterms(formula)].filter(
    (part) => part.kind === 'application' && part.loose === 0 && blockerOf(context, part),
  );
  const isOnCall = (part: Term): boolean => blockerOf(context, part)?.subject.kind === 'application';
  return waiting.find(isOnCall) ?? waiting[0];
}

export function isRecursiveCall({ symbols }: Context, term: Term): boolean {
  const entry = symbols.headEntry(term);
  return entry?.kind === 'function' && entry.group.length > 0;
}
