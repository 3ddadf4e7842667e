/**
 * A compiler keeps a list of names, and its machine a list of values. Where a claim starts them empty along with an
 * evaluator's list of pairs, they are likely to be the columns of that.
 */
import { conjecture, type Conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, equals, implies } from '../../../trusted/logic/formulas.ts';
import { apply, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { listType } from '../lists/list-type.ts';
import { defineColumn } from '../lists/measures.ts';
import { survivesNarrowing } from '../plausibility.ts';
import { dependenceOn } from './clauses.ts';
import { environmentsOf, isAsked, withEnvironments } from './traversals.ts';

/** The clause for any list of pairs, and then a formula with the terms that make it fit the empty one. */
export function inColumns(context: Context, clause: Conjecture, subject: Variable): readonly Conjecture[] {
  const { symbols, recursion } = context;
  const formula = implies(clause.premises, clause.conclusion);
  const starts = environmentsOf(context, formula, dependenceOn(context, clause, subject)).filter(
    (start) => start.value === listType(symbols, start.value.type)?.nil && isAsked(context, start),
  );
  const elementOf = ({ type }: Term): Term['type'] => listType(symbols, type)?.element ?? type;
  const table = starts.find(({ value }) => recursion.isRecord(elementOf(value)))?.value;
  if (!table || new Set(starts.map(({ value }) => value)).size < 3) return [];
  const fields = uncurry(symbols.constructors(elementOf(table))[0].type).from;
  if (starts.some(({ value }) => value !== table && !fields.includes(elementOf(value)))) return [];

  const columnFor = (value: Term, of: Term): Term =>
    value === table
      ? of
      : apply(defineColumn(context, table.type, fields.indexOf(elementOf(value)), value.type), [of]);
  const environment = new Namer([formula]).fresh('env', table.type);
  const general = withEnvironments(
    clause,
    new Map(starts.map((start) => [start, columnFor(start.value, environment)])),
  );
  const others = [...new Set(starts.map(({ value }) => value))].filter((value) => value !== table);
  return survivesNarrowing(context, general)
    ? [general, conjecture([], and(others.map((value) => equals(columnFor(value, table), value))))]
    : [];
}
