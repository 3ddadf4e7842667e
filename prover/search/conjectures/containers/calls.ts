/** The recursive functions under a formula, each with the functions that it is given there. */
import { isDeclared } from '../../../trusted/dependencies.ts';
import type { FunctionEntry, Symbols } from '../../../trusted/kernel/index.ts';
import { Names, substituteTypes } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, type Constant, headOf, lambda, type Term } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, typeSubstitution, uncurry } from '../../../trusted/logic/types.ts';
import { CONTAINERS } from '../../tuning.ts';

export interface Reach {
  /**
   * Groups of mutually recursive calls, each after those that it uses. An argument is a variable, or else a
   * function other than a predicate, as in `map (\y -> [y]) xs`.
   */
  readonly groups: readonly (readonly Term[])[];
  /** The applications in the formula and in the definitions, with bound variables set free. */
  readonly terms: readonly Term[];
}

export function reachOf(symbols: Symbols, formula: Term): Reach {
  const groups: Term[][] = [];
  const terms = new Set<Term>();
  const entered = new Set<Term>();
  const open: Term[][] = [];

  function visit(term: Term): void {
    if (term.kind === 'lambda') return visit(apply(term, [new Names([term]).fresh(term.hint, term.domain)]));
    if (term.kind !== 'application' || terms.has(term)) return;
    terms.add(term);
    term.args.forEach(visit);
    const entry = symbols.headEntry(term);
    if (entry?.kind === 'function' && isDeclared(entry.name)) enter(entry, term);
  }

  function enter(entry: FunctionEntry, term: Term): void {
    const { params, body, typeParams } = entry.definition;
    const call = generalised(entry, term);
    const key = call && lambda(call.variables, call);
    if (!call || !key || entered.has(key) || entered.size >= CONTAINERS.calls) return;
    const joined = open.find(([first]) => entry.group.includes((headOf(first) as Constant).name));
    if (joined?.some((member) => headOf(member) === headOf(call))) return;
    entered.add(key);
    joined?.push(call);
    const own = !joined && entry.group.length > 0 ? [call] : undefined;
    if (own) open.push(own);
    const types = typeSubstitution(typeParams, (headOf(term) as Constant).typeArgs);
    visit(apply(substituteTypes(lambda(params, body), types), argsOf(call)));
    if (own) groups.push(open.pop() as Term[]);
  }

  visit(formula);
  return { groups, terms: [...terms] };
}

/** A call on variables, but for the functions that it is given. Undefined if it lacks an argument, or such a function is large. */
function generalised({ definition: { params }, group }: FunctionEntry, term: Term): Term | undefined {
  const given = argsOf(term).slice(0, params.length);
  const isKept = ({ type }: Term): boolean => isArrow(type) && !(group.length > 0 && isPredicate(type));
  const kept = given.filter(isKept);
  if (given.length < params.length || kept.some(({ size }) => size > CONTAINERS.argumentSize))
    return undefined;
  const names = new Names(kept);
  return apply(
    headOf(term),
    given.map((arg, i) => (isKept(arg) ? arg : names.fresh(params[i].name, arg.type))),
  );
}

function isPredicate(type: Type): boolean {
  const { from, to } = uncurry(type);
  return from.length === 1 && to === BOOL;
}
