/** A signature with wildcards only constrains the type that is inferred. */
import { bounded, unknown } from '../../inference/types.ts';
import type { Scheme } from '../core.ts';
import { namesIn } from '../syntax/traversal.ts';
import type { Type } from '../syntax/tree.ts';
import { unquantify } from '../syntax/types.ts';
import { resolveContext } from './constraints.ts';
import type { Scope } from './scope.ts';
import { bindsVariables, freeTypeVariables, resolveValueType } from './types.ts';

export function isPartial(signature: Type): boolean {
  return namesIn(signature).some(({ text }) => text === '_');
}

/** The type and the context, with an unknown for each wildcard and variable. `inner` is the scope of the body. */
export function resolvePartialSignature(signature: Type, inner: Scope): Scheme {
  const { variables, context, body } = unquantify(signature);
  const isScoped =
    bindsVariables(signature) &&
    inner.module.dialect.given('ExplicitForAll').has('ScopedTypeVariables', signature.place);
  const scope = isScoped ? inner : inner.nested();
  for (const { text } of variables ?? freeTypeVariables([...context, body], inner))
    scope.typeVariables.set(text, unknown(Infinity));
  const written = context.filter((each) => each.kind !== 'variable');
  return {
    variables: [],
    context: resolveContext(written, scope),
    type: bounded(resolveValueType(body, scope)),
  };
}
