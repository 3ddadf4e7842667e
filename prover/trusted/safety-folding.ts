/** Takes the constant parts out of a formula. The result equals it in the logic, whatever value a crash has. */
import { caseAnalysis, compute, type Symbols } from './kernel/index.ts';
import { and, conjuncts, FALSE, operands, TRUE } from './logic/formulas.ts';
import { apply, argsOf, binder, headName, type Term } from './logic/terms.ts';
import { BOOL } from './logic/types.ts';

export function allOf(formulas: readonly Term[]): Term {
  const parts = new Set(formulas.flatMap(conjuncts).filter((part) => part !== TRUE));
  return parts.has(FALSE) ? FALSE : and([...parts]);
}

export class Folder {
  readonly #symbols: Symbols;
  readonly #results = new Map<Term, Term>();

  constructor(symbols: Symbols) {
    this.#symbols = symbols;
  }

  fold(term: Term): Term {
    if (term.kind === 'lambda') return binder(term.hint, term.domain, this.fold(term.body));
    if (term.kind !== 'application') return term;
    let result = this.#results.get(term);
    if (!result) {
      const args = term.args.map((arg) => this.fold(arg));
      this.#results.set(term, (result = this.#atRoot(apply(term.head, args))));
    }
    return result;
  }

  #atRoot(term: Term): Term {
    const symbols = this.#symbols;
    const args = argsOf(term);
    const analysis = caseAnalysis(symbols, term);
    if (analysis) {
      const known = symbols.headEntry(analysis.subject);
      if (known?.kind === 'constructor')
        return this.fold(analysis.branch(known.index, argsOf(analysis.subject)));
      const agreed = (value: Term): boolean => analysis.branches.every((each) => resultOf(each) === value);
      return (term.type === BOOL && [TRUE, FALSE].find(agreed)) || term;
    }
    if (args.every(({ kind }) => kind === 'literal')) return compute(symbols, term) ?? term;
    if (operands('and', term)) return allOf(args);
    const [first, second] = args;
    switch (term.type === BOOL && headName(term)) {
      case 'not':
        return first === TRUE ? FALSE : first === FALSE ? TRUE : term;
      case 'or':
        return args.includes(TRUE) ? TRUE : first === FALSE ? second : second === FALSE ? first : term;
      case 'implies':
        return first === FALSE || second === TRUE ? TRUE : first === TRUE ? second : term;
      case 'forall':
        return first.kind === 'lambda' && first.body.loose === 0 ? first.body : term;
      default:
        return term;
    }
  }
}

function resultOf(branch: Term): Term {
  return branch.kind === 'lambda' ? resultOf(branch.body) : branch;
}
