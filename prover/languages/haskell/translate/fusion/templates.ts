/** A template is a nest of calls with variables for the rest, as `zip [n ..] xs` is of `zip [0 ..] (reverse ys)`. */
import type { Signature } from '../../../../trusted/logic/declarations.ts';
import {
  Names,
  substitute,
  substituteTypes,
  typeVariablesOf,
} from '../../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  constant,
  headOf,
  lambda,
  type Term,
  type Variable,
  variable,
} from '../../../../trusted/logic/terms.ts';
import {
  arrow,
  type NamedType,
  namedType,
  substituteType,
  type Type,
  typeSubstitution,
  type TypeVariable,
  typeVariable,
} from '../../../../trusted/logic/types.ts';
import { variableName } from '../../../inference/types.ts';

/** What becomes of an argument: a call within the nest, a text that stays but for its variables, or a parameter. */
export type Role = 'call' | 'text' | 'parameter';

export interface Template {
  readonly typeParams: readonly TypeVariable[];
  readonly params: readonly Variable[];
  readonly body: Term;
}

/** The term that a template was made of is the template at these arguments. */
export interface Instance {
  readonly template: Template;
  readonly typeArgs: readonly Type[];
  readonly args: readonly Term[];
}

/** The general type of a constant, and the names of its parameters. */
export type Generic = Pick<Signature, 'typeParams' | 'type'> & { readonly names: readonly string[] };

/** These bound the number of templates, where a definition would otherwise lead to ever larger ones. */
const [MOST_CALLS, LARGEST] = [8, 400];

/**
 * The template of a call, at its most general types, so that all uses share one function and its lemmas. Undefined if it
 * is too large.
 */
export function templateOf(
  root: Term,
  roleOf: (call: Term, position: number) => Role,
  genericOf: (head: Constant) => Generic | undefined,
): Instance | undefined {
  const types = new OpenTypes();
  const names = new Names();
  const holes: { readonly name: string; readonly type: Type; readonly value: Term }[] = [];
  const renaming = new Map<Variable, Term>();
  let calls = 0;

  function hole(hint: string, type: Type, value: Term): () => Variable {
    const { name } = names.fresh(hint, type);
    holes.push({ name, type, value });
    return () => variable(name, types.solved(type));
  }

  function text(term: Term, wanted: Type): () => Term {
    types.unify(wanted, term.type);
    for (const each of term.variables)
      if (!renaming.has(each)) renaming.set(each, hole(each.name, each.type, each)());
    return () => substitute(term, renaming);
  }

  /** Gives a way to build the term, once all types are known. */
  function call(term: Term, wanted: Type): () => Term {
    calls++;
    const head = headOf(term) as Constant;
    const generic = genericOf(head);
    const typeArgs = generic ? head.typeArgs.map((each) => types.fresh(each)) : head.typeArgs;
    const type = generic
      ? substituteType(generic.type, typeSubstitution(generic.typeParams, typeArgs))
      : head.type;
    const from = argsOf(term).map((arg) => types.fresh(arg.type));
    types.unify(type, arrow(from, wanted));
    const parts = argsOf(term).map((arg, i) => {
      const role = roleOf(term, i);
      if (role === 'parameter') return hole(generic?.names[i] ?? 'x', from[i], arg);
      return (role === 'call' ? call : text)(arg, from[i]);
    });
    return () =>
      apply(
        constant(
          head.name,
          typeArgs.map((each) => types.solved(each)),
          types.solved(type),
        ),
        parts.map((part) => part()),
      );
  }

  const body = call(root, types.fresh(root.type))();
  if (calls > MOST_CALLS || body.size > LARGEST) return undefined;
  const params = holes.map(({ name, type }) => variable(name, types.solved(type)));
  const open = typeVariablesOf(lambda(params, body));
  const typeParams = open.map((_, i) => typeVariable(variableName(i)));
  const renamed = (term: Term): Term => substituteTypes(term, typeSubstitution(open, typeParams));
  return {
    template: { typeParams, params: params.map(renamed) as Variable[], body: renamed(body) },
    typeArgs: open.map((each) => types.actual(each)),
    args: holes.map(({ value }) => value),
  };
}

/** A call with a template, or a function's definition, in place of its head. */
export function unfolded(call: Term, { typeParams, params, body }: Template): Term {
  const types = typeSubstitution(typeParams, (headOf(call) as Constant).typeArgs);
  return apply(substituteTypes(lambda(params, body), types), argsOf(call));
}

/** Type variables that stand for parts of a well-typed term, so that unifying them never fails. */
class OpenTypes {
  readonly #actual = new Map<Type, Type>();
  readonly #solutions = new Map<Type, Type>();

  fresh(actual: Type): Type {
    const open = typeVariable(`#${this.#actual.size}`);
    this.#actual.set(open, actual);
    return open;
  }

  actual(type: TypeVariable): Type {
    return this.#actual.get(type) ?? type;
  }

  solved(type: Type): Type {
    if (type.kind === 'named')
      return namedType(
        type.name,
        type.args.map((arg) => this.solved(arg)),
      );
    const solution = this.#solutions.get(type);
    return solution ? this.solved(solution) : type;
  }

  unify(first: Type, second: Type): void {
    const [left, right] = [this.solved(first), this.solved(second)];
    if (left === right) return;
    if (this.#actual.has(left)) this.#solutions.set(left, right);
    else if (this.#actual.has(right)) this.#solutions.set(right, left);
    else (left as NamedType).args.forEach((arg, i) => this.unify(arg, (right as NamedType).args[i]));
  }
}

/** A short text that is the same in every run, and that seldom is the same for two terms. */
export function digestOf(term: Term): string {
  const ofType = (type: Type): string =>
    type.kind === 'variable' ? type.name : `${type.name}(${type.args.map(ofType).join()})`;
  const spelt = (part: Term): string => {
    if (part.kind === 'application') return `(${[part.head, ...part.args].map(spelt).join(' ')})`;
    if (part.kind === 'lambda') return `\\${ofType(part.domain)}.${spelt(part.body)}`;
    if (part.kind === 'constant') return `${part.name}<${part.typeArgs.map(ofType).join()}>`;
    return part.kind === 'literal' ? `${part.value}` : part.kind === 'bound' ? `#${part.index}` : part.name;
  };
  let hash = 0x811c9dc5;
  for (const character of spelt(term))
    hash = Math.imul(hash ^ (character.codePointAt(0) as number), 0x01000193);
  return (hash >>> 0).toString(36);
}
