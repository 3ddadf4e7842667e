/** What no front end reads past. `docs/limits.md` states each. */

/** Counted with every synonym written out. */
export const MOST_TYPE_PARTS = 10_000;
/** Likewise for what one of Isabelle's abbreviations stands for. */
export const MOST_ABBREVIATED = 100_000;
export const MOST_DIGITS = 10_000;
/** Those that one file reaches through its imports. */
export const MOST_IMPORTS = 2000;
/** SMT-LIB's `distinct` stands for an inequation for each pair of its arguments. */
export const MOST_DISTINCT = 100;
export const MOST_ERRORS = 100;

/** It is caught wherever the end of the stack is, and gets its place there. */
export class PastLimit extends RangeError {}

export function overLimit(what: string, limit: number, units: string): string {
  return `${what} has more than ${String(limit).replace(/\B(?=(\d{3})+$)/g, ',')} ${units}`;
}

export const LONG_NUMERAL = overLimit('this number', MOST_DIGITS, 'digits');
export const MANY_IMPORTS = overLimit('the program', MOST_IMPORTS, 'imported files');

/** Why `subject` could not be read. */
export function excessOf(subject: string, error: RangeError): string {
  return error instanceof PastLimit ? `in ${subject}, ${error.message}` : `${subject} is nested too deeply`;
}
