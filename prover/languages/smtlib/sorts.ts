/** Reads, declares and prints sorts, and converts them for the unifier. */
import {
  arrow,
  INTEGER,
  isArrow,
  namedType,
  type Type,
  type TypeVariable,
  typeVariable,
  uncurry,
} from '../../trusted/logic/types.ts';
import { Unsupported } from '../../trusted/statement.ts';
import { applyType, bounded, FUNCTION, type Monotype, spine } from '../inference/types.ts';
import { declaredSort, type Environment, isDeclaredSort, sortLabel, sortParameter } from './environment.ts';
import {
  counted,
  distinctNames,
  type Expression,
  form,
  IllFormed,
  itemsOf,
  quoted,
  symbolOf,
  written,
} from './syntax.ts';
import { undeclared } from './theories.ts';

/** The sort parameters in scope. */
export type SortScope = ReadonlyMap<string, Type>;

export function sortScope(
  names: readonly string[],
  types: readonly Type[] = names.map(sortParameter),
): SortScope {
  return new Map(names.map((name, i) => [name, types[i]]));
}

/**
 * The sort parameters of each member of a recursive group. The members share them by position, whatever names each
 * gives them.
 */
export function sharedParameters(
  lists: readonly (readonly string[])[],
): readonly (readonly TypeVariable[])[] {
  const longest = lists.reduce((best, names) => (names.length > best.length ? names : best), []);
  return lists.map((names) => longest.slice(0, names.length).map(sortParameter));
}

export function readSort(expression: Expression, scope: SortScope, environment: Environment): Type {
  const [head, ...rest] = expression.kind === 'list' ? itemsOf(expression, 'a sort', 2) : [expression];
  const name = symbolOf(form('_', expression)?.[0] ?? head, 'a sort');
  const args = (): Type[] => rest.map((arg) => readSort(arg, scope, environment));
  if ((name === '=>' || name === '->') && rest.length > 1)
    return args().reduceRight((to, from) => arrow([from], to));
  const parameter = scope.get(name);
  const sort = parameter ? { arity: 0, at: (): Type => parameter } : environment.sort(name);
  if (!sort) throw undeclared(name, 'sort', expression);
  if (sort.arity !== rest.length)
    throw new IllFormed(`the sort ${quoted(name)} takes ${counted(sort.arity, 'argument')}`, expression);
  return sort.at(args(), expression);
}

export function arityOf(expression: Expression): number {
  if (expression.kind !== 'numeral') throw new IllFormed('expected a number of sort parameters', expression);
  return Number(expression.text);
}

/** `declare-sort`. If the sort has parameters, each of its instances is treated as a separate uninterpreted sort. */
export function declareSort(command: Expression, environment: Environment): void {
  const [, symbol, arity] = itemsOf(command, '(declare-sort NAME ARITY)', 2, 3);
  const { label } = environment.origin(environment.newSort(symbol));
  environment.sorts.set(symbolOf(symbol), {
    arity: arity ? arityOf(arity) : 0,
    at(args, use) {
      if (!args.every((arg) => arg.variables.every(isDeclaredSort)))
        throw new Unsupported(`an uninterpreted sort is applied to a parameter: ${written(use)}`, use.place);
      return declaredSort(applied(label, args, environment));
    },
  });
}

export function defineSort(command: Expression, environment: Environment): void {
  const [, symbol, params, body] = itemsOf(command, '(define-sort NAME (PARAMETER ...) SORT)', 4, 4);
  environment.newSort(symbol);
  const names = distinctNames(itemsOf(params, 'a list of sort parameters'));
  const instances = new Map<string, Type>();
  const at = (args: readonly Type[]): Type => {
    const key = args.map(({ id }) => id).join();
    const type = instances.get(key) ?? readSort(body, sortScope(names, args), environment);
    bounded(monotypeOf(type));
    instances.set(key, type);
    return type;
  };
  at(names.map(() => INTEGER));
  environment.sorts.set(symbolOf(symbol), { arity: names.length, at });
}

export function showSort(type: Type, environment: Environment): string {
  if (type.kind === 'variable') return sortLabel(type);
  if (type === INTEGER) return 'Int';
  if (isArrow(type)) {
    const { from, to } = uncurry(type);
    return applied('=>', [...from, to], environment);
  }
  const params = environment.datatypes.get(type.name)?.typeParams ?? [];
  const args = type.args.filter((_, i) => !params[i] || !isDeclaredSort(params[i]));
  return applied(environment.origin(type.name).label, args, environment);
}

function applied(label: string, args: readonly Type[], environment: Environment): string {
  return args.length === 0 ? label : `(${label} ${args.map((arg) => showSort(arg, environment)).join(' ')})`;
}

/** To the unifier, a type variable that is not being instantiated is a constant with this before its name. */
const FIXED = "'";

export function monotypeOf(type: Type, instance?: ReadonlyMap<TypeVariable, Monotype>): Monotype {
  if (type.kind === 'variable')
    return instance?.get(type) ?? { kind: 'constant', name: FIXED + type.name, label: type.name };
  const args = type.args.map((arg) => monotypeOf(arg, instance));
  return applyType(isArrow(type) ? FUNCTION : { kind: 'constant', name: type.name, label: type.name }, args);
}

/** Converts an inferred sort to a type of the logic. `open` supplies the type of each part that inference left open. */
export function typeOf(monotype: Monotype, open: () => Type): Type {
  const { head, args } = spine(monotype);
  if (head.kind !== 'constant') return open();
  if (head.name.startsWith(FIXED)) return typeVariable(head.name.slice(FIXED.length));
  const types = args.map((arg) => typeOf(arg, open));
  return namedType(head.name, types);
}
