/**
 * The symbols that are brought in on the way to clauses. Each is a variable of the logic that no goal can mention.
 * None reaches the kernel: in a ground instance each gives way to what it stands for.
 */
import { substitute, substitution } from '../../trusted/logic/substitution.ts';
import { apply, headOf, type Term, type Variable, variable } from '../../trusted/logic/terms.ts';
import { arrow, BOOL, type NamedType, type Type, uncurry } from '../../trusted/logic/types.ts';

export type Meaning =
  /** A Skolem function: a value at which `term`, a quantified formula about `params`, is false. */
  | { readonly kind: 'witness'; readonly params: readonly Variable[]; readonly term: Term }
  /** A lambda, or another function that no first-order term can write. */
  | { readonly kind: 'closure'; readonly params: readonly Variable[]; readonly term: Term }
  /** A constant on the left of its own equation, where it is not to be unfolded. */
  | { readonly kind: 'alias'; readonly params: readonly Variable[]; readonly term: Term }
  /** A subformula whose clauses would multiply with those around it. */
  | { readonly kind: 'name'; readonly params: readonly Variable[]; readonly term: Term }
  /** A field of its one argument, if that has the constructor `term`. */
  | {
      readonly kind: 'field';
      readonly params: readonly Variable[];
      readonly term: Term;
      readonly index: number;
    };

export class Placeholders {
  readonly #unknowns = new Set<Term>();
  readonly #meanings = new Map<Term, Meaning>();
  readonly #heads = new Map<string, Variable>();

  /** A new variable of a clause. */
  unknown(type: Type): Variable {
    const fresh = variable(`§${this.#unknowns.size}`, type);
    this.#unknowns.add(fresh);
    return fresh;
  }

  isUnknown(term: Term): boolean {
    return this.#unknowns.has(term);
  }

  unknownsIn(term: Term): readonly Variable[] {
    return term.variables.filter((v) => this.#unknowns.has(v));
  }

  /** Of the symbol at the head of a term. */
  meaningOf(term: Term): Meaning | undefined {
    return this.#meanings.get(headOf(term));
  }

  witness(universal: Term, range: Term): Term {
    return this.#standingFor('witness', universal, (range.type as NamedType).args[0]);
  }

  name(formula: Term): Term {
    return this.#standingFor('name', formula, BOOL);
  }

  alias(constant: Term): Term {
    return this.#standingFor('alias', constant, constant.type);
  }

  /** Functions that differ only in their unknowns have the same symbol. */
  closure(fn: Term): Term {
    const unknowns = this.unknownsIn(fn);
    const params = unknowns.map(({ type }, i) => variable(`§p${i}`, type));
    const term = substitute(fn, substitution(unknowns, params));
    return apply(this.#head({ kind: 'closure', params, term }, fn.type), unknowns);
  }

  /** A function for each field of a constructor. */
  selectors(constructor: Term): readonly Term[] {
    const { from, to } = uncurry(constructor.type);
    const params = [variable('§p0', to)];
    return from.map((type, index) => this.#head({ kind: 'field', params, term: constructor, index }, type));
  }

  fields(subject: Term, constructor: Term): readonly Term[] {
    return this.selectors(constructor).map((selector) => apply(selector, [subject]));
  }

  #standingFor(kind: 'witness' | 'name' | 'alias', term: Term, type: Type): Term {
    const params = this.unknownsIn(term);
    return apply(this.#head({ kind, params, term }, type), params);
  }

  #head(meaning: Meaning, result: Type): Variable {
    const key = `${meaning.kind} ${meaning.term.id} ${meaning.kind === 'field' ? meaning.index : ''}`;
    let head = this.#heads.get(key);
    if (!head) {
      const from = meaning.params.map(({ type }) => type);
      this.#heads.set(key, (head = variable(`§${meaning.kind}${this.#heads.size}`, arrow(from, result))));
      this.#meanings.set(head, meaning);
    }
    return head;
  }
}
