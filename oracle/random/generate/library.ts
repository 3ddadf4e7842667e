/** The types of the library functions that generated programs call. */
import { arrow, BOOL, INT, isNumber, list, maybe, ORDERING, pair, type, type Type } from '../syntax.ts';
import type { Callable } from './scope.ts';

export const [A, B, N, M] = ['a', 'b', 'n', 'm'].map((name) => type(name));
const [AS, BS] = [list(A), list(B)];
const TEST = arrow([A], BOOL);

/** A name that ends in `?` can crash, and one that ends in `^` needs an annotation. */
function typed(names: string, params: readonly Type[], result: Type): readonly Callable[] {
  return names.split(' ').map((name) => ({
    name: name.replace(/[?^]$/, ''),
    params,
    result,
    risky: name.endsWith('?'),
    annotated: name.endsWith('^'),
  }));
}

/** Some come twice, to be chosen more often. */
export const LIBRARY: readonly Callable[] = [
  typed('not', [BOOL], BOOL),
  typed('&& || && ||', [BOOL, BOOL], BOOL),
  typed('== /= < <= > >= == /= < <= > >= == <=', [A, A], BOOL),
  typed('compare', [A, A], ORDERING),
  typed('max min', [A, A], A),
  typed('+ - + - + + * div? mod? quot? rem?', [N, N], N),
  typed('negate abs signum succ? pred?', [N], N),
  typed('even odd', [N], BOOL),
  typed('fromIntegral^', [M], N),
  typed('sum^ product^', [list(N)], N),
  typed('seq', [B, A], A),
  typed('const', [A, B], A),
  typed('$!', [arrow([B], A), B], A),
  typed('fst', [pair(A, B)], A),
  typed('snd', [pair(B, A)], A),
  typed('uncurry', [arrow([B, B], A), pair(B, B)], A),
  typed('maybe', [A, arrow([B], A), maybe(B)], A),
  typed('fromMaybe', [A, maybe(A)], A),
  typed('fromJust?', [maybe(A)], A),
  typed('head? head? last? maximum? minimum?', [AS], A),
  typed('!!?', [AS, INT], A),
  typed('tail? init? reverse nub sort', [AS], AS),
  typed('null', [AS], BOOL),
  typed('length length', [AS], INT),
  typed('++ ++ ++', [AS, AS], AS),
  typed('take drop', [INT, AS], AS),
  typed('replicate', [INT, A], AS),
  typed('insert delete', [A, AS], AS),
  typed('elem notElem', [A, AS], BOOL),
  typed('lookup', [A, list(pair(A, B))], maybe(B)),
  typed('filter takeWhile dropWhile', [TEST, AS], AS),
  typed('span', [TEST, AS], pair(AS, AS)),
  typed('all any', [TEST, AS], BOOL),
  typed('map map', [arrow([B], A), BS], AS),
  typed('concatMap', [arrow([B], AS), BS], AS),
  typed('zip', [AS, BS], list(pair(A, B))),
  typed('zipWith', [arrow([B, B], A), BS, BS], AS),
  typed('foldr', [arrow([B, A], A), A, BS], A),
  typed("foldl foldl'", [arrow([A, B], A), A, BS], A),
  typed('foldr1?', [arrow([A, A], A), AS], A),
].flat();

export type Choices = Map<Type, Type>;

/** Whether `general` can be made `target`, with the choices that it takes. */
export function fits(general: Type, target: Type, choices: Choices): boolean {
  if (![A, B, N, M].includes(general))
    return general.name === target.name && general.args.every((arg, i) => fits(arg, target.args[i], choices));
  if ((choices.get(general) ?? target) !== target) return false;
  choices.set(general, target);
  return general === N || general === M ? isNumber(target) : target.name !== '->';
}
