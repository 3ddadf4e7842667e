/** First-order matching, of terms and of their types. */
import { substitute, substituteTypes } from '../trusted/logic/substitution.ts';
import { apply, headOf, type Term, type Variable } from '../trusted/logic/terms.ts';
import type { Type, TypeVariable } from '../trusted/logic/types.ts';

export interface Match {
  readonly terms: Map<Variable, Term>;
  /** The types found for type variables. Absent if those must stay as they are. */
  readonly types?: Map<TypeVariable, Type>;
}

export function copyOf({ terms, types }: Match): Match {
  return { terms: new Map(terms), types: types && new Map(types) };
}

/** Extends `found` so that it takes `pattern` to `term`. After a failure it is of no further use. */
export function match(pattern: Term, term: Term, holes: readonly Variable[], found: Match): boolean {
  switch (pattern.kind) {
    case 'variable': {
      if (!holes.includes(pattern)) return pattern === term;
      const known = found.terms.get(pattern);
      if (known) return known === term;
      found.terms.set(pattern, term);
      return term.loose === 0 && matchType(pattern.type, term.type, found);
    }
    case 'literal':
      return pattern === term;
    case 'bound':
      return term.kind === 'bound' && term.index === pattern.index;
    case 'constant':
      return (
        term.kind === 'constant' &&
        term.name === pattern.name &&
        pattern.typeArgs.every((type, i) => matchType(type, term.typeArgs[i], found))
      );
    case 'lambda':
      return (
        term.kind === 'lambda' &&
        matchType(pattern.domain, term.domain, found) &&
        match(pattern.body, term.body, holes, found)
      );
    case 'application': {
      if (term.kind !== 'application') return false;
      const extra = term.args.length - pattern.args.length;
      if (extra < 0 || (extra > 0 && pattern.head.kind !== 'variable')) return false;
      return (
        match(
          pattern.head,
          extra > 0 ? apply(term.head, term.args.slice(0, extra)) : term.head,
          holes,
          found,
        ) && pattern.args.every((arg, i) => match(arg, term.args[extra + i], holes, found))
      );
    }
  }
}

export function isInstance(term: Term, general: Term): boolean {
  return headOf(term) === headOf(general) && match(general, term, general.variables, { terms: new Map() });
}

export function matchType(pattern: Type, type: Type, found: Match): boolean {
  if (!found.types || pattern.variables.length === 0) return pattern === type;
  if (pattern.kind === 'variable') {
    const known = found.types.get(pattern);
    found.types.set(pattern, known ?? type);
    return !known || known === type;
  }
  return (
    type.kind === 'named' &&
    type.name === pattern.name &&
    pattern.args.every((arg, i) => matchType(arg, type.args[i], found))
  );
}

/** The pattern with the terms and types of a match put in. */
export function instantiate(pattern: Term, { terms, types }: Match): Term {
  if (!types || [...types].every(([from, to]) => from === to)) return substitute(pattern, terms);
  const retyped = [...terms].map(
    ([hole, value]) => [substituteTypes(hole, types) as Variable, value] as const,
  );
  return substitute(substituteTypes(pattern, types), new Map(retyped));
}
