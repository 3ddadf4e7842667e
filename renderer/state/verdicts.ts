/** How verdicts are named, drawn and counted throughout the window. */
import type { Diagnostic, FileState, LibraryEntry, PropertyState, Status } from '../../main/api.ts';

export type Mark = Status | LibraryEntry['status'] | 'waiting' | Diagnostic['severity'];

export const MARKS: Record<Mark, { readonly glyph: string; readonly word: string; readonly colour: string }> =
  {
    proved: { glyph: '✓', word: 'Proved', colour: 'var(--proved)' },
    conditional: { glyph: '◐', word: 'Conditional', colour: 'var(--conditional)' },
    refuted: { glyph: '✗', word: 'Refuted', colour: 'var(--refuted)' },
    unknown: { glyph: '?', word: 'Unknown', colour: 'var(--unknown)' },
    unsupported: { glyph: '⊘', word: 'Unsupported', colour: 'var(--muted)' },
    rejected: { glyph: '⊗', word: 'Rejected', colour: 'var(--refuted)' },
    unchecked: { glyph: '?', word: 'Unchecked', colour: 'var(--unknown)' },
    waiting: { glyph: '◌', word: 'Waiting', colour: 'var(--muted)' },
    error: { glyph: '⊗', word: 'Error', colour: 'var(--refuted)' },
    warning: { glyph: '△', word: 'Warning', colour: 'var(--conditional)' },
    info: { glyph: '»', word: 'Answer', colour: 'var(--accent)' },
  };

export const STATUSES: readonly Status[] = ['proved', 'conditional', 'refuted', 'unknown', 'unsupported'];

export function markOf(property: PropertyState): Mark {
  return property.verdict?.status ?? 'waiting';
}

export function isabelleWord({ pending, isabelle }: PropertyState): string | null {
  return pending || isabelle === 'unchecked' ? null : `${isabelle} by Isabelle`;
}

export function isExportable({ pending, verdict }: PropertyState): boolean {
  return !pending && (verdict?.status === 'proved' || verdict?.status === 'conditional');
}

/** What a verdict's glyph alone would hide. */
export function caveatOf({ verdict }: PropertyState): 'vacuous' | 'candidate' | null {
  return verdict?.vacuous ? 'vacuous' : verdict?.candidate ? 'candidate' : null;
}

/** The verdict in words, for those who cannot see its glyph or that it is dimmed. */
export function describe(property: PropertyState): string {
  if (property.verdict === null && property.activity?.kind === 'running') return 'searching';
  if (property.verdict === null && property.activity?.kind === 'stopped') return 'stopped';
  const word = MARKS[markOf(property)].word.toLowerCase();
  const remark = property.pending && property.verdict ? 'out of date' : isabelleWord(property);
  return [word, caveatOf(property), remark].filter((part) => part !== null).join(', ');
}

/** Only verdicts on the present text count. */
export function count(properties: readonly PropertyState[], status: Status): number {
  return properties.filter((property) => !property.pending && property.verdict?.status === status).length;
}

/** Whether errors hide the property from the prover, so that it waits for the user. */
export function isHeldUp(file: FileState, { pending, activity }: PropertyState): boolean {
  return pending && activity === null && errorCount(file) > 0;
}

export function progressOf(files: readonly FileState[]): { total: number; working: number; stopped: number } {
  const properties = files.flatMap((file) => file.properties.filter((each) => !isHeldUp(file, each)));
  const stopped = properties.filter(({ activity }) => activity?.kind === 'stopped').length;
  const pending = properties.filter((property) => property.pending).length;
  return { total: properties.length, working: pending - stopped, stopped };
}

export function errorCount(file: FileState): number {
  return file.diagnostics.filter((diagnostic) => diagnostic.severity === 'error').length;
}

export function isTheory({ path }: Pick<FileState, 'path'>): boolean {
  return /\.thy$/i.test(path);
}

export function plural(number: number, one: string, many = `${one}s`): string {
  return `${number} ${number === 1 ? one : many}`;
}
