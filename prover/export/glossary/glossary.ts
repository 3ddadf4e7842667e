/** Formulas as text, with all the definitions that give them their meaning. It reads what the kernel has admitted. */
import { type Entry, type Symbols, Theory } from '../../trusted/kernel/index.ts';
import { constantOf, type TypeDeclaration } from '../../trusted/logic/declarations.ts';
import { equals, forall, implies } from '../../trusted/logic/formulas.ts';
import { typeVariablesOf } from '../../trusted/logic/substitution.ts';
import { apply, headName, subterms, type Term } from '../../trusted/logic/terms.ts';
import { namedType, type Type } from '../../trusted/logic/types.ts';
import type { Part } from '../development.ts';
import { ATOM, type Lexicon, Notation, prefix } from './notation.ts';
import { Words } from './words.ts';

const LOGIC = new Theory().symbols;

export class Glossary {
  /** By `type WORD` or by a constant's word, the text that defines it. */
  readonly meanings = new Map<string, string>();
  readonly #lexicon: Lexicon;
  readonly #typeWords: Words;
  readonly #words: Words;

  /** Where it is shown `beside` another glossary, it avoids the words of that one. */
  constructor(symbols: Symbols, labels: Part['labels'], formulas: readonly Term[], beside?: Glossary) {
    this.#typeWords = beside ? beside.#typeWords.copy() : new Words();
    this.#words = beside ? beside.#words.copy() : new Words();
    const labelOf = (name: string): string => {
      if (Object.hasOwn(labels, name)) return labels[name].text;
      const entry = symbols.entry(name);
      const own = entry?.kind === 'predicate' ? entry.domainOf : undefined;
      if (own === undefined) return name.replace(/^type /, '');
      return Object.hasOwn(labels, own) ? `${labels[own].text}_dom` : own;
    };
    const { types, entries } = declarationsUnder(symbols, formulas);
    const typeWord = (name: string): string => this.#typeWords.identifier(spelt(labelOf(`type ${name}`)));
    this.#lexicon = {
      symbols,
      types: new Map(types.map(({ name }) => [name, typeWord(name)])),
      constants: new Map(entries.map(({ name }) => [name, this.#words.claim(labelOf(name))])),
    };
    for (const type of types)
      this.meanings.set(`type ${this.#lexicon.types.get(type.name)}`, this.#type(type));
    for (const entry of entries) {
      const text = entry.kind === 'constructor' ? this.#type(entry.datatype) : this.#constant(entry);
      this.meanings.set(this.#lexicon.constants.get(entry.name) as string, text);
    }
  }

  /** Prints one of the formulas that the constructor was given. */
  formula(formula: Term): string {
    return new Notation(this.#lexicon, this.#words, typeVariablesOf(formula)).term(formula);
  }

  /** The word for a type or a constant. */
  wordFor(name: string): string {
    return this.#lexicon.constants.get(name) ?? this.#lexicon.types.get(name) ?? 'a further function';
  }

  #type(declaration: TypeDeclaration): string {
    const { types, constants } = this.#lexicon;
    if (declaration.kind === 'integers') {
      const { name, range } = declaration;
      const from = range ? ` from ${range.min}` : '';
      const to =
        range?.max === undefined
          ? range
            ? ', raising any less to that'
            : ''
          : ` to ${range.max}, wrapping around`;
      return `type ${types.get(name)} = the integers${from}${to}`;
    }
    const { name, typeParams, constructors } = declaration;
    const notation = new Notation(this.#lexicon, this.#words, typeParams);
    const cases = constructors.map(({ name, fields }) =>
      [prefix(constants.get(name) ?? name), ...fields.map((field) => notation.type(field, ATOM))].join(' '),
    );
    return `datatype ${notation.type(namedType(name, typeParams))} = ${cases.join(' | ')}`;
  }

  #constant(entry: Entry): string {
    const notation = (): Notation => new Notation(this.#lexicon, this.#words, entry.typeParams);
    const word = prefix(this.#lexicon.constants.get(entry.name) as string);
    return [
      `${commandFor(entry)} ${word} :: ${notation().type(entry.type)}`,
      ...lawsOf(entry).map((law) => `  ${notation().term(law)}`),
    ].join('\n');
  }
}

/** It shows each flag that bears on what a theorem assumes: nothing is claimed of where a partial function ends. */
function commandFor(entry: Entry): string {
  if (entry.kind === 'predicate') return 'inductive predicate';
  if (entry.kind === 'unspecified' && entry.crashes) return 'crash';
  if (entry.kind === 'unspecified' && entry.isChoice) return 'choice function';
  if (entry.kind !== 'function' || entry.group.length === 0) return entry.kind;
  return `${entry.definition.partial ? 'partial' : 'recursive'} function`;
}

/** The types that Haskell writes with brackets. */
function spelt(label: string): string {
  return label === '[]' ? 'List' : /^\(,*\)$/.test(label) ? 'Tuple' : label;
}

/** A function's equations, or the rules that conclude a predicate. */
export function lawsOf(entry: Entry): readonly Term[] {
  if (entry.kind === 'function')
    return entry.clauses.map(({ variables, patterns, body }) =>
      forall(variables, equals(apply(constantOf(entry), patterns), body)),
    );
  return (entry.kind === 'predicate' ? entry.rules : [])
    .filter(({ conclusion }) => headName(conclusion) === entry.name)
    .map(({ variables, premises, conclusion }) => forall(variables, implies(premises, conclusion)));
}

/** The types and constants that the formulas rest on, but for the logic's own. A datatype comes with its constructors. */
export function declarationsUnder(
  symbols: Symbols,
  formulas: readonly Term[],
): { readonly types: readonly TypeDeclaration[]; readonly entries: readonly Entry[] } {
  const terms = new Set<Term>();
  const entries = new Set<Entry>();
  const types = new Set<Type>();
  for (const formula of formulas) subterms(formula, terms);
  for (const term of terms) {
    types.add(term.type);
    if (term.kind !== 'constant') continue;
    for (const type of term.typeArgs) types.add(type);
    const entry = symbols.entry(term.name) as Entry;
    if (entries.has(entry) || LOGIC.entry(term.name) || entry.kind === 'case') continue;
    entries.add(entry);
    types.add(entry.type);
    for (const law of lawsOf(entry)) subterms(law, terms);
  }
  const declared = new Set<TypeDeclaration>();
  for (const type of types) {
    if (type.kind === 'variable') continue;
    for (const arg of type.args) types.add(arg);
    const declaration = LOGIC.type(type.name) ? undefined : symbols.type(type.name);
    if (declaration) declared.add(declaration);
    for (const { name, fields } of declaration?.kind === 'datatype' ? declaration.constructors : []) {
      entries.add(symbols.entry(name) as Entry);
      for (const field of fields) types.add(field);
    }
  }
  return { types: [...declared], entries: [...entries] };
}
