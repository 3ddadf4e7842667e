/**
 * The token stream under the layout rule. The parser drives it: inside an implicit block, a token that starts a
 * line at or left of the block's column reads as `end`, and a block closes at whatever its items cannot use, which
 * is the report's parse-error rule.
 */
import type { Place } from '../../../report.ts';
import type { Dialect } from '../dialect/dialect.ts';
import { SourceError, span } from '../errors.ts';
import type { Token } from './lexer.ts';
import type { Name } from './tree.ts';

const NEVER_FIRST = new Set([
  ')',
  '#)',
  ']',
  '}',
  ',',
  '`',
  '|',
  '=',
  '->',
  '::',
  'then',
  'else',
  'of',
  'in',
  'where',
]);

/** Whether the token can never start an item, and so must continue what comes before it. */
export function continues({ kind, text }: Token): boolean {
  return kind === 'reserved' ? NEVER_FIRST.has(text) : kind === 'operator' && text !== '-';
}

/** Whether a block of items may come after the token, under some extension. */
export function opensBlock({ text }: Token): boolean {
  return /^(where|let|m?do|rec|of|cases?)$/.test(text);
}

/** The outcome of parsing one top-level item, with its tokens. */
export interface Item<T> {
  readonly tokens: readonly Token[];
  readonly result: T | SourceError;
  /** It starts left of the items before it. */
  readonly isOutdented: boolean;
}

export class Tokens {
  readonly dialect: Dialect;
  /** Some kind annotation that was skipped may have a kind variable. */
  mayBindKinds = false;
  readonly #tokens: readonly Token[];
  #position = 0;
  /** The column of the innermost block; 0 between explicit braces. */
  #margin = 0;
  /** The position of the token that may stand at the margin, as it starts an item. */
  #itemStart = -1;
  /** The last token that was read as `end`. Each level of the grammar asks for it in turn. */
  #offside: Token | undefined;

  constructor(tokens: readonly Token[], dialect: Dialect) {
    this.#tokens = tokens;
    this.dialect = dialect;
  }

