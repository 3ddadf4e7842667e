/** Replaces chosen occurrences of a subterm. */
import type { Step } from '../kernel/index.ts';
import { Names } from '../logic/substitution.ts';
import { apply, argsOf, binder, type Term } from '../logic/terms.ts';

/** Occurrences are counted from 0, from left to right through all the terms. */
export function replaceIn(
  terms: readonly Term[],
  old: Term,
  replacement: Term,
  chosen: (occurrence: number) => boolean = (): boolean => true,
): readonly Term[] {
  let count = 0;
  function visit(term: Term): Term {
    if (term === old) return chosen(count++) ? replacement : term;
    if (term.size <= old.size) return term;
    if (term.kind === 'lambda') return binder(term.hint, term.domain, visit(term.body));
    return term.kind === 'application' ? apply(visit(term.head), term.args.map(visit)) : term;
  }
  return terms.map(visit);
}

/** Takes a step, which rests on no hypothesis, at each occurrence of a term. */
export function stepsAt(term: Term, target: Term, step: Step): readonly Step[] {
  if (term === target) return [step];
  if (term.kind === 'lambda') {
    const variable = new Names([term, target]).fresh(term.hint, term.domain);
    const steps = stepsAt(apply(term, [variable]), target, step);
    return steps.length > 0 ? [{ kind: 'body', variable, steps }] : [];
  }
  return argsOf(term).flatMap((arg, index): Step[] => {
    const steps = stepsAt(arg, target, step);
    return steps.length > 0 ? [{ kind: 'argument', index, steps }] : [];
  });
}

/** How often each subterm that stands alone occurs as an argument. */
export function occurrences(terms: readonly Term[]): ReadonlyMap<Term, number> {
  const counts = new Map<Term, number>();
  function visit(term: Term): void {
    if (term.kind === 'lambda') visit(term.body);
    if (term.kind !== 'application') return;
    for (const arg of term.args) {
      if (arg.loose === 0) counts.set(arg, (counts.get(arg) ?? 0) + 1);
      visit(arg);
    }
  }
  terms.forEach(visit);
  return counts;
}
