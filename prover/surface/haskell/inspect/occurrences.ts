/** The places at which a checked body names a value. */
import {
  type Clause,
  type Expression,
  type Locals,
  type Pattern,
  subpatterns,
  type Value,
} from '../../../languages/haskell/core.ts';
import type { Monotype } from '../../../languages/inference/types.ts';
import type { Place } from '../../../report.ts';

/**
 * A use or a binding of a value. Desugaring and layout make places imprecise, so the name stands somewhere within
 * `place`.
 */
export interface Occurrence {
  readonly place: Place;
  readonly value: Value;
  /** In an expression, the types at which a polymorphic value is used. */
  readonly typeArgs?: readonly Monotype[];
}

/** All the occurrences in an expression, the inner ones before those that enclose them. */
export function* occurrencesIn(expression: Expression | undefined): Generator<Occurrence> {
  switch (expression?.kind) {
    case 'variable':
      return yield { place: expression.place, value: expression.target, typeArgs: expression.typeArgs };
    case 'list':
      for (const item of expression.items) yield* occurrencesIn(item);
      return;
    case 'application':
      for (const part of [expression.fn, ...expression.args]) yield* occurrencesIn(part);
      return;
    case 'annotated':
      return yield* occurrencesIn(expression.inner);
    case 'match':
      for (const clause of expression.clauses) yield* inClause(clause, expression.place);
  }
}

function* inClause({ patterns, where, alternatives }: Clause, around: Place): Generator<Occurrence> {
  for (const pattern of patterns) yield* inPattern(pattern);
  for (const { guards, body } of alternatives) {
    for (const guard of guards) {
      if (guard.kind === 'let') yield* inLocals(guard.locals, around);
      else yield* occurrencesIn(guard.value);
      if (guard.kind === 'pattern') yield* inPattern(guard.pattern);
    }
    yield* occurrencesIn(body);
  }
  if (where) yield* inLocals(where, around);
}

/** A local binding is named in its equations, and in a signature that stands anywhere among its neighbours. */
function* inLocals({ groups }: Locals, around: Place): Generator<Occurrence> {
  for (const value of groups.flat()) {
    const place = value.place ?? around;
    yield* occurrencesIn(value.body);
    yield { place, value };
    if (value.signature) yield { place: around, value };
  }
}

function* inPattern(pattern: Pattern): Generator<Occurrence> {
  const { place } = pattern;
  for (const inner of subpatterns(pattern)) yield* inPattern(inner);
  if (pattern.kind === 'named') yield { place, value: pattern.parameter };
  if (pattern.kind === 'constructor') yield { place, value: pattern.constructor };
  if (pattern.kind === 'view') yield* occurrencesIn(pattern.view);
}
