/** Induction as a tactic: each case is simplified, and is a subgoal. */
import type { FunctionEntry } from '../../trusted/kernel/index.ts';
import { bodyAt, openUp } from '../../trusted/logic/conjecture.ts';
import { conjuncts, implies, operands } from '../../trusted/logic/formulas.ts';
import { Names, substitute, substitution } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  subterms,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { sameItems } from '../../trusted/logic/types.ts';
import { isRecursiveCall } from '../blockers.ts';
import { isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { companionsOf, mutualCalls, schemesForConjuncts } from '../induction/mutual.ts';
import {
  type CaseProver,
  type Claim,
  induct,
  memberOf,
  type Scheme,
  sharingCases,
} from '../induction/principle.ts';
import { unfoldingCall } from '../induction/recursion.ts';
import { ruleSchemes } from '../induction/rules.ts';
import { type Chooser, hinted, isHinted, schemes, valueSchemes } from '../induction/schemes.ts';
import { BOTH, law } from '../laws.ts';
import { isDomain } from '../predicates/domains.ts';
import { after, assume, by, DONE, fix, type Proved } from '../proofs.ts';
import {
  type Continuation,
  formulasOf,
  hypothesesOf,
  normalise,
  type Sequent,
  sequentOf,
} from '../sequent.ts';
import { INDUCTION } from '../tuning.ts';
import { type Specialisation, specialise, withInstances } from './instances.ts';
import { split } from './splitting.ts';
import type { Refinement, Tactic } from './tactic.ts';

/** The induction with one scheme. */
export function byScheme(context: Context, goal: Sequent, scheme: Scheme): Refinement {
  return (next) => {
    const claim = claimOf(context, scheme, hypothesesOf(goal), goal.conclusion);
    return induct(
      context,
      claim,
      companionsOf(context, claim),
      simplifying(context, next, claim, goal.inputs),
    );
  };
}

/** The first few inductions that a chooser offers. */
export function induction(choose: Chooser): Tactic {
  return (context, goal) =>
    choose(context, goal)
      .slice(0, INDUCTION.schemes)
      .map((scheme) => byScheme(context, goal, scheme));
}

/** Induction along mutually recursive functions, with a claim guessed for each that the goal does not speak of. */
export const mutualInduction: Tactic = (context, goal) =>
  mutualCalls(context, formulasOf(goal))
    .slice(0, INDUCTION.schemes)
    .map((scheme): Refinement => (next) => {
      const claim = claimOf(context, scheme, hypothesesOf(goal), goal.conclusion);
      const proveCase = unfoldingCall(context, memberOf(scheme.fact) as Constant, next);
      return induct(context, claim, companionsOf(context, claim), proveCase);
    });

/**
 * Rule inductions and then inductions on values, each within so many steps. Where there is a derivation to induct on,
 * an induction on a value gets `valueSteps` instead, unless the user's own proof makes it.
 */
export function ruleInduction(steps: number, valueSteps: number): Tactic {
  return (context, goal) => {
    const [onRules, onValues] = [ruleSchemes, valueSchemes].map((choose) =>
      hinted(choose)(context, goal).slice(0, INDUCTION.schemes),
    );
    return hinted(() => [...onRules, ...onValues])(context, goal).map((scheme): Refinement => {
      const isPromising = onRules.length === 0 || onRules.includes(scheme) || isHinted(context, scheme);
      const refine = byScheme(context, goal, scheme);
      return (next) => context.effort.atMost(isPromising ? steps : valueSteps, () => refine(next));
    });
  };
}

/** Proves a conjunction by one induction, where each conjunct is about another of some mutual types, functions or predicates. */
export const simultaneousInduction: Tactic = (context, goal) => {
  const formulas = conjuncts(goal.conclusion);
  if (formulas.length < 2) return [];
  const [hypotheses, names] = [hypothesesOf(goal), new Names(formulasOf(goal))];
  const parts = formulas.map((formula) => openUp(formula, names));
  return schemesForConjuncts(context, hypotheses, parts).map((found): Refinement => (next) => {
    const claims = parts.map(({ premises, conclusion }, i) =>
      claimOf(context, found[i], [...hypotheses, ...premises], conclusion),
    );
    const companions = [...claims, ...companionsOf(context, claims[0])];
    const proveCase = sharingCases(simplifying(context, next));
    const prove = (formula: Term): Proved | undefined => {
      const both = operands('and', formula);
      if (both) {
        const first = prove(both[0]);
        const second = first && prove(both[1]);
        return second && by(law(BOTH, both), [first, second]);
      }
      const i = formulas.indexOf(formula);
      const proved = induct(context, claims[i], companions, proveCase);
      return proved && after([...parts[i].variables.map(fix), ...parts[i].premises.map(assume)], proved);
    };
    return prove(goal.conclusion);
  });
};

/**
 * Induction on a closed statement before it is simplified. A premise may decide the guard of a function, and then
 * simplification unfolds the very call whose recursion is to be followed.
 */
export const inductionBeforeUnfolding: Tactic = (context, { conclusion, inputs }) => {
  const goal = sequentOf(inputs.reduce(bodyAt, conclusion), inputs);
  const [scheme] = schemes(context, goal);
  if (scheme?.fact.kind !== 'recursion-induction') return [];
  const isSame = ({ fact, args }: Scheme): boolean =>
    memberOf(fact) === memberOf(scheme.fact) && sameItems(args, scheme.args);
  if (normalise(context, goal, [], (rest) => (schemes(context, rest).some(isSame) ? DONE : undefined)))
    return [];
  return [
    (next): Proved | undefined => {
      const proved = byScheme(context, goal, scheme)(next);
      return proved && after((inputs as readonly Variable[]).map(fix), proved);
    },
  ];
};

/** The hypothesis whose derivation is inducted on is no part of the claim, unless it is a domain: unfolding needs that. */
function claimOf({ symbols }: Context, scheme: Scheme, given: readonly Term[], conclusion: Term): Claim {
  const { fact, args } = scheme;
  const atom = fact.kind === 'rule-induction' && apply(fact.constant, args);
  const hypotheses = given.filter((formula) => formula !== atom || isDomain(symbols, formula));
  return { scheme, hypotheses, conclusion };
}

/** `inputs` are those of the goal that `own` is the claim of. */
function simplifying(
  context: Context,
  next: Continuation,
  own?: Claim,
  inputs: readonly Term[] = [],
): CaseProver {
  return ({ formula, variables, general, patterns, claim }) => {
    const base = claim?.scheme.base;
    const inCase: Continuation = (goal) =>
      base ? split(context, goal, { subject: base, hints: [] })(next) : next(goal);
    const proceed: Continuation = (goal) => {
      const found = claim && keepsValues(context, claim, general) ? atSameValues(goal, general) : [];
      return found.length > 0 ? withInstances(context, goal, found)(inCase) : inCase(goal);
    };
    const values = own && claim === own && substitution(own.scheme.params, patterns);
    const start = sequentOf(formula, values ? inputs.map((input) => substitute(input, values)) : []);
    return normalise(context, start, [], proceed, [...variables, ...general]);
  };
}

/** Whether the recursive calls on the induction's variables pass each of the general ones on as it is. */
function keepsValues(context: Context, claim: Claim, general: readonly Term[]): boolean {
  const { fact, params } = claim.scheme;
  if (fact.kind === 'rule-induction') return false;
  return [...subterms(implies(claim.hypotheses, claim.conclusion))].every((call) => {
    if (!isRecursiveCall(context, call) || !params.some((param) => call.variables.includes(param)))
      return true;
    const { constant } = context.recursion.shape(context.symbols.headEntry(call) as FunctionEntry);
    return argsOf(call).every((arg, i) => constant[i] || !general.includes(arg));
  });
}

/** Each induction hypothesis at the present values of its variables. */
function atSameValues(goal: Sequent, general: readonly Term[]): readonly Specialisation[] {
  return hypothesesOf(goal)
    .filter((formula) => {
      const { variables } = openUp(formula);
      return (
        isQuantified(formula) &&
        variables.length === general.length &&
        variables.every((v, i) => v.type === general[i].type)
      );
    })
    .map((formula) => specialise(formula, general));
}
