/**
 * Prints any term of a theory, and leaves nothing of it to be guessed: each variable has its type, and each constant
 * those type arguments that its arguments do not fix. The user's operators have no priorities.
 */
import { caseAnalysis, type Entry, type Symbols } from '../../trusted/kernel/index.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  type Term,
  type Variable,
  variable,
} from '../../trusted/logic/terms.ts';
import {
  BOOL,
  INTEGER,
  isArrow,
  type NamedType,
  type Type,
  type TypeVariable,
  uncurry,
} from '../../trusted/logic/types.ts';
import { isOperator, type Words } from './words.ts';

/** The words for what a theory has declared, by the kernel's names. */
export interface Lexicon {
  readonly symbols: Symbols;
  readonly types: ReadonlyMap<string, string>;
  readonly constants: ReadonlyMap<string, string>;
}

/** A text, and how tightly it holds together. */
type Phrase = readonly [text: string, priority: number];

const [BINDER, NEGATION, COMPARISON, OPERATOR, APPLICATION] = [0, 4, 5, 6, 9];
export const ATOM = 10;

/** Each with its priority, and the least of its left and right operands. */
type Infixes = ReadonlyMap<string, readonly [sign: string, priority: number, left: number, right: number]>;
const CONNECTIVES: Infixes = new Map([
  ['implies', ['⟶', 1, 2, 1]],
  ['or', ['∨', 2, 3, 2]],
  ['and', ['∧', 3, 4, 3]],
  ['=', ['=', COMPARISON, OPERATOR, OPERATOR]],
]);
const ARITHMETIC: Infixes = new Map([
  ['less', ['<', COMPARISON, OPERATOR, OPERATOR]],
  ['atMost', ['≤', COMPARISON, OPERATOR, OPERATOR]],
  ['add', ['+', 7, 7, 8]],
  ['subtract', ['-', 7, 7, 8]],
  ['multiply', ['*', 8, 8, APPLICATION]],
  ['divide', ['div', 8, 8, APPLICATION]],
  ['modulo', ['mod', 8, 8, APPLICATION]],
]);
const QUANTIFIERS = new Map([
  ['forall', '∀'],
  ['exists', '∃'],
]);

function within([text, priority]: Phrase, least: number): string {
  return priority < least ? `(${text})` : text;
}

/** A constant as it stands before its arguments. */
export function prefix(word: string): string {
  return isOperator(word) ? `(${word})` : word;
}

/** Prints one formula or declaration, in which no two variables have the same word. */
export class Notation {
  readonly #lexicon: Lexicon;
  readonly #words: Words;
  readonly #typeVariables: readonly TypeVariable[];

  constructor(lexicon: Lexicon, words: Words, typeVariables: readonly TypeVariable[]) {
    this.#lexicon = lexicon;
    this.#words = words.copy();
    this.#typeVariables = typeVariables;
  }

  type(type: Type, least = BINDER): string {
    if (type.kind === 'variable') {
      const index = this.#typeVariables.indexOf(type);
      return `'${String.fromCharCode(97 + (index % 26))}${index < 26 ? '' : index}`;
    }
    const [from, to] = type.args;
    if (isArrow(type)) return within([`${this.type(from, APPLICATION)} ⇒ ${this.type(to)}`, BINDER], least);
    const name = this.#lexicon.types.get(type.name) ?? type.name;
    const args = type.args.map((arg) => this.type(arg, ATOM));
    return within([[name, ...args].join(' '), from ? APPLICATION : ATOM], least);
  }

  /** Prints a closed term. Each bound variable gets a word of its own as its binder is entered. */
  term(term: Term, least = BINDER): string {
    return within(this.#phrase(term), least);
  }

  #phrase(term: Term): Phrase {
    const { symbols } = this.#lexicon;
    const isOpenCase = symbols.headEntry(term)?.kind === 'case' && !caseAnalysis(symbols, term);
    if (term.kind === 'lambda' || isOpenCase)
      return this.#binder('λ', term, (body) => (body.kind === 'lambda' ? body : undefined));
    if (term.kind === 'literal') {
      if (term.type !== INTEGER) return [`(${term.value} :: ${this.type(term.type)})`, ATOM];
      return [`${term.value}`, term.value < 0n ? OPERATOR : ATOM];
    }
    const [head, args] = [headOf(term) as Constant | Variable, argsOf(term)];
    if (head.kind === 'variable') return this.#applied(head.name, args);
    return this.#special(term, head) ?? this.#call(head, args);
  }

