/** Gives ground terms with placeholders their meaning in the logic. A Skolem term becomes a variable, and so does a field. */
import { substitute, substitution } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  binder,
  headOf,
  type Lambda,
  literal,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { type Type, uncurry } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { Namer } from '../naming.ts';
import type { Meaning, Placeholders } from './placeholders.ts';

export class Resolver {
  /** By the quantified formula. */
  readonly witnesses = new Map<Term, Variable>();
  /** By the value that is taken apart, for each constructor. */
  readonly fields = new Map<Term, readonly (readonly Variable[])[]>();
  readonly #context: Context;
  readonly #placeholders: Placeholders;
  readonly #namer: Namer;
  readonly #free: Variable[];
  readonly #resolved = new Map<Term, Term>();

  /** `formulas` are those of the goal, whose variables keep their names. */
  constructor(context: Context, placeholders: Placeholders, formulas: readonly Term[]) {
    this.#context = context;
    this.#placeholders = placeholders;
    this.#namer = new Namer(formulas);
    this.#free = formulas.flatMap(({ variables }) => variables);
  }

  /** A term for a variable that may have any value. No type is empty, so a new variable will do. */
  anyOf(type: Type): Term {
    const { symbols } = this.#context;
    if (symbols.sort(type)) return literal(0n, type);
    const constructors = symbols.datatype(type) ? symbols.constructors(type) : [];
    const known = [...constructors, ...this.#free].find((term) => term.type === type);
    return known ?? this.#free[this.#free.push(this.#namer.fresh(undefined, type)) - 1];
  }

  /** The term with values for its unknowns, resolved. */
  instance(term: Term, valueOf: (unknown: Variable) => Term): Term {
    const unknowns = this.#placeholders.unknownsIn(term);
    return this.resolve(substitute(term, substitution(unknowns, unknowns.map(valueOf))));
  }

  resolve(term: Term): Term {
    if (!term.variables.some((v) => this.#placeholders.meaningOf(v))) return term;
    let result = this.#resolved.get(term);
    if (result) return result;
    const [meaning, args] = [
      this.#placeholders.meaningOf(term),
      argsOf(term).map((arg) => this.resolve(arg)),
    ];
    const count = meaning?.params.length ?? 0;
    if (term.kind === 'lambda') result = binder(term.hint, term.domain, this.resolve(term.body));
    else
      result = apply(meaning ? this.#meant(meaning, args.slice(0, count)) : headOf(term), args.slice(count));
    this.#resolved.set(term, result);
    return result;
  }

  /** The variables for the fields of a value, under each constructor. */
  fieldsOf(subject: Term): readonly (readonly Variable[])[] {
    const fields =
      this.fields.get(subject) ??
      this.#context.symbols
        .constructors(subject.type)
        .map(({ type }) => uncurry(type).from.map((field) => this.#namer.fresh(undefined, field)));
    this.fields.set(subject, fields);
    return fields;
  }

  #meant(meaning: Meaning, args: readonly Term[]): Term {
    if (meaning.kind === 'field') {
      const [subject] = args;
      if (headOf(subject) === meaning.term) return argsOf(subject)[meaning.index];
      const index = this.#context.symbols
        .constructors(subject.type)
        .findIndex((each) => each === meaning.term);
      return this.fieldsOf(subject)[index][meaning.index];
    }
    const term = this.resolve(substitute(meaning.term, substitution(meaning.params, args)));
    if (meaning.kind !== 'witness') return term;
    const [range] = argsOf(term);
    const witness =
      this.witnesses.get(term) ?? this.#namer.fresh((range as Lambda).hint, uncurry(range.type).from[0]);
    this.witnesses.set(term, witness);
    return witness;
  }
}
