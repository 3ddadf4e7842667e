/** Definitions at arguments that may hold unknowns, which an E-graph cannot unfold. */
import { substitute, substituteTypes } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headOf,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { typeSubstitution } from '../../../trusted/logic/types.ts';
import { unknown } from '../../chaining/unification.ts';
import type { Context } from '../../context.ts';
import type { Rewritten } from '../../proofs.ts';
import { clauseAt } from '../../unfolding.ts';

/** The body of the clause that a call selects, if it is of one of the program's functions, and that one terminates. */
export function unfolded({ symbols, theory }: Context, call: Term): Rewritten | undefined {
  const entry = symbols.headEntry(call);
  const isOwn = entry?.kind === 'function' && entry.name.includes('.') && theory.terminates(entry.name);
  return isOwn ? clauseAt(symbols, call) : undefined;
}

/** A clause of a function, with `count` unknowns for its variables. */
export interface Equation {
  readonly left: Term;
  readonly right: Term;
  readonly count: number;
}

/** The clauses of the function that a term calls, with unknowns from the given index on. */
export function equationsOf({ symbols, theory }: Context, call: Term, unused: number): readonly Equation[] {
  const [entry, head] = [symbols.headEntry(call), headOf(call) as Constant];
  if (entry?.kind !== 'function' || !theory.terminates(entry.name)) return [];
  if (argsOf(call).length !== entry.definition.params.length) return [];
  const types = typeSubstitution(entry.typeParams, head.typeArgs);
  return entry.clauses.map(({ variables, patterns, body }) => {
    const typed = variables.map((v) => substituteTypes(v, types) as Variable);
    const values = new Map(typed.map((v, i) => [v, unknown(unused + i, v.type)]));
    const at = (term: Term): Term => substitute(substituteTypes(term, types), values);
    return { left: apply(head, patterns.map(at)), right: at(body), count: variables.length };
  });
}
