/** Recognises the assertions that have the form of a declared function's equations. */
import { conjuncts, FALSE, operands, TRUE } from '../../trusted/logic/formulas.ts';
import { Names, substitute, substituteTypes, typeVariablesOf } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, binder, headName, headOf, type Term } from '../../trusted/logic/terms.ts';
import { type TypeVariable, typeSubstitution, uncurry } from '../../trusted/logic/types.ts';
import { type Claim } from './assertions.ts';
import { type Environment, isDeclaredSort, type Operator } from './environment.ts';

/** `conditions ⟹ operator patterns = value`, at the operator's own type parameters. */
export interface Equation {
  readonly operator: Operator;
  /** Made of constructors, numbers and distinct variables, which are all the variables of the equation. */
  readonly patterns: readonly Term[];
  readonly conditions: readonly Term[];
  readonly value: Term;
}

/** One entry for each conjunct of the claim: its equation, if it is one. */
export function equationsOf(
  { variables, formula }: Claim,
  environment: Environment,
): readonly (Equation | undefined)[] {
  const names = new Names(variables);
  const visit = (conditions: readonly Term[], term: Term): (Equation | undefined)[] => {
    const [range] = operands('forall', term) ?? [];
    if (range?.kind === 'lambda')
      return visit(conditions, apply(range, [names.fresh(range.hint, range.domain)]));
    const [premise, conclusion] = operands('implies', term) ?? [];
    if (premise) return visit([...conditions, ...conjuncts(premise)], conclusion);
    const parts = operands('and', term);
    if (parts) return parts.flatMap((part) => visit(conditions, part));
    const candidates = readings(term).map(([call, value]) =>
      equation(withoutTesters([call, value, ...conditions], names, environment), environment),
    );
    return [candidates.find((candidate) => candidate)];
  };
  return visit([], formula);
}

/** The ways to read a formula as `call = value`. */
function readings(formula: Term): readonly (readonly Term[])[] {
  const sides = operands('=', formula);
  if (sides) return [sides, sides.toReversed()];
  const negated = operands('not', formula);
  return [negated ? [negated[0], FALSE] : [formula, TRUE]];
}

/** Turns each condition that tests a variable for a constructor into a pattern. The conditions come third. */
function withoutTesters(terms: readonly Term[], names: Names, environment: Environment): readonly Term[] {
  for (const [i, condition] of terms.entries()) {
    const negated = operands('not', condition)?.[0];
    const role = environment.operatorNamed(headName(negated ?? condition))?.role;
    const [subject] = argsOf(negated ?? condition);
    if (i < 2 || role?.kind !== 'tester' || subject.kind !== 'variable') continue;
    const possible = environment
      .constructorsOf(subject.type)
      .filter((_, index) => (index === role.index) === !negated);
    if (possible.length !== 1) continue;
    const fields = uncurry(possible[0].type).from.map((type) => names.fresh('x', type));
    const values = new Map([[subject, apply(possible[0], fields)]]);
    const rest = terms.toSpliced(i, 1).map((term) => selected(substitute(term, values), environment));
    return withoutTesters(rest, names, environment);
  }
  return terms;
}

/** Reduces each selector that is applied to its own constructor. */
function selected(term: Term, environment: Environment): Term {
  if (term.kind === 'lambda') return binder(term.hint, term.domain, selected(term.body, environment));
  if (term.kind !== 'application') return term;
  const args = term.args.map((arg) => selected(arg, environment));
  const role = environment.operatorNamed(headName(term))?.role;
  const reduces =
    role?.kind === 'selector' && headOf(args[0]) === environment.constructorsOf(args[0].type)[role.index];
  return reduces ? apply(argsOf(args[0])[role.field], args.slice(1)) : apply(term.head, args);
}

function equation(terms: readonly Term[], environment: Environment): Equation | undefined {
  const [call] = terms;
  const head = headOf(call);
  const operator = environment.operatorNamed(headName(call));
  if (
    head.kind !== 'constant' ||
    operator?.role.kind !== 'declared' ||
    argsOf(call).length !== operator.arity
  )
    return undefined;

  const { typeArgs } = head;
  const generic = typeArgs.every(
    (arg, i) =>
      arg.kind === 'variable' &&
      typeArgs.indexOf(arg) === i &&
      isDeclaredSort(arg) === isDeclaredSort(operator.typeParams[i]),
  );
  const seen = new Set<Term>();
  const isPattern = (term: Term): boolean => {
    if (term.kind === 'variable') return !seen.has(term) && !!seen.add(term);
    return term.kind === 'literal' || (isConstructed(term, environment) && argsOf(term).every(isPattern));
  };
  const closed = (term: Term): boolean =>
    term.variables.every((v) => seen.has(v)) && typeVariablesOf(term).every((v) => typeArgs.includes(v));
  if (!generic || !argsOf(call).every(isPattern) || !terms.every(closed)) return undefined;

  const types = typeSubstitution(typeArgs as readonly TypeVariable[], operator.typeParams);
  const [left, value, ...conditions] = terms.map((term) => substituteTypes(term, types));
  return { operator, patterns: argsOf(left), conditions, value };
}

export function isConstructed(term: Term, environment: Environment): boolean {
  return environment.constructorsOf(term.type).some((constructor) => constructor === headOf(term));
}
