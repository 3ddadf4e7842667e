import { caseAnalysis, type Symbols } from '../trusted/kernel/index.ts';
import { operands, TRUE } from '../trusted/logic/formulas.ts';
import { apply, argsOf, type Term } from '../trusted/logic/terms.ts';

/** A goal as it reads within a case: each analysis of the term that was split is replaced by its branch. */
export function resolved(symbols: Symbols, goal: Term, given: Term | undefined): Term {
  if (!given) return goal;
  const [left, right] = operands('=', given) ?? [];
  function visit(term: Term): Term {
    if (term.kind !== 'application') return term;
    const analysis = caseAnalysis(symbols, term);
    const subject = analysis?.subject;
    const known = subject === given ? TRUE : subject === left ? right : subject;
    const entry = known && symbols.headEntry(known);
    if (analysis && known && entry?.kind === 'constructor')
      return visit(analysis.branch(entry.index, argsOf(known)));
    return apply(term.head, term.args.map(visit));
  }
  return visit(goal);
}
