/** The recursive calls in a right side, each with the conditions under which it is made. */
import type { Entity, Recursion } from '../../../languages/isabelle/entities.ts';
import { constructionOf, withoutOverlaps } from './overlaps.ts';
import {
  applied,
  builtin,
  equal,
  freeIn,
  isBuiltin,
  made,
  member,
  type Name,
  negated,
  operandsOf,
  type Phrase,
  spineOf,
} from './phrases.ts';

interface Context {
  readonly variables: readonly Name[];
  readonly conditions: readonly Phrase[];
}

export interface Call extends Context {
  readonly callee: Entity;
  readonly args: readonly Phrase[];
}

/** Where one of these has its function and its collection, and which of the function's arguments is an element. */
const TRAVERSALS: ReadonlyMap<string, { fn: number; over: number; element: number; isSet?: true }> = new Map([
  ...['map', 'filter', 'list_all', 'list_ex', 'takeWhile', 'dropWhile', 'fold', 'foldr', 'size_list'].map(
    (name) => [`Main.${name}`, { fn: 0, over: 1, element: 0 }] as const,
  ),
  ['Main.foldl', { fn: 0, over: 2, element: 1 }],
  ['Main.image', { fn: 0, over: 1, element: 0, isSet: true }],
  ...['Ball', 'Bex', 'UNION', 'INTER'].map(
    (name) => [`Main.${name}`, { fn: 1, over: 0, element: 0, isSet: true }] as const,
  ),
]);

export function arityOf({ meaning }: Entity): number {
  return (meaning as Recursion).equations[0].patterns.length;
}

/** The recursive calls in `value`. A call comes after those in its arguments. */
export function callsIn(value: Phrase, group: readonly Entity[]): readonly Call[] {
  function visit(phrase: Phrase, context: Context): readonly Call[] {
    const here = (part: Phrase): readonly Call[] => visit(part, context);
    const under = (part: Phrase, variables: readonly Name[], ...conditions: Phrase[]): readonly Call[] =>
      visit(part, {
        variables: [...context.variables, ...variables],
        conditions: [...context.conditions, ...conditions],
      });
    if (phrase.kind === 'lambda') return under(phrase.body, [phrase.local]);
    if (phrase.kind === 'case') {
      const written = phrase.branches.map(({ pattern, body }) => ({ patterns: [pattern], value: body }));
      const isPlain = phrase.branches.every(({ pattern }) => isConstructed(pattern));
      const rows = isPlain ? withoutOverlaps(written).flat() : written;
      return [
        ...here(phrase.subject),
        ...rows.flatMap(({ patterns: [pattern], value }) =>
          under(
            value,
            freeIn([pattern]),
            pattern.kind === 'variable' ? equal(pattern, phrase.subject) : equal(phrase.subject, pattern),
          ),
        ),
      ];
    }
    const [head, args] = spineOf(phrase);
    if (head.kind !== 'constant') return head === phrase ? [] : [head, ...args].flatMap(here);
    const [first, yes, no] = args;
    if (isBuiltin('If', head) && no)
      return [
        ...here(first),
        ...under(yes, [], first),
        ...under(no, [], negated(first)),
        ...args.slice(3).flatMap(here),
      ];
    const traversal = TRAVERSALS.get(head.entity.name);
    if (traversal && args.length > Math.max(traversal.fn, traversal.over)) {
      const { params, body } = opened(args[traversal.fn], traversal.element + 1);
      const range = traversal.isSet ? rangeOf(args[traversal.over]) : builtin('set', [args[traversal.over]]);
      const element: Phrase = { kind: 'variable', local: params[traversal.element] };
      return [
        ...args.filter((_, i) => i !== traversal.fn).flatMap(here),
        ...under(body, params, member(element, range)),
      ];
    }
    const callee = group.find((each) => each === head.entity);
    if (!callee) return args.flatMap(here);
    const missing = arityOf(callee) - args.length;
    if (missing <= 0)
      return [...args.flatMap(here), { ...context, callee, args: args.slice(0, arityOf(callee)) }];
    const { params, body } = opened(phrase, missing);
    return under(body, params);
  }
  return visit(value, { variables: [], conditions: [] });
}

function isConstructed(pattern: Phrase): boolean {
  if (pattern.kind === 'number') return pattern.value === 0n;
  return pattern.kind === 'variable' || (constructionOf(pattern)?.fields.every(isConstructed) ?? false);
}

/** A function applied to so many variables, which are its own where it is a lambda. */
function opened(fn: Phrase, count: number): { readonly params: readonly Name[]; readonly body: Phrase } {
  if (count === 0) return { params: [], body: fn };
  const local = fn.kind === 'lambda' ? fn.local : made('x').local;
  const inner = opened(
    fn.kind === 'lambda' ? fn.body : applied(fn, [{ kind: 'variable', local }]),
    count - 1,
  );
  return { params: [local, ...inner.params], body: inner.body };
}

/** The `A` of `{x. x ∈ A}`, which is how `∀x ∈ A` is read. */
function rangeOf(set: Phrase): Phrase {
  const [fn] = operandsOf('Collect', set, 1);
  if (fn?.kind !== 'lambda') return set;
  const [element, range] = operandsOf('member', fn.body, 2);
  const isWhole =
    element?.kind === 'variable' && element.local === fn.local && !freeIn([range]).includes(fn.local);
  return isWhole ? range : set;
}
