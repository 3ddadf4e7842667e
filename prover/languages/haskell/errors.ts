import type { Place } from '../../report.ts';

/** The source is not valid Haskell. Valid Haskell that cannot be translated is `Unsupported` instead. */
export class SourceError extends Error {
  readonly place: Place;
  /** What to add to the message for the user. It is costly, and worked out only for errors that are shown. */
  readonly advice: (() => string) | undefined;

  constructor(message: string, place: Place, advice?: () => string) {
    super(message);
    this.place = place;
    this.advice = advice;
  }
}

export function span(first: Place, last: Place): Place {
  return { file: first.file, line: first.line, column: first.column, end: last.end };
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
