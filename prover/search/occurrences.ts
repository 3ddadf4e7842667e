/** The occurrences of a subterm. */
import type { Step } from '../trusted/kernel/index.ts';
import { Names } from '../trusted/logic/substitution.ts';
import { apply, argsOf, binder, subterms, type Term } from '../trusted/logic/terms.ts';

export function replaceIn(terms: readonly Term[], old: Term, replacement: Term): readonly Term[] {
  function visit(term: Term): Term {
    if (term === old) return replacement;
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

/** The subterms that occur as arguments and have no bound variable. */
export function argumentsIn(terms: readonly Term[]): readonly Term[] {
  const parts = terms.flatMap((term) => [...subterms(term)]);
  return [...new Set(parts.flatMap(argsOf))].filter(({ loose }) => loose === 0);
}

/** The steps that take each argument of a term through steps of its own. */
export function inArguments(all: readonly (readonly Step[])[]): Step[] {
  return all.flatMap((steps, index): Step[] =>
    steps.length > 0 ? [{ kind: 'argument', index, steps }] : [],
  );
}
