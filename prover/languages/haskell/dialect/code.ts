/** A module's text on its way from the file to the lexer. */
import type { Place } from '../../../report.ts';

/** Why GHC may see other text here than we do, for instance because of an `#if` that cannot be decided. */
export interface Doubt {
  readonly reason: string;
  /** The macro that may replace a part of it. */
  readonly macro?: string;
}

export interface Line {
  readonly text: string;
  /** Its number in the file. The lines of an included file have that of the `#include`. */
  readonly number: number;
  /** It may be left out. The lines that stand or fall together have the same object. */
  readonly branch?: Doubt;
  /** A part of it may be replaced. */
  readonly doubt?: Doubt;
}

export function linesOf(text: string): Line[] {
  return text
    .replace(/^\uFEFF/, '')
    .split(/\r?\n/)
    .map((each, i) => ({ text: each, number: i + 1 }));
}

export function placeOf(file: string, { text, number: line }: Line): Place {
  return { file, line, column: 1, end: { line, column: text.length + 1 } };
}
