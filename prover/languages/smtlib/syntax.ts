/** S-expressions: SMT-LIB's whole concrete syntax. */
import type { Place, Position } from '../../report.ts';
import { UNREADABLE } from '../sources.ts';
import { LONG_NUMERAL, MOST_DIGITS } from '../limits.ts';

export type Expression = Atom | List;

export interface Atom {
  readonly kind: 'symbol' | 'keyword' | 'numeral' | 'decimal' | 'bits' | 'string' | 'malformed';
  /** A symbol's text is without its bars, unless it spells a reserved word. */
  readonly text: string;
  readonly place: Place;
}

export interface List {
  readonly kind: 'list';
  readonly items: readonly Expression[];
  readonly place: Place;
}

export class IllFormed extends Error {
  readonly place: Place;

  constructor(message: string, { place }: { readonly place: Place }) {
    super(message);
    this.place = place;
  }
}

const SIMPLE_SYMBOL = /^(?!\d|.*[\u00ad\u200b-\u200f\u202a-\u202e\u2060])[\w~!@$%^&*+=<>.?/\u00a1-\uffff-]+$/;
const TOKEN = /\s+|;[^\n\r]*|[()]|\|[^|]*\||"[^"]*"(?:"[^"]*")*|[^\s()|";]+|[|"]/g;
const WORDS: readonly (readonly [RegExp, Atom['kind']])[] = [
  [SIMPLE_SYMBOL, 'symbol'],
  [/^\d+$/, 'numeral'],
  [/^\d+\.\d+$/, 'decimal'],
  [/^#(x[\da-fA-F]+|b[01]+)$/, 'bits'],
  [/^:./, 'keyword'],
  [/^"[^]/, 'string'],
];

/** Between bars these are ordinary symbols, which differ from the words themselves. */
const RESERVED_WORD = /^(_|!|as|exists|forall|lambda|let|match|par)$/;

export interface Parsed {
  /** Those before the `breach`, if there is one. */
  readonly expressions: readonly Expression[];
  /**
   * The first parenthesis, bar or quote without its partner. After it, it is not known where commands end, and `rest`
   * is a guess.
   */
  readonly breach?: { readonly error: IllFormed; readonly rest: readonly Expression[] };
}

/** Parses a whole script, or throws `IllFormed`. */
export function parse(file: string, source: string): readonly Expression[] {
  const { expressions, breach } = parseLeniently(file, source);
  if (breach) throw breach.error;
  return expressions;
}

export function parseLeniently(file: string, source: string): Parsed {
  const open: { readonly place: Place; readonly outer: Expression[] }[] = [];
  const top: Expression[] = [];
  let items = top;
  let position: Position = { line: 1, column: 1 };
  let breach: { readonly error: IllFormed; readonly after: number } | undefined;
  const breaks = (message: string, at: { readonly place: Place }): void =>
    void (breach ??= { error: new IllFormed(message, at), after: top.length });
  for (const [text] of source.matchAll(TOKEN)) {
    const place = { file, ...position, end: after(position, text) };
    position = place.end;
    if (text === '(') {
      open.push({ place, outer: items });
      items = [];
    } else if (text === ')') {
      const start = open.pop();
      if (!start) breaks('this parenthesis closes nothing', { place });
      start?.outer.push({ kind: 'list', items, place: { ...start.place, end: position } });
      items = start?.outer ?? top;
    } else if (text === '|') breaks('this quoted symbol is never closed', { place });
    else if (text === '"') breaks('this string is never closed', { place });
    else if (!/^[\s;]/.test(text)) items.push(atom(text, place));
  }
  if (open.length > 0) breaks('this parenthesis is never closed', open[0]);
  if (!breach) return { expressions: top };
  const inside = open.length > 0 ? [...open.slice(1).flatMap(({ outer }) => outer), ...items] : [];
  const rest = [...top.slice(breach.after), ...inside];
  return { expressions: top.slice(0, breach.after), breach: { error: breach.error, rest } };
}

function after({ line, column }: Position, text: string): Position {
  if (!text.includes('\n')) return { line, column: column + text.length };
  return { line: line + text.split('\n').length - 1, column: text.length - text.lastIndexOf('\n') };
}

function atom(text: string, place: Place): Atom {
  if (text.includes(UNREADABLE) && !/^[":]/.test(text)) return { kind: 'malformed', text, place };
  if (text.startsWith('|'))
    return { kind: 'symbol', text: RESERVED_WORD.test(text.slice(1, -1)) ? text : text.slice(1, -1), place };
  const kind = isTooLong(text) ? undefined : WORDS.find(([pattern]) => pattern.test(text))?.[1];
  return { kind: kind ?? 'malformed', text, place };
}

function isTooLong(text: string): boolean {
  return text.length > MOST_DIGITS && /^-?\d+$/.test(text);
}

/**
 * The error for a word that is no valid token. It is thrown only when a command reads the word, so that the other
 * commands are unaffected.
 */
export function malformed(word: Atom): IllFormed {
  const { text } = word;
  if (text.includes(UNREADABLE)) return new IllFormed('this symbol cannot be read', word);
  return new IllFormed(
    isTooLong(text) ? LONG_NUMERAL : `${text} is not a symbol; write |${text}| if it is meant as one`,
    word,
  );
}

export function quoted(symbol: string): string {
  const bare = symbol.replaceAll('|', '');
  if (RESERVED_WORD.test(bare)) return symbol;
  return SIMPLE_SYMBOL.test(bare) ? bare : `|${bare}|`;
}

/** An expression as text on one line, without comments. */
export function written(expression: Expression): string {
  if (expression.kind !== 'list')
    return expression.kind === 'symbol' ? quoted(expression.text) : expression.text;
  // A `join` would copy the text at every level.
  let text = '(';
  for (let i = 0; i < expression.items.length; i++) text += (i > 0 ? ' ' : '') + written(expression.items[i]);
  return `${text})`;
}

export function isSymbol(expression: Expression | undefined, text: string): boolean {
  return expression?.kind === 'symbol' && expression.text === text;
}

/** What follows `head`, if the expression is a list that starts with it. */
export function form(head: string, expression: Expression | undefined): readonly Expression[] | undefined {
  const matches = expression?.kind === 'list' && isSymbol(expression.items[0], head);
  return matches ? expression.items.slice(1) : undefined;
}

export function symbolOf(expression: Expression, expected = 'a name'): string {
  if (expression.kind === 'malformed') throw malformed(expression);
  if (expression.kind !== 'symbol') throw new IllFormed(`expected ${expected}`, expression);
  return expression.text;
}

/** The items of a list, which has between `least` and `most` of them. */
export function itemsOf(
  expression: Expression,
  expected: string,
  least = 0,
  most = Infinity,
): readonly Expression[] {
  if (expression.kind !== 'list' || expression.items.length < least || expression.items.length > most)
    throw new IllFormed(`expected ${expected}`, expression);
  return expression.items;
}

export function distinctNames(expressions: readonly Expression[]): readonly string[] {
  const names = new Set<string>();
  for (const expression of expressions) {
    const name = symbolOf(expression);
    if (names.has(name)) throw new IllFormed(`${quoted(name)} is bound twice`, expression);
    names.add(name);
  }
  return [...names];
}

/** Takes `(par (a b) body)` apart. Anything else is a body without parameters. */
export function parametric(expression: Expression): { names: readonly string[]; body: Expression } {
  if (!form('par', expression)) return { names: [], body: expression };
  const [, names, body] = itemsOf(expression, '(par (NAME ...) BODY)', 3, 3);
  return { names: distinctNames(itemsOf(names, 'a list of sort parameters')), body };
}

export function symbolsIn(expression: Expression): readonly string[] {
  const symbols: string[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === 'symbol') symbols.push(next.text);
    if (next.kind === 'list') for (const item of next.items.toReversed()) pending.push(item);
  }
  return symbols;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
