/** Puts an abbreviation's right side in its place, as Isabelle does when it reads a term. */
import { assign, type Assignment, type Monotype, type Rigid } from '../inference/types.ts';
import { matchType } from '../inference/unification.ts';
import { headAndArgs, type Local, type Typed } from './entities.ts';
import type { Span } from './syntax/source.ts';

/** Unfolds the head of a term for as long as that is an abbreviation. What it brings in has the span of the term. */
export function unabbreviated(term: Typed): Typed {
  const [head, args] = headAndArgs(term);
  if (head.kind !== 'constant' || head.entity.meaning.kind !== 'abbreviation') return term;
  const types = new Map<Rigid, Monotype>();
  matchType(assign(head.entity.type, types), head.type, types);
  const values = new Map<Local, Typed>();
  let body = head.entity.meaning.value;
  for (; body.kind === 'lambda' && values.size < args.length; body = body.body)
    values.set(body.local, args[values.size]);
  const rest = args.slice(values.size);
  const applications: Typed[] = [];
  for (let each = term; applications.length < rest.length; each = (each as { fn: Typed }).fn)
    applications.unshift(each);
  return unabbreviated(
    rest.reduce(
      (fn, arg, i): Typed => ({ kind: 'application', fn, arg, type: applications[i].type, span: term.span }),
      instantiated(body, types, values, term.span),
    ),
  );
}

/** `values` gets a new variable for each that the term binds. */
function instantiated(whole: Typed, types: Assignment, values: Map<Local, Typed>, span: Span): Typed {
  const renamed = (local: Local): Typed & { readonly kind: 'variable' } => {
    const type = assign(local.type, types);
    const use = { kind: 'variable', local: { name: local.name, type }, type, span } as const;
    values.set(local, use);
    return use;
  };
  const copy = (term: Typed): Typed => {
    const common = { type: assign(term.type, types), span };
    switch (term.kind) {
      case 'variable':
        return values.get(term.local) ?? renamed(term.local);
      case 'application':
        return { ...term, ...common, fn: copy(term.fn), arg: copy(term.arg) };
      case 'lambda':
        return { ...term, ...common, local: renamed(term.local).local, body: copy(term.body) };
      case 'case': {
        const branches = term.branches.map(({ pattern, body }) => ({
          pattern: copy(pattern),
          body: copy(body),
        }));
        return { ...term, ...common, subject: copy(term.subject), branches };
      }
      default:
        return { ...term, ...common };
    }
  };
  return copy(whole);
}
