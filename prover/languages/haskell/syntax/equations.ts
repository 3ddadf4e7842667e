/** Telling what an equation defines, once its left side has been read as an expression. */
import { plural, SourceError, span } from '../errors.ts';
import { type Clause, type Declaration, type Expression, isConstructorName, type Name } from './tree.ts';

export function equation(left: Expression, clause: Clause): Declaration {
  const { place } = clause;
  const head = functionHead(left);
  if (!head) return { kind: 'pattern', pattern: left, clause, place };
  if (head.name.qualifier) throw new SourceError('A qualified name cannot be defined', head.name.place);
  return { kind: 'function', name: head.name, clauses: [{ ...clause, patterns: head.patterns }], place };
}

function functionHead(left: Expression): { name: Name; patterns: readonly Expression[] } | undefined {
  if (left.kind === 'name')
    return isConstructorName(left.name.text) ? undefined : { name: left.name, patterns: [] };
  if (left.kind === 'application') {
    const head = functionHead(left.fn.kind === 'parentheses' ? left.fn.inner : left.fn);
    return head && { name: head.name, patterns: [...head.patterns, ...left.args] };
  }
  if (left.kind !== 'operators') return undefined;
  const at = left.items.findIndex((item) => item.kind === 'operator' && !isConstructorName(item.name.text));
  const operator = left.items[at];
  if (operator?.kind !== 'operator') return undefined;
  const sides = [left.items.slice(0, at), left.items.slice(at + 1)];
  return {
    name: operator.name,
    patterns: sides.map((items) => ({ kind: 'operators', items, place: left.place })),
  };
}

/** Joins the adjacent equations of each function. */
export function joinClauses(declarations: readonly Declaration[]): Declaration[] {
  const joined: Declaration[] = [];
  let clauses: Clause[] = [];
  for (const next of declarations) {
    const last = joined.at(-1);
    const same = last?.kind === 'function' && next.kind === 'function' && last.name.text === next.name.text;
    if (same && last.clauses[0].patterns.length > 0) {
      if (clauses !== last.clauses) clauses = [...last.clauses];
      clauses.push(...next.clauses);
      joined[joined.length - 1] = { ...last, clauses, place: span(last.place, next.place) };
    } else joined.push(next);
  }
  return joined;
}

export function arityOf(name: string, clauses: readonly Clause[]): number {
  const arity = clauses[0]?.patterns.length ?? 1;
  const odd = clauses.find((clause) => clause.patterns.length !== arity);
  if (!odd) return arity;
  const count = plural(odd.patterns.length, 'argument');
  throw new SourceError(`This equation for ${name} has ${count}, but the first has ${arity}`, odd.place);
}
