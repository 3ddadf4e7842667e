/** The words of a term or a type, and a cursor over them. Which symbols there are depends on the notation in scope. */
import { UNREADABLE } from '../../sources.ts';
import { LONG_NUMERAL, MOST_DIGITS } from '../../limits.ts';
import { SourceError, type Span } from './source.ts';
import { CARTOUCHE, NAME } from './symbols.ts';

export interface Word extends Span {
  readonly kind: 'name' | 'variable' | 'number' | 'string' | 'delimiter' | 'end';
  readonly text: string;
}

export interface Lexicon {
  /** The longest first. */
  readonly delimiters: readonly string[];
  /** Texts such as `(**`, with which a term may begin, and which therefore open no comment. */
  readonly starred: readonly string[];
}

const PATTERNS: readonly (readonly [Word['kind'], RegExp])[] = [
  ['string', /''[^]*?''/y],
  ['name', new RegExp(String.raw`\?${NAME}|${NAME}(?:\.${NAME})*|_(?![\w'])`, 'y')],
  ['variable', new RegExp(String.raw`\??'${NAME}`, 'y')],
  ['number', /0x[\dA-Fa-f]+|0b[01]+|\d+/y],
];
const BLANK = new RegExp(
  String.raw`\s+|(?:―|\\<\^(?:cancel|latex|marker)>)\s*${CARTOUCHE}|\(\*(?!\))[^]*?\*\)`,
  'y',
);

/** The input does not go on as this alternative needs. Thrown often, and so not an `Error`. */
export const NO_MATCH = Object.freeze({}) as Error;

export class Words {
  at = 0;
  readonly #words: Word[] = [];
  #furthest = 0;
  #expected: string | undefined;

  constructor(span: Span, lexicon: Lexicon) {
    const { source } = span;
    const text = source.text.slice(span.start, span.end);
    const matched = (pattern: RegExp, at: number): string => {
      pattern.lastIndex = at;
      return pattern.exec(text)?.[0] ?? '';
    };
    for (let at = 0; at < text.length;) {
      const blank = lexicon.starred.some((each) => text.startsWith(each, at)) ? '' : matched(BLANK, at);
      if (blank) {
        at += blank.length;
        continue;
      }
      const options: readonly (readonly [Word['kind'], string])[] = [
        ['delimiter', lexicon.delimiters.find((each) => text.startsWith(each, at)) ?? ''],
        ...PATTERNS.map(([kind, pattern]) => [kind, matched(pattern, at)] as const),
      ];
      const [kind, word] = options.reduce((best, option) =>
        option[1].length > best[1].length ? option : best,
      );
      const start = span.start + at;
      if (!word || word.includes(UNREADABLE)) {
        const symbol = word || matched(/\\<\^?\w+>|[^]/uy, at);
        throw new SourceError(`“${symbol}” has no meaning here`, {
          source,
          start,
          end: start + symbol.length,
        });
      }
      const found = { kind, text: word, source, start, end: start + word.length };
      if (kind === 'number' && word.length > MOST_DIGITS) throw new SourceError(LONG_NUMERAL, found);
      this.#words.push(found);
      at += word.length;
    }
    this.#words.push({ kind: 'end', text: '', source, start: span.end, end: span.end + 1 });
  }

  get next(): Word {
    return this.#words[this.at];
  }

  get all(): readonly Word[] {
    return this.#words;
  }

  /** From an earlier position up to here. */
  since(start: number): Span {
    const [first, last] = [this.#words[start], this.#words[Math.max(start, this.at - 1)]];
    return { source: first.source, start: first.start, end: last.end };
  }

  take(): Word {
    return this.#words[this.at++];
  }

  sees(...delimiters: readonly string[]): boolean {
    return this.next.kind === 'delimiter' && delimiters.includes(this.next.text);
  }

  accept(...delimiters: readonly string[]): boolean {
    return this.sees(...delimiters) && ++this.at > 0;
  }

  expect(...delimiters: readonly string[]): void {
    if (!this.accept(...delimiters)) this.fail(`“${delimiters[0]}”`);
  }

  separated<T>(separator: string, read: () => T): T[] {
    const found = [read()];
    while (this.accept(separator)) found.push(read());
    return found;
  }

  fail(expected: string | undefined): never {
    if (this.at > this.#furthest || (this.at === this.#furthest && expected))
      [this.#furthest, this.#expected] = [this.at, expected];
    throw NO_MATCH;
  }

  /** Undefined, with nothing consumed, if the alternative does not match. */
  attempt<T>(read: () => T): T | undefined {
    const start = this.at;
    try {
      return read();
    } catch (error) {
      if (error !== NO_MATCH) throw error;
      this.at = start;
      return undefined;
    }
  }

  /** The alternative that reads the most. Of several such it is the last, which is the latest that was declared. */
  longest<T>(alternatives: readonly (() => T)[]): T | undefined {
    const start = this.at;
    let [best, end]: [T | undefined, number] = [undefined, start];
    for (const alternative of alternatives) {
      this.at = start;
      const found = this.attempt(alternative);
      if (found && this.at >= end) [best, end] = [found, this.at];
    }
    this.at = end;
    return best;
  }

  /** Reads all the words. A mistake is placed where the alternative that got furthest gave up. */
  whole<T>(read: () => T): T {
    const found = this.attempt(() => {
      const result = read();
      return this.next.kind === 'end' ? result : this.fail(undefined);
    });
    if (found !== undefined) return found;
    const word = this.#words[this.#furthest];
    const what = word.kind === 'end' ? 'the text ends too soon' : `“${word.text}” cannot stand here`;
    throw new SourceError(this.#expected ? `${what}: expected ${this.#expected}` : what, word);
  }
}
