import type { Text } from '@codemirror/state';
import type { Position } from '../../main/api.ts';

/** A position can be of an older text, so it is clamped to this one. */
export function offsetOf(text: Text, { line, column }: Position): number {
  if (line > text.lines) return text.length;
  const { from, to } = text.line(Math.max(1, line));
  return Math.min(to, from + Math.max(1, column) - 1);
}

export function positionOf(text: Text, offset: number): Position {
  const { number, from } = text.lineAt(offset);
  return { line: number, column: offset - from + 1 };
}
