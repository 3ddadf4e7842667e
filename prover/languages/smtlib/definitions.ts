/**
 * Makes definitions of the equations that a file asserts. The equations of a definition agree wherever they overlap,
 * and a call that none of them covers has an unspecified value. So, if it terminates, it says just what they say.
 */
import type { ConstantDeclaration, FunctionDefinition } from '../../trusted/logic/declarations.ts';
import { caseName, operands } from '../../trusted/logic/formulas.ts';
import { substitute, typeVariablesOf } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headName,
  headOf,
  subterms,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { uncurry } from '../../trusted/logic/types.ts';
import { Unsupported } from '../../trusted/statement.ts';
import { Matcher, type Outcome, type Pattern, type Row } from '../patterns/matcher.ts';
import { type Assertion, isGeneral } from './assertions.ts';
import { ABS, declaredSortsIn, type Environment, isSortName, missingCase } from './environment.ts';
import { type Equation, equationsOf } from './equations.ts';
import { compatible } from './overlap.ts';

/** The value of the calls that a function's equations leave open. */
export function missingName(name: string): string {
  return `missing.${name}`;
}

/** The definitions that a set of assertions gives to the declared functions. */
export class Definitions {
  /** The assertions that say no more than the definitions do. */
  readonly consumed: ReadonlySet<Assertion>;
  readonly #environment: Environment;
  readonly #defined = new Map<string, FunctionDefinition>();

  /**
   * A function gets a definition if its equations cover every call, if a quantified assertion leads to it, or if one of
   * `needed` does. A fact about any other, such as `(= a 3)` or `(= (f 0) 1)`, is left to be a premise of the goal.
   * Those that are `looping` get none.
   */
  constructor(
    assertions: readonly Assertion[],
    needed: readonly string[],
    environment: Environment,
    looping: readonly string[] = [],
  ) {
    this.#environment = environment;
    const parts = assertions.map((assertion) => equationsIn(assertion, environment));
    const candidates = new Map<string, Equation[]>();
    for (const equation of parts.flat().filter((each) => each !== undefined)) {
      const { name } = equation.operator;
      if (!looping.includes(name) && !candidates.get(name)?.push(equation)) candidates.set(name, [equation]);
    }
    const general = assertions.flatMap(({ claim }) =>
      claim instanceof Unsupported || !isGeneral(claim) ? [] : namesIn(claim.formula),
    );
    const wanted = this.reach([...general, ...needed], (name) =>
      (candidates.get(name) ?? []).flatMap(namesUnder),
    );
    const isGround = (name: string): boolean =>
      (candidates.get(name) ?? []).every(({ patterns }) =>
        patterns.every(({ variables }) => variables.length === 0),
      );
    const names = [...candidates].flatMap(([name, [{ operator }]]) =>
      wanted.has(name) || operator.arity > 0 ? [name] : [],
    );
    const used = new Set<Equation | undefined>();
    for (const name of [...names.filter((each) => !isGround(each)), ...names.filter(isGround)]) {
      const fits = isGround(name)
        ? (equation: Equation): boolean => !this.reach(namesUnder(equation)).has(name)
        : (equation: Equation): boolean => !isCircular(equation, this);
      const chosen = choose((candidates.get(name) ?? []).filter(fits), environment);
      if (!chosen || !(chosen.complete || wanted.has(name))) continue;
      this.#defined.set(name, chosen.definition);
      for (const equation of chosen.equations) used.add(equation);
    }
    this.consumed = new Set(assertions.filter((_, i) => parts[i].every((equation) => used.has(equation))));
  }

  /** The declared functions that have got a definition. */
  get names(): readonly string[] {
    return [...this.#defined.keys()];
  }

  of(name: string): ConstantDeclaration | undefined {
    return this.#defined.get(name) ?? this.#environment.constants.get(name);
  }

  /** What the definition of a name mentions itself. */
  callees(name: string): readonly string[] {
    const declaration = this.of(name);
    return declaration?.kind === 'function' ? namesIn(declaration.body) : [];
  }

  /** The file's functions and uninterpreted sorts that these names lead to, through definitions and through `more`. */
  reach(names: Iterable<string>, more?: (name: string) => readonly string[]): ReadonlySet<string> {
    const found = new Set(names);
    for (const name of found)
      for (const next of [...this.callees(name), ...(more?.(name) ?? [])]) found.add(next);
    return new Set(
      [...found].filter((name) => name !== ABS.name && (this.of(name) !== undefined || isSortName(name))),
    );
  }
}

const mentioned = new WeakMap<Term, readonly string[]>();

/** The constants and uninterpreted sorts of a term. */
export function namesIn(term: Term): readonly string[] {
  const known = mentioned.get(term);
  if (known) return known;
  const constants = [...subterms(term)].filter((part) => part.kind === 'constant');
  const names = [...constants, ...declaredSortsIn(typeVariablesOf(term))].map(({ name }) => name);
  mentioned.set(term, names);
  return names;
}

function namesUnder({ conditions, value }: Equation): readonly string[] {
  return [...conditions, value].flatMap(namesIn);
}

const recognised = new WeakMap<Assertion, readonly (Equation | undefined)[]>();

function equationsIn(assertion: Assertion, environment: Environment): readonly (Equation | undefined)[] {
  const { claim } = assertion;
  const isEquational = !(claim instanceof Unsupported) && claim.quantifier !== 'exists';
  const parts = recognised.get(assertion) ?? (isEquational ? equationsOf(claim, environment) : [undefined]);
  recognised.set(assertion, parts);
  return parts;
}

interface Choice {
  readonly equations: readonly Equation[];
  readonly definition: FunctionDefinition;
  readonly complete: boolean;
}

/**
 * A law, such as commutativity, may stand before the equations that define its function. At most so many are skipped.
 */
const MOST_LEADING_LAWS = 8;

/**
 * Chooses the equations of a definition. It takes each that is compatible with those taken so far, and tries later
 * starting points until the definition is complete.
 */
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
function isCircular({ operator, patterns, conditions, value }: Equation, definitions: Definitions): boolean {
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
    const callee = definitions.of(name);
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
