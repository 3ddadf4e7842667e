/** Prints one formula of a theory, in which no two variables have the same word. */
import { separated } from '../../surface/formulas.ts';
import { caseAnalysis } from '../../trusted/kernel/index.ts';
import { FALSE, operands } from '../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  type Constant,
  headOf,
  type Literal,
  subterms,
  type Term,
  type Variable,
  variable,
} from '../../trusted/logic/terms.ts';
import { BOOL, type NamedType, type Type, type TypeVariable, uncurry } from '../../trusted/logic/types.ts';
import { type Lexicon, Scope } from './lexicon.ts';
import { ATOM, type Phrase, phrase, type Typed } from './syntax.ts';

const CHARACTERS = ['Prelude.Char', 'Main.char'];
/** A number of a sort with fewer values has its type beside it, as it soon wraps around. */
const WIDE = 2n ** 64n;

export class Printer {
  readonly #lexicon: Lexicon;
  readonly #focus: Term | undefined;
  readonly #words = new Map<Variable, string>();
  readonly #typeVariables: TypeVariable[] = [];
  #scope: Scope;

  /** It can print `terms` and their parts. The occurrences of `focus` are marked. */
  constructor(lexicon: Lexicon, terms: readonly Term[], focus?: Term) {
    this.#lexicon = lexicon;
    this.#focus = focus;
    this.#scope = new Scope(lexicon.scope);
    for (const part of terms.flatMap((term) => [...subterms(term)]))
      if (part.kind === 'constant' && lexicon.symbols.entry(part.name)?.kind !== 'case')
        lexicon.constant(part.name);
    for (const free of new Set(terms.flatMap(({ variables }) => variables)))
      this.#words.set(free, this.#scope.claim(lexicon.variable(free.name)));
  }

