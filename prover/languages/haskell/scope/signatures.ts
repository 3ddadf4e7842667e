/** Resolves signatures, which may have a `forall` or a context inside: as the result, or as a whole argument. */
import { Unsupported } from '../../../trusted/statement.ts';
import { assignment, bounded, functionType, leaves, type Monotype } from '../../inference/types.ts';
import { tuple } from '../builtins.ts';
import type { Scheme } from '../core.ts';
import type { Name, Type } from '../syntax/tree.ts';
import { typeSpine, unquantify, writtenArrows } from '../syntax/types.ts';
import { assignScheme } from '../typing/higher-rank.ts';
import { resolveContext } from './constraints.ts';
import type { Scope } from './scope.ts';
import { quantify, resolveType, resolveValueType, typeVariablesOf } from './types.ts';

export function resolveSignature(type: Type, outer: Scope, mayTakePolymorphic: boolean = false): Scheme {
  const { variables: bound, context, body } = unquantify(type);
  const { dialect, shadowed } = outer.module;
  const mentioned = typeVariablesOf([...context, body]);
  const hasNamedWildcards = dialect.may('NamedWildCards') && dialect.may('PartialTypeSignatures');
  const wildcard = mentioned.find(({ text }) => text === '_' || (hasNamedWildcards && text.startsWith('_')));
  if (wildcard) throw new Unsupported('a signature with a wildcard is not covered', wildcard.place);
  const scope = outer.nested();
  const isNew = ({ text }: Name): boolean => outer.isPerhapsScoped(text) || !outer.typeVariable(text);
  const variables = quantify(bound ?? mentioned.filter(isNew), scope);
  for (const variable of bound ? [] : variables)
    if (outer.isPerhapsScoped(variable.name))
      shadowed.set(variable, outer.typeVariable(variable.name) as Monotype);
  const stated = resolveContext(context, scope);
  const inner = higherRankType(body, scope, mayTakePolymorphic);
  if (!inner) return { variables, context: stated, type: bounded(resolveValueType(body, scope)) };
  return { ...inner, variables: [...variables, ...inner.variables], context: [...stated, ...inner.context] };
}

/** The helpers of a suite, whose types are of these modules, are read from their syntax instead. */
const TESTING_LIBRARY = /^(Test|Hedgehog)\./;

/** The scheme of a type that starts with a `forall` or a context, perhaps through a synonym. */
export function quantifiedType(type: Type, scope: Scope): Scheme | undefined {
  if (type.kind === 'forall' || type.kind === 'context')
    return assignScheme(resolveSignature(type, scope), new Map());
  const { head, args } = typeSpine(type);
  const [synonym, other] = head.kind === 'constructor' ? scope.module.types.candidates(head.name) : [];
  if (synonym?.kind !== 'synonym' || other || args.length !== synonym.params.length) return undefined;
  const scheme = synonym.quantified();
  return (
    scheme &&
    assignScheme(
      scheme,
      assignment(
        synonym.params,
        args.map((arg) => resolveType(arg, scope)),
      ),
    )
  );
}

/**
 * Resolves what follows the context of a signature, if it has a quantifier inside. That of the result is moved to the
 * front. An argument that has one becomes `()` in the type, and its scheme goes into `polymorphic`.
 */
function higherRankType(body: Type, scope: Scope, mayTakePolymorphic: boolean): Scheme | undefined {
  const { from, to } = writtenArrows(body);
  const result = quantifiedType(to, scope);
  const schemes = mayTakePolymorphic ? from.map((each) => quantifiedType(each, scope)) : [];
  const polymorphic = schemes.slice(0, schemes.findLastIndex((each) => each !== undefined) + 1);
  if (!result && polymorphic.length === 0) return undefined;
  const args = from.map((each, i) => (polymorphic[i] ? tuple(0) : resolveValueType(each, scope)));
  const type = functionType(args, result?.type ?? resolveValueType(to, scope));
  const hoisted = { variables: result?.variables ?? [], context: result?.context ?? [], type };
  if (polymorphic.length === 0) return hoisted;
  if (leaves(type).some((leaf) => leaf.kind === 'constant' && TESTING_LIBRARY.test(leaf.name)))
    throw new Unsupported('a polymorphic argument is not covered beside a test or a generator', body.place);
  return { ...hoisted, polymorphic };
}
