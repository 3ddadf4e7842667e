/** How the solver takes a term apart into a symbol and arguments. Terms with the same symbol and equal arguments are equal. */
import { caseAnalysis, type Step, type Symbols } from '../../trusted/kernel/index.ts';
import { Names, substitute, substitution } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  binder,
  headName,
  headOf,
  type Term,
  variable,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { isArrow, type Type } from '../../trusted/logic/types.ts';
import { isQuantified } from '../conjecture.ts';
import { inArguments } from '../occurrences.ts';

export interface Shape {
  /** A constant or a variable, or else a term with holes where the parts go. */
  readonly symbol: Term;
  readonly parts: readonly Term[];
}

const shapes = new WeakMap<Term, Shape>();

/**
 * The parts of a lambda are its largest subterms that are no functions and do not mention its variable. The only part
 * of a case analysis is its subject, so that a branch is not looked at until it is taken.
 */
export function shapeOf(symbols: Symbols, term: Term): Shape {
  let shape = shapes.get(term);
  if (!shape) shapes.set(term, (shape = analysed(symbols, term)));
  return shape;
}

function analysed(symbols: Symbols, term: Term): Shape {
  if (term.kind === 'lambda') return hollowed(term);
  if (term.kind !== 'application' || isQuantified(term) || headName(term) === 'let')
    return { symbol: term, parts: [] };
  const { head, args } = term;
  if (!caseAnalysis(symbols, term)) return { symbol: head, parts: args };
  return { symbol: apply(head, args.with(0, hole(0, args[0].type))), parts: [args[0]] };
}

function hole(index: number, type: Type): Variable {
  return variable(`#${index}`, type);
}

function isPartOfLambda(term: Term): boolean {
  return term.loose === 0 && !isArrow(term.type);
}

function hollowed(whole: Term): Shape {
  const parts: Term[] = [];
  function visit(term: Term): Term {
    if (isPartOfLambda(term)) return hole(parts.push(term) - 1, term.type);
    if (term.kind === 'lambda') return binder(term.hint, term.domain, visit(term.body));
    return term.kind === 'application' ? apply(term.head, term.args.map(visit)) : term;
  }
  return { symbol: visit(whole), parts };
}

/** A term of the same shape with other parts. */
export function withParts(symbols: Symbols, term: Term, parts: readonly Term[]): Term {
  if (term.kind === 'lambda') {
    const holes = parts.map(({ type }, i) => hole(i, type));
    return substitute(shapeOf(symbols, term).symbol, substitution(holes, parts));
  }
  return parts.length === 0 ? term : apply(headOf(term), [...parts, ...argsOf(term).slice(parts.length)]);
}

/** The steps that take each part of a term through its own steps. A lambda's variables get names that are not `taken`. */
export function stepsInParts(
  symbols: Symbols,
  term: Term,
  own: readonly (readonly Step[])[],
  taken: () => Names,
): readonly Step[] {
  if (term.kind !== 'lambda') return inArguments(own);
  const byHole = new Map(shapeOf(symbols, term).parts.map(({ type }, i) => [hole(i, type) as Term, own[i]]));
  const names = taken();
  function visit(part: Term): readonly Step[] {
    if (part.kind !== 'lambda') return byHole.get(part) ?? inArguments(argsOf(part).map(visit));
    const opened = names.fresh(part.hint, part.domain);
    const steps = visit(apply(part, [opened]));
    return steps.length > 0 ? [{ kind: 'body', variable: opened, steps }] : [];
  }
  return visit(shapeOf(symbols, term).symbol);
}
