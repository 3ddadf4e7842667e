/** Operations on terms that bring them closer to how Isabelle has them. */
import { NAT } from '../languages/isabelle/translate/types.ts';
import { type Match, matchType } from '../search/matching.ts';
import { bodyAt, type Conjecture, witnessFor } from '../trusted/logic/conjecture.ts';
import { equals, FALSE, operands, operation, TRUE } from '../trusted/logic/formulas.ts';
import { Names, substitute, substituteTypes } from '../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  binder,
  headName,
  headOf,
  literal,
  subterms,
  type Term,
  type Variable,
} from '../trusted/logic/terms.ts';
import type { TypeSubstitution } from '../trusted/logic/types.ts';
import { uniqueVariable, type Values } from './sketch.ts';

export const ZERO = literal(0n, NAT);

export function successorOf(term: Term): Term {
  return apply(operation('add', NAT), [term, literal(1n, NAT)]);
}

/** Rewrites each subterm, its parts first. Those under a binder may be loose. */
export function bottomUp(term: Term, rewrite: (part: Term) => Term): Term {
  if (term.kind === 'lambda') return rewrite(binder(term.hint, term.domain, bottomUp(term.body, rewrite)));
  return rewrite(
    apply(
      headOf(term),
      argsOf(term).map((arg) => bottomUp(arg, rewrite)),
    ),
  );
}

/** Takes all quantifiers and premises off a formula, in whatever order they come. */
export function opened(formula: Term): Conjecture {
  const [variables, premises]: [Variable[], Term[]] = [[], []];
  for (;;) {
    const witness = witnessFor(formula, new Names());
    const [premise, rest] = operands('implies', formula) ?? [];
    if (witness) {
      variables.push(uniqueVariable(witness.name, witness.type));
      formula = bodyAt(formula, variables[variables.length - 1]);
    } else if (premise) {
      premises.push(premise);
      formula = rest;
    } else return { variables, premises, conclusion: formula };
  }
}

/** A natural number as a term and the constant that is added to it. A literal has no such term. */
export function offsetOf(term: Term): readonly [Term | undefined, bigint] {
  if (term.kind === 'literal') return [undefined, term.value];
  const [left, right] = headName(term) === 'add' ? argsOf(term) : [];
  if (right?.kind !== 'literal') return [term, 0n];
  const [base, offset] = offsetOf(left);
  return [base, offset + right.value];
}

/** Works out `(n + 1) - 1` and `n + 1 = 0`, which arise where `Suc n` is put for a variable. */
export function folded(whole: Term): Term {
  return bottomUp(whole, (term) => {
    const [left, right] = argsOf(term);
    if (right?.kind !== 'literal' || right.type !== NAT) return term;
    const [base, offset] = offsetOf(left);
    const rest = offset - right.value;
    if (headName(term) === '=' && (!base || rest > 0n)) return rest === 0n ? TRUE : FALSE;
    if (headName(term) === '=' && base && offset > 0n) return equals(base, literal(-rest, NAT));
    if (headName(term) !== 'subtract' || (base && offset === 0n)) return term;
    if (!base) return literal(rest > 0n ? rest : 0n, NAT);
    const operator = operation(rest > 0n ? 'add' : 'subtract', NAT);
    return rest === 0n ? base : apply(operator, [base, literal(rest > 0n ? rest : -rest, NAT)]);
  });
}

/** The name of a constant, without the types at which its overloaded operations are taken. */
export function stemOf(term: Term): string | undefined {
  return headName(term)?.split('@')[0];
}

export function mentions(term: Term, isMeant: (name: string) => boolean): boolean {
  return [...subterms(term)].some((part) => part.kind === 'constant' && isMeant(stemOf(part) as string));
}

/** The types that some values have for the type variables of theirs. */
export function typesIn(values: Values): TypeSubstitution {
  const found: Match = { terms: new Map(), types: new Map() };
  for (const [key, value] of values) matchType(key.type, value.type, found);
  return found.types as TypeSubstitution;
}

/** A term at some values, which may be of more special types than their variables. Other variables stay. */
export function instantiated(term: Term, values: Values): Term {
  const types = typesIn(values);
  const retyped = [...values].map(
    ([key, value]) => [substituteTypes(key, types) as Variable, value] as const,
  );
  return substitute(substituteTypes(term, types), new Map(retyped));
}

/** The formula that a conclusion denies, if it denies one. */
export function deniedBy(formula: Term): Term | undefined {
  const [left, right] = operands('=', formula) ?? [];
  return right === FALSE ? left : operands('not', formula)?.[0];
}
