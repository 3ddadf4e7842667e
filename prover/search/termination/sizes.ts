/** Functions that the prover defines for itself, to measure values by and to speak of their elements. */

import { holdsDefinition, membership, type MembershipName } from '../../trusted/call-sites.ts';
import { type Datatype, type FunctionDefinition, constantOf } from '../../trusted/logic/declarations.ts';
import { caseOf } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import {
  apply,
  type Constant,
  constant,
  lambda,
  literal,
  subterms,
  type Term,
  type Variable,
  variable,
} from '../../trusted/logic/terms.ts';
import {
  arrow,
  BOOL,
  INTEGER,
  type NamedType,
  namedType,
  type Type,
  uncurry,
} from '../../trusted/logic/types.ts';
import { converted, operate } from '../../arithmetic/terms.ts';
import type { Context } from '../context.ts';

/** Sizes are natural numbers, so that no lemma has to say that they are not negative. */
export const SIZE = namedType('Size');

export const number = (value: bigint | number): Term => literal(BigInt(value), INTEGER);

/** `max n 0`, in a form that arithmetic understands. */
export function positivePart(n: Term): Term {
  return converted(converted(n, SIZE), INTEGER);
}

export function maximum(a: Term, b: Term): Term {
  return operate('add', a, positivePart(operate('subtract', b, a)));
}

/** The prover's own functions in a term: sizes, values of numerals, and observers of collections. */
export function inventedIn(term: Term): readonly Constant[] {
  return [...subterms(term)].filter(
    (part): part is Constant =>
      part.kind === 'constant' &&
      /^(size|value|count|all|ordered|append|length|total|member|pairwise|column|withKey)[^.]*$/.test(
        part.name,
      ),
  );
}

/** The letters and digits of a type, without its modules and variables: `List`, `ListRose`. */
export function wordFor(type: Type): string {
  const label = type.name.replace(/^.*\./, '');
  const word = label.replace(/[^\p{L}\d]/gu, '') || (label === '[]' ? 'List' : 'Of');
  const args = type.kind === 'named' ? type.args.filter(({ kind }) => kind === 'named') : [];
  return [word[0].toUpperCase(), word.slice(1), ...args.map(wordFor)].join('');
}

export class Sizes {
  readonly #context: Context;
  readonly #define: (group: readonly FunctionDefinition[]) => void;
  readonly #sizes = new Map<Type, Constant>();

  /** `define` admits functions and proves that they terminate. */
  constructor(context: Context, define: (group: readonly FunctionDefinition[]) => void) {
    this.#context = context;
    this.#define = define;
    if (!context.symbols.sort(SIZE))
      context.theory.declareIntegers({ kind: 'integers', name: SIZE.name, range: { min: 0n } });
  }

  /** As an `Integer`: a number's value, or how many constructors a recursive value has besides its leaves. */
  of(term: Term): Term | undefined {
    const { symbols, recursion } = this.#context;
    if (symbols.sort(term.type)) return converted(term, INTEGER);
    return recursion.isRecursive(term.type) ? converted(this.natural(term), INTEGER) : undefined;
  }

  /** The size of a recursive value, as a natural number. */
  natural(term: Term): Term {
    return apply(this.#sizeAt(term.type), [term]);
  }

  /** Defines the test for an element of a datatype. As for sizes, its name follows from the type, so that two theories agree on it. */
  readonly membership: MembershipName = (datatype, index) => {
    const { symbols } = this.#context;
    const stem = `occursIn${wordFor(namedType(datatype.name)).replace(/^List$/, '')}${index || ''}`;
    for (let name = stem; ; name += '_') {
      const definition = membership(symbols, datatype, index, name);
      if (!symbols.entry(name)) this.#define([definition]);
      if (holdsDefinition(symbols, definition)) return name;
    }
  };

  #sizeAt(type: Type): Constant {
    if (!this.#sizes.has(type)) {
      const { recursion, symbols } = this.#context;
      const cycle = [...recursion.partsOf(type)].filter((part) => recursion.partsOf(part).has(type));
      const { name, typeParams } = symbols.datatype(type) as Datatype;
      const general = namedType(name, typeParams);
      // One function serves a type at all its arguments, so that a law found at some of them holds at the others.
      if (type !== general && cycle.length === 1 && recursion.isRecursive(general))
        return constantOf({ ...this.#sizeAt(general), typeParams }, (type as NamedType).args);
      for (const part of cycle) {
        this.#sizes.set(part, constant(this.#nameAt(part), type.variables, arrow([part], SIZE)));
      }
      const sizeOf = (field: Term): Term[] =>
        cycle.includes(field.type) ? [apply(this.#sizeAt(field.type), [field])] : [];
      const total = (fields: readonly Term[]): Term => {
        const parts = fields.flatMap(sizeOf);
        return parts.reduce(
          (sum, part) => operate('add', sum, part),
          literal(parts.length > 0 ? 1n : 0n, SIZE),
        );
      };
      this.#define(
        cycle.map((part): FunctionDefinition => {
          const x = variable('x', part);
          const body = this.#byConstructor(x, SIZE, total);
          return {
            kind: 'function',
            name: this.#sizeAt(part).name,
            typeParams: type.variables,
            params: [x],
            body,
          };
        }),
      );
    }
    return this.#sizes.get(type) as Constant;
  }

  /** It follows from the type and not from the order of asking, as stored proofs mention it. */
  #nameAt(type: Type): string {
    const isFree = (name: string): boolean => {
      const taken =
        this.#context.symbols.entry(name) ?? [...this.#sizes.values()].find((size) => size.name === name);
      return !taken || taken.type === arrow([type], SIZE);
    };
    let name = `size${wordFor(type)}`;
    while (!isFree(name)) name += '_';
    return name;
  }

  #byConstructor(subject: Variable, result: Type, branch: (fields: readonly Term[]) => Term): Term {
    const branches = this.#context.symbols.constructors(subject.type).map(({ type }) => {
      const names = new Names([subject, variable('x', BOOL)]);
      const fields = uncurry(type).from.map((field) =>
        names.fresh(field === subject.type ? 'ys' : 'y', field),
      );
      return lambda(fields, branch(fields));
    });
    return caseOf(subject, branches, result);
  }
}
