import type { Place } from '../../report.ts';

/** The source is not valid Haskell. Valid Haskell that cannot be translated is `Unsupported` instead. */
export class SourceError extends Error {
  readonly place: Place;

  constructor(message: string, place: Place) {
    super(message);
    this.place = place;
  }
}

export function span(first: Place, last: Place): Place {
  return { file: first.file, line: first.line, column: first.column, end: last.end };
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
