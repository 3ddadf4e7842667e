/** The types of generated theories. */
import type { Dice } from '../random/generate/dice.ts';

export interface Type {
  readonly name: string;
  readonly args: readonly Type[];
}

export type Assignment = Map<string, Type>;

const ARITIES: Partial<Record<string, number>> = {
  list: 1,
  set: 1,
  option: 1,
  tree: 1,
  prod: 2,
  sum: 2,
  fun: 2,
};
const INFIX: Partial<Record<string, string>> = { prod: '×', sum: '+', fun: '⇒' };

export const type = (name: string, ...args: Type[]): Type => ({ name, args });
export const [NAT, INT, BOOL] = ['nat', 'int', 'bool'].map((name) => type(name));
export const VARIABLE = type("'a");

/** Reads prefix notation, as in `list prod a nat`. One letter is a variable, and `n` is `nat` or `int`. */
export function readType(text: string): Type {
  const words = text.trim().split(' ');
  const next = (): Type => {
    const name = words.shift() as string;
    return { name, args: Array.from({ length: ARITIES[name] ?? 0 }, next) };
  };
  return next();
}

export function prefixed({ name, args }: Type): string {
  return [name, ...args.map(prefixed)].join(' ');
}

export function printType({ name, args }: Type): string {
  const [first, second] = args.map(printType);
  return second ? `(${first} ${INFIX[name]} ${second})` : first ? `${first} ${name}` : name;
}

/** A type whose values can be written out and compared. */
export function isData({ name, args }: Type): boolean {
  return name !== 'fun' && name !== 'set' && args.every(isData);
}

export function matches(pattern: Type, actual: Type, found: Assignment): boolean {
  const { name, args } = pattern;
  if (name.length > 1)
    return name === actual.name && args.every((arg, i) => matches(arg, actual.args[i], found));
  if (!(name === 'n' ? ['nat', 'int'].includes(actual.name) : isData(actual))) return false;
  if (!found.has(name)) found.set(name, actual);
  return prefixed(found.get(name) as Type) === prefixed(actual);
}

/** `others` are the theory's own types, and its type variables. */
export function dataType(dice: Dice, others: readonly Type[], depth = 1): Type {
  const inner = (): Type => dataType(dice, others, depth - 1);
  const nesting = depth > 0 ? 1 : 0;
  return dice.choose(
    [6, (): Type => NAT],
    [3, (): Type => INT],
    [1, (): Type => BOOL],
    [0.3, (): Type => type('char')],
    [others.length > 0 ? 3 : 0, (): Type => dice.pick(others)],
    [4 * nesting, (): Type => type('list', inner())],
    [nesting, (): Type => type('option', inner())],
    [nesting, (): Type => type('prod', inner(), inner())],
    [0.4 * nesting, (): Type => type('sum', inner(), inner())],
  );
}
