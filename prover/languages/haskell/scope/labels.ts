/**
 * QuickCheck's wrappers, such as `label`, `collect` and `withMaxSuccess`, have arguments that only affect how a test is
 * run or reported. Those are read leniently.
 */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import type { Expression, Scheme, Value } from '../core.ts';
import { SourceError } from '../errors.ts';
import type * as syntax from '../syntax/tree.ts';
import type { Scope } from './scope.ts';
import { prelude } from './sugar.ts';

const WRAPPERS = 'Test.QuickCheck.Property.';

/**
 * Recognises a wrapper, which the library defines as `wrapper x _ = meaning x`. Gives `meaning`, and which arguments
 * are ignored.
 */
export function asWrapper(fn: Expression): { ignored: readonly boolean[]; meaning: Expression } | undefined {
  if (fn.kind !== 'variable' || fn.target.kind !== 'binding' || !fn.target.name.startsWith(WRAPPERS))
    return undefined;
  fn.target.elaborate?.();
  const { body } = fn.target;
  if (body?.kind !== 'match' || body.clauses.length > 1) return undefined;
  const [{ patterns, alternatives }] = body.clauses;
  const ignored = patterns.map(({ kind }) => kind === 'wildcard');
  const result = alternatives[0].body;
  if (!ignored.includes(true)) return undefined;
  return { ignored, meaning: result.kind === 'application' ? result.fn : result };
}

/**
 * Replaces the fractional literals in a wrapper's argument, as in `cover 2.5`, by integers. Only a crash matters there,
 * and never the value.
 */
export function withoutFractions(source: syntax.Expression): syntax.Expression {
  switch (source.kind) {
    case 'fraction':
      return { kind: 'integer', value: 0n, place: source.place };
    case 'parentheses':
      return { ...source, inner: withoutFractions(source.inner) };
    case 'list':
      return { ...source, items: source.items.map(withoutFractions) };
    case 'tuple':
      return { ...source, items: source.items.map((item) => item && withoutFractions(item)) };
    default:
      return source;
  }
}

/** Whether the wrapper takes a label of any type that can be shown. */
export function showsLabel(wrapper: Expression): boolean {
  return wrapper.kind === 'variable' && wrapper.target.label === 'collect';
}

/** Whether the wrapper takes an `IO ()`, where ours takes any type. */
export function takesAction(wrapper: Expression): boolean {
  return wrapper.kind === 'variable' && wrapper.target.label.startsWith('whenFail');
}

/** Whether the wrapper's argument has a `Double` in QuickCheck, where ours takes any type. */
export function takesPercentage(fn: Expression, position: number): boolean {
  return fn.kind === 'variable' && fn.target.name === WRAPPERS + ['cover', 'coverTable'][position];
}

/**
 * In a wrapper's signature, the position of the type variable that stands in for QuickCheck's `Double` or `IO ()`. It
 * is -1 if there is none.
 */
export function standInOf({ name }: Value, { variables }: Scheme): number {
  return name.startsWith(WRAPPERS) ? variables.findIndex((each) => /^(percent|action)$/.test(each.name)) : -1;
}

/** A placeholder for an argument of the wrapper that is unsupported. */
export function meaningless(wrapper: Expression, place: Place): syntax.Expression {
  return prelude(showsLabel(wrapper) ? 'meaninglessText' : 'meaningless', [], place);
}

/** The values in scope that an unsupported argument mentions. */
export function valuesIn(tree: unknown, scope: Scope): Value[] {
  if (typeof tree !== 'object' || tree === null) return [];
  if (!('text' in tree)) return Object.values(tree).flatMap((part) => valuesIn(part, scope));
  try {
    return [scope.value(tree as syntax.Name)];
  } catch (error) {
    if (error instanceof SourceError || error instanceof Unsupported) return [];
    throw error;
  }
}
