/** The measures worth trying for a function, and how a call changes them. */
import { type FunctionEntry, isPart, type Symbols } from '../../trusted/kernel/index.ts';
import { below, caseOf, equals, operands, or } from '../../trusted/logic/formulas.ts';
import { substitute, substitution } from '../../trusted/logic/substitution.ts';
import { argsOf, lambda, subterms, type Term, type Variable, variable } from '../../trusted/logic/terms.ts';
import { BOOL, INTEGER, uncurry } from '../../trusted/logic/types.ts';
import { converted, operate } from '../../arithmetic/terms.ts';
import { SHORT_CHAIN, tellingConditions } from '../branching.ts';
import type { Context } from '../context.ts';
import type { Call } from '../recursion.ts';
import type { Compare, Relation } from './orders.ts';
import { rankOf } from './ranks.ts';
import { maximum, number, positivePart, type Sizes } from './sizes.ts';

/** A term in a function's parameters, and how to say it given a way to print its parts. */
export interface Candidate {
  readonly term: Term;
  readonly describe: (show: (term: Term) => string) => string;
}

const MOST_CANDIDATES = 16;

function measured(
  group: readonly FunctionEntry[],
  call: Call,
  before: Term,
  after: Term,
): readonly [Term, Term] {
  const at = (measure: Term, member: number, args: readonly Term[]): Term =>
    substitute(measure, substitution(group[member].definition.params, args));
  return [at(before, call.caller, call.patterns), at(after, call.callee, call.args)];
}

/** Compares parameters by their structure: an argument is less if it is a part of the pattern. */
export function byStructure(symbols: Symbols, group: readonly FunctionEntry[]): Compare {
  return (call, ...measures) => {
    const [before, after] = measured(group, call, ...measures);
    return after === before ? 'atMost' : isPart(symbols, after, before) ? 'less' : 'unknown';
  };
}

/** For measures that are numbers: by testing. The proof comes once a whole order has been found. */
export function byTesting({ tester, effort }: Context, group: readonly FunctionEntry[]): Compare {
  return (call, ...measures): Relation => {
    const [before, after] = measured(group, call, ...measures);
    if (after === before) return 'atMost';
    effort.spend(40);
    const { conditions } = call;
    const attempts =
      conditions.length > SHORT_CHAIN ? [tellingConditions(conditions), conditions] : [conditions];
    const passes = (formula: Term): boolean =>
      attempts.some((given) => tester.test(given, formula) !== 'false');
    if (!passes(or([equals(after, before), below(after, before)]))) return 'unknown';
    return passes(below(after, before)) ? 'less' : 'atMost';
  };
}

