import { bound, constant, subterms, type Term, transformer, type Variable, variable } from './terms.ts';
import { insist, substituteType, type Type, type TypeSubstitution, type TypeVariable } from './types.ts';

export type Substitution = ReadonlyMap<Variable, Term>;

export function substitution(variables: readonly Variable[], values: readonly Term[]): Substitution {
  insist(variables.length === values.length, 'wrong number of terms');
  return new Map(variables.map((v, i) => [v, values[i]]));
}

/** Replaces free variables, all at once. */
export function substitute(term: Term, values: Substitution): Term {
  return transformer(
    (part) => !part.variables.some((v) => values.has(v)),
    (leaf) => {
      const value = values.get(leaf as Variable);
      insist(
        value?.type === leaf.type && value.loose === 0,
        'a variable is replaced by a term of another type',
      );
      return value;
    },
  )(term);
}

/** Replaces type variables throughout a term. Free variables that differ only in their types may merge. */
export function substituteTypes(term: Term, types: TypeSubstitution): Term {
  if (types.size === 0) return term;
  const retype = (type: Type): Type => substituteType(type, types);
  return transformer(
    () => false,
    (leaf) => {
      if (leaf.kind === 'variable') return variable(leaf.name, retype(leaf.type));
      if (leaf.kind === 'bound') return bound(leaf.index, retype(leaf.type));
      if (leaf.kind === 'constant') return constant(leaf.name, leaf.typeArgs.map(retype), retype(leaf.type));
      return leaf;
    },
    retype,
  )(term);
}

const typeVariables = new Map<Term, readonly TypeVariable[]>();

/** Every type variable anywhere in a term, in order of first occurrence. */
export function typeVariablesOf(term: Term): readonly TypeVariable[] {
  let all = typeVariables.get(term);
  if (!all) {
    const found = new Set<TypeVariable>();
    for (const part of subterms(term)) {
      for (const type of part.kind === 'constant' ? [...part.typeArgs, part.type] : [part.type])
        for (const each of type.variables) found.add(each);
    }
    typeVariables.set(term, (all = Object.freeze([...found])));
  }
  return all;
}

/** Hands out variables whose names differ from one another and from those it was told to avoid. */
export class Names {
  readonly #taken: Set<string>;

  constructor(avoid: Iterable<Term> = []) {
    this.#taken = new Set([...avoid].flatMap((term) => term.variables.map((v) => v.name)));
  }

  fresh(hint: string, type: Type): Variable {
    let name = hint;
    for (let n = 1; this.#taken.has(name); n++) name = hint.replace(/\d*$/, String(n));
    this.#taken.add(name);
    return variable(name, type);
  }
}
