/**
 * What `syntax` and `nonterminal` add to the grammar, and the reading of operands that are no terms: lists of arguments
 * or of updates, bound variables, and the theory's own kinds of phrase.
 */
import { unknown } from '../../inference/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import type { Entity } from '../entities.ts';
import type { Scope } from '../scope.ts';
import type { Parser, Stop } from './grammar.ts';
import { type Category, delimitersOf, HIGHEST, type Mixfix, type Piece } from './mixfix.ts';
import { placeOf, Source, type Span } from './source.ts';
import { applied, type Syntax } from './tree.ts';
import { readType } from './types.ts';

/** A kind of phrase that a theory has declared. */
export class Nonterminal {
  readonly label: string;

  constructor(label: string) {
    this.label = label;
  }
}

/** A name that only translation rules give a meaning. */
export class SyntaxConstant {
  readonly label: string;
  readonly entity: Entity;

  constructor(label: string, span: Span) {
    const why = new Unsupported(
      'no rule that is carried out translates this notation',
      span.source.path ? placeOf(span) : undefined,
    );
    const meaning = { kind: 'unsupported', why } as const;
    this.label = label;
    this.entity = {
      name: '',
      label: '',
      span,
      type: unknown(0),
      meaning,
      mixfix: undefined,
      classes: new Set(),
    };
  }
}

/** A way to write a nonterminal. Without a constant, it stands for its one operand. */
export class Production {
  readonly result: Nonterminal;
  readonly mixfix: Mixfix;
  readonly entity: Entity | undefined;

  constructor(result: Nonterminal, mixfix: Mixfix, entity: Entity | undefined) {
    this.result = result;
    this.mixfix = mixfix;
    this.entity = entity;
  }
}

const NOWHERE = { source: new Source('', ''), start: 0, end: 0 };

/** The constants of `Main`'s own syntax that a rule may mention. */
export const [ARGS, UPDATE, UPDBIND, UPDBINDS] = ['_args', '_Update', '_updbind', '_updbinds'].map(
  (label) => new SyntaxConstant(label, NOWHERE),
);

export function directivesOf<T extends object>(
  scope: Scope,
  kind: new (...args: never[]) => T,
): readonly T[] {
  return [...scope.directives].filter((each): each is T => each instanceof kind);
}

/** The delimiters that only productions have, and so the scope's lexicon lacks. */
export function delimitersOfProductions(scope: Scope): readonly string[] {
  return directivesOf(scope, Production).flatMap(({ mixfix }) => delimitersOf(mixfix));
}

interface Phrase {
  readonly term: Syntax;
  readonly priority: number;
}

interface TermParser extends Parser {
  operand(least: number, stop: Stop): Phrase;
}

type Operand = Extract<Piece, { readonly operand: number }>;

export class Categories {
  readonly #parser: TermParser;
  /** The nonterminals that are being read, with the place where each begins. */
  readonly #open: (readonly [Nonterminal, number])[] = [];

  constructor(parser: TermParser) {
    this.#parser = parser;
  }

  read(category: Category, least: number, stop: Stop): Syntax {
    const parser = this.#parser;
    const { words } = parser;
    if (category instanceof Nonterminal) return this.#phrase(category, least, stop).term;
    if (category === 'args') return this.#list(ARGS, () => parser.term(0, stop));
    if (category === 'updbinds') return this.#list(UPDBINDS, () => this.read('updbind', 0, stop));
    if (category === 'updbind') {
      const key = parser.until(':=');
      words.expect(':=');
      return node(UPDBIND.entity, [key, parser.term(0, stop)], key.span);
    }
    const start = words.at;
    if (category !== 'id' && words.sees('(')) return parser.term(HIGHEST);
    if (words.next.kind !== 'name') words.fail('a variable');
    const term: Syntax = { kind: 'name', name: words.next.text, span: words.take() };
    if (category === 'id' || least > 0 || !words.accept('::', '∷')) return term;
    return { kind: 'typed', term, type: readType(words), span: words.since(start) };
  }

  #list({ entity }: SyntaxConstant, read: () => Syntax): Syntax {
    return this.#parser.words
      .separated(',', read)
      .reduceRight((rest, item) => node(entity, [item, rest], item.span));
  }

  #phrase(result: Nonterminal, least: number, stop: Stop): Phrase {
    const { words, scope } = this.#parser;
    const start = words.at;
    if (this.#open.some(([each, at]) => each === result && at === start)) words.fail(undefined);
    const all = directivesOf(scope, Production);
    const own = all.filter((each) => each.result === result && each.mixfix.priority >= least);
    const continues = ({ mixfix: { pieces } }: Production): boolean =>
      (pieces[0] as Operand).category === result;
    // What follows a phrase within a longer one ends a term inside it, even if it is an operator too.
    const separators = all.flatMap(({ mixfix: { pieces } }) =>
      (pieces[0] as Operand).category && 'delimiter' in (pieces[1] ?? {})
        ? delimitersOf({ pieces: [pieces[1]] })
        : [],
    );
    const ends: Stop = () => stop() || words.sees(...separators);
    this.#open.push([result, start]);
    try {
      let phrase = words.longest(own.map((each) => (): Phrase => this.#production(each, [], least, ends)));
      for (let longer = phrase; longer;) {
        const left = (phrase = longer);
        const fitting = own.filter(
          (each) => continues(each) && (each.mixfix.pieces[0] as Operand).operand <= left.priority,
        );
        longer = words.longest(
          fitting.map((each) => (): Phrase => this.#production(each, [left.term], least, ends)),
        );
      }
      return phrase ?? words.fail(undefined);
    } finally {
      this.#open.pop();
    }
  }

  #production({ mixfix, entity }: Production, given: readonly Syntax[], least: number, stop: Stop): Phrase {
    const parser = this.#parser;
    const { words } = parser;
    const start = words.at;
    const [first] = mixfix.pieces as readonly Operand[];
    // A production that only passes a phrase on passes its priority on too.
    if (!entity && mixfix.pieces.length === 1) {
      if (first.category instanceof Nonterminal) return this.#phrase(first.category, least, stop);
      return first.category
        ? { term: this.read(first.category, least, stop), priority: HIGHEST }
        : parser.operand(least, stop);
    }
    const args = [...given];
    const pieces = mixfix.pieces.slice(given.length);
    for (const [i, piece] of pieces.entries()) {
      const next = pieces.slice(i + 1, i + 2);
      const ends: Stop =
        next.length > 0 ? (): boolean => words.sees(...delimitersOf({ pieces: next })) : stop;
      if ('delimiter' in piece) words.expect(piece.delimiter);
      else args.push(this.#operand(piece, ends));
    }
    return { term: entity ? node(entity, args, words.since(start)) : args[0], priority: mixfix.priority };
  }

  #operand({ category, operand }: Operand, stop: Stop): Syntax {
    return category ? this.read(category, operand, stop) : this.#parser.term(operand, stop);
  }
}

function node(entity: Entity, args: readonly Syntax[], span: Span): Syntax {
  return applied({ kind: 'constant', entity, span }, args, span);
}