/** The sizes of the parameters, the gaps that guards compare, and sums and maxima for arguments that change places. */
export function candidatesFor(
  { symbols, recursion }: Context,
  sizes: Sizes,
  group: readonly FunctionEntry[],
  member: number,
  calls: readonly Call[],
): readonly Candidate[] {
  const { params, measures = [] } = group[member].definition;
  const own = calls.filter(({ caller }) => caller === member);
  const varying = params.filter((_, i) =>
    calls.some((call) => call.caller !== call.callee || call.args[i] !== call.patterns[i]),
  );
  const isNumber = (param: Variable): boolean => symbols.sort(param.type) !== undefined;
  const plain = varying.flatMap((param): Candidate[] => {
    const term = sizes.of(param);
    return term
      ? [{ term, describe: (show) => (isNumber(param) ? show(param) : `size ${show(param)}`) }]
      : [];
  });
  const wrapped = varying.flatMap((param) =>
    (recursion.isRecursive(param.type) ? [] : fieldsOfRecord(symbols, param)).flatMap(
      (field): Candidate[] => {
        const term = recursion.isRecursive(field.type) && sizes.of(field);
        return term ? [{ term, describe: (show) => `size (${show(field)})` }] : [];
      },
    ),
  );
  const magnitudes = varying.filter(isNumber).map((param): Candidate => {
    const n = converted(param, INTEGER);
    return { term: maximum(n, operate('subtract', number(0), n)), describe: (show) => `|${show(param)}|` };
  });
  const gaps = own.flatMap((call) =>
    call.conditions.flatMap((condition) => gapsIn(symbols, sizes, params, call, condition)),
  );
  const structures = plain.filter(({ term }) =>
    term.variables.every(({ type }) => recursion.isRecursive(type)),
  );
  const combined = (name: string, join: (a: Term, b: Term) => Term, parts = plain): Candidate[] => {
    const term = parts.length > 1 && parts.map((each) => positivePart(each.term)).reduce(join);
    return term
      ? [{ term, describe: (show) => `${name}(${parts.map((each) => each.describe(show)).join(', ')})` }]
      : [];
  };
  // A function that only passes its argument round may do so unchanged where that is too small for another to recur on.
  const floors = [...new Set(calls.flatMap(({ patterns }) => patterns.map(depthOf)))].filter(
    (depth) => depth > 1,
  );
  const floored = calls.some(({ caller, callee }) => caller !== callee)
    ? floors.flatMap((floor) =>
        plain.map(({ term, describe }): Candidate => ({
          term: maximum(term, number(floor)),
          describe: (show) => `max(${describe(show)}, ${floor})`,
        })),
      )
    : [];
  const ranks = params.flatMap((param): Candidate[] => {
    const term = rankOf(symbols, group, calls, member, param);
    return term ? [{ term, describe: (show) => `the constructor of ${show(param)}` }] : [];
  });
  const given = measures.map((measure): Candidate => ({
    term: converted(measure, INTEGER),
    describe: (show) => show(measure),
  }));
  const all = [
    ...given,
    ...plain,
    ...gaps,
    ...magnitudes,
    ...combined('sum', (a, b) => operate('add', a, b)),
    ...combined('sum', (a, b) => operate('add', a, b), structures),
    ...combined('max', maximum),
    ...floored,
    ...ranks,
    ...wrapped,
  ];
  return [...new Map(all.map((candidate) => [candidate.term, candidate])).values()].slice(0, MOST_CANDIDATES);
}

/** The fields of a value whose type has one constructor, such as the list inside a newtype. */
function fieldsOfRecord(symbols: Symbols, value: Variable): Term[] {
  const constructors = symbols.datatype(value.type) ? symbols.constructors(value.type) : [];
  const types = constructors.length === 1 ? uncurry(constructors[0].type).from : [];
  const fields = types.map((type, i) => variable(`${value.name}${i}`, type));
  return fields.map((field) => caseOf(value, [lambda(fields, field)], field.type));
}

function depthOf(pattern: Term): number {
  const parts = argsOf(pattern).filter(({ type }) => type === pattern.type);
  return parts.length === 0 ? 0 : 1 + Math.max(...parts.map(depthOf));
}

/** How far apart the two sides of each comparison in a condition are, either way round. */
function gapsIn(
  symbols: Symbols,
  sizes: Sizes,
  params: readonly Variable[],
  { patterns }: Call,
  condition: Term,
): Candidate[] {
  const whole = new Map(
    patterns.flatMap((pattern, i) => (pattern.kind === 'variable' ? [[pattern, params[i]] as const] : [])),
  );
  return [...subterms(condition)].flatMap((part) => {
    const isTest = part.type === BOOL && argsOf(part).length === 2 && part.loose === 0;
    const sides = isTest && !operands('and', part) && !operands('or', part) ? argsOf(part) : [];
    if (sides.length === 0 || sides[0].type !== sides[1].type || !part.variables.every((v) => whole.has(v)))
      return [];
    const [a, b] = sides.map((side) => substitute(side, whole));
    const said = (side: Term, show: (term: Term) => string): string =>
      symbols.sort(side.type) ? show(side) : `size ${show(side)}`;
    return [
      [a, b],
      [b, a],
    ].flatMap(([high, low]): Candidate[] => {
      const [top, bottom] = [sizes.of(high), sizes.of(low)];
      if (!top || !bottom) return [];
      const term = operate('add', operate('subtract', top, bottom), number(1));
      return [{ term, describe: (show) => `${said(high, show)} - ${said(low, show)} + 1` }];
    });
  });
}
