/** Edits that add whole lines to a text. Lines are numbered from 1. */
import type { Edit, Position } from '../../report.ts';

export function splitLines(text: string): readonly string[] {
  return text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
}

export function isAtOrBefore(one: Position, other: Position): boolean {
  return (one.line - other.line || one.column - other.column) <= 0;
}

/** Puts the text on lines of its own before a line, or after the last one if there is no such line. */
export function linesBefore(lines: readonly string[], line: number, text: string): Edit {
  if (line <= lines.length) return { line, column: 1, text: `${text}\n` };
  const last = lines[lines.length - 1];
  return { line: lines.length, column: last.length + 1, text: `${last ? '\n' : ''}${text}\n` };
}

/** Like `linesBefore`, with a blank line between the text and its neighbours. */
export function paragraphBefore(lines: readonly string[], line: number, text: string): Edit {
  const gap = (neighbour: number): string => (lines[neighbour - 1]?.trim() ? '\n' : '');
  // After the last line break there is an empty line.
  const next = Math.min(line, lines.length + Number(lines.at(-1) !== ''));
  return linesBefore(lines, next, `${gap(next - 1)}${text}${gap(next)}`);
}

/**
 * Where a paragraph could go above the declaration that starts on `line`: above the comments that are attached to it,
 * or else directly above it. `previous` is the last line of the code before it.
 */
export function linesAbove(lines: readonly string[], line: number, previous: number): readonly number[] {
  let first = line;
  while (first - 1 > previous && lines[first - 2].trim()) first--;
  return [...new Set([first, line])];
}
