/** Extensions that overload syntax, and so give it a meaning that is not modelled. */
import type { Dialect } from '../dialect/dialect.ts';
import type { Expression } from '../syntax/tree.ts';

const OVERLOADED_BY = new Map<Expression['kind'], readonly string[]>([
  ['list', ['OverloadedLists']],
  ['range', ['OverloadedLists']],
  ['comprehension', ['MonadComprehensions', 'OverloadedLists']],
  ['do', ['ApplicativeDo']],
]);

/** Throws `Unsupported` if an extension may overload this expression or pattern. */
export function insistStandard({ kind, place }: Expression, dialect: Dialect): void {
  for (const extension of OVERLOADED_BY.get(kind) ?? []) dialect.insistOff(extension, place);
}
