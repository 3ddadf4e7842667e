/**
 * Names for wide case analyses, which a proof would otherwise write out in each of its cases. Isabelle expands an
 * `abbreviation` as it reads, so the proof is the same. Each is a function of its subject and its variables:
 *
 *     abbreviation (input) branches_2 :: "bool ⇒ int ⇒ int" where
 *       "branches_2 c x == (if c then 5 else branches_1 (x = 5) x)"
 */
import { isWide } from '../../search/branching.ts';
import { match } from '../../search/matching.ts';
import { typeVariablesOf } from '../../trusted/logic/substitution.ts';
import { type Application, apply, lambda, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { newVariable, Printer } from './printer.ts';
import type { Abbreviated, Vocabulary } from './vocabulary.ts';

interface Abbreviation {
  readonly params: readonly Variable[];
  readonly body: Term;
  readonly function: Term;
  /** Its name. Asking for it tells the document that the block under way needs it. */
  name(): string;
}

export class Abbreviations {
  readonly #vocabulary: Vocabulary;
  readonly #all: Abbreviation[] = [];
  readonly #uses = new Map<Term, readonly [Abbreviation, readonly Term[]]>();

  constructor(vocabulary: Vocabulary) {
    this.#vocabulary = vocabulary;
  }

  /** The term as a call of an abbreviation, which is made if need be. */
  of(term: Term): Abbreviated | undefined {
    if (!isWide(this.#vocabulary.symbols, term)) return undefined;
    const use = this.#uses.get(term) ?? this.#find(term) ?? this.#make(term as Application);
    if (!use) return undefined;
    this.#uses.set(term, use);
    return { name: use[0].name(), type: use[0].function.type, args: use[1] };
  }

  #find(term: Term): readonly [Abbreviation, readonly Term[]] | undefined {
    for (const each of this.#all) {
      if (each.body.size > term.size || each.body.type !== term.type) continue;
      const found = { terms: new Map<Variable, Term>() };
      if (match(each.body, term, each.params, found))
        return [each, each.params.map((param) => found.terms.get(param) as Term)];
    }
    return undefined;
  }

  #make({
    head,
    args: [subject, ...branches],
  }: Application): readonly [Abbreviation, readonly Term[]] | undefined {
    const { document } = this.#vocabulary;
    const body = apply(head, [newVariable('c', subject.type), ...branches]);
    const params = body.variables;
    const whole = lambda(params, body);
    // Isabelle could not tell what a type variable stands for, unless the abbreviation's type shows it.
    if (typeVariablesOf(whole).some((each) => !whole.type.variables.includes(each))) return undefined;
    const printer = new Printer(this.#vocabulary, whole.type.variables)
      .abbreviating((part) => (part === body ? undefined : this.of(part)))
      .with(params);
    const [text, inner] = document.tracking(() => printer.term(body, { priority: 51, isTyped: true }));
    const [type, names] = [printer.type(whole.type), params.map((param) => printer.name(param)).join(' ')];
    const name = (): string =>
      document.once(`abbreviation ${type} ${names} ${text}`, () => {
        document.need(inner);
        // No variable's name ends in an underscore and a number.
        const own = document.names.constant(`branches_${this.#all.length}`);
        return [own, [`abbreviation (input) ${own} :: "${type}" where`, `  "${own} ${names} == ${text}"`]];
      });
    const made = { params, body, function: whole, name };
    this.#all.push(made);
    return [made, [subject, ...params.slice(1)]];
  }
}
