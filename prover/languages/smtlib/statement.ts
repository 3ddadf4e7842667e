/** The goal as a statement: with the axioms that bear on it, and what a counterexample may choose. */
import { constantOf } from '../../logic/declarations.ts';
import { forall, implies, operands } from '../../logic/formulas.ts';
import { Names, typeVariablesOf } from '../../logic/substitution.ts';
import {
  apply,
  binder,
  type Constant,
  headOf,
  subterms,
  type Term,
  transformer,
  type Variable,
} from '../../logic/terms.ts';
import { BOOL, INTEGER, type TypeVariable, typeVariable } from '../../logic/types.ts';
import { type Axiom, type Statement, Unsupported } from '../program.ts';
import { missingName, type Reading } from './definitions.ts';
import { doubtfulGroups } from './descent.ts';
import { ABS, declaredSort, declaredSortsIn, type Environment, isDeclaredSort } from './environment.ts';
import { SORTS_AS_DECLARED } from './notation.ts';
import type { Assertion, Claim } from './script.ts';
import { quoted, symbolsIn } from './syntax.ts';

const UNCHECKED_AXIOMS = 'the axioms are taken to be consistent with the definitions';

/** `readings` are those of the other assertions. Throws `Unsupported`. */
export function statementOf(
  { claim }: Assertion,
  readings: readonly Reading[],
  environment: Environment,
): Statement {
  if (claim instanceof Unsupported) throw claim;
  const reached = reach(namesIn(closed(claim)), environment);
  const doubtful = constrainingGroups(environment);
  const others = readings.flatMap(({ assertion, defines, consumed }) =>
    !consumed || defines.some((name) => doubtful.includes(name)) ? [assertion] : [],
  );
  const reaches = new Map(
    others.map((other) => [other, reach(mentionedBy(other, environment), environment)]),
  );
  const underRecursion = reach([...doubtful, ...mentionedByUnreadRecursion(environment)], environment);
  const constrained = new Set([underRecursion, ...reaches.values()].flatMap((names) => [...names]));

  const axioms = connected(reached, reaches).flatMap(({ claim, text }): Axiom[] =>
    claim instanceof Unsupported ? [] : [{ kind: 'axiom', text, formula: closed(claim) }],
  );
  for (const [other, names] of reaches) {
    const matters = [...names].some((name) => reached.has(name) && isOpen(name, environment));
    if (other.claim instanceof Unsupported && matters) throw other.claim;
  }

  const unconstrained = [...reached].flatMap((name) => {
    const operator = environment.operatorNamed(name);
    const open = environment.constants.get(name)?.kind === 'unspecified' && !constrained.has(name);
    return open && operator?.typeParams.every(isDeclaredSort) ? [constantOf(operator)] : [];
  });
  const general = generalised(claim, unconstrained, reached, environment);
  const sorts = [...reached].filter((name) => isSortName(name) && underRecursion.has(name));
  const guarded = withSortsFixed(general.formula, axioms, sorts.map(typeVariable), environment);
  const types = typeVariablesOf(forall(general.variables, guarded.formula));
  const free = general.remaining.filter(({ typeArgs }) => typeArgs.length === 0);
  return {
    variables: general.variables,
    ...guarded,
    doubt: () => (others.length > 0 ? UNCHECKED_AXIOMS : undefined),
    model: { types: new Map(types.map((type) => [type, INTEGER])), meaning: () => undefined, free },
  };
}

function isSortName(name: string): boolean {
  return isDeclaredSort(typeVariable(name));
}

function closed({ variables, formula }: Claim): Term {
  return forall(variables, formula);
}

/** The constants and uninterpreted sorts of a term. */
function namesIn(term: Term): readonly string[] {
  const constants = [...subterms(term)].filter((part) => part.kind === 'constant');
  return [...constants, ...declaredSortsIn(typeVariablesOf(term))].map(({ name }) => name);
}

/** Of an assertion that could not be translated every symbol counts, as do those of the definitions that it uses. */
function mentionedBy({ claim, source }: Assertion, environment: Environment): readonly string[] {
  if (!(claim instanceof Unsupported)) return namesIn(closed(claim));
  return namesOfSymbols(throughUnread(symbolsIn(source), environment), environment);
}

/**
 * The functions whose equations may constrain an open name other than their own, as `f x = f x + k` does `k`.
 * Equations that terminate have a solution whatever those names stand for.
 */
function constrainingGroups(environment: Environment): readonly string[] {
  const constrains = (group: readonly string[]): boolean =>
    [...reach(group, environment)].some((name) => !group.includes(name) && isOpen(name, environment));
  return doubtfulGroups(environment).filter(constrains).flat();
}

/** A recursive definition that could not be translated is not known to terminate. */
function mentionedByUnreadRecursion(environment: Environment): readonly string[] {
  return [...environment.setAside].flatMap(([symbol, mentioned]) => {
    const symbols = throughUnread(mentioned, environment);
    return symbols.has(symbol) ? namesOfSymbols(symbols, environment) : [];
  });
}

