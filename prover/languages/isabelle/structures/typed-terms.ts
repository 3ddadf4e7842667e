/** Builds and copies typed terms. */
import {
  asFunction,
  assign,
  type Assignment,
  functionType,
  type Monotype,
  type Rigid,
  rigidsOf,
  spine,
} from '../../inference/types.ts';
import type { Entity, Local, Typed, TypeEntity } from '../entities.ts';
import type { Scope } from '../scope.ts';
import type { Span } from '../syntax/source.ts';
import { freeIn } from '../translate/predicates.ts';
import { typeOf, within } from '../typing.ts';

export function variableOf(local: Local, span: Span): Typed {
  return { kind: 'variable', local, type: local.type, span };
}

/** The constant at its own type, applied. */
export function callOf(entity: Entity, args: readonly Typed[], span: Span, type = entity.type): Typed {
  return args.reduce<Typed>(
    (fn, arg) => ({ kind: 'application', fn, arg, type: (asFunction(fn.type) as Monotype[])[1], span }),
    { kind: 'constant', entity, type, span },
  );
}

export function lambdaOf(locals: readonly Local[], body: Typed): Typed {
  return locals.reduceRight<Typed>(
    (inner, local) => ({
      kind: 'lambda',
      local,
      body: inner,
      type: functionType([local.type], inner.type),
      span: inner.span,
    }),
    body,
  );
}

function formulaOf({ main }: Scope, name: string, args: readonly Typed[]): Typed {
  const bool = typeOf(main.types.get('bool') as TypeEntity);
  const from = args.map(({ type }) => type);
  return callOf(main.builtin(name), args, args[args.length - 1].span, functionType(from, bool));
}

/** Joins one or more formulas, from the right. */
export function joined(scope: Scope, connective: 'imp' | 'conj', formulas: readonly Typed[]): Typed {
  return formulas.reduceRight((rest, first) => formulaOf(scope, connective, [first, rest]));
}

/** Quantifies a formula over its free variables, but for the `fixed` ones. */
export function closed(scope: Scope, formula: Typed, fixed: readonly Local[] = []): Typed {
  return freeIn(formula, fixed).reduceRight(
    (body, local) => formulaOf(scope, 'all', [lambdaOf([local], body)]),
    formula,
  );
}

/** The type variables of some terms and their parts, in order of appearance. */
export function rigidsIn(terms: readonly Typed[]): readonly Rigid[] {
  return [...new Set(terms.flatMap(within).flatMap(({ type }) => rigidsOf(type)))];
}

/** The type that each variable of `general` stands for in an instance of it. */
export function typesIn(
  general: Monotype,
  special: Monotype,
  found = new Map<Rigid, Monotype>(),
): Assignment {
  const [{ head, args }, actual] = [spine(general), spine(special).args];
  if (head.kind === 'rigid') found.set(head, special);
  else if (actual.length === args.length) args.forEach((arg, i) => typesIn(arg, actual[i], found));
  return found;
}

/**
 * A copy of a term, with types for type variables and `values` for free variables. Its bound variables are new.
 */
export function instantiated(
  term: Typed,
  types: Assignment,
  values: ReadonlyMap<Local, Typed> = new Map(),
): Typed {
  const renewed = (locals: readonly Local[], outer: ReadonlyMap<Local, Typed>): ReadonlyMap<Local, Typed> =>
    new Map([
      ...outer,
      ...locals.map(
        (local) =>
          [local, variableOf({ name: local.name, type: assign(local.type, types) }, term.span)] as const,
      ),
    ]);
  function copy(part: Typed, bound: ReadonlyMap<Local, Typed>): Typed {
    const type = assign(part.type, types);
    switch (part.kind) {
      case 'variable':
        return { ...(bound.get(part.local) ?? part) };
      case 'application':
        return { ...part, fn: copy(part.fn, bound), arg: copy(part.arg, bound), type };
      case 'lambda': {
        const inner = renewed([part.local], bound);
        const { local } = inner.get(part.local) as Typed & { readonly kind: 'variable' };
        return { ...part, local, body: copy(part.body, inner), type };
      }
      case 'case': {
        const branches = part.branches.map(({ pattern, body }) => {
          const inner = renewed(freeIn(pattern), bound);
          return { pattern: copy(pattern, inner), body: copy(body, inner) };
        });
        return { ...part, subject: copy(part.subject, bound), branches, type };
      }
      default:
        return { ...part, type };
    }
  }
  return copy(term, values);
}

/** Puts a term in the place of a use of a constant. `uses` keeps what was written there. */
export function overwrite(use: Typed, term: Typed, uses: Typed[]): void {
  const index = uses.lastIndexOf(use);
  if (index >= 0) uses[index] = { ...use };
  Object.assign(use, term, { span: use.span });
}
