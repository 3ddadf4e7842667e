/** Carries the types that signatures and annotations state to the arguments, elements and results that have them. */
import { bindsVariables } from '../scope/types.ts';
import type * as syntax from '../syntax/tree.ts';
import { typeSpine, unquantify } from '../syntax/types.ts';
import {
  type Closure,
  type Environment,
  extended,
  type SignatureUse,
  type Stated,
  typeBinderOf,
  typeVariablesIn,
} from './environments.ts';
import { undecided } from '../dialect/dialect.ts';

export function shared(closure: Closure): Closure {
  return { ...closure, isShared: true };
}

/** The arguments of a type, if it is the built-in one of this name. */
function partsOf({ type }: Stated, name: string, count: number): readonly syntax.Type[] | undefined {
  const { head, args } = typeSpine(type);
  return head.kind === 'constructor' && head.name.text === name && args.length === count ? args : undefined;
}

/** Gives each argument its part of a function's type. There is no `result` if the arrows are too few. */
function spread(stated: Stated, args: readonly Closure[]): { args: Closure[]; result?: Stated } {
  let result: Stated | undefined = stated;
  const typed = args.map((arg) => {
    const parts: readonly syntax.Type[] | undefined = result && partsOf(result, '->', 2);
    result = parts && { ...stated, type: parts[1] };
    return parts ? { ...arg, stated: [...arg.stated, { ...stated, type: parts[0] }] } : shared(arg);
  });
  return { args: typed, result };
}

/** `fn` in place of the head of `whole`. */
export function calling(fn: Closure, whole: Closure): Closure {
  let args = fn.isShared ? whole.args.map(shared) : whole.args;
  const stated = [...whole.stated];
  let isShared = whole.isShared || fn.isShared;
  for (const each of fn.stated) {
    const typed = spread(each, args);
    args = typed.args;
    if (typed.result) stated.push(typed.result);
    else isShared = true;
  }
  const element = whole.args.length > 0 ? whole.element : (whole.element ?? fn.element);
  return { ...fn, args: [...fn.args, ...args], stated, isShared, element };
}

export function applying(fn: Closure, args: readonly Closure[]): Closure {
  return calling(fn, { ...fn, args, stated: [], isShared: false, element: args.at(-1)?.element });
}

/** Parts the type arguments of a call from the others. */
export function typeArguments(args: readonly Closure[]): { types: Stated[]; values: Closure[] } {
  return {
    types: args.flatMap(({ source, environment }) =>
      source.kind === 'typeArgument' ? { type: source.type, environment } : [],
    ),
    values: args.filter(({ source }) => source.kind !== 'typeArgument'),
  };
}

/** `body` with a signature, in place of the head of `whole`. Both are written in `outer`. */
export function underSignature(
  signature: syntax.Type,
  body: syntax.Expression,
  outer: Environment,
  whole: Closure,
): Closure {
  const { variables: bound, context, body: type } = unquantify(signature);
  const { dialect, mayBindKinds } = outer.module.tree;
  const free = typeVariablesIn([context, type]).filter((text) => text !== '_' && !typeBinderOf(text, outer));
  const { types, values } = typeArguments(whole.args);
  const variables = bound?.map(({ text }) => text) ?? free;
  const use: SignatureUse = { variables, context, typeArgs: types, args: [], result: type, expected: [] };
  const isScoped = bindsVariables(signature) && dialect.given('ExplicitForAll').state('ScopedTypeVariables');
  const isUnplaced =
    types.length > 0 && (mayBindKinds || whole.args[types.length - 1].source.kind !== 'typeArgument');
  const doubt = isUnplaced
    ? `the type arguments on line ${types[0].type.place.line} are not covered`
    : isScoped === undefined
      ? undecided('ScopedTypeVariables')
      : undefined;
  const environment = extended(outer, { signature: use, doubt });
  const { args, result } = spread({ type, environment }, values);
  for (const arg of args) {
    if (arg.stated.at(-1)?.environment !== environment) break;
    use.args.push(arg);
    use.result = typeSpine(use.result).args[1];
  }
  if (result) use.expected = whole.stated;
  return {
    ...whole,
    source: body,
    environment: isScoped === false ? outer : environment,
    args,
    stated: result ? [...whole.stated, result] : whole.stated,
    isShared: whole.isShared || !result || typeVariablesIn(type).includes('_'),
  };
}

/** A part of a list or a tuple, with what is stated of the whole. `name` is that of the type. */
export function asPart(
  part: Closure,
  whole: Closure,
  name: string,
  count: number,
  position: number,
): Closure {
  const types = whole.stated.map((each) => partsOf(each, name, count)?.[position]);
  return {
    ...part,
    stated: [
      ...part.stated,
      ...whole.stated.flatMap((each, i) => (types[i] ? { ...each, type: types[i] } : [])),
    ],
    isShared: part.isShared || whole.isShared || types.includes(undefined),
  };
}
