/** In the logic a set is a predicate. In Isabelle it is not, and so `undefined` may differ between the two types. */
import { Unsupported } from '../../../trusted/statement.ts';
import { assign, type Assignment, type Monotype, type Rigid, spine } from '../../inference/types.ts';
import { placeOf } from '../syntax/source.ts';
import { showType, within } from '../typing.ts';
import type { Typed } from '../entities.ts';
import { METHODS, PRIMITIVES } from './builtins.ts';
import { definitionOf } from './constants.ts';
import { keyOf, logicType } from './types.ts';

/**
 * Throws `Unsupported` if a formula reaches a constant with a possibly unspecified value at both a set type and the
 * corresponding predicate type. The logic would take the two values to be equal, and Isabelle does not.
 */
export function insistSetsApart(formula: Typed): void {
  const met = new Map<string, Set<string>>();
  const pending: (readonly [readonly Typed[], Assignment])[] = [[[formula], new Map()]];
  for (const [terms, types] of pending) {
    for (const part of terms.flatMap(within)) {
      if (part.kind !== 'constant' && part.kind !== 'case') continue;
      // A case that is left out is `undefined`.
      const name = part.kind === 'case' ? 'Main.undefined' : part.entity.name;
      const kind = part.kind === 'case' ? 'declared' : part.entity.meaning.kind;
      if (kind === 'constructor' || PRIMITIVES.has(name) || METHODS.has(name)) continue;
      const type = assign(part.type, types);
      const [key, written] = [`${name} ${keyOf(logicType(type))}`, showType(type)];
      const seen = met.get(key) ?? new Set();
      if (seen.has(written)) continue;
      met.set(key, seen.add(written));
      if (seen.size > 1 && kind !== 'abbreviation')
        throw new Unsupported(
          `the types ${[...seen].join(' and ')} cannot be told apart, and one constant is used at both`,
          placeOf(formula.span),
        );
      if (part.kind === 'constant')
        pending.push([definitionOf(part.entity), matching(part.entity.type, type)]);
    }
  }
}

function matching(general: Monotype, special: Monotype, found = new Map<Rigid, Monotype>()): Assignment {
  const { head, args } = spine(general);
  if (head.kind === 'rigid') found.set(head, special);
  args.forEach((arg, i) => matching(arg, spine(special).args[i], found));
  return found;
}
