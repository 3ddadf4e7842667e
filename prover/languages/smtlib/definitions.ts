/**
 * Makes definitions of the equations that a file asserts. The equations of a definition agree wherever they overlap,
 * and a call that none of them covers has an unspecified value. So, if it terminates, it says just what they say.
 */
import type { FunctionDefinition } from '../../logic/declarations.ts';
import { caseName, operands } from '../../logic/formulas.ts';
import { substitute } from '../../logic/substitution.ts';
import { apply, argsOf, headName, headOf, subterms, type Term, type Variable } from '../../logic/terms.ts';
import { uncurry } from '../../logic/types.ts';
import { Matcher, type Outcome, type Pattern, type Row } from '../patterns/matcher.ts';
import { Unsupported } from '../program.ts';
import { type Environment, missingCase, type Operator } from './environment.ts';
import { type Equation, equationsOf } from './equations.ts';
import { compatible } from './overlap.ts';
import type { Assertion } from './script.ts';

/** The value of the calls that a function's equations leave open. */
export function missingName(name: string): string {
  return `missing.${name}`;
}

export interface Reading {
  readonly assertion: Assertion;
  /** The functions that it has given equations to. */
  readonly defines: readonly string[];
  /** Whether those equations are all that it says. */
  readonly consumed: boolean;
}

/** Defines what it can in `environment`, and tells what became of each assertion. */
export function defineByEquations(
  assertions: readonly Assertion[],
  environment: Environment,
): readonly Reading[] {
  const parts = assertions.map(({ claim }) =>
    claim instanceof Unsupported ? [undefined] : equationsOf(claim, environment),
  );
  const candidates = new Map<Operator, Equation[]>();
  for (const equation of parts.flat()) {
    if (equation) candidates.set(equation.operator, [...(candidates.get(equation.operator) ?? []), equation]);
  }
  const used = new Set<Equation | undefined>();
  for (const [operator, equations] of candidates) {
    const chosen = choose(
      equations.filter((equation) => !isCircular(equation, environment)),
      environment,
    );
    if (!chosen) continue;
    environment.constants.set(operator.name, chosen.definition);
    for (const equation of chosen.equations) used.add(equation);
  }
  return assertions.map((assertion, i) => ({
    assertion,
    defines: parts[i].flatMap((equation) => (equation && used.has(equation) ? [equation.operator.name] : [])),
    consumed: parts[i].every((equation) => used.has(equation)),
  }));
}

interface Choice {
  readonly equations: readonly Equation[];
  readonly definition: FunctionDefinition;
  readonly complete: boolean;
}

/** A law may stand before the equations that define its function; so many are looked past. */
const MOST_LEADING_LAWS = 8;

/** Takes each equation that fits those before it, starting from the first that leads to a complete definition. */
function choose(candidates: readonly Equation[], environment: Environment): Choice | undefined {
  let first: Choice | undefined;
  for (let start = 0; start < Math.min(candidates.length, MOST_LEADING_LAWS + 1); start++) {
    const equations: Equation[] = [];
    for (const candidate of [...candidates.slice(start), ...candidates.slice(0, start)]) {
      if (equations.every((earlier) => compatible(earlier, candidate, environment)))
        equations.push(candidate);
    }
    const choice = compile(equations, environment);
    if (!choice || choice.complete || equations.length === candidates.length) return choice ?? first;
    first ??= choice;
  }
  return first;
}

/**
 * Whether an equation always leads back to its own function without taking a pattern apart, as commutativity and
 * symmetry do. It is then a law, and would loop as a definition.
 */
function isCircular({ operator, patterns, conditions, value }: Equation, environment: Environment): boolean {
  const descends = (call: Term): boolean =>
    patterns.some((pattern, i) => {
      const arg = argsOf(call)[i];
      return pattern.kind !== 'variable' && arg !== undefined && !subterms(arg).has(pattern);
    });
  const visited = new Set<string>();
  const returns = (name: string | undefined): boolean => {
    if (name === operator.name) return true;
    if (name === undefined || visited.has(name)) return false;
    visited.add(name);
    const callee = environment.constants.get(name);
    return callee?.kind === 'function' && certainCalls(callee.body).some((call) => returns(headName(call)));
  };
  const general = patterns.every(({ kind }) => kind === 'variable');
  return (conditions.length > 0 ? conditions : [value])
    .flatMap(certainCalls)
    .some((call) =>
      headName(call) === operator.name ? !descends(call) : general && returns(headName(call)),
    );
}

/** The calls in a term that no test protects. */
function certainCalls(term: Term): readonly Term[] {
  if (term.kind === 'lambda') return certainCalls(term.body);
  const args = argsOf(term);
  const name = headName(term) ?? '';
  const tests = args.length > 0 && ['and', 'or', 'implies', caseName(args[0].type.name)].includes(name);
  return [term, ...(tests ? args.slice(0, 1) : args).flatMap(certainCalls)];
}

/** Undefined if the equations have too many cases, which leaves them axioms. */
function compile(equations: readonly Equation[], environment: Environment): Choice | undefined {
  const { name, typeParams, type, arity } = equations[0].operator;
  const matcher = new Matcher(environment.constructorsOf);
  const rows = equations.map((equation) => rowOf(equation, matcher, environment));
  const types = uncurry(type).from.slice(0, arity);
  const columns = types.map((_, i) => rows.map(({ patterns }) => patterns[i]));
  const { label, place } = environment.origin(name);
  const open = environment.unspecified(missingName(name), typeParams, type, missingCase(label, place));
  try {
    return matcher.withVariables(types, columns, (params) => {
      const body = matcher.rows(params, rows, () => apply(open, params));
      const definition = { kind: 'function', name, typeParams, params, body } as const;
      return { equations, definition, complete: !subterms(body).has(open) };
    });
  } catch (error) {
    if (error instanceof Unsupported || error instanceof RangeError) return undefined;
    throw error;
  }
}

function rowOf({ patterns, conditions, value }: Equation, matcher: Matcher, environment: Environment): Row {
  const values = new Map<Variable, Term>();
  const patternOf = (term: Term): Pattern => {
    if (term.kind === 'variable')
      return {
        kind: 'named',
        name: term.name,
        inner: { kind: 'wildcard' },
        bind: (to) => void values.set(term, to),
      };
    if (term.kind === 'literal')
      return { kind: 'custom', test: (subject, yes, no) => matcher.literal(subject, term, yes, no) };
    const index = environment.constructorsOf(term.type).findIndex((each) => each === headOf(term));
    return { kind: 'constructor', index, fields: argsOf(term).map(patternOf) };
  };
  const branch = (condition: Term, yes: Outcome, no: Outcome): Term => {
    const negated = operands('not', condition);
    return negated ? branch(negated[0], no, yes) : matcher.branch(condition, yes, no);
  };
  const from = (i: number, fallThrough: Outcome): Term =>
    i === conditions.length
      ? substitute(value, values)
      : branch(substitute(conditions[i], values), () => from(i + 1, fallThrough), fallThrough);
  return { patterns: patterns.map(patternOf), body: (fallThrough) => from(0, fallThrough) };
}
