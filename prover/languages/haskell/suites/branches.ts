/** The ways through a function that has a choice to make. Nothing is computed, so each may be the one that is taken. */
import type * as syntax from '../syntax/tree.ts';
import { type Closure, closure, withBinders, withLocals } from './environments.ts';
import { isVariable } from './literals.ts';
import { matched } from './reduction.ts';
import { shared } from './signatures.ts';

export interface Branches {
  /** The arguments on which the choice of an equation depends. No branch knows their values. */
  readonly deciding: readonly Closure[];
  readonly all: readonly { readonly body: Closure; readonly conditions: readonly Closure[] }[];
}

/** The right-hand sides of the clauses at the head of `whole`, which need not have all their arguments. */
export function branchesOf(clauses: readonly syntax.Clause[], whole: Closure): Branches {
  const isSeveral = clauses.length > 1;
  const hasGuards = ({ alternatives }: syntax.Clause): boolean =>
    alternatives.some(({ guards }) => guards.length > 0);
  const isGuarded = clauses.slice(0, -1).some(hasGuards);
  const decides = (i: number): boolean =>
    isSeveral &&
    (isGuarded || clauses.some(({ patterns }) => i >= patterns.length || !isVariable(patterns[i])));
  const own = whole.args.slice(0, clauses[0]?.patterns.length ?? 0);
  const rest = whole.args.slice(own.length).map(shared);
  const args = own.map((arg, i) =>
    decides(i) ? undefined : isSeveral || whole.isShared ? shared(arg) : arg,
  );
  const deciding = own.filter((_, i) => decides(i));
  const all = clauses.flatMap((clause) => {
    const outer = matched(clause, args, whole.environment);
    const conditions = [...deciding];
    return clause.alternatives.map(({ guards, body }) => {
      let environment = outer;
      for (const guard of guards) {
        if (guard.kind === 'let') environment = withLocals(environment, guard.declarations, clause);
        else conditions.push(closure(guard.value, environment));
        if (guard.kind === 'bind')
          environment = withBinders(environment, [{ pattern: guard.pattern }], clause);
      }
      return { body: closure(body, environment, rest), conditions: [...conditions] };
    });
  });
  return { deciding, all };
}
