/** The lists and texts of a suite that are written out, or nearly so: its tables of cases, and its labels. */
import type * as syntax from '../syntax/tree.ts';
import { type Closure, closure, type Environment, headOf, withBinders, withLocals } from './environments.ts';
import { bindersOf, COMPUTED, reduced } from './reduction.ts';
import { applying, asPart, shared } from './signatures.ts';

/** Every type of integers holds the numbers up to this one, so that a range of them is the same at each. */
const LARGEST_IN_RANGE = 127n;

/** A comprehension with more combinations than this is not taken apart. */
const MOST_COMBINATIONS = 1000;

const MAPPING = /^Prelude\.(f?map|<\$>)$/;

/** The library's functions that call one function for each element of a list, and those that take the list first. */
const EACH =
  /^(Prelude|Data\.Foldable|Data\.Traversable|Control\.Monad)\.(mapM_?|traverse_?|concatMap|foldMap)$/;
const FOR_EACH = /^(Prelude|Data\.Foldable|Data\.Traversable|Control\.Monad|Data\.Functor)\.(forM?_?|<&>)$/;
const EACH_PAIR = /^(Prelude\.zipWith|Control\.Monad\.zipWithM_?)$/;
const JOINING: readonly string[] = ['Prelude.++', 'Prelude.<>', 'Prelude.mappend'];

/** The elements of a list, if they are all known. */
export function elementsOf(value: Closure): Closure[] | undefined {
  const whole = reduced(value);
  // The elements of a list have one type, so that each may tell that of the others.
  const elements = writtenElements(whole)?.map((each) => asPart(each, whole, '[]', 1, 0));
  const isPlain = ({ source }: Closure): boolean => source.kind === 'integer';
  return elements && elements.length > 1 && !elements.every(isPlain) ? elements.map(shared) : elements;
}

function writtenElements(whole: Closure): Closure[] | undefined {
  const { source, environment, args } = whole;
  const element = (item: syntax.Expression, at: Environment = environment): Closure => ({
    ...closure(item, at),
    element: { place: item.place },
  });
  if (source.kind === 'list') return source.items.map((item) => element(item));
  if (source.kind === 'range') return rangeOf(source)?.map((item) => element(item));
  if (source.kind === 'comprehension') {
    const all = combinations(source.statements, environment, source);
    const isCertain = all.every(({ conditions, isExact }) => isExact && conditions.length === 0);
    return isCertain ? all.map((each) => element(source.item, each.environment)) : undefined;
  }
  const name = headOf(whole)?.name ?? '';
  if (name === 'Prelude.[]') return [];
  if (name === 'Prelude.concat' && args.length === 1)
    return joined(elementsOf(args[0])?.map(elementsOf))?.map(shared);
  if (args.length !== 2) return undefined;
  const [first, second] = args;
  if (name === 'Prelude.:')
    return joined([[{ ...first, element: { place: first.source.place } }], elementsOf(second)])?.map(shared);
  if (JOINING.includes(name)) return joined(args.map(elementsOf))?.map(shared);
  const pair = closure(
    { kind: 'name', name: { text: '(,)', place: source.place }, place: source.place },
    environment,
  );
  if (name === 'Prelude.zip') return zipped(pair, first, second);
  return MAPPING.test(name) ? mapped(first, second) : undefined;
}

/** The calls that a function of the library makes, if it is one that goes through a list. */
export function iterations(
  name: string,
  args: readonly Closure[],
  environment: Environment,
): Closure[] | undefined {
  if (EACH_PAIR.test(name) && args.length === 3) return zipped(args[0], args[1], args[2]);
  if (args.length !== 2 || ![EACH, FOR_EACH, MAPPING].some((names) => names.test(name))) return undefined;
  const [fn, list] = FOR_EACH.test(name) ? args.toReversed() : args;
  const isList = hasPlainLists(environment) && hasPlainLists(reduced(list).environment);
  // What is not a list of cases may be a suite itself, as in `fmap isSuccess (quickCheckResult p)`.
  return (isList ? mapped(fn, list) : undefined) ?? [applying(fn, [unknownElement(list)]), list];
}

/** Stands for any element of a list that is computed. */
export function unknownElement(list: Closure): Closure {
  const source: syntax.Expression = { kind: 'beyond', what: COMPUTED, place: list.source.place };
  return closure(source, list.environment, [list]);
}

function zipped(fn: Closure, first: Closure, second: Closure): Closure[] | undefined {
  const [lefts, rights] = [countedUp(first) ?? elementsOf(first), elementsOf(second)];
  if (!lefts || !rights || (countedUp(first) && lefts.length < rights.length)) return undefined;
  return rights.slice(0, lefts.length).map((right, i) => applying(fn, [lefts[i], right]));
}

