/** Isar's proof methods, as lines of text. */
import { indented } from './document.ts';
import type { Frame, Layer } from './frame.ts';

export function by(methods: readonly string[]): readonly string[] {
  return [`by (${methods.join(', ')})`];
}

export function introduction(layer: Layer): string {
  return layer === 'fix' ? 'rule allI' : 'rule impI';
}

/** A proof by a method, with a block for each goal that it leaves. */
export function blocks(methods: readonly string[], frames: readonly Frame[]): readonly string[] {
  const bodies = frames.flatMap(({ lines }, i) => [...(i > 0 ? ['next'] : []), ...indented(lines)]);
  return [`proof ${methods.length > 0 ? `(${methods.join(', ')})` : '-'}`, ...bodies, 'qed'];
}
