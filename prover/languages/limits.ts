/** The limits on the size of what the front ends read. `docs/limits.md` states each. */

/** The size of a type, with every synonym expanded. */
export const MOST_TYPE_PARTS = 10_000;
/** The size of the term that an Isabelle abbreviation expands to. */
export const MOST_ABBREVIATED = 100_000;
export const MOST_DIGITS = 10_000;
/** The number of files that one file imports, directly or not. */
export const MOST_IMPORTS = 2000;
/** The number of arguments of SMT-LIB's `distinct`, which expands to an inequation for each pair of them. */
export const MOST_DISTINCT = 100;
export const MOST_ERRORS = 100;

/**
 * A limit has been exceeded. It is a `RangeError`, so that the code which catches a stack overflow catches this too,
 * and gives it a place.
 */
export class PastLimit extends RangeError {}

export function overLimit(what: string, limit: number, units: string): string {
  return `${what} has more than ${String(limit).replace(/\B(?=(\d{3})+$)/g, ',')} ${units}`;
}

export const LONG_NUMERAL = overLimit('this number', MOST_DIGITS, 'digits');
export const MANY_IMPORTS = overLimit('the program', MOST_IMPORTS, 'imported files');

/** The message for a limit that was exceeded, or a stack that overflowed, while `subject` was read. */
export function excessOf(subject: string, error: RangeError): string {
  return error instanceof PastLimit ? `in ${subject}, ${error.message}` : `${subject} is nested too deeply`;
}
