/**
 * Prints formulas and definitions in the user's language from a kernel's theory alone, for when the source is gone and
 * no stored text can be believed.
 */
import { declarationsUnder, lawsOf } from '../../export/glossary/glossary.ts';
import type { Program } from '../../program.ts';
import { generalities } from '../../search/generalities.ts';
import type { Notation } from '../../surface/surface.ts';
import type { Language } from '../../languages/sources.ts';
import type { Derivation, Entry, Theory } from '../../trusted/kernel/index.ts';
import { constantOf, type TypeDeclaration } from '../../trusted/logic/declarations.ts';
import { apply, type Term } from '../../trusted/logic/terms.ts';
import { namedType } from '../../trusted/logic/types.ts';
import { HASKELL } from './haskell.ts';
import { ISABELLE } from './isabelle.ts';
import { Lexicon } from './lexicon.ts';
import { Printer } from './printer.ts';
import { SMTLIB } from './smtlib.ts';
import type { Spelling } from './spelling.ts';
import type { Syntax } from './syntax.ts';

const SYNTAXES: Readonly<Record<Language, Syntax>> = { haskell: HASKELL, isabelle: ISABELLE, smtlib: SMTLIB };

/** Prints a library entry without its source file. A constant has the same word in all that one instance prints. */
export class Standalone implements Pick<Program, 'notation' | 'origin'> {
  readonly #theory: Theory;
  readonly #lexicon: Lexicon;

  constructor(theory: Theory, language: Language, spelling?: Spelling) {
    this.#theory = theory;
    this.#lexicon = new Lexicon(theory.symbols, SYNTAXES[language], spelling);
  }

  readonly notation: Notation = {
    term: (term, focus) => {
      // Quantifiers are left implicit only in a closed formula, or their variables would look like the free ones.
      const formula = term.variables.length === 0 && term !== focus ? generalities(term).formula : term;
      const { text, marks } = new Printer(this.#lexicon, [formula], focus).statement(formula);
      return { text, marks };
    },
    type: (type) => new Printer(this.#lexicon, []).type(type).text,
  };

  readonly origin: Program['origin'] = (name) => ({ label: this.#wordFor(name), place: undefined });

  #wordFor(name: string): string {
    const isType = !this.#theory.symbols.entry(name) && this.#theory.symbols.type(name);
    return isType ? this.#lexicon.type(name) : this.#lexicon.constant(name);
  }

  /** A theorem, and each of its variables with its type. */
  theorem(statement: Term, proof: Derivation): { statement: string; variables: string[] } {
    const { variables, formula } = generalities(statement, proof);
    const printer = new Printer(this.#lexicon, [formula, ...variables]);
    return {
      statement: printer.statement(formula).text,
      variables: variables.map(
        (each) => this.#lexicon.syntax.annotated(printer.term(each), printer.type(each.type)).text,
      ),
    };
  }

  /** Of all that the formulas reach: the functions, and then the types. */
  definitions(formulas: readonly Term[]): string[] {
    const { types, entries } = declarationsUnder(this.#theory.symbols, formulas);
    return [
      ...entries.filter(({ kind }) => kind !== 'constructor').map((entry) => this.#constant(entry)),
      ...types.map((type) => this.#type(type)),
    ];
  }

  #constant(entry: Entry): string {
    const { syntax } = this.#lexicon;
    const head = constantOf(entry);
    const printer = new Printer(this.#lexicon, [head]);
    const signature = syntax.annotated(printer.term(head), printer.type(head.type)).text;
    if (entry.kind !== 'function') {
      const remark =
        entry.kind === 'unspecified'
          ? entry.crashes
            ? 'a crash'
            : 'unspecified'
          : 'the least predicate with these rules';
      const rules = lawsOf(entry).map((rule) => this.notation.term(rule).text);
      return [`${signature}  ${syntax.comment(remark)}`, ...rules].join('\n');
    }
    const equations = entry.clauses.map(({ patterns, body }) => {
      const call = apply(head, patterns);
      const own = new Printer(this.#lexicon, [call, body]);
      return syntax.equation(own.term(call), own.term(body));
    });
    const remark = this.#theory.terminates(entry.name) ? '' : `  ${syntax.comment('where it terminates')}`;
    return [signature + remark, ...equations].join('\n');
  }

  #type(declaration: TypeDeclaration): string {
    const { syntax } = this.#lexicon;
    const printer = new Printer(this.#lexicon, []);
    if (declaration.kind === 'integers') {
      const { min, max } = declaration.range ?? {};
      const range = `${min === undefined ? '' : ` from ${min}`}${max === undefined ? '' : ` to ${max}`}`;
      return `${printer.type(namedType(declaration.name)).text}  ${syntax.comment(`the integers${range}`)}`;
    }
    const { name, typeParams, constructors } = declaration;
    const type = printer.type(namedType(name, typeParams));
    const cases = constructors.map(({ name, fields }) => {
      const types = fields.map((field) => printer.type(field));
      return syntax.call(this.#lexicon.constant(name), types);
    });
    return syntax.datatype(type, cases);
  }
}
