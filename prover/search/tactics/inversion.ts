/** Inversion: cases on the rule that a hypothesis was derived by. It is a rule induction that uses no hypothesis. */
import { isPart, type Rule, type Symbols } from '../../trusted/kernel/index.ts';
import { bodyAt, openUp } from '../../trusted/logic/conjecture.ts';
import { equals, operands } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, type Constant, headName, headOf, type Term } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { induct, type Scheme } from '../induction/principle.ts';
import {
  isAtom,
  isConstructed,
  isRecursive,
  isTuple,
  ownRules,
  placesOf,
  recursiveAtoms,
  rulesOf,
} from '../predicates/atoms.ts';
import { isDomain } from '../predicates/domains.ts';
import { after, assume, DONE, fix } from '../proofs.ts';
import { formulasOf, hypothesesOf, normalise, type Sequent } from '../sequent.ts';
import { CHAINING } from '../tuning.ts';
import type { Refinement, Tactic } from './tactic.ts';

/** Closes a goal with a hypothesis that no rule could have derived. */
export const invertImpossible: Tactic = (context, goal) =>
  hypothesesOf(goal)
    .filter((formula) => isImpossible(context.symbols, formula))
    .map((atom) => invert(context, goal, atom));

/** Inverts a hypothesis where that loses nothing and is sure to end. */
export const invertDecisive: Tactic = (context, goal) =>
  hypothesesOf(goal)
    .filter((formula) => !isDomain(context.symbols, formula) && isDecisive(context.symbols, formula))
    .map((atom) => invert(context, goal, atom));

/** Tries the hypotheses whose form narrows down their last rule. */
export const invertPromising: Tactic = (context, goal) =>
  promising(context, goal)
    .slice(0, CHAINING.inversions)
    .map((atom) => invert(context, goal, atom));

/** The hypotheses whose form says something of their last rule, or that have few derivations. Those with few cases come first. */
function promising({ symbols }: Context, sequent: Sequent): readonly Term[] {
  const atoms = hypothesesOf(sequent)
    .filter((formula) => isAtom(symbols, formula))
    .toReversed()
    .sort((a, b) => fitting(symbols, a).length - fitting(symbols, b).length);
  return [
    ...new Set([
      ...atoms.filter((atom) => isTelling(symbols, atom)),
      ...atoms.filter((atom) => !isRecursive(symbols, atom)),
    ]),
  ];
}

/** Whether the form of an atom says something of its last rule. */
export function isTelling(symbols: Symbols, atom: Term): boolean {
  return ownRules(symbols, atom).some(({ conclusion }) =>
    argsOf(conclusion).some((pattern, i) => meet(symbols, pattern, argsOf(atom)[i])),
  );
}

/** Whether the constructors in a hypothesis are not those of any rule's conclusion. */
function isImpossible(symbols: Symbols, formula: Term): boolean {
  return isAtom(symbols, formula) && fitting(symbols, formula).length === 0;
}

/** Whether each rule that fits a hypothesis takes apart one of its constructors, so that inverting it is sure to end. */
export function isDecisive(
  symbols: Symbols,
  formula: Term,
  rules: readonly Rule[] = fitting(symbols, formula),
): boolean {
  if (!isAtom(symbols, formula)) return false;
  const places = (atom: Term): readonly Term[] => placesOf(symbols, atom);
  const own = places(formula);
  const descends = (rule: Rule, i: number): boolean => {
    const [patterns, ...premises] = [rule.conclusion, ...recursiveAtoms(symbols, rule)].map(places);
    return (
      [patterns, ...premises].every(({ length }) => length === own.length) &&
      isConstructed(symbols, patterns[i]) &&
      premises.every((parts) => isPart(symbols, parts[i], patterns[i]))
    );
  };
  return own.some((term, i) => isConstructed(symbols, term) && rules.every((rule) => descends(rule, i)));
}

/** The rules whose conclusions have no other constructors than an atom has. */
export function fitting(symbols: Symbols, atom: Term): readonly Rule[] {
  const fits = (pattern: Term, term: Term): boolean =>
    !isConstructed(symbols, pattern) ||
    !isConstructed(symbols, term) ||
    (headName(pattern) === headName(term) && allFit(pattern, term));
  const allFit = (pattern: Term, term: Term): boolean =>
    argsOf(pattern).every((arg, i) => fits(arg, argsOf(term)[i]));
  return ownRules(symbols, atom).filter(({ conclusion }) => allFit(conclusion, atom));
}

/** Whether a rule's pattern and a term are both more than variables at some place, tuples aside. */
function meet(symbols: Symbols, pattern: Term, term: Term): boolean {
  if (pattern.kind === 'variable' || term.kind === 'variable') return false;
  if (!isTuple(symbols, pattern) || !isTuple(symbols, term)) return true;
  return argsOf(pattern).some((field, i) => meet(symbols, field, argsOf(term)[i]));
}

/** The rule induction that holds every argument of an atom by an equation. `formulas` are those of the goal. */
export function inversionScheme({ symbols }: Context, atom: Term, formulas: readonly Term[]): Scheme {
  const [args, names] = [argsOf(atom), new Names([atom, ...formulas])];
  return {
    fact: { kind: 'rule-induction', constant: headOf(atom) as Constant },
    params: args.map(({ type }) => names.fresh('a', type)),
    args,
    pinned: [...args.keys()],
    fixed: [atom, ...formulas].flatMap(({ variables }) => variables),
    names: ownRules(symbols, atom).map(({ variables }) => variables.map(({ name }) => name)),
  };
}

/** In each case, the premises of the rule take the place of the hypothesis. */
function invert(context: Context, goal: Sequent, atom: Term): Refinement {
  return (next) => {
    const [args, rules] = [argsOf(atom), rulesOf(context.symbols, atom)];
    const scheme = inversionScheme(context, atom, formulasOf(goal));
    const rest = { ...goal, facts: goal.facts.filter(({ formula }) => formula !== atom) };
    const own = { scheme, hypotheses: [], conclusion: goal.conclusion };
    return induct(context, own, [], ({ formula, variables, index, claim }) => {
      const { premises } = openUp(variables.reduce(bodyAt, formula));
      const pins = premises.slice(premises.length - args.length);
      const added = [...pins, ...premises.slice(0, rules[index].premises.length)];
      const proved = claim ? normalise(context, rest, added, next) : DONE;
      return proved && after([...variables.map(fix), ...premises.map(assume)], proved);
    });
  };
}

/** Whether a rule induction with this property of these arguments is only an inversion. */
export function isInversion(property: Term, args: readonly Term[]): boolean {
  let claim = apply(property, args);
  return args.every((arg) => {
    const [pin, rest] = operands('implies', claim) ?? [];
    claim = rest;
    return pin === equals(arg, arg);
  });
}
