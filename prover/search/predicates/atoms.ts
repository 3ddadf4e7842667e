/** Inductive predicates as they occur in goals. An atom is such a predicate with all its arguments. */
import type { Rule, Symbols } from '../../trusted/kernel/index.ts';
import {
  argsOf,
  type Constant,
  headName,
  subterms,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type } from '../../trusted/logic/types.ts';

export function isAtom(symbols: Symbols, term: Term): boolean {
  return term.type === BOOL && symbols.headEntry(term)?.kind === 'predicate';
}

export function atomsIn(symbols: Symbols, term: Term): readonly Term[] {
  return [...subterms(term)].filter((part) => isAtom(symbols, part));
}

export function isConstructed(symbols: Symbols, term: Term): boolean {
  return symbols.headEntry(term)?.kind === 'constructor' && !isArrow(term.type);
}

/** Whether a term only bundles others: it has the one constructor of its type, and no field holds that type. */
export function isTuple(symbols: Symbols, term: Term): boolean {
  const holds = (type: Type): boolean =>
    type === term.type || (type.kind === 'named' && type.args.some(holds));
  return (
    isConstructed(symbols, term) &&
    symbols.constructors(term.type).length === 1 &&
    !argsOf(term).some(({ type }) => holds(type))
  );
}

/** The names of an atom's predicate and of those defined with it. */
export function groupOf(symbols: Symbols, atom: Term): readonly string[] {
  const entry = symbols.headEntry(atom);
  return entry?.kind === 'predicate' ? entry.group.map(({ name }) => name) : [];
}

/** The rules of the whole group, as the kernel counts them. */
export function rulesOf(symbols: Symbols, atom: Term): readonly Rule[] {
  const entry = symbols.headEntry(atom);
  return entry?.kind === 'predicate' ? entry.rules : [];
}

export function ownRules(symbols: Symbols, atom: Term): readonly Rule[] {
  return rulesOf(symbols, atom).filter(({ conclusion }) => headName(conclusion) === headName(atom));
}

/** The atoms of a rule's own group among its premises. */
export function recursiveAtoms(symbols: Symbols, { premises, conclusion }: Rule): readonly Term[] {
  const group = groupOf(symbols, conclusion);
  return premises
    .flatMap((premise) => atomsIn(symbols, premise))
    .filter((atom) => group.includes(headName(atom) as string));
}

export function isRecursive(symbols: Symbols, atom: Term): boolean {
  return ownRules(symbols, atom).some((rule) => recursiveAtoms(symbols, rule).length > 0);
}

/** Whether the rules only pass this argument on, as they do the relation of a closure. */
export function isParameter(symbols: Symbols, atom: Term, position: number): boolean {
  return rulesOf(symbols, atom).every((rule) => {
    const args = argsOf(rule.conclusion);
    const own = args[position];
    return (
      own?.kind === 'variable' &&
      !args.some((arg, i) => i !== position && arg.variables.includes(own)) &&
      recursiveAtoms(symbols, rule).every((inner) => argsOf(inner)[position] === own)
    );
  });
}

/** The constants of a term, and those of the definitions and rules that it reaches. */
export function reachedBy(symbols: Symbols, term: Term): readonly Constant[] {
  const parts = subterms(term);
  const entered = new Set<string>();
  for (const part of parts) {
    if (part.kind !== 'constant' || entered.has(part.name)) continue;
    entered.add(part.name);
    const entry = symbols.entry(part.name);
    if (entry?.kind === 'function') subterms(entry.definition.body, parts);
    for (const { premises, conclusion } of rulesOf(symbols, part))
      for (const formula of [...premises, conclusion]) subterms(formula, parts);
  }
  return [...parts].filter((part) => part.kind === 'constant');
}

/** Whether a term is a call that makes one value of a type from two. */
export function isOperation(symbols: Symbols, term: Term): boolean {
  const args = argsOf(term);
  const kind = symbols.headEntry(term)?.kind;
  return (
    (kind === 'function' || kind === 'primitive') &&
    args.length === 2 &&
    args.every(({ type }) => type === term.type)
  );
}

/** The arguments of an atom, with the fields of a tuple in its place. */
export function placesOf(symbols: Symbols, atom: Term): readonly Term[] {
  return argsOf(atom).flatMap((arg) => (isTuple(symbols, arg) ? placesOf(symbols, arg) : [arg]));
}

/** The variables of a predicate's rules that are functions and are treated as values, as the states of a program are. */
export function statesOf(symbols: Symbols, predicate: Term): readonly Variable[] {
  return rulesOf(symbols, predicate).flatMap(({ variables, conclusion }) =>
    variables.filter(
      (v) => isArrow(v.type) && !isParameter(symbols, conclusion, argsOf(conclusion).indexOf(v)),
    ),
  );
}

/** Whether a term reaches a predicate whose rules have such variables. Evaluating that is slow. */
export function reachesStates(symbols: Symbols, term: Term): boolean {
  return reachedBy(symbols, term).some((constant) => statesOf(symbols, constant).length > 0);
}
