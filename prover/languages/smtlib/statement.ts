/** A `check-sat` as a statement: with the axioms that bear on it, and what a counterexample may choose. */
import { constantOf, signatureOf } from '../../trusted/logic/declarations.ts';
import { conjuncts, FALSE, forall, implies, not, operands } from '../../trusted/logic/formulas.ts';
import { Names, substitute, substituteTypes, typeVariablesOf } from '../../trusted/logic/substitution.ts';
import {
  apply,
  binder,
  type Constant,
  headOf,
  lambda,
  type Term,
  transformer,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { BOOL, INTEGER, type TypeVariable, typeVariable } from '../../trusted/logic/types.ts';
import type { Axiom, Statement } from '../../trusted/statement.ts';
import { type Definitions, namesIn } from './definitions.ts';
import { declaredSortsIn, type Environment, isDeclaredSort } from './environment.ts';
import { closed, type Fact, isPolymorphic, type Problem } from './problem.ts';

/**
 * The name of a premise which says that the uninterpreted sorts are those declared. The axioms about those sorts hold
 * under it, and it adds nothing to what the file says.
 */
export const SORTS_AS_DECLARED = 'sorts.as declared';

/** Definitions are unfolded for as long as the formula stays below this size. */
const MOST_UNFOLDED = 4000;

type Goal = Pick<Statement, 'variables' | 'formula'>;

/**
 * The statement that the assertions have no model. A counterexample refutes it only once the axioms are proved. For
 * when they cannot be, a variant of the statement takes the axioms about uninterpreted symbols as premises, and lets a
 * counterexample interpret those symbols. `interpret` renames the functions in a term to the versions that have these
 * definitions.
 */
export function statementOf(
  problem: Problem,
  environment: Environment,
  interpret: (term: Term) => Term,
): Statement {
  const { definitions, parts, axioms, recursive, unread, isOpen } = problem;
  const constantNamed = (name: string): readonly Constant[] => {
    const declaration = definitions.of(name);
    if (!declaration) return [];
    return [constantOf(declaration.kind === 'function' ? signatureOf(declaration) : declaration)];
  };
  const interpreted = (axiom: Axiom): Axiom => ({ ...axiom, formula: interpret(axiom.formula) });
  const why = unread && `it may break a part of the script that was not read: ${unread.message}`;

  const build = (
    facts: readonly Fact[],
    offered: readonly Fact[],
    laws: readonly Fact[],
    mayChoose: (name: string) => boolean,
  ): Statement => {
    const goal = unfolded(negationOf(facts), problem, environment);
    const reached = definitions.reach(namesIn(goal.formula));
    const chosen = [...reached]
      .filter((name) => definitions.of(name)?.kind === 'unspecified' && mayChoose(name))
      .flatMap(constantNamed)
      .filter(({ typeArgs }) => typeArgs.every(isDeclaredSort));
    const general = generalised(goal, chosen, reached, definitions, environment);
    const guarded = withSortsFixed(general.formula, offered.map(axiomOf), environment);
    const types = typeVariablesOf(forall(general.variables, guarded.formula));
    const free = general.remaining.filter(({ typeArgs }) => typeArgs.length === 0);
    const counts = facts.map(premiseCount);
    const goalCount = counts.pop() ?? 0;
    const sortsCount = guarded.formula === general.formula ? 0 : 1;
    return {
      variables: general.variables,
      formula: interpret(guarded.formula),
      ...(goalCount > 1 && { statedPremises: counts.reduce((sum, count) => sum + count, sortsCount) }),
      axioms: guarded.axioms.map(interpreted),
      background: {
        functions: recursive.flatMap(constantNamed).map(interpret) as Constant[],
        axioms: laws.map(axiomOf).map(interpreted),
      },
      ...(why && { doubt: () => why }),
      model: {
        types: new Map(types.map((type) => [type, INTEGER])),
        meaning: () => undefined,
        free: free.map(interpret) as Constant[],
      },
    };
  };

  const constrained = new Set(axioms.flatMap(({ reached }) => [...reached]));
  const isFree = (name: string): boolean =>
    environment.operatorNamed(name) !== undefined && !constrained.has(name);
  const statement = build(parts, connected(parts, axioms), axioms, isFree);
  const constraints = axioms.filter((axiom) => !isPolymorphic(axiom) && [...axiom.reached].some(isOpen));
  const laws = axioms.filter((axiom) => !constraints.includes(axiom));
  const variant = build([...constraints, ...parts], [], laws, () => true);
  const isSame =
    variant.formula === statement.formula && variant.model.free?.length === statement.model.free?.length;
  return isSame ? statement : { ...statement, variants: [variant] };
}

/** Into how many parts `negationOf` takes a fact. */
function premiseCount(fact: Fact): number {
  return fact.quantifier === 'forall' ? 1 : conjuncts(fact.formula).length;
}

function axiomOf(fact: Fact): Axiom {
  return { kind: 'axiom', text: fact.text, formula: closed(fact) };
}

/**
 * That the facts do not all hold, as an implication. What one says of some values becomes a claim about all, with
 * variables and sort parameters that are its own.
 */
function negationOf(facts: readonly Fact[]): Goal {
  const names = new Names();
  // The last is the goal, whose names are to stay as they are.
  const opened = facts
    .toReversed()
    .map((fact, i): Goal => {
      if (fact.quantifier === 'forall') return { variables: [], formula: closed(fact) };
      const params = i === 0 ? [] : typeVariablesOf(closed(fact)).filter((type) => !isDeclaredSort(type));
      const types = new Map(params.map((type) => [type, typeVariable(`${type.name}'${i}`)]));
      const old = fact.variables.map((v) => substituteTypes(v, types) as Variable);
      const variables = old.map(({ name, type }) => names.fresh(name, type));
      const formula = substitute(
        substituteTypes(fact.formula, types),
        new Map(old.map((v, j) => [v, variables[j]])),
      );
      return { variables, formula };
    })
    .toReversed();
  const premises = opened.flatMap(({ formula }) => conjuncts(formula));
  const last = premises.pop();
  return {
    variables: opened.flatMap(({ variables }) => variables),
    formula: implies(premises, last ? (operands('not', last)?.[0] ?? not(last)) : FALSE),
  };
}

/** Unfolds the abbreviations that mention a declared constant, so that the constant can become a variable. */
function unfolded(
  { variables, formula }: Goal,
  { definitions, isOpen }: Problem,
  environment: Environment,
): Goal {
  const isConstant = (name: string): boolean => isOpen(name) && environment.operatorNamed(name)?.arity === 0;
  if (![...definitions.reach(namesIn(formula))].some(isConstant)) return { variables, formula };
  const unfold = transformer(
    () => false,
    (leaf) => {
      const definition = leaf.kind === 'constant' ? definitions.of(leaf.name) : undefined;
      if (definition?.kind !== 'function' || leaf !== constantOf(signatureOf(definition))) return leaf;
      const under = definitions.reach(definitions.callees(definition.name));
      return under.has(definition.name) || ![...under].some(isConstant)
        ? leaf
        : lambda(definition.params, definition.body);
    },
  );
  for (let next = unfold(formula); next !== formula && next.size < MOST_UNFOLDED; next = unfold(formula))
    formula = next;
  return { variables, formula };
}

/** The axioms that share something with the goal, directly or through one another, in the file's order. */
function connected(parts: readonly Fact[], axioms: readonly Fact[]): readonly Fact[] {
  const shared = new Set(parts.flatMap(({ reached }) => [...reached]));
  const found = new Set<Fact>();
  for (const name of shared) {
    for (const axiom of axioms) {
      if (found.has(axiom) || !axiom.reached.has(name)) continue;
      found.add(axiom);
      for (const next of axiom.reached) shared.add(next);
    }
  }
  return axioms.filter((axiom) => found.has(axiom));
}

/**
 * Turns constants that only the goal mentions into its variables, which means the same and allows induction on them. So
 * too a function over an uninterpreted sort, which a counterexample could not otherwise choose.
 */
function generalised(
  { variables, formula }: Goal,
  chosen: readonly Constant[],
  reached: ReadonlySet<string>,
  definitions: Definitions,
  environment: Environment,
): Goal & { readonly remaining: readonly Constant[] } {
  const inDefinitions = new Set([...reached].flatMap((name) => definitions.callees(name)));
  const names = new Names(variables);
  const values = new Map<Term, Variable>();
  for (const each of chosen) {
    const operator = environment.operatorNamed(each.name);
    const suits = operator && (operator.arity === 0 || each.typeArgs.length > 0);
    const symbol = environment.origin(each.name).label.replaceAll('|', '');
    if (suits && !inDefinitions.has(each.name)) values.set(each, names.fresh(symbol, each.type));
  }
  return {
    variables: [...values.values(), ...variables],
    formula: transformer(
      () => false,
      (leaf) => values.get(leaf) ?? leaf,
    )(formula),
    remaining: chosen.filter((each) => !values.has(each)),
  };
}

/**
 * A theorem of the logic holds at every instance of its type variables, but an axiom about an uninterpreted sort is
 * about that one sort. So the axiom gets a premise, which the goal assumes of the file's sorts and which cannot be
 * proved of any others.
 */
function withSortsFixed(
  formula: Term,
  axioms: readonly Axiom[],
  environment: Environment,
): { formula: Term; axioms: readonly Axiom[] } {
  const sortsOf = (axiom: Axiom): readonly TypeVariable[] => declaredSortsIn(typeVariablesOf(axiom.formula));
  const sorts = declaredSortsIn(axioms.flatMap(sortsOf));
  if (sorts.length === 0) return { formula, axioms };
  const origin = { label: '|the sorts are those declared|', place: undefined };
  const name = [SORTS_AS_DECLARED, ...sorts.map((sort) => sort.name)].join(' ');
  const premise = environment.unspecified(name, sorts, BOOL, origin);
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
