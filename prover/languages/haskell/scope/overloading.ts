/** The syntax to which an extension gives another meaning than the one that is modelled. */
import type { Dialect } from '../dialect/dialect.ts';
import type { Expression } from '../syntax/tree.ts';

const OVERLOADED_BY = new Map<Expression['kind'], readonly string[]>([
  ['list', ['OverloadedLists']],
  ['range', ['OverloadedLists']],
  ['comprehension', ['MonadComprehensions', 'OverloadedLists']],
  ['do', ['ApplicativeDo']],
]);

/** For an expression or a pattern. */
export function insistStandard({ kind, place }: Expression, dialect: Dialect): void {
  for (const extension of OVERLOADED_BY.get(kind) ?? []) dialect.insistOff(extension, place);
}