  /** With the language's arrow between the premises of a lemma. */
  statement(formula: Term): Phrase {
    const { syntax } = this.#lexicon;
    const [premise, rest] = (formula !== this.#focus && operands('implies', formula)) || [];
    return premise
      ? syntax.call(syntax.entails, [this.term(premise), this.statement(rest)])
      : this.term(formula);
  }

  term(term: Term): Phrase {
    const shown = this.#unmarked(term);
    return term === this.#focus ? Object.assign(shown, { marks: [[0, shown.text.length]] }) : shown;
  }

  type(type: Type): Phrase {
    const { syntax } = this.#lexicon;
    if (type.kind === 'named')
      return syntax.type(
        this.#lexicon.type(type.name),
        type.args.map((arg) => this.type(arg)),
      );
    if (!this.#typeVariables.includes(type)) this.#typeVariables.push(type);
    const index = this.#typeVariables.indexOf(type);
    return phrase(
      ATOM,
      syntax.typeVariable(`${String.fromCharCode(97 + (index % 26))}${index < 26 ? '' : index}`),
    );
  }

  #unmarked(term: Term): Phrase {
    const { symbols, syntax, sets } = this.#lexicon;
    if (term.kind === 'literal') return this.#literal(term);
    if (term.kind === 'lambda' || (symbols.headEntry(term)?.kind === 'case' && !caseAnalysis(symbols, term)))
      return this.#binder('lambda', term, (body) => (body.kind === 'lambda' ? body : undefined));
    const [head, args] = [headOf(term) as Constant | Variable, argsOf(term)];
    if (syntax.member && sets.has(head.name) && term.type === BOOL && args.length > 0)
      return syntax.call(syntax.member, this.#all([args[args.length - 1], apply(head, args.slice(0, -1))]));
    if (head.kind === 'variable')
      return syntax.apply(phrase(ATOM, this.#words.get(head) as string), this.#all(args));
    return (
      this.#logical(head, args) ??
      this.#match(term) ??
      this.#bracketed(term) ??
      syntax.call(this.#lexicon.constant(head.name), this.#all(args))
    );
  }

  #all(terms: readonly Term[]): Phrase[] {
    return terms.map((term) => this.term(term));
  }

  #literal({ type, value }: Literal): Phrase {
    const { symbols, syntax } = this.#lexicon;
    const character = CHARACTERS.includes(type.name) && syntax.characters([Number(value)], false);
    const { min = 0n, max = WIDE } = symbols.sort(type)?.range ?? {};
    const number = syntax.number(value);
    return character || (max - min + 1n < WIDE ? syntax.annotated(number, this.type(type)) : number);
  }

  #logical({ name, typeArgs }: Constant, args: readonly Term[]): Phrase | undefined {
    const { syntax } = this.#lexicon;
    const [first, second] = args;
    if (name === 'convert')
      return syntax.call(syntax.conversion(this.type(typeArgs[1]).text), this.#all(args));
    if ((name === 'forall' || name === 'exists') && first)
      return this.#binder(name, first, (body) => operands(name, body)?.[0]);
    if ((name === 'not' && first) || (name === '=' && second === FALSE)) {
      const sides = first === this.#focus ? undefined : operands('=', first);
      return syntax.call(sides ? syntax.unequal : this.#lexicon.constant('not'), this.#all(sides ?? [first]));
    }
    if (args.length !== 2) return undefined;
    if (name === 'let') {
      const value = this.term(first);
      return this.#opened(second, 1, ([{ word }], body) => syntax.binding(word, value, this.term(body)));
    }
    const converse = first.kind === 'literal' && second.kind !== 'literal' && syntax.converses.get(name);
    return converse ? syntax.call(converse, this.#all([second, first])) : undefined;
  }

  #match(term: Term): Phrase | undefined {
    const { symbols, syntax } = this.#lexicon;
    const analysis = caseAnalysis(symbols, term);
    if (!analysis) return undefined;
    const { subject, branches } = analysis;
    const arms = symbols.constructors(subject.type).map((constructor, i) =>
      this.#opened(branches[i], uncurry(constructor.type).from.length, (_, __, fields) => {
        return [this.#unmarked(apply(constructor, fields)), this.term(analysis.branch(i, fields))] as const;
      }),
    );
    return subject.type === BOOL
      ? syntax.conditional(this.term(subject), arms[1][1], arms[0][1])
      : syntax.match(this.term(subject), arms);
  }

  /** A whole tuple, or a list that is written out to its end. */
  #bracketed(term: Term): Phrase | undefined {
    const { symbols, syntax } = this.#lexicon;
    const isBuilt = (part: Term): boolean => symbols.headEntry(part)?.kind === 'constructor';
    const shape = isBuilt(term) && this.#lexicon.type(term.type.name);
    if (shape === '(,)') return phrase(ATOM, '(', separated(this.#all(argsOf(term)), ', '), ')');
    if (shape !== '[]') return undefined;
    const items: Term[] = [];
    for (let rest = term; argsOf(rest).length > 0;) {
      items.push(argsOf(rest)[0]);
      rest = argsOf(rest)[1];
      if (!isBuilt(rest) || rest === this.#focus) return undefined;
    }
    const isText = items.length > 0 && CHARACTERS.includes(items[0].type.name);
    const codes = items.flatMap((item) => (item.kind === 'literal' ? [Number(item.value)] : []));
    const text = isText && codes.length === items.length && syntax.characters(codes, true);
    return text || phrase(ATOM, '[', separated(this.#all(items), ', '), ']');
  }

  /** Gathers variables for as long as `deeper` leads to another function. */
  #binder(
    kind: 'lambda' | 'forall' | 'exists',
    fn: Term,
    deeper: (body: Term) => Term | undefined,
    outer: readonly Typed[] = [],
  ): Phrase {
    return this.#opened(fn, 1, (own, body) => {
      const inner = body === this.#focus ? undefined : deeper(body);
      const all = [...outer, ...own];
      return inner
        ? this.#binder(kind, inner, deeper, all)
        : this.#lexicon.syntax.binder(kind, all, this.term(body));
    });
  }

  /** Applies a function to new variables, which have their words while `show` runs. */
  #opened<T>(fn: Term, count: number, show: (typed: Typed[], body: Term, variables: Variable[]) => T): T {
    const outer = this.#scope;
    this.#scope = new Scope(outer);
    const [typed, variables]: [Typed[], Variable[]] = [[], []];
    for (let i = 0; i < count; i++) {
      const word = this.#scope.claim(this.#lexicon.hint(fn.kind === 'lambda' ? fn.hint : 'x'));
      let fresh = variable(word, (fn.type as NamedType).args[0]);
      while (this.#words.has(fresh)) fresh = variable(`${fresh.name}'`, fresh.type);
      this.#words.set(fresh, word);
      typed.push({ word, type: this.type(fresh.type) });
      variables.push(fresh);
      fn = apply(fn, [fresh]);
    }
    const shown = show(typed, fn, variables);
    for (const each of variables) this.#words.delete(each);
    this.#scope = outer;
    return shown;
  }
}
