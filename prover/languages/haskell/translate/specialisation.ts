/**
 * The logic has neither classes nor variables for type constructors. So a function or datatype is copied for each
 * type that its constraints are used at and each type constructor that it is given, and stays polymorphic in the rest.
 */
import { Unsupported } from '../../../trusted/statement.ts';
import {
  applyType,
  type Assignment,
  FUNCTION,
  type Monotype,
  reducedApplication,
  type Rigid,
  rigid,
  rigidsOf,
  spine,
  variableName,
} from '../../inference/types.ts';
import { arityOf, datatypeOf, tuple } from '../builtins.ts';
import type { Scheme } from '../core.ts';
import { typeKey } from '../typing/display.ts';
import { indexedParts } from '../typing/families.ts';

export interface Copy {
  /** Tells the copy from the others. */
  readonly suffix: string;
  readonly params: readonly Rigid[];
  /** What each variable of the original is in the copy. */
  readonly types: readonly Monotype[];
  /** What each of `params` is at this use. */
  readonly typeArgs: readonly Monotype[];
}

/** Only polymorphic recursion gives a type variable a type this large or this deep. A chain of arrows has no depth. */
const [LARGEST_TYPE, DEEPEST_TYPE] = [5000, 100];

/**
 * Substitutes `types` for the variables of a type, to express it in the parameters of the definition being made. A type
 * that inference left open becomes `()`.
 */
export function ground(type: Monotype, types: Assignment): Monotype {
  const { head, args } = spine(type);
  const value = head.kind === 'rigid' ? types.get(head) : undefined;
  const fn = value ? limited(value) : head.kind === 'unknown' ? tuple(0) : head;
  return args.map((arg) => ground(arg, types)).reduce(reducedApplication, fn);
}

/** Whether the program declares the type without constructors. The logic has no such type, but it can be a phantom. */
function isEmpty(type: Monotype): boolean {
  const datatype = datatypeOf(type);
  return datatype?.place !== undefined && datatype.constructors.length === 0 && !datatype.reduce;
}

function limited(type: Monotype): Monotype {
  let size = 0;
  const visit = (part: Monotype, depth: number): Monotype => {
    if (++size > LARGEST_TYPE || depth > DEEPEST_TYPE)
      throw new Unsupported('polymorphic recursion has no meaning in the logic');
    const { head, args } = spine(part);
    const rest = args.map((arg, i) => visit(arg, head === FUNCTION && i === 1 ? depth : depth + 1));
    return applyType(head.kind === 'unknown' ? tuple(0) : head, rest);
  };
  return visit(type, 0);
}

/**
 * The specialisation of a function or datatype that serves these type arguments. A type that `isKept` accepts is
 * specialised even where there is no constraint on it.
 */
export function copyFor(
  { variables, context, type: stated }: Pick<Scheme, 'variables' | 'context'> & Partial<Scheme>,
  args: readonly Monotype[],
  isKept?: (type: Monotype) => boolean,
): Copy {
  const examined = [...context.map(({ type }) => type), ...(stated ? indexedParts(stated) : [])];
  const constrained = new Set(examined.flatMap(rigidsOf));
  const params: Rigid[] = [];
  const typeArgs: Monotype[] = [];
  const renamed = new Map<Monotype, Rigid>();

  function parameter(type: Monotype): Rigid {
    typeArgs.push(type);
    return (params[params.length] = rigid(variableName(params.length)));
  }

  function whole(type: Monotype): Monotype {
    const { head, args } = spine(type);
    if (head.kind !== 'constant' && !renamed.has(head)) renamed.set(head, parameter(head));
    return applyType(renamed.get(head) ?? head, args.map(whole));
  }

  function constructorOnly(type: Monotype): Monotype {
    if (isKept?.(type)) return whole(type);
    const { head, args } = spine(type);
    return args.length < arityOf(type) || isEmpty(type)
      ? applyType(head, args.map(constructorOnly))
      : parameter(type);
  }

  const types = args.map((arg, i) => (constrained.has(variables[i]) ? whole(arg) : constructorOnly(arg)));
  const generic = types.every((type, i) => type === params[i]);
  return { suffix: generic ? '' : `@${types.map(typeKey).join(',')}`, params, types, typeArgs };
}
