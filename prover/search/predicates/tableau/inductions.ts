/** The inductions whose cases the tableau closes, and the steps that prepare a goal for them. */
import { isNatural } from '../../../arithmetic/terms.ts';
import type { Instance, Symbols } from '../../../trusted/kernel/index.ts';
import { bodyAt } from '../../../trusted/logic/conjecture.ts';
import { conjuncts, equals, FALSE, operands, TRUE } from '../../../trusted/logic/formulas.ts';
import { argsOf, headOf, subterms, type Term, variable } from '../../../trusted/logic/terms.ts';
import { isArrow, sameItems, type Type } from '../../../trusted/logic/types.ts';
import { isGround } from '../../chaining/unification.ts';
import { denied, isQuantified } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import type { Scheme } from '../../induction/principle.ts';
import { onDerivation, ruleSchemes } from '../../induction/rules.ts';
import { type Chooser, hinted, valueSchemes } from '../../induction/schemes.ts';
import { onMeasure, structural } from '../../induction/structural.ts';
import { inArguments } from '../../occurrences.ts';
import { have, hypothesis, rewrite, type Rewritten } from '../../proofs.ts';
import { formulasOf, hypothesesOf, normalise, type Sequent } from '../../sequent.ts';
import { reduceTo } from '../../tactics/connectives.ts';
import { isDecisive } from '../../tactics/inversion.ts';
import type { Condition, Refinement, Tactic } from '../../tactics/tactic.ts';
import { atomsIn, isAtom, isConstructed, isRecursive, placesOf, reachedBy } from '../atoms.ts';
import { unfolded } from './definitions.ts';
import { literalOf, withUnknowns } from './literals.ts';

/**
 * What simplification is to leave alone: the program's functions, so that lemmas still match them, and equality on
 * functions, so that one state can be substituted for another. The E-graph unfolds both when it needs to.
 */
export function unsimplified({ symbols }: Context, goal: Sequent): readonly Term[] {
  const constants = formulasOf(goal).flatMap((formula) => reachedBy(symbols, formula));
  const types = new Set(constants.flatMap(({ type }) => partsOf(type)).filter(isArrow));
  const equalities = [...types].map((type) => headOf(equals(variable('f', type), variable('f', type))));
  return [...constants.filter(({ name }) => name.includes('.')), ...equalities];
}

function partsOf(type: Type): readonly Type[] {
  return [type, ...(type.kind === 'named' ? type.args.flatMap(partsOf) : [])];
}

/** The definition of a formula's predicate, if that is not recursive and hides a quantifier or an atom. */
function definition(context: Context, formula: Term): Rewritten | undefined {
  const { symbols } = context;
  const entry = symbols.headEntry(formula);
  const body =
    entry?.kind === 'function' && entry.group.length === 0 ? unfolded(context, formula) : undefined;
  const hides = (term: Term): boolean =>
    atomsIn(symbols, term).length > 0 || isQuantified(literalOf(symbols, term, true).formula);
  return body && hides(body.term) ? body : undefined;
}

/** Unfolds a conclusion, or what it denies, so that the premises within it can be assumed. */
export const unfoldConclusion: Tactic = (context, goal) => {
  const inner = denied(goal.conclusion);
  const body = definition(context, inner ?? goal.conclusion);
  if (!body) return [];
  const steps = inner ? inArguments([body.steps]) : body.steps;
  return [
    reduceTo(context, goal, [inner ? equals(body.term, FALSE) : body.term], ([proved]) =>
      rewrite(steps)(proved),
    ),
  ];
};

/** Unfolds a hypothesis that says that there is a derivation, so that an induction can be on that. */
export const unfoldHypothesis: Tactic = (context, goal) => {
  const { symbols } = context;
  for (const formula of hypothesesOf(goal)) {
    const body = definition(context, formula);
    const stated = body && literalOf(symbols, body.term, true);
    if (!body || !stated || atomsIn(symbols, body.term).length === 0) continue;
    if (isQuantified(stated.formula) && stated.truth) continue;
    return [replacing(context, goal, { ...hypothesis(formula), steps: body.steps }, formula, body.term)];
  }
  return [];
};

