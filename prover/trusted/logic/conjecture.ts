/** Formulas taken apart into variables, premises and a conclusion. */
import { forall, implies, operands } from './formulas.ts';
import { Names } from './substitution.ts';
import { apply, type Term, type Variable } from './terms.ts';
import type { NamedType } from './types.ts';

/** `∀ variables. premises ⟹ conclusion` */
export interface Conjecture {
  readonly variables: readonly Variable[];
  readonly premises: readonly Term[];
  readonly conclusion: Term;
}

/** Quantifies over all the free variables. */
export function conjecture(premises: readonly Term[], conclusion: Term): Conjecture {
  return { variables: implies(premises, conclusion).variables, premises, conclusion };
}

/** The closed formula. Conjectures that differ only in the names of their variables have the same one. */
export function statementOf({ variables, premises, conclusion }: Conjecture): Term {
  return forall(variables, implies(premises, conclusion));
}

/** A new variable for the outermost quantifier of a formula, if it has one. */
export function witnessFor(formula: Term, names: Names): Variable | undefined {
  const [range] = operands('forall', formula) ?? [];
  return range && names.fresh(range.kind === 'lambda' ? range.hint : 'x', (range.type as NamedType).args[0]);
}

/** The body of a quantified formula, at the given term. */
export function bodyAt(formula: Term, term: Term): Term {
  return apply((operands('forall', formula) as readonly Term[])[0], [term]);
}

/** Strips the leading quantifiers of a formula, then its premises. */
export function openUp(formula: Term, names: Names = new Names([formula])): Conjecture {
  const [variables, premises]: [Variable[], Term[]] = [[], []];
  for (let v = witnessFor(formula, names); v; v = witnessFor(formula, names)) {
    variables.push(v);
    formula = bodyAt(formula, v);
  }
  for (let parts = operands('implies', formula); parts; parts = operands('implies', formula)) {
    premises.push(parts[0]);
    formula = parts[1];
  }
  return { variables, premises, conclusion: formula };
}
