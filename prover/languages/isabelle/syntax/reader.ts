/** Reads the parts of one command from left to right. */
import type { Command } from './commands.ts';
import { type Mixfix, mixfixOf } from './mixfix.ts';
import { between, SourceError, type Span } from './source.ts';
import type { Token } from './tokens.ts';

/** Words that end a list of names or of formulas. */
const RESERVED = [
  'where',
  'and',
  'for',
  'if',
  'is',
  'fixes',
  'assumes',
  'shows',
  'obtains',
  'defines',
  'monos',
  'begin',
];

/** What a name such as `**` or `\<dagger>` is made of. */
const SIGN = /^(?:[-*+!#$&@^~?<>/]|\\<\w+>|\P{ASCII})$/u;

export class Reader {
  readonly command: Command;
  #at = 0;

  constructor(command: Command) {
    this.command = command;
  }

  get span(): Span {
    return between(this.command.keyword, this.command.tokens.at(-1) ?? this.command.keyword);
  }

  get atEnd(): boolean {
    return this.#at >= this.command.tokens.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.command.tokens[this.#at + ahead];
  }

  /** Whether a word or a symbol comes next. A quoted one is a name, and not the word. */
  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token?.text === text && token.kind !== 'quoted';
  }

  accept(text: string): boolean {
    return this.sees(text) && ++this.#at > 0;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`“${text}”`);
  }

  fail(expected: string): never {
    const found = this.peek();
    const span = found ?? this.command.tokens.at(-1) ?? this.command.keyword;
    throw new SourceError(`expected ${expected}${found ? '' : ' after this'}`, span);
  }

  /** Whether a name, a type or a term comes next. */
  seesItem(ahead = 0): boolean {
    const token = this.peek(ahead);
    return (
      token !== undefined &&
      token.kind !== 'symbol' &&
      !(token.kind === 'name' && RESERVED.includes(token.text))
    );
  }

  item(what: string): Token {
    return this.seesItem() ? this.command.tokens[this.#at++] : this.fail(what);
  }

  items(what: string): readonly Token[] {
    const found = [this.item(what)];
    while (this.seesItem()) found.push(this.item(what));
    return found;
  }

  separated<T>(separator: string, read: () => T): readonly T[] {
    const found = [read()];
    while (this.accept(separator)) found.push(read());
    return found;
  }

  /** What stands between a bracket that comes next and its partner. */
  bracketed(open: '(' | '['): readonly Token[] | undefined {
    const start = this.#at;
    if (!this.accept(open)) return undefined;
    const close = open === '(' ? ')' : ']';
    for (let depth = 1; depth > 0; this.#at++) {
      if (this.atEnd) this.fail(`“${close}”`);
      depth += Number(this.sees(open)) - Number(this.sees(close));
    }
    return this.command.tokens.slice(start + 1, this.#at - 1);
  }

  /** `name [attributes]:` before a formula, of which each part may be missing. */
  label(): Token | undefined {
    const start = this.#at;
    // A name may be made of signs, each of which is a token here.
    while (this.peek()?.kind === 'symbol' && SIGN.test((this.peek() as Token).text)) this.#at++;
    if (this.#at === start && this.seesItem() && (this.sees(':', 1) || this.sees('[', 1))) this.#at++;
    const name = this.#at > start ? this.command.tokens[start] : undefined;
    if (this.bracketed('[') ?? name) this.expect(':');
    return name;
  }

  seesMixfix(): boolean {
    const words = ['infix', 'infixl', 'infixr', 'binder', 'structure'];
    return this.sees('(') && (this.peek(1)?.kind === 'quoted' || words.some((word) => this.sees(word, 1)));
  }

  mixfix(): Mixfix | undefined {
    const span = this.peek();
    return span && this.seesMixfix() ? mixfixOf(this.bracketed('(') as readonly Token[], span) : undefined;
  }

  finish(): void {
    if (!this.atEnd) this.fail('the end of the command');
  }
}
