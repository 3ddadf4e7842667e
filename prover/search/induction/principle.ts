/**
 * The one induction. It instantiates a principle of the kernel with a claim for each of its predicates, and has each
 * case proved. The other files of this folder choose principles and claims.
 */
import type { Entry, Symbols, TheoryFact } from '../../trusted/kernel/index.ts';
import { bodyAt, openUp } from '../../trusted/logic/conjecture.ts';
import { constantOf } from '../../trusted/logic/declarations.ts';
import { equals, forall, implies, TRUE } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headOf,
  lambda,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { substituteType, typeSubstitution, uncurry } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { Namer } from '../naming.ts';
import { by, DONE, hypothesis, type Proved, rewrite } from '../proofs.ts';

export type Principle = TheoryFact & { readonly kind: `${string}-induction` };

/** What an induction is on. */
export interface Scheme {
  readonly fact: Principle;
  /** The parameters of the induction predicate, and the terms of the goal that they stand for. */
  readonly params: readonly Variable[];
  readonly args: readonly Term[];
  /** The positions of the parameters that an equation holds to their terms. */
  readonly pinned: readonly number[];
  /** Variables that are the same in every induction hypothesis. All others are general there. */
  readonly fixed: readonly Variable[];
  /** For each case of this predicate, names for its variables. */
  readonly names: readonly (readonly string[])[];
  /** For a measure, the condition under which it has run out. Each case is split on that. */
  readonly base?: Term;
}

/** A goal, as the claim for one predicate of a principle. */
export interface Claim {
  readonly scheme: Scheme;
  readonly hypotheses: readonly Term[];
  readonly conclusion: Term;
}

export interface Case {
  /** What is to be proved: `∀ variables. induction hypotheses ⟹ ∀ general. claim at the patterns` */
  readonly formula: Term;
  readonly variables: readonly Variable[];
  readonly general: readonly Variable[];
  readonly patterns: readonly Term[];
  /** How many induction hypotheses it has. */
  readonly premises: number;
  /** Its place among the principle's cases. */
  readonly index: number;
  /** Undefined if nothing is claimed of its predicate. */
  readonly claim: Claim | undefined;
}

export type CaseProver = (each: Case) => Proved | undefined;

export const REFLEXIVE = rewrite([{ kind: 'compute' }])(DONE);

/**
 * Proves a claim from its hypotheses. A principle for mutual types, functions or predicates has a predicate for each
 * of them: `companions` are the claims for the others, and one that has no claim gets `True`.
 */
export function induct(
  { theory, symbols }: Context,
  own: Claim,
  companions: readonly Claim[],
  proveCase: CaseProver,
): Proved | undefined {
  const { fact, args, pinned } = own.scheme;
  const rules = theory.rules([]);
  const principle = openUp(rules.instance({ fact }, [], []));
  const claims = membersOf(symbols, fact).map((member) =>
    [own, ...companions].find(({ scheme }) => memberOf(scheme.fact) === member),
  );
  const predicates = claims.map((claim, i) => (claim ? predicateOf(claim) : always(principle.variables[i])));

  const proofs: Proved[] = [];
  const counts = claims.map(() => 0);
  let rest = rules.instance({ fact, terms: predicates }, [], []);
  for (const [index, shape] of principle.premises.entries()) {
    const opened = openUp(shape);
    const owner = principle.variables.indexOf(headOf(opened.conclusion) as Variable);
    if (owner < 0) break;
    const claim = claims[owner];
    const formula = argsOf(rest)[0];
    rest = argsOf(rest)[1];
    const { variables, general } = variablesFor(formula, opened.variables, claim, counts[owner]++);
    const patterns = argsOf(openUp(variables.reduce(bodyAt, shape)).conclusion);
    const proved = proveCase({
      formula,
      variables,
      general,
      patterns,
      premises: opened.premises.length,
      index,
      claim,
    });
    if (!proved) return undefined;
    proofs.push(proved);
  }
  const derivation = fact.kind === 'rule-induction' ? [apply(fact.constant, args)] : [];
  return by({ fact, terms: [...predicates, ...args, ...generalOf(own).flat()] }, [
    ...proofs,
    ...derivation.map((atom) => by(hypothesis(atom))),
    ...pinned.map(() => REFLEXIVE),
    ...own.hypotheses.map((formula) => by(hypothesis(formula))),
  ]);
}

