/** A file as it would be after some edits. */
import { changed, type Sources } from '../languages/sources.ts';
import type { FrontEnd } from '../program.ts';
import type { Edit } from '../report.ts';
import { splitLines } from '../surface/writing/lines.ts';
import { Unsupported } from '../trusted/statement.ts';

export interface File {
  readonly frontEnd: FrontEnd;
  readonly path: string;
  readonly sources: Sources;
}

export function edited(file: File, edits: readonly Edit[]): File {
  const { path, sources } = file;
  const original = sources.read(path);
  if (original === undefined) throw new Unsupported('the file cannot be read');
  const result = edits.reduce(withEdit, original);
  return {
    ...file,
    sources: changed(sources, { read: (each) => (each === path ? result : sources.read(each)) }),
  };
}

export function withEdit(source: string, { line, column, text }: Edit): string {
  const lines = splitLines(source);
  const old = lines[line - 1];
  return lines.with(line - 1, old.slice(0, column - 1) + text + old.slice(column - 1)).join('\n');
}
