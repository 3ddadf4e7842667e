/** The constants that every theory has, and the formulas made of them. A formula is a term of type `Bool`. */
import {
  apply,
  binder,
  type Constant,
  constant,
  headName,
  lambda,
  type Term,
  type Variable,
} from './terms.ts';
import { arrow, BOOL, type NamedType, type Type } from './types.ts';

export const FALSE = constant('False', [], BOOL);
export const TRUE = constant('True', [], BOOL);
export const NOT = constant('not', [], arrow([BOOL], BOOL));
export const AND = constant('and', [], arrow([BOOL, BOOL], BOOL));
export const OR = constant('or', [], arrow([BOOL, BOOL], BOOL));
export const IMPLIES = constant('implies', [], arrow([BOOL, BOOL], BOOL));

/** Applies a polymorphic constant, whose type follows from the arguments and the result. */
export function call(name: string, typeArgs: readonly Type[], args: readonly Term[], result: Type): Term {
  const from = args.map((arg) => arg.type);
  return apply(constant(name, typeArgs, arrow(from, result)), args);
}

export function equals(left: Term, right: Term): Term {
  return call('=', [left.type], [left, right], BOOL);
}

export function not(formula: Term): Term {
  return apply(NOT, [formula]);
}

export function and(formulas: readonly Term[]): Term {
  return formulas.length === 0 ? TRUE : formulas.reduceRight((rest, first) => apply(AND, [first, rest]));
}

export function or(formulas: readonly Term[]): Term {
  return formulas.length === 0 ? FALSE : formulas.reduceRight((rest, first) => apply(OR, [first, rest]));
}

export function implies(premises: readonly Term[], conclusion: Term): Term {
  return premises.reduceRight((rest, premise) => apply(IMPLIES, [premise, rest]), conclusion);
}

export function forall(variables: readonly Variable[], body: Term): Term {
  return quantify('forall', lambda(variables, body), variables.length);
}

export function exists(variables: readonly Variable[], body: Term): Term {
  return quantify('exists', lambda(variables, body), variables.length);
}

function quantify(name: string, range: Term, count: number): Term {
  if (count === 0 || range.kind !== 'lambda') return range;
  const { hint, domain, body } = range;
  return call(name, [domain], [binder(hint, domain, quantify(name, body, count - 1))], BOOL);
}

/** `let name = value in body`, which evaluates `value` lazily and at most once. */
export function letIn(name: Variable, value: Term, body: Term): Term {
  return call('let', [name.type, body.type], [value, lambda([name], body)], body.type);
}

/** Equal to `result`. A program evaluates `first` before it, and so crashes or loops if `first` does. */
export function seq(first: Term, result: Term): Term {
  return call('seq', [first.type, result.type], [first, result], result.type);
}

export function caseName(datatype: string): string {
  return `case ${datatype}`;
}

/**
 * Case analysis, with one branch for each constructor in order of declaration. A branch is a function of its
 * constructor's fields. The type arguments of the constant are the datatype's, then the result's.
 */
export function caseOf(subject: Term, branches: readonly Term[], result: Type): Term {
  const { name, args } = subject.type as NamedType;
  return call(caseName(name), [...args, result], [subject, ...branches], result);
}

export function ifThenElse(condition: Term, yes: Term, no: Term): Term {
  return caseOf(condition, [no, yes], yes.type);
}

/** The formula that says which constructor a term has. A true formula stands for itself. */
export function hasValue(term: Term, value: Term): Term {
  return value === TRUE ? term : equals(term, value);
}

/** The well-founded order on the values of all types: a part is below the whole, and `a` below `b > max a 0`. */
export function below(smaller: Term, larger: Term): Term {
  return call('below', [smaller.type, larger.type], [smaller, larger], BOOL);
}

/** `divide` and `modulo` are Euclidean (a remainder is never negative) and unspecified at a zero divisor. */
export const OPERATIONS = ['add', 'subtract', 'multiply', 'divide', 'modulo'] as const;
export const COMPARISONS = ['less', 'atMost'] as const;
export type Operation = (typeof OPERATIONS)[number];
export type Comparison = (typeof COMPARISONS)[number];

/** An operation on an integer sort: the exact result, fitted to the sort. */
export function operation(name: Operation, sort: Type): Constant {
  return constant(name, [sort], arrow([sort, sort], sort));
}

export function comparison(name: Comparison, sort: Type): Constant {
  return constant(name, [sort], arrow([sort, sort], BOOL));
}

/** The same number in another integer sort, fitted to it. */
export function conversion(from: Type, to: Type): Constant {
  return constant('convert', [from, to], arrow([from], to));
}

/** The arguments of a formula that is headed by the named constant. */
export function operands(name: string, formula: Term): readonly Term[] | undefined {
  const matches = formula.kind === 'application' && formula.type === BOOL && headName(formula) === name;
  return matches ? formula.args : undefined;
}

/** The parts of a conjunction, however it is nested. Any other formula is its only part. */
export function conjuncts(formula: Term): Term[] {
  return operands('and', formula)?.flatMap(conjuncts) ?? [formula];
}
