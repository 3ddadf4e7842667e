/** S-expressions: SMT-LIB's whole concrete syntax. */
import type { Place, Position } from '../../report.ts';
import { LONG_NUMERAL, MOST_DIGITS } from '../limits.ts';

export type Expression = Atom | List;

export interface Atom {
  readonly kind: 'symbol' | 'keyword' | 'numeral' | 'decimal' | 'bits' | 'string';
  /** A symbol's text is without its bars. */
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
const TOKEN = /\s+|;[^\n]*|[()]|\|[^|]*\||"[^"]*"(?:"[^"]*")*|[^\s()|";]+|[|"]/g;
const WORDS: readonly (readonly [RegExp, Atom['kind']])[] = [
  [SIMPLE_SYMBOL, 'symbol'],
  [/^\d+$/, 'numeral'],
  [/^\d+\.\d+$/, 'decimal'],
  [/^#(x[\da-fA-F]+|b[01]+)$/, 'bits'],
  [/^:./, 'keyword'],
  [/^"[^]/, 'string'],
];

/** Throws `IllFormed`. */
export function parse(file: string, source: string): readonly Expression[] {
  const open: { readonly place: Place; readonly outer: Expression[] }[] = [];
  let items: Expression[] = [];
  let position: Position = { line: 1, column: 1 };
  for (const [text] of source.matchAll(TOKEN)) {
    const place = { file, ...position, end: after(position, text) };
    position = place.end;
    if (text === '(') {
      open.push({ place, outer: items });
      items = [];
    } else if (text === ')') {
      const start = open.pop();
      if (!start) throw new IllFormed('this parenthesis closes nothing', { place });
      start.outer.push({ kind: 'list', items, place: { ...start.place, end: position } });
      items = start.outer;
    } else if (!/^[\s;]/.test(text)) items.push(atom(text, place));
  }
  if (open.length > 0) throw new IllFormed('this parenthesis is never closed', open[0]);
  return items;
}

function after({ line, column }: Position, text: string): Position {
  if (!text.includes('\n')) return { line, column: column + text.length };
  return { line: line + text.split('\n').length - 1, column: text.length - text.lastIndexOf('\n') };
}

function atom(text: string, place: Place): Atom {
  if (text === '|') throw new IllFormed('this quoted symbol is never closed', { place });
  if (text === '"') throw new IllFormed('this string is never closed', { place });
  if (text.startsWith('|')) return { kind: 'symbol', text: text.slice(1, -1), place };
  if (text.length > MOST_DIGITS && /^-?\d+$/.test(text)) throw new IllFormed(LONG_NUMERAL, { place });
  const kind = WORDS.find(([pattern]) => pattern.test(text))?.[1];
  if (!kind) throw new IllFormed(`${text} is not a symbol; write |${text}| if it is meant as one`, { place });
  return { kind, text, place };
}

export function quoted(symbol: string): string {
  return SIMPLE_SYMBOL.test(symbol) ? symbol : `|${symbol}|`;
}

/** On one line, without comments. */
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

export function unannotated(expression: Expression): Expression {
  const inner = form('!', expression)?.[0];
  return inner ? unannotated(inner) : expression;
}

export function symbolsIn(expression: Expression): readonly string[] {
  if (expression.kind === 'list') return expression.items.flatMap(symbolsIn);
  return expression.kind === 'symbol' ? [expression.text] : [];
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