/** These symbols, and those of the untranslated definitions that they lead to. */
function throughUnread(start: Iterable<string>, environment: Environment): ReadonlySet<string> {
  const symbols = new Set(start);
  for (const symbol of symbols) for (const next of environment.setAside.get(symbol) ?? []) symbols.add(next);
  return symbols;
}

function namesOfSymbols(symbols: ReadonlySet<string>, environment: Environment): readonly string[] {
  return [...symbols].flatMap((symbol) => {
    const operator = environment.operators.get(symbol);
    const names = operator && !(operator instanceof Unsupported) ? [operator.name] : [];
    return [...names, declaredSort(quoted(symbol)).name];
  });
}

/** The file's functions and uninterpreted sorts that these names lead to, through definitions. */
function reach(names: readonly string[], environment: Environment): ReadonlySet<string> {
  const found = new Set(names);
  for (const name of found) {
    const declaration = environment.constants.get(name);
    if (declaration?.kind === 'function') for (const next of namesIn(declaration.body)) found.add(next);
  }
  const isOwn = (name: string): boolean =>
    name !== ABS.name && (environment.constants.has(name) || isSortName(name));
  return new Set([...found].filter(isOwn));
}

/** Whether an assertion can say something new about it: it is a sort, or a declared function or a part of one. */
function isOpen(name: string, environment: Environment): boolean {
  if (isSortName(name)) return true;
  if (environment.operatorNamed(name)?.role.kind !== 'declared') return false;
  const declaration = environment.constants.get(name);
  return declaration?.kind !== 'function' || namesIn(declaration.body).includes(missingName(name));
}

/** The assertions that share something with the goal, directly or through one another, in the file's order. */
function connected(
  goal: ReadonlySet<string>,
  reaches: ReadonlyMap<Assertion, ReadonlySet<string>>,
): readonly Assertion[] {
  const shared = new Set(goal);
  const found = new Set<Assertion>();
  for (const name of shared) {
    for (const [assertion, names] of reaches) {
      if (found.has(assertion) || !names.has(name)) continue;
      found.add(assertion);
      for (const next of names) shared.add(next);
    }
  }
  return [...reaches.keys()].filter((assertion) => found.has(assertion));
}

/**
 * An unconstrained constant that only the goal mentions is as good as a variable of it, and as a variable it allows
 * induction. So is a function over an uninterpreted sort, which a counterexample could not otherwise choose.
 */
function generalised(
  { variables, formula }: Claim,
  unconstrained: readonly Constant[],
  reached: ReadonlySet<string>,
  environment: Environment,
): Claim & { readonly remaining: readonly Constant[] } {
  const inDefinitions = new Set(
    [...reached].flatMap((name) => {
      const declaration = environment.constants.get(name);
      return declaration?.kind === 'function' ? namesIn(declaration.body) : [];
    }),
  );
  const names = new Names(variables);
  const values = new Map<Term, Variable>();
  for (const each of unconstrained) {
    const suits = environment.operatorNamed(each.name)?.arity === 0 || each.typeArgs.length > 0;
    const symbol = environment.origin(each.name).label.replaceAll('|', '');
    if (suits && !inDefinitions.has(each.name)) values.set(each, names.fresh(symbol, each.type));
  }
  return {
    variables: [...values.values(), ...variables],
    formula: transformer(
      () => false,
      (leaf) => values.get(leaf) ?? leaf,
    )(formula),
    remaining: unconstrained.filter((each) => !values.has(each)),
  };
}

/**
 * A fact holds at every instance of its type variables, but an axiom about an uninterpreted sort is about that one
 * sort. So it is stated under a premise that the goal assumes of the file's sorts, and nothing gives for any others.
 * No counterexample meets that premise, which so also protects the sorts that are otherwise `constrained`.
 */
function withSortsFixed(
  formula: Term,
  axioms: readonly Axiom[],
  constrained: readonly TypeVariable[],
  environment: Environment,
): { formula: Term; axioms: readonly Axiom[] } {
  const sortsOf = (axiom: Axiom): readonly TypeVariable[] => declaredSortsIn(typeVariablesOf(axiom.formula));
  const sorts = declaredSortsIn([...axioms.flatMap(sortsOf), ...constrained]);
  if (sorts.length === 0) return { formula, axioms };
  const origin = { label: '|the sorts are those declared|', place: undefined };
  const premise = environment.unspecified(SORTS_AS_DECLARED, sorts, BOOL, origin);
  return {
    formula: implies([premise], formula),
    axioms: axioms.map((axiom) =>
      sortsOf(axiom).length === 0 ? axiom : { ...axiom, formula: underPremise(premise, axiom.formula) },
    ),
  };
}

/** The premise goes inside the leading quantifiers, where a rule has its conditions. */
function underPremise(premise: Term, formula: Term): Term {
  const [range] = operands('forall', formula) ?? [];
  if (range?.kind !== 'lambda') return implies([premise], formula);
  return apply(headOf(formula), [binder(range.hint, range.domain, underPremise(premise, range.body))]);
}
