/** What a QuickCheck property says only to its test run: labels and shrinkers. */
import { instantiateAt } from '../../inference/schemes.ts';
import { preludeName } from '../builtins.ts';
import {
  applied,
  type Binding,
  type Expression,
  type ExpressionOf,
  type Method,
  newParameter,
  plainClause,
  reference,
  variablePattern,
} from '../core.ts';
import { schemeOf } from '../failures.ts';
import { asWrapper } from '../scope/labels.ts';

/** A call of `arbitrary` is left open as its default. Whether the instance is read depends on the statement's reading. */
export function ignoresInstances(method: Method): boolean {
  return method.name === 'Test.QuickCheck.Logic.arbitrary';
}

export interface WrapperCall {
  readonly fn: ExpressionOf<'variable'>;
  readonly args: readonly Expression[];
  /** The call without the arguments that it ignores, which need have no meaning. */
  readonly plain: Expression;
}

export function wrapperCall(source: Expression): WrapperCall | undefined {
  if (source.kind !== 'application' || source.fn.kind !== 'variable') return undefined;
  const { fn, args, place } = source;
  const { target, typeArgs } = fn;
  if (target.name === preludeName('$') && args.length > 1)
    return wrapperCall(applied(args[0], args.slice(1), place));
  const wrapper = asWrapper(fn);
  if (!wrapper || args.length < wrapper.ignored.length) return undefined;
  const inner = { ...wrapper.meaning, place };
  const kept = args.filter((_, i) => !wrapper.ignored[i]);
  const plain = applied({ kind: 'annotated', inner, scheme: schemeOf(target), typeArgs, place }, kept, place);
  return { fn, args, plain };
}

/** A wrapper that is passed on without its label, as a lambda in which it has one. */
export function saturatedWrapper(fn: ExpressionOf<'variable'>): Expression | undefined {
  const { target, typeArgs = [], place } = fn;
  const params = asWrapper(fn)?.ignored.map(() => newParameter('x', place));
  if (!params) return undefined;
  const patterns = params.map((param) => variablePattern(param, place));
  const args = params.map((param) => reference(param, place));
  const { type } = instantiateAt(schemeOf(target as Binding), typeArgs);
  const clauses = [plainClause(patterns, applied(fn, args, place))];
  return { kind: 'match', what: target.label, arity: params.length, clauses, type, place };
}
