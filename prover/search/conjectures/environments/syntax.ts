/** The types of a language, told apart by their constructors: names, and the syntax trees that hold them. */
import { apply, literal, type Term } from '../../../trusted/logic/terms.ts';
import { isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import type { Namer } from '../../naming.ts';
import { listType } from '../lists/list-type.ts';

/**
 * Whether a type is or holds one with several kinds of node, of which some is a leaf such as `Var x`: an expression, a
 * statement, an instruction, a list of those. A list of pairs is a table, and no syntax.
 */
export function isSyntax(context: Context, type: Type): boolean {
  if (type.kind !== 'named' || isArrow(type)) return false;
  const { symbols, recursion } = context;
  const kinds = [type, ...recursion.partsOf(type)].filter((part) => hasKinds(context, part));
  if (kinds.length === 0) return false;
  const element = listType(symbols, type)?.element;
  return (
    type.args.length === 0 ||
    kinds.some((part) => recursion.isRecursive(part)) ||
    (!!element && isSyntax(context, element))
  );
}

function hasKinds({ symbols }: Context, type: Type): boolean {
  const nodesOf = (whole: Type): readonly (readonly Type[])[] =>
    (symbols.datatype(whole) ? symbols.constructors(whole) : [])
      .map((each) => uncurry(each.type).from)
      .filter(({ length }) => length > 0);
  const nodes = nodesOf(type);
  return nodes.length > 1 && nodes.some(([field, other]) => !other && nodesOf(field).length < 2);
}

/** Whether the values of a type could name variables: numbers, strings, unary indices. */
export function isName(context: Context, type: Type): boolean {
  return !isArrow(type) && !isSyntax(context, type);
}

/** A constructor on new variables, for each constructor of a type. */
export function patternsOf({ symbols }: Context, type: Type, namer: Namer): readonly Term[] {
  return symbols.constructors(type).map((constructor) =>
    apply(
      constructor,
      uncurry(constructor.type).from.map((field) => namer.fresh(undefined, field)),
    ),
  );
}

/** The patterns that hold no further syntax: `Var x`, `Lit n`. */
export function leavesOf(context: Context, type: Type, namer: Namer): readonly Term[] {
  return patternsOf(context, type, namer).filter(
    ({ variables }) => !variables.some((field) => isSyntax(context, field.type)),
  );
}

/** 0, or the constructor with no fields. */
export function leastOf({ symbols }: Context, type: Type): Term | undefined {
  if (symbols.sort(type)) return literal(0n, type);
  return symbols.datatype(type) ? symbols.constructors(type).find((each) => !isArrow(each.type)) : undefined;
}

/** The pattern for the success of a call that may fail: the last constructor with one field, such as `Just x` or `Right x`. */
export function successOf(context: Context, type: Type, namer: Namer): Term | undefined {
  const isOptional =
    context.symbols.datatype(type)?.constructors.length === 2 && !context.recursion.isRecursive(type);
  return isOptional
    ? patternsOf(context, type, namer).findLast(({ variables }) => variables.length === 1)
    : undefined;
}
