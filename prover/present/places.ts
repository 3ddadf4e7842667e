import type { Place } from '../report.ts';

/** A sentence about something, with where it stands. The folders are left out, as the file is one of a project's. */
export function located(what: string, place: Place | undefined): string {
  return place ? `${what} (${place.file.replace(/.*[\\/]/, '')}:${place.line}:${place.column})` : what;
}
