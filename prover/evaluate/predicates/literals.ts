/** A formula as a query: a list of literals that must all hold, whose witnesses are further variables. */
import { caseAnalysis, type Symbols } from '../../trusted/kernel/index.ts';
import { equals, operands } from '../../trusted/logic/formulas.ts';
import { substituteTypes } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, headOf, lambda, type Term, variable } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow, type NamedType, typeSubstitution } from '../../trusted/logic/types.ts';

export interface Literal {
  readonly term: Term;
  readonly truth: boolean;
  /** The ways in which it can hold, if it is a disjunction. */
  readonly cases?: readonly Query[];
}

export type Query = readonly Literal[];

/** What it takes for a formula to have the given truth value. Definitions without recursion are looked through. */
export function queryOf(symbols: Symbols, formula: Term, value: boolean): Query {
  function query(term: Term, truth: boolean): Query {
    const either = (...cases: readonly Query[]): Query => [{ term, truth, cases }];
    const branching = (condition: Term, no: Query, yes: Query): Query =>
      either([...query(condition, false), ...no], [...query(condition, true), ...yes]);
    const [head, args] = [headOf(term), argsOf(term)];
    const [first, second] = args;
    const witness = (fn: Term): Term => variable(`?${term.id}`, (fn.type as NamedType).args[0]);
    if (head.kind !== 'constant') return [{ term, truth }];
    switch (head.name) {
      case 'not':
        return query(first, !truth);
      case 'and':
      case 'or':
      case 'implies': {
        const parts = [query(first, truth !== (head.name === 'implies')), query(second, truth)];
        return truth === (head.name === 'and') ? parts.flat() : either(...parts);
      }
      case 'forall':
      case 'exists':
        return truth === (head.name === 'exists')
          ? query(apply(first, [witness(first)]), truth)
          : [{ term, truth }];
    }
    if (operands('=', term) && first.type === BOOL)
      return branching(first, query(second, !truth), query(second, truth));
    if (operands('=', term) && isArrow(first.type) && !truth)
      return query(equals(apply(first, [witness(first)]), apply(second, [witness(first)])), false);
    const analysis = caseAnalysis(symbols, term);
    if (analysis) {
      const { subject } = analysis;
      const known = symbols.headEntry(subject);
      const branch = (index: number, fields: readonly Term[]): Query =>
        query(analysis.branch(index, fields), truth);
      if (known?.kind === 'constructor') return branch(known.index, argsOf(subject));
      return subject.type === BOOL ? branching(subject, branch(0, []), branch(1, [])) : [{ term, truth }];
    }
    const entry = symbols.headEntry(term);
    if (entry?.kind !== 'function' || entry.group.length > 0) return [{ term, truth }];
    const { params, body, typeParams } = entry.definition;
    const definition = substituteTypes(lambda(params, body), typeSubstitution(typeParams, head.typeArgs));
    return query(apply(definition, args), truth);
  }
  return query(formula, value);
}
