/** Desugaring: the constructs that are short for other Haskell. */
import type { Place } from '../../../report.ts';
import { canFail, hasView, isStrict, type Pattern } from '../core.ts';
import { SourceError } from '../errors.ts';
import {
  type Clause,
  type Expression,
  type ExpressionOf,
  isConstructorName,
  type Name,
  type Statement,
  tupleName,
  written,
} from '../syntax/tree.ts';
import { GENERATED, PRELUDE } from './scope.ts';

export type Sugar = ExpressionOf<'rightSection' | 'tuple' | 'range' | 'do' | 'comprehension'>;

type Resolver = (pattern: Expression) => Pattern;

/**
 * Desugars `(x op)` to a lambda as the Haskell report does, so it has a value even if the operator is undefined. Under
 * `PostfixOperators` it is the plain call `op x`.
 */
export function leftSection(
  { operator, operand, place }: ExpressionOf<'leftSection'>,
  isPostfix: boolean,
): Expression {
  if (isPostfix) return call(named(operator), [operand], place);
  const hole = named({ text: 'x', qualifier: GENERATED, place });
  return lambda([clause([hole], call(named(operator), [operand, hole], place))]);
}

export function expand(sugar: Sugar, resolve: Resolver): Expression {
  const { place } = sugar;
  switch (sugar.kind) {
    case 'rightSection': {
      const hole = named({ text: 'x', qualifier: GENERATED, place });
      return lambda([clause([hole], call(named(sugar.operator), [hole, sugar.operand], place))]);
    }
    case 'tuple': {
      const items = sugar.items.map(
        (item, i) => item ?? named({ text: `x${i + 1}`, qualifier: GENERATED, place }),
      );
      const holes = items.filter((_, i) => !sugar.items[i]);
      const whole = call(named({ text: tupleName(items.length), place }), items, place);
      return holes.length === 0 ? whole : lambda([clause(holes, whole)]);
    }
    case 'range': {
      const { from, next, to } = sugar;
      const bounds = [from, next, to].filter((bound) => bound !== undefined);
      return prelude(`enumFrom${next ? 'Then' : ''}${to ? 'To' : ''}`, bounds, place);
    }
    case 'do':
      return sequence(sugar.statements, place, resolve);
    case 'comprehension':
      return comprehension(sugar.item, sugar.statements, place, resolve);
  }
}

function sequence([first, ...others]: readonly Statement[], place: Place, resolve: Resolver): Expression {
  if (others.length === 0) {
    if (first?.kind === 'expression') return first.value;
    throw new SourceError('A do block must end with an expression', place);
  }
  // The rest is expanded later, where a view pattern can see the variables before it.
  const body: Expression = { kind: 'do', statements: others, place };
  if (first.kind === 'let') return { kind: 'let', declarations: first.declarations, body, place };
  const at = first.value.place;
  if (first.kind === 'expression') return prelude('>>', [first.value, body], at);
  const message = prelude('patternFailure', [], at);
  const failure = canFail(resolve(first.pattern))
    ? [otherwise(prelude('fail', [message], first.pattern.place))]
    : [];
  return prelude('>>=', [first.value, lambda([clause([first.pattern], body), ...failure])], at);
}

/** Uses `filter` and `map` where they will do, as goals then read well and share their lemmas. */
function comprehension(
  item: Expression,
  statements: readonly Statement[],
  place: Place,
  resolve: Resolver,
): Expression {
  const [first, ...others] = statements;
  const rest = (): Expression => ({ kind: 'comprehension', item, statements: others, place });
  const nothing: Expression = { kind: 'list', items: [], isPlain: true, place };
  if (!first) return { kind: 'list', items: [item], isPlain: true, place };
  if (first.kind === 'let') return { kind: 'let', declarations: first.declarations, body: rest(), place };
  if (first.kind === 'expression')
    return { kind: 'if', condition: first.value, yes: rest(), no: nothing, place };

  const { pattern, value } = first;
  const over = (fn: string, body: Expression, ...more: Clause[]): Expression =>
    prelude(fn, [lambda([clause([pattern], body), ...more]), value], place);
  const resolved = resolve(pattern);
  if (canFail(resolved)) return concatenated(over('map', rest(), otherwise(nothing)));
  if (others.length === 0)
    return sameVariable(pattern, item)
      ? prelude('asList', [value], place)
      : over(isStrict(resolved) ? 'mapMatching' : 'map', item);
  // `filter` repeats the pattern, and the two copies of a view could get different types.
  if (others[0].kind !== 'expression' || hasView(resolved)) return concatenated(over('map', rest()));
  const filtered: Statement = { kind: 'bind', pattern, value: over('filter', others[0].value) };
  return comprehension(item, [filtered, ...others.slice(1)], place, resolve);
}

function concatenated(lists: Expression): Expression {
  return prelude('concat', [lists], lists.place);
}

function sameVariable(pattern: Expression, item: Expression): boolean {
  if (pattern.kind !== 'name' || item.kind !== 'name' || isConstructorName(item.name.text)) return false;
  return written(pattern.name) === written(item.name);
}

function named(name: Name): Expression {
  return { kind: 'name', name, place: name.place };
}

function call(fn: Expression, args: readonly Expression[], place: Place): Expression {
  return args.length === 0 ? fn : { kind: 'application', fn, args, place };
}

export function prelude(text: string, args: readonly Expression[], place: Place): Expression {
  return call(named({ text, qualifier: PRELUDE, place }), args, place);
}

function lambda(clauses: readonly Clause[]): Expression {
  return { kind: 'lambda', clauses, place: clauses[0].place };
}

export function clause(patterns: readonly Expression[], body: Expression): Clause {
  return { patterns, alternatives: [{ guards: [], body }], where: [], place: body.place };
}

function otherwise(body: Expression): Clause {
  return clause([{ kind: 'wildcard', place: body.place }], body);
}
