/** The arguments of QuickCheck's wrappers that only bear on how a test is run or reported. */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import type { Expression, Scheme, Value } from '../core.ts';
import { SourceError } from '../errors.ts';
import type * as syntax from '../syntax/tree.ts';
import type { Scope } from './scope.ts';
import { prelude } from './sugar.ts';

const WRAPPERS = 'Test.QuickCheck.Property.';

/** For a wrapper that the library defines as `wrapper x _ = meaning x`, which arguments it ignores, and `meaning`. */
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

/** Only a crash in a label matters, so that an integer can stand for a fractional literal, as in `cover 2.5`. */
export function withoutFractions(source: syntax.Expression): syntax.Expression {
  switch (source.kind) {
    case 'beyond':
      return source.fraction ? { kind: 'integer', value: 0n, place: source.place } : source;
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

/** The position of the type variable that stands for that `Double` or `IO ()`, or -1 if the value is no such wrapper. */
export function standInOf({ name }: Value, { variables }: Scheme): number {
  return name.startsWith(WRAPPERS) ? variables.findIndex((each) => /^(percent|action)$/.test(each.name)) : -1;
}

/** Stands for an argument of the wrapper that cannot be read. */
export function meaningless(wrapper: Expression, place: Place): syntax.Expression {
  return prelude(showsLabel(wrapper) ? 'meaninglessText' : 'meaningless', [], place);
}

/** What is in scope of the names in an argument that cannot be read. */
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
