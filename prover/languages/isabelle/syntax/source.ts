/** The text of a theory, and places in it. */
import type { Place, Position } from '../../../report.ts';
import { decode } from './symbols.ts';

/** A stretch of a source's decoded text. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export class Source {
  readonly path: string;
  /** With symbols as characters. */
  readonly text: string;
  readonly #offsets: readonly number[];
  readonly #lineStarts: readonly number[];

  constructor(path: string, raw: string) {
    const { text, offsets } = decode(raw);
    this.path = path;
    this.text = text;
    this.#offsets = offsets;
    this.#lineStarts = [0, ...[...raw.matchAll(/\r\n?|\n/g)].map((found) => found.index + found[0].length)];
  }

  /** In the file as it is written. */
  position(index: number): Position {
    const offset = this.#offsets[Math.min(index, this.text.length)];
    let [low, high] = [0, this.#lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.#lineStarts[low] + 1 };
  }
}

export function placeOf({ source, start, end }: Span): Place {
  return { file: source.path, ...source.position(start), end: source.position(end) };
}

export function between(first: Span, last: Span): Span {
  return { source: first.source, start: first.start, end: last.end };
}

export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

/**
 * An error in the source, which Isabelle would reject too. Valid Isabelle that cannot be translated is `Unsupported`
 * instead.
 */
export class SourceError extends Error {
  readonly span: Span;

  constructor(message: string, span: Span) {
    super(message);
    this.span = span;
  }
}