/** The start of a range such as `[1 ..]`, which numbers the cases. */
function countedUp(list: Closure): Closure[] | undefined {
  const whole = reduced(list);
  const { source } = whole;
  if (source.kind !== 'range' || source.to) return undefined;
  const to: syntax.Expression = { kind: 'integer', value: LARGEST_IN_RANGE, place: source.place };
  return elementsOf({ ...whole, source: { ...source, to } });
}

/** A function applied to each element of a list. */
function mapped(fn: Closure, list: Closure): Closure[] | undefined {
  return elementsOf(list)?.map((each) => applying(fn, [each]));
}

function joined<T>(parts: readonly (readonly T[] | undefined)[] | undefined): T[] | undefined {
  return parts?.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function rangeOf({ from, next, to, place }: syntax.ExpressionOf<'range'>): syntax.Expression[] | undefined {
  if (next || from.kind !== 'integer' || to?.kind !== 'integer') return undefined;
  if (from.value < 0n || to.value > LARGEST_IN_RANGE) return undefined;
  const length = Math.max(0, Number(to.value - from.value) + 1);
  return Array.from({ length }, (_, i) => ({ kind: 'integer', value: from.value + BigInt(i), place }));
}

/** Whether list syntax is sure to make a list here, where any container would do. */
function hasPlainLists({ module }: Environment): boolean {
  return !['OverloadedLists', 'MonadComprehensions'].some((name) => module.tree.dialect.may(name));
}

export interface Combination {
  readonly environment: Environment;
  readonly conditions: readonly Closure[];
  /** All the generators before it are known. */
  readonly isExact: boolean;
}

/** One environment for each way through the qualifiers of a comprehension. */
export function combinations(
  statements: readonly syntax.Statement[],
  start: Environment,
  region: unknown,
): Combination[] {
  let all: Combination[] = [{ environment: start, conditions: [], isExact: true }];
  for (const statement of statements) {
    const count = all.length;
    all = all.flatMap((each): Combination[] => {
      const { environment, conditions } = each;
      if (statement.kind === 'let')
        return [{ ...each, environment: withLocals(environment, statement.declarations, region) }];
      const value = closure(statement.value, environment);
      if (statement.kind === 'expression') return [{ ...each, conditions: [...conditions, value] }];
      const found = hasPlainLists(environment) ? elementsOf(value) : undefined;
      const elements = found && found.length * count <= MOST_COMBINATIONS ? found : undefined;
      return (elements ?? [undefined]).map((element) => {
        const binders = bindersOf(statement.pattern, element);
        const isExact =
          each.isExact && element !== undefined && binders.every(({ pattern }) => isVariable(pattern));
        return { environment: withBinders(environment, binders, region), conditions, isExact };
      });
    });
  }
  return all;
}

/** Whether a pattern is a variable or a wildcard. */
export function isVariable(pattern: syntax.Expression): boolean {
  return pattern.kind === 'wildcard' || (pattern.kind === 'name' && /^[\p{Ll}_]/u.test(pattern.name.text));
}

/** The text of a label, with `…` for each part that would have to be computed. */
export function labelOf(value: Closure): string {
  return textOf(value).replace(/\s+/g, ' ').trim();
}

export function isText(value: Closure): boolean {
  return reduced(value).source.kind === 'string';
}

function textOf(value: Closure): string {
  const whole = reduced(value);
  const { source, args } = whole;
  if (source.kind === 'string') return source.codes.map((code) => String.fromCodePoint(code)).join('');
  const { name = '', label } = headOf(whole) ?? {};
  if (JOINING.includes(name) && args.length === 2) return args.map(textOf).join('');
  if (args.length !== 1) return '…';
  if (name === 'Prelude.show') return shown(args[0]);
  if (label === 'fromString') return textOf(args[0]);
  const separator = { 'Prelude.concat': '', 'Prelude.mconcat': '', 'Prelude.unwords': ' ' }[name];
  return (separator === undefined ? undefined : elementsOf(args[0])?.map(textOf).join(separator)) ?? '…';
}

function shown(value: Closure): string {
  const whole = reduced(value);
  const { source, args } = whole;
  if (source.kind === 'integer') return `${source.value}`;
  if (source.kind === 'character') return `'${String.fromCodePoint(Number(source.value))}'`;
  if (source.kind === 'string') return JSON.stringify(textOf(whole));
  const head = headOf(whole);
  if (head?.name === 'Prelude.negate' && args.length === 1) return `-${shown(args[0])}`;
  const parts = source.kind === 'list' ? elementsOf(whole) : undefined;
  if (parts) return `[${parts.map(shown).join()}]`;
  return head?.kind === 'constructor' && args.length === 0 ? head.label : '…';
}
