/** An environment that is a list of pairs, in which the first entry for a name counts, and from which entries are removed. */
import { conjecture, type Conjecture, openUp } from '../../../trusted/logic/conjecture.ts';
import { and, caseOf, equals, implies } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headOf,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, BOOL } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { isConstructed } from '../../predicates/atoms.ts';
import { simplified } from '../../simplifier.ts';
import { listType, type ListType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { tested } from '../plausibility.ts';
import { patternsOf } from './syntax.ts';
import { type Environment, extensionsOf, traversalsIn } from './traversals.ts';

export interface Table {
  readonly whole: Variable;
  /** A pair of variables: a name and its value. */
  readonly entry: Term;
  /** The search for that name in a list. */
  readonly lookup: (list: Term) => Term;
  /** What the search gives if it finds that value. */
  readonly found: Term;
}

/** The table that a variable is, if some formulas look names up in it. */
export function tableIn(context: Context, formulas: readonly Term[], whole: Term): Table | undefined {
  const { element } = listType(context.symbols, whole.type) ?? {};
  const call = [...subterms(and(formulas))].find(
    (part) => argsOf(part).length === 2 && argsOf(part).includes(whole) && isRecursiveCall(context, part),
  );
  if (!call || !element || !context.recursion.isRecord(element) || !context.symbols.datatype(call.type))
    return undefined;
  const namer = new Namer(formulas);
  const [entry] = patternsOf(context, element, namer);
  const [key, value, other] = entry.variables;
  const success = patternsOf(context, call.type, namer).find(
    ({ variables }) => variables.length === 1 && variables[0].type === value?.type,
  );
  if (!success || other || !argsOf(call).some(({ type }) => type === key.type)) return undefined;
  const lookup = (list: Term): Term =>
    apply(
      headOf(call),
      argsOf(call).map((arg) => (arg === whole ? list : key)),
    );
  return { whole: whole as Variable, entry, lookup, found: apply(headOf(success), [value]) };
}

/** What a search finds in a table that has been filtered. */
export function filterLaws(
  context: Context,
  words: Vocabulary,
  { whole, entry, lookup, found }: Table,
): readonly Conjecture[] {
  const p = new Namer([whole, entry]).fresh('p', arrow([entry.type], BOOL));
  const missing = context.symbols.constructors(found.type).filter(({ type }) => type === found.type);
  return words.functions(arrow([p.type, whole.type], whole.type)).flatMap((filter) => {
    const [before, after, isKept] = [lookup(whole), lookup(apply(filter, [p, whole])), apply(p, [entry])];
    return [
      conjecture([equals(after, found)], isKept),
      conjecture([equals(before, found), isKept], equals(after, found)),
      ...missing.map((each) => conjecture([equals(before, each)], equals(after, each))),
    ].filter(({ premises, conclusion }) => tested(context, premises, conclusion) === 'holds');
  });
}

/** Whether a traversal removes entries in such a way that an older one for the same name may come to count. */
export function uncovers(
  context: Context,
  { whole, entry, lookup, found }: Table,
  { traversal, index, value }: Environment,
): boolean {
  return (value === whole ? extensionsOf(context, traversal, index) : []).some(({ outer, inner }) => {
    if (isConstructed(context.symbols, inner) || traversalsIn(context, inner).length > 0) return false;
    const namer = new Namer([whole, entry]);
    const left = substitute(
      inner,
      new Map(inner.variables.map((v) => [v, v === outer ? whole : namer.fresh(v.name, v.type)])),
    );
    const table = (listType(context.symbols, whole.type) as ListType).onto(
      substitute(entry, new Map([[entry.variables[1], namer.fresh(undefined, entry.variables[1].type)]])),
      entry,
      whole,
    );
    const at = (formula: Term): Term => substitute(formula, new Map([[whole, table]]));
    return tested(context, [at(equals(lookup(left), found))], at(equals(lookup(whole), found))) === 'false';
  });
}

/** What a relation says of the first entry for each name, said of every entry; and the law that takes it back to the first. */
export function ofEveryEntry(
  context: Context,
  words: Vocabulary,
  { whole, entry, lookup, found }: Table,
  relation: readonly Term[],
): { readonly formula: Term; readonly law: Conjecture } {
  const { onto, nil } = listType(context.symbols, whole.type) as ListType;
  const parts = relation.map((each) => {
    const { variables, premises, conclusion } = openUp(each);
    const values = new Map<Variable, Term>(
      variables.flatMap((v, i) => (entry.variables[i]?.type === v.type ? [[v, entry.variables[i]]] : [])),
    );
    return simplified(
      context,
      substitute(implies(premises, conclusion), values.set(whole, onto(entry, nil))),
    );
  });
  const namer = new Namer([entry, ...relation]);
  const [row, p] = [namer.fresh('entry', entry.type), namer.fresh('p', arrow([entry.type], BOOL))];
  return {
    formula: words.all(lambda([row], caseOf(row, [lambda(entry.variables, and(parts))], BOOL)), whole),
    law: conjecture([equals(lookup(whole), found), words.all(p, whole)], apply(p, [entry])),
  };
}
