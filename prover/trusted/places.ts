/** Places in source files. Lines and columns count from 1. */

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A stretch of a source file; `end` is just past its last character. */
export interface Place extends Position {
  readonly file: string;
  readonly end: Position;
}

/** A sentence about something, with where it stands. The folders are left out, as the file is one of a project's. */
export function located(what: string, place: Place | undefined): string {
  return place ? `${what} (${place.file.replace(/.*[\\/]/, '')}:${place.line}:${place.column})` : what;
}

/** Whether a position lies in a place, whose end is excluded. */
export function covers(place: Place, { line, column }: Position): boolean {
  const offset = (from: Position): number => line - from.line || column - from.column;
  return offset(place) >= 0 && offset(place.end) < 0;
}
