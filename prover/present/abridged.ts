/** Shortens the wide case analyses in a term, which each case of a proof would otherwise repeat in full. */
import { isWide, NARROW } from '../search/branching.ts';
import { caseAnalysis, type Symbols } from '../trusted/kernel/index.ts';
import { apply, binder, type Term, variable } from '../trusted/logic/terms.ts';
import { arrow } from '../trusted/logic/types.ts';

/** Gives `if x == 0 then 1 else …`, or `case x of …`. The parts left out are variables with those names. */
export function abridged(symbols: Symbols, whole: Term): Term {
  function visit(term: Term): Term {
    if (term.size <= NARROW) return term;
    if (term.kind === 'lambda') return binder(term.hint, term.domain, visit(term.body));
    if (term.kind !== 'application') return term;
    const analysis = caseAnalysis(symbols, term);
    if (!analysis) return apply(term.head, term.args.map(visit));
    const subject = visit(analysis.subject);
    if (analysis.branches.length <= NARROW)
      return apply(term.head, [subject, ...term.args.slice(1).map(branch)]);
    const arms = variable('of …', term.type);
    return apply(variable('case', arrow([subject.type, arms.type], term.type)), [subject, arms]);
  }

  function branch(term: Term): Term {
    if (term.kind === 'lambda') return binder(term.hint, term.domain, branch(term.body));
    return isWide(symbols, term) ? variable('…', term.type) : visit(term);
  }

  return visit(whole);
}