/**
 * An induction holds a tuple by an equation, which its hypotheses then begin with: `∀c s. c = d ∧ s = t ⟹ …`. This takes
 * such a hypothesis at the only values that it is about.
 */
export const resolvePins: Tactic = (context, goal) => {
  for (const formula of hypothesesOf(goal).filter(isQuantified)) {
    const { unknowns, body } = withUnknowns(formula, 0);
    const pins = conjuncts(operands('implies', body)?.[0] ?? TRUE).map((each) => operands('=', each) ?? []);
    const terms = unknowns.flatMap((v) => pins.find((sides) => sides.includes(v))?.find(isGround) ?? []);
    if (terms.length === unknowns.length)
      return [
        replacing(context, goal, { ...hypothesis(formula), terms }, formula, terms.reduce(bodyAt, formula)),
      ];
  }
  return [];
};

/** Puts what an instance says in the place of a hypothesis. */
function replacing(
  context: Context,
  goal: Sequent,
  instance: Instance,
  old: Term,
  formula: Term,
): Refinement {
  const rest = { ...goal, facts: goal.facts.filter((fact) => fact.formula !== old) };
  return (next) => {
    const proved = normalise(context, rest, [formula], next);
    return proved && have(instance, formula)(proved);
  };
}

/** On derivations and then on values, with those first that the user's own proof makes. */
export const inductionsOn: Chooser = hinted((context, goal) => {
  const { symbols } = context;
  const formulas = formulasOf(goal);
  const variables = [...new Set(formulas.flatMap((formula) => formula.variables))];
  // A predicate that is only ever applied is one that the hypotheses describe.
  const passed = new Set(formulas.flatMap((formula) => [...subterms(formula)].flatMap(argsOf)));
  const fixed = variables.filter((v) => isArrow(v.type) && !passed.has(v));
  const onValues = [
    ...valueSchemes(context, goal),
    ...variables.flatMap((v) => [
      ...structural(context, { subject: v, hints: [] }),
      ...(isNatural(symbols, v.type) ? [onMeasure(v)] : []),
    ]),
  ];
  const strong = fixed.length > 0 ? variables.filter(({ type }) => context.recursion.isRecursive(type)) : [];
  const all = [...ruleSchemes(context, goal), ...onValues, ...strong.map((v) => onMeasure(v))];
  const isSame = (a: Scheme, b: Scheme): boolean => a.fact.kind === b.fact.kind && sameItems(a.args, b.args);
  return all
    .filter((scheme, i) => all.findIndex((other) => isSame(other, scheme)) === i)
    .map((scheme) => ({ ...scheme, fixed: [...scheme.fixed, ...fixed] }));
});

/**
 * Inductions on the derivations that inversion would unroll without end, as it would that of a loop. The loop stays
 * the same throughout, and so does all that the quantified hypotheses speak of.
 */
export const inductionsOnLoops: Chooser = (context, goal) => {
  const { symbols } = context;
  const hypotheses = hypothesesOf(goal);
  const general = hypotheses.filter(isQuantified).flatMap(({ variables }) => variables);
  return hypotheses
    .filter((atom) => isLoop(symbols, atom))
    .toReversed()
    .map((atom) => {
      const [scheme, places] = [onDerivation(context, atom, formulasOf(goal)), placesOf(symbols, atom)];
      const inLoop = places.flatMap((place) => (isConstructed(symbols, place) ? place.variables : []));
      return {
        ...scheme,
        fixed: [...scheme.fixed, ...inLoop, ...general].filter((v) => !places.includes(v)),
      };
    });
};

/** Whether the conclusion says that a loop is equivalent to something. */
export const equatesLoop: Condition = ({ symbols }, { conclusion }) =>
  operands('=', conclusion)?.some((side) => isLoop(symbols, side)) === true;

/** Whether an atom has a constructor, and yet may have been derived from another like it. */
function isLoop(symbols: Symbols, atom: Term): boolean {
  return (
    isAtom(symbols, atom) &&
    isRecursive(symbols, atom) &&
    !isDecisive(symbols, atom) &&
    placesOf(symbols, atom).some((place) => isConstructed(symbols, place))
  );
}
