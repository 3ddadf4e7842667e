/** Applies the rules of `translations` to a term as it was parsed. Like Isabelle's, they know nothing of types or of bound names. */
import { Unsupported } from '../../../trusted/statement.ts';
import type { Entity } from '../entities.ts';
import type { Scope } from '../scope.ts';
import { ARGS, directivesOf, UPDATE, UPDBIND, UPDBINDS } from './categories.ts';
import { placeOf, type Span } from './source.ts';
import { applied, type Syntax } from './tree.ts';

/** Each name in `pattern` is a variable, and occurs once. */
export interface Rule {
  readonly pattern: Syntax;
  readonly result: Syntax;
}

/** The rules of one command. Of those that fit, the first of the latest command applies. */
export class Rules {
  readonly all: readonly Rule[];

  constructor(all: readonly Rule[]) {
    this.all = all;
  }
}

/** Rules may rewrite without end. */
const MOST_STEPS = 2_000;

/** The term with `change` applied to its parts. It is the same object if they all are. */
export function mapParts(term: Syntax, change: (part: Syntax) => Syntax): Syntax {
  let isSame = true;
  const each = (part: Syntax): Syntax => {
    const changed = change(part);
    isSame &&= changed === part;
    return changed;
  };
  const copy = (): Syntax => {
    switch (term.kind) {
      case 'application':
        return { ...term, fn: each(term.fn), arg: each(term.arg) };
      case 'lambda':
        return { ...term, pattern: each(term.pattern), body: each(term.body) };
      case 'typed':
        return { ...term, term: each(term.term) };
      case 'case': {
        const branches = term.branches.map(({ pattern, body }) => ({
          pattern: each(pattern),
          body: each(body),
        }));
        return { ...term, subject: each(term.subject), branches };
      }
      default:
        return term;
    }
  };
  const changed = copy();
  return isSame ? term : changed;
}

function matches(pattern: Syntax, term: Syntax, found: Map<string, Syntax>): boolean {
  if (pattern.kind === 'name') return !!found.set(pattern.name, term);
  if (pattern.kind === 'application')
    return (
      term.kind === 'application' &&
      matches(pattern.fn, term.fn, found) &&
      matches(pattern.arg, term.arg, found)
    );
  // Only types could tell which of several notations is meant.
  return (
    pattern.kind === 'constant' &&
    term.kind === 'constant' &&
    term.entity === pattern.entity &&
    !term.rivals?.length
  );
}

function substituted(result: Syntax, found: ReadonlyMap<string, Syntax>): Syntax {
  if (result.kind === 'name') return found.get(result.name) ?? result;
  return mapParts(result, (part) => substituted(part, found));
}

function operandsOf(term: Syntax, { entity }: { readonly entity: Entity }): readonly Syntax[] {
  const head = term.kind === 'application' && term.fn.kind === 'application' ? term.fn : undefined;
  const isMeant = head?.fn.kind === 'constant' && head.fn.entity === entity;
  return isMeant && term.kind === 'application' ? [head.arg, term.arg] : [];
}

/** `Main`'s own rules, for the updates, the lists and the sets that a rule's result may be made of. */
function byMain(term: Syntax, scope: Scope): Syntax | undefined {
  const call = (entity: Entity, ...args: Syntax[]): Syntax =>
    applied({ kind: 'constant', entity, span: term.span }, args, term.span);
  const [fn, changes] = operandsOf(term, UPDATE);
  if (fn) {
    const [[first, rest], single] = [operandsOf(changes, UPDBINDS), operandsOf(changes, UPDBIND)];
    if (first) return call(UPDATE.entity, call(UPDATE.entity, fn, first), rest);
    return single.length > 0 ? call(scope.builtin('fun_upd'), fn, ...single) : undefined;
  }
  for (const entity of [scope.builtin('Cons'), scope.builtin('insert')]) {
    const [items, end] = operandsOf(term, { entity });
    const [first, rest] = items ? operandsOf(items, ARGS) : [];
    if (first) return call(entity, first, call(entity, rest, end));
  }
  return undefined;
}

export function rewritten(whole: Syntax, scope: Scope): Syntax {
  const rules = directivesOf(scope, Rules)
    .toReversed()
    .flatMap(({ all }) => all);
  if (rules.length === 0) return whole;
  let steps = 0;

  function step(term: Syntax, span: Span): Syntax | undefined {
    for (const { pattern, result } of rules) {
      const found = new Map<string, Syntax>();
      if (!matches(pattern, term, found)) continue;
      insistInForce(pattern);
      if (++steps > MOST_STEPS)
        throw new Unsupported('the translations of this do not come to an end', placeOf(span));
      return substituted(result, found);
    }
    return byMain(term, scope);
  }

  /** A rule that is left out may have come first. */
  function insistInForce(pattern: Syntax): Syntax {
    const why = pattern.kind === 'constant' ? scope.withdrawn.get(pattern.entity) : undefined;
    if (why) throw why;
    return mapParts(pattern, insistInForce);
  }

  /** From the outside in, and then again at the top if a part has changed. */
  function normal(term: Syntax): Syntax {
    const { span, lacksParentheses } = term;
    const next = step(term, span);
    if (next)
      return normal(
        next.kind === 'constant' && !lacksParentheses
          ? next
          : {
              ...next,
              span: next.kind === 'case' ? next.span : span,
              ...(lacksParentheses && { lacksParentheses }),
            },
      );
    const changed = mapParts(term, normal);
    return changed !== term && step(changed, span) ? normal(changed) : changed;
  }

  return normal(whole);
}
