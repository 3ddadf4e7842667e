/** Functions with polymorphic arguments. Each such argument is a variable of the equations, and is given at every call. */
import { Unsupported } from '../../../trusted/statement.ts';
import { assign, type Assignment, assignment, rigid } from '../../inference/types.ts';
import type { Expression, Parameter, Scheme } from '../core.ts';

/** The scheme with types for its free variables, and new quantified variables that no source can name. */
export function assignScheme({ variables, context, type }: Scheme, types: Assignment): Scheme {
  const fresh = variables.map(({ name }) => rigid(name.endsWith('#') ? name : `${name}#`));
  const all = new Map([...types, ...assignment(variables, fresh)]);
  return {
    variables: fresh,
    context: context.map((each) => ({ class: each.class, type: assign(each.type, all) })),
    type: assign(type, all),
  };
}

/** The variables that the equations of a function have for its argument at this position. */
export function parametersAt(body: Expression, position: number): Parameter[] {
  const refusal = new Unsupported(
    'a polymorphic argument is covered only as a variable of the equations',
    body.place,
  );
  if (body.kind !== 'match' || body.arity <= position) throw refusal;
  return body.clauses.flatMap(({ patterns }) => {
    const pattern = patterns[position];
    if ((pattern.kind === 'named' ? pattern.inner : pattern).kind !== 'wildcard') throw refusal;
    return pattern.kind === 'named' ? pattern.parameter : [];
  });
}

/** The schemes of the polymorphic arguments of a function, at a use whose type arguments are known. */
export function argumentSchemes(fn: Expression): Scheme['polymorphic'] {
  if (fn.kind !== 'variable' || !fn.target.scheme?.polymorphic) return undefined;
  const { variables, polymorphic } = fn.target.scheme;
  return polymorphic.map((each) => each && assignScheme(each, assignment(variables, fn.typeArgs ?? [])));
}