/** Claims that are proved together have the same cases. This proves each case once. */
export function sharingCases(proveCase: CaseProver): CaseProver {
  const proofs = new Map<Term, Proved | undefined>();
  return (each) => {
    if (!proofs.has(each.formula)) proofs.set(each.formula, proveCase(each));
    return proofs.get(each.formula);
  };
}

/** `λ params. ∀ variables of the pins. pins ⟹ ∀ other variables. hypotheses ⟹ conclusion` */
export function predicateOf(claim: Claim): Term {
  const { params, args, pinned } = claim.scheme;
  const [inPins, others] = generalOf(claim);
  const pins = pinned.map((i) => equals(params[i], args[i]));
  const goal = implies(claim.hypotheses, claim.conclusion);
  return lambda(params, forall(inPins, implies(pins, forall(others, goal))));
}

/** The types, measures, functions or predicates that a principle has a predicate for, in its order. */
export function membersOf(symbols: Symbols, fact: Principle): readonly object[] {
  if ('constant' in fact) return groupAt(symbols, fact.constant);
  return 'types' in fact ? fact.types : fact.measures;
}

/** The one that it concludes about. */
export function memberOf(fact: Principle): object {
  if ('constant' in fact) return fact.constant;
  return 'types' in fact ? fact.types[0] : fact.measures[0];
}

/** The functions or predicates that are defined together with one, at its types. */
export function groupAt(symbols: Symbols, constant: Constant): readonly Constant[] {
  const entry = symbols.entry(constant.name) as Entry;
  const types = typeSubstitution(entry.typeParams, constant.typeArgs);
  return ('group' in entry ? entry.group : []).map((member) => {
    const signature = typeof member === 'string' ? (symbols.entry(member) as Entry) : member;
    return constantOf(
      signature,
      signature.typeParams.map((type) => substituteType(type, types)),
    );
  });
}

/** Parameters for some terms: a variable stands for itself where it first occurs, and any other term is pinned. */
export function pinning(args: readonly Term[], names: Names): Pick<Scheme, 'params' | 'args' | 'pinned'> {
  const params = args.map((arg, i) =>
    arg.kind === 'variable' && args.indexOf(arg) === i ? arg : names.fresh('a', arg.type),
  );
  return { params, args, pinned: [...args.keys()].filter((i) => params[i] !== args[i]) };
}

/** The variables that are general in the induction hypotheses: those of the pinned terms, and the others. */
export function generalOf({ scheme, hypotheses, conclusion }: Claim): readonly (readonly Variable[])[] {
  const { params, args, pinned, fixed } = scheme;
  const isGeneral = (v: Variable): boolean => !params.includes(v) && !fixed.includes(v);
  const inPins = [...new Set(pinned.flatMap((i) => args[i].variables))].filter(isGeneral);
  return [
    inPins,
    implies(hypotheses, conclusion).variables.filter((v) => isGeneral(v) && !inPins.includes(v)),
  ];
}

function always({ type }: Variable): Term {
  const names = new Names();
  return lambda(
    uncurry(type).from.map((each) => names.fresh('x', each)),
    TRUE,
  );
}

/** Names the variables of a claim's nth case. The induction variables keep their names, and the others take what is left. */
function variablesFor(
  formula: Term,
  binders: readonly Variable[],
  claim: Claim | undefined,
  nth: number,
): Pick<Case, 'variables' | 'general'> {
  const { params = [], fixed = [], names = [] } = claim?.scheme ?? {};
  const general = claim ? generalOf(claim).flat() : [];
  const namer = new Namer([formula, ...general, ...fixed.filter((v) => !params.includes(v))]);
  const hints = names.at(nth) ?? binders.map(({ name }) => name);
  const isKept = (i: number): number => Number(params.some(({ name }) => name === hints[i]));
  const variables = [...binders];
  for (const i of [...binders.keys()].sort((a, b) => isKept(b) - isKept(a)))
    variables[i] = namer.fresh(hints[i], binders[i].type);
  return {
    variables,
    general: general.map((v) => (formula.variables.includes(v) ? namer.fresh(v.name, v.type) : v)),
  };
}
