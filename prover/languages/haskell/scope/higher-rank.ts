/** Types with a `forall` or a context inside: as the result of a signature, or as a whole argument. */
import { Unsupported } from '../../../trusted/statement.ts';
import { assignment, functionType, leaves } from '../../inference/types.ts';
import { tuple } from '../builtins.ts';
import type { Scheme } from '../core.ts';
import type { Type } from '../syntax/tree.ts';
import { typeSpine, writtenArrows } from '../syntax/types.ts';
import { assignScheme } from '../typing/higher-rank.ts';
import type { Scope } from './scope.ts';
import { resolveSignature, resolveType, resolveValueType } from './types.ts';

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
export function higherRankType(body: Type, scope: Scope, mayTakePolymorphic: boolean): Scheme | undefined {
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