  #special(term: Term, { name, typeArgs }: Constant): Phrase | undefined {
    const { symbols } = this.#lexicon;
    const args = argsOf(term);
    const infix = CONNECTIVES.get(name) ?? (typeArgs[0] && symbols.sort(typeArgs[0]) && ARITHMETIC.get(name));
    if (infix && args.length === 2) {
      const [sign, priority, left, right] = infix;
      return [`${this.term(args[0], left)} ${sign} ${this.term(args[1], right)}`, priority];
    }
    if (name === 'not' && args.length === 1) return [`¬ ${this.term(args[0], APPLICATION)}`, NEGATION];
    const quantifier = QUANTIFIERS.get(name);
    if (quantifier && args.length === 1)
      return this.#binder(quantifier, args[0], (body) =>
        headName(body) === name ? argsOf(body)[0] : undefined,
      );

    const analysis = caseAnalysis(symbols, term);
    if (!analysis) return undefined;
    const subject = this.term(analysis.subject, BINDER + 1);
    const arms = symbols.constructors(analysis.subject.type).map((constructor, i) => {
      let branch = analysis.branches[i];
      const fields = uncurry(constructor.type).from.map(() => {
        const field = this.#variableFor(branch);
        branch = apply(branch, [field]);
        return field;
      });
      const pattern = this.#call(constructor, fields, true)[0];
      return [pattern, this.term(analysis.branch(i, fields), BINDER + 1)];
    });
    if (analysis.subject.type === BOOL)
      return [`if ${subject} then ${arms[1][1]} else ${arms[0][1]}`, BINDER];
    return [`case ${subject} of ${arms.map((arm) => arm.join(' ⇒ ')).join(' | ')}`, BINDER];
  }

  #call({ name, typeArgs }: Constant, args: readonly Term[], isPattern = false): Phrase {
    const { symbols, constants } = this.#lexicon;
    const word = constants.get(name) ?? name;
    const { typeParams, type } = symbols.entry(name) as Entry;
    const fixed = uncurry(type)
      .from.slice(0, args.length)
      .flatMap(({ variables }) => variables);
    if (!isPattern && !typeParams.every((param) => fixed.includes(param)))
      return this.#applied(`${prefix(word)}⟨${typeArgs.map((arg) => this.type(arg)).join(', ')}⟩`, args);
    if (!isOperator(word) || args.length !== 2) return this.#applied(prefix(word), args);
    return [args.map((arg) => this.term(arg, APPLICATION)).join(` ${word} `), OPERATOR];
  }

  #applied(head: string, args: readonly Term[]): Phrase {
    return [
      [head, ...args.map((arg) => this.term(arg, ATOM))].join(' '),
      args.length > 0 ? APPLICATION : ATOM,
    ];
  }

  /** Gathers variables for as long as `deeper` leads to another function. */
  #binder(sign: string, first: Term, deeper: (body: Term) => Term | undefined): Phrase {
    const declared: string[] = [];
    let body = first;
    for (let fn: Term | undefined = first; fn; fn = deeper(body)) {
      const v = this.#variableFor(fn);
      declared.push(`(${v.name} :: ${this.type(v.type)})`);
      body = apply(fn, [v]);
    }
    return [`${sign}${declared.join(' ')}. ${this.term(body)}`, BINDER];
  }

  #variableFor(fn: Term): Variable {
    const word = this.#words.identifier(fn.kind === 'lambda' ? fn.hint : 'x');
    return variable(word, (fn.type as NamedType).args[0]);
  }
}
