/** Which names a source file writes as operators or as sets. This is stored with a proof, for printing only, and is not trusted. */
import type { Notation } from '../../surface/surface.ts';
import { apply, type Term, variable } from '../../trusted/logic/terms.ts';
import { BOOL, uncurry } from '../../trusted/logic/types.ts';

export interface Spelling {
  /** Constants that stand between their two arguments, each with its sign. */
  readonly signs: readonly (readonly [name: string, sign: string])[];
  /** Constants and variables that are sets. In the logic they are predicates. */
  readonly sets: readonly string[];
}

/** Asks the source's notation to print a call of each constant and variable among the terms. */
export function spellingOf(notation: Notation, terms: Iterable<Term>): Spelling {
  const signs = new Map<string, string>();
  const sets = new Set<string>();
  for (const head of terms) {
    if (head.kind !== 'variable' && (head.kind !== 'constant' || !/^\S+\.\S+$/.test(head.name))) continue;
    const { from, to } = uncurry(head.type);
    const args = from.map((type, i) => variable(`x${i}`, type));
    const call = (count: number): string => notation.term(apply(head, args.slice(0, count))).text;
    const sign = from.length >= 2 && /^x0 (\S+) x1$/.exec(call(2))?.[1];
    if (sign) signs.set(head.name, sign);
    if (to === BOOL && call(from.length).startsWith(`x${from.length - 1} ∈ `)) sets.add(head.name);
  }
  return { signs: [...signs], sets: [...sets] };
}