  peek(ahead: number = 0): Token {
    const position = Math.min(this.#position + ahead, this.#tokens.length - 1);
    const token = this.#tokens[position];
    if (!token.startsLine || token.indent > this.#margin || position === this.#itemStart) return token;
    if (this.#offside?.place !== token.place) this.#offside = { ...token, kind: 'end' };
    return this.#offside;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.#position++;
    return token;
  }

  /** Whether the keyword or punctuation comes next. */
  at(text: string, ahead: number = 0): boolean {
    return this.is('reserved', text, ahead);
  }

  is(kind: Token['kind'], text: string, ahead: number = 0): boolean {
    const token = this.peek(ahead);
    return token.kind === kind && token.text === text && !token.qualifier;
  }

  accept(text: string, kind: Token['kind'] = 'reserved'): boolean {
    const found = this.is(kind, text);
    if (found) this.#position++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`\`${text}\``);
  }

  /** Expects `then` or `else`, which may begin an item of the enclosing block. */
  expectContinuation(text: string): void {
    if (this.at(';') && this.at(text, 1)) this.#position++;
    const next = this.peek();
    if (next.text === text && next.indent === this.#margin) this.#itemStart = this.#position;
    this.expect(text);
  }

  name(kind: Token['kind'], wanted: string): Name {
    if (this.peek().kind !== kind) this.fail(wanted);
    const { text, qualifier, place } = this.next();
    return { text, qualifier, place };
  }

  fail(wanted: string): never {
    const token = this.peek();
    if (token.kind === 'invalid') throw new SourceError(token.text, token.place);
    if (token.kind !== 'end')
      throw new SourceError(`Expected ${wanted}, but found \`${token.text}\``, token.place);
    const reason = token.text ? 'the next line is not indented enough to go on' : 'the file ends';
    const { file, end } = this.#tokens[Math.max(0, this.#position - 1)].place;
    throw new SourceError(`Expected ${wanted}, but ${reason}`, { file, ...end, end });
  }

  /** From `start` to the last token taken. */
  since(start: Place): Place {
    return span(start, this.#tokens[Math.max(0, this.#position - 1)].place);
  }

  separated<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** What `parse` reads. If it fails or gives nothing, no token is taken. */
  attempt<T>(parse: () => T | undefined): T | undefined {
    const [position, itemStart] = [this.#position, this.#itemStart];
    try {
      const result = parse();
      if (result !== undefined) return result;
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
    }
    [this.#position, this.#itemStart] = [position, itemStart];
    return undefined;
  }

  /** Parses between explicit braces, where indentation means nothing. */
  braces<T>(parse: () => T): T {
    this.expect('{');
    return this.withMargin(0, () => {
      const result = parse();
      this.expect('}');
      return result;
    });
  }

  withMargin<T>(margin: number, parse: () => T): T {
    const outer = this.#margin;
    this.#margin = margin;
    try {
      return parse();
    } finally {
      this.#margin = outer;
    }
  }

  /** `mayAlign` lets the block start in the column of the one around it. */
  block<T>(item: () => T, mayAlign: boolean = false): T[] {
    const first = this.#tokens[this.#position];
    if (first.kind === 'reserved' && first.text === '{') {
      this.#itemStart = this.#position;
      return this.braces(() => this.#items(item));
    }
    if (first.indent < this.#margin + Number(!mayAlign) || first.kind === 'end') return [];
    return this.withMargin(first.indent, () => this.#items(item));
  }

  /** Whether an item of the current block could end here. */
  atItemEnd(): boolean {
    return this.peek().kind === 'end' || this.at(';') || (this.#margin === 0 && this.at('}'));
  }

  /** The tokens that `parse` takes. If it fails, those up to where `skip` stops. */
  recovering<T>(parse: () => T, skip: () => void): Pick<Item<T>, 'tokens' | 'result'> {
    const [start, itemStart] = [this.#position, this.#itemStart];
    let result: T | SourceError;
    try {
      result = parse();
    } catch (error) {
      if (!(error instanceof SourceError || error instanceof RangeError)) throw error;
      [this.#position, this.#itemStart] = [start, itemStart];
      result =
        error instanceof RangeError ? new SourceError('This is nested too deeply', this.peek().place) : error;
      skip();
    }
    return { tokens: this.#tokens.slice(start, this.#position), result };
  }

  /** The items of a module's body. One that cannot be parsed ends where the layout says, and the others go on. */
  topLevel<T>(item: () => T): Item<T>[] {
    const items: Item<T>[] = [];
    const hasBraces = this.accept('{');
    this.#margin = hasBraces ? 0 : this.peek().indent;
    for (let token; (token = this.#tokens[this.#position]).kind !== 'end';) {
      const isOutdented = token.startsLine && token.indent < this.#margin;
      if (isOutdented) this.#margin = token.indent;
      const start = (this.#itemStart = this.#position);
      if (this.accept(';') || (hasBraces && this.peek(1).kind === 'end' && this.accept('}'))) continue;
      const skip = (): void => {
        this.skipItem();
        this.#position = Math.max(this.#position, start + 1);
      };
      items.push({ ...this.recovering(item, skip), isOutdented });
    }
    return items;
  }

  /** Takes what is left of the current item. A semicolon after the start of an inner block may be that block's. */
  skipItem(): void {
    for (let [depth, isNested] = [0, false]; this.peek().kind !== 'end'; this.#position++) {
      if ((this.#margin === 0 || !isNested) && depth === 0 && this.atItemEnd()) return;
      isNested ||= opensBlock(this.peek()) && !this.at('{', 1);
      depth += Number(this.at('{')) - Number(this.at('}'));
    }
  }

  #items<T>(item: () => T): T[] {
    const items: T[] = [];
    for (let separated = true; ;) {
      const token = this.#tokens[this.#position];
      if (token.kind === 'end' || (token.startsLine && token.indent < this.#margin)) return items;
      if (token.kind === 'reserved' && token.text === ';') {
        this.#position++;
        separated = true;
        continue;
      }
      const aligned = token.startsLine && token.indent === this.#margin;
      if (continues(token) || !(separated || aligned)) return items;
      this.#itemStart = this.#position;
      items.push(item());
      separated = false;
    }
  }
}
