/** The premises that a law of reading may need, and the choice among them by tests. */
import type { Symbols } from '../../../trusted/kernel/index.ts';
import { caseOf, equals, FALSE, TRUE } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, lambda, literal, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { negation } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { replaceIn } from '../../occurrences.ts';
import type { EGraph } from '../../smt/egraph.ts';
import { isLogical } from '../../smt/triggers.ts';
import { ROUND_TRIPS } from '../../tuning.ts';
import { compared } from '../contracts/atoms.ts';
import type { Reading } from './readings.ts';
import type { Interpreter, Row } from './samples.ts';
import { listType } from '../lists/list-type.ts';
import { ofFirst, type Reach } from './streams.ts';

/** What a branch knows of the written value, such as `all isLower name`. */
export function factsAbout(graph: EGraph, { call, subject, origins, written }: Reading): readonly Term[] {
  const origin = origins.get(subject) ?? subject;
  const facts = graph.nodes.flatMap(({ term, truth, entry, twin }) => {
    if (truth === undefined || !entry || !subterms(term).has(origin) || (twin && term.size > 12)) return [];
    const [fact] = replaceIn([term], origin, subject);
    const parts = subterms(fact);
    const isAbout = fact.variables.every((v) => call.variables.includes(v));
    const isCircular =
      parts.has(call.kind === 'application' ? call.head : call) && parts.has(written) && written !== subject;
    const isTest =
      entry.kind === 'primitive'
        ? entry.name !== '=' && entry.name !== 'forall'
        : entry.kind === 'function' && !isLogical(entry);
    return isAbout && isTest && !isCircular ? (truth ? fact : negation(fact)) : [];
  });
  return [...new Set(facts)].slice(0, ROUND_TRIPS.facts);
}

/** What may follow the written text: nothing that passes one of the reader's tests, or only what does. */
export function followSets(
  symbols: Symbols,
  { stream, rest, call }: Reading,
  reader: Reach,
): readonly Term[] {
  if (!call.variables.includes(rest)) return [];
  const numbers = call.variables.filter(({ type }) => symbols.sort(type) && type !== stream.element);
  const tests = [
    ...reader.tests(stream.element),
    ...numbers.flatMap((each) => bindingTighter(symbols, reader, stream.element, each)),
  ];
  return [
    ...tests.map((test) => ofFirst(symbols, rest, TRUE, (t) => negation(apply(test, [t])))),
    ...tests.map((test) => ofFirst(symbols, rest, TRUE, (t) => apply(test, [t]))),
  ];
}

/** The tests that a token is an operator whose precedence is above a level, for a parser that climbs precedences. */
function bindingTighter(symbols: Symbols, reader: Reach, token: Type, level: Variable): readonly Term[] {
  const names = new Names([level]);
  const t = names.fresh('t', token);
  const above = (operator: Term): readonly Term[] =>
    reader
      .ofType([operator.type], level.type)
      .map((each) => compared('less', level, apply(each, [operator])));
  const fields = (symbols.datatype(token) ? symbols.constructors(token) : []).map(({ type }) =>
    uncurry(type).from.map((field) => names.fresh('x', field)),
  );
  const others = fields.map((some) => lambda(some, FALSE));
  const inFields = fields.flatMap((some, i) =>
    some.flatMap(above).map((test) => caseOf(t, others.with(i, lambda(some, test)), BOOL)),
  );
  return [...above(t), ...inFields].map((test) => lambda([t], test));
}

/** Bounds on the numbers, such as a precedence, and the values of the other variables that may have to be avoided. */
export function ranges(
  { symbols }: Context,
  { call, rest, subject }: Reading,
  reach: Reach,
): readonly Term[] {
  const variables = call.variables.filter((v) => v !== rest);
  return variables.flatMap((v) => {
    const { type } = v;
    if (type === BOOL) return [v, equals(v, FALSE)];
    if (symbols.datatype(type)) {
      const values = symbols.constructors(type).filter((each) => each.type === type);
      const isOpen = v === subject ? listType(symbols, type) : true;
      return isOpen ? values.map((each) => negation(equals(v, each))) : [];
    }
    if (!symbols.sort(type)) return [];
    const values = reach
      .literals(type)
      .flatMap((each) => (each.kind === 'literal' ? [each.value, each.value + 1n] : []));
    const isCount = symbols.sort(type)?.range?.min !== 0n;
    const bounds = isCount
      ? [...new Set([0n, ...(v === subject ? [] : values)])].map((value) => literal(value, type))
      : [];
    const others = isCount ? variables.filter((w) => w !== v && w.type === type) : [];
    return [
      ...[...bounds, ...others].map((low) => compared('atMost', low, v)),
      ...others.map((low) => compared('less', low, v)),
    ];
  });
}

/** Some premises, and the rows that meet them. */
export interface Condition {
  readonly premises: readonly Term[];
  readonly rows: readonly Row[];
}

/**
 * Premises that rule out the rows on which a claim fails, and few others. They are picked greedily. Then each is
 * dropped, or replaced by a weaker one, where the rest allow it.
 */
export function conditionFor(
  interpreter: Interpreter,
  rows: readonly Row[],
  holds: (row: Row) => boolean,
  atoms: readonly Term[],
): Condition | undefined {
  const failing = new Set(rows.filter((row) => !holds(row)));
  const meeting = (some: readonly Row[], premises: readonly Term[]): readonly Row[] =>
    some.filter((row) => premises.every((each) => interpreter.valueOf(each, row) === true));
  const failures = (some: readonly Row[]): number => some.filter((row) => failing.has(row)).length;
  let [premises, left]: [readonly Term[], readonly Row[]] = [[], rows];
  while (failures(left) > 0) {
    const [all, bad] = [left.length, failures(left)];
    const merits = atoms.map((atom) => {
      const kept = meeting(left, [atom]);
      const removed = bad - failures(kept);
      return removed / (1 + all - kept.length - removed);
    });
    const best = Math.max(0, ...merits);
    if (best === 0 || premises.length > 2 * ROUND_TRIPS.premises) return undefined;
    premises = [...premises, atoms[merits.indexOf(best)]];
    left = meeting(left, premises.slice(-1));
  }
  for (const premise of [...premises, ...premises]) {
    if (!premises.includes(premise)) continue;
    const others = premises.filter((each) => each !== premise);
    const wider = meeting(rows, others);
    for (const instead of [[], ...atoms.map((atom) => [atom])]) {
      const kept = meeting(wider, instead);
      if (failures(kept) > 0 || kept.length < left.length + instead.length) continue;
      [premises, left] = [[...others, ...instead], kept];
      if (instead.length === 0) break;
    }
  }
  const ordered = atoms.filter((each) => premises.includes(each));
  return premises.length > ROUND_TRIPS.premises ? undefined : { premises: ordered, rows: left };
}
