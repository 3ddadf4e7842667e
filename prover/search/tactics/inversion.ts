/** Inversion: cases on the rule that a hypothesis was derived by. It is a rule induction that uses no hypothesis. */
import { isPart, type Rule, type Symbols } from '../../trusted/kernel/index.ts';
import { bodyAt, openUp } from '../../trusted/logic/conjecture.ts';
import { equals, implies, operands } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, headName, lambda, type Term } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { Namer } from '../naming.ts';
import { after, assume, by, DONE, fix, hypothesis, type Proved } from '../proofs.ts';
import { formulasOf, normalise, type Continuation, type Sequent } from '../sequent.ts';
import {
  hypothesesOf,
  isAtom,
  isConstructed,
  isRecursive,
  isTuple,
  ownRules,
  recursiveAtoms,
  rulesOf,
} from '../predicates/atoms.ts';
import { principleFor, REFLEXIVE } from '../induction/principle.ts';

/** The hypotheses whose form says something of their last rule, or that have few derivations. Those with few cases come first. */
export function invertible({ symbols }: Context, sequent: Sequent): readonly Term[] {
  const isTelling = (atom: Term): boolean =>
    ownRules(symbols, atom).some(({ conclusion }) =>
      argsOf(conclusion).some((pattern, i) => meet(symbols, pattern, argsOf(atom)[i])),
    );
  const atoms = hypothesesOf(sequent)
    .filter((formula) => isAtom(symbols, formula))
    .toReversed()
    .sort((a, b) => fitting(symbols, a).length - fitting(symbols, b).length);
  return [...new Set([...atoms.filter(isTelling), ...atoms.filter((atom) => !isRecursive(symbols, atom))])];
}

/** Whether the constructors in a hypothesis are not those of any rule's conclusion. */
export function isImpossible(symbols: Symbols, formula: Term): boolean {
  return isAtom(symbols, formula) && fitting(symbols, formula).length === 0;
}

/** Whether each rule that fits a hypothesis takes apart one of its constructors, so that inverting it is sure to end. */
export function isDecisive(symbols: Symbols, formula: Term): boolean {
  if (!isAtom(symbols, formula)) return false;
  const rules = fitting(symbols, formula);
  const places = (atom: Term): readonly Term[] =>
    argsOf(atom).flatMap((arg) => (isTuple(symbols, arg) ? places(arg) : [arg]));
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

function fitting(symbols: Symbols, atom: Term): readonly Rule[] {
  const fits = (pattern: Term, term: Term): boolean =>
    !isConstructed(symbols, pattern) ||
    !isConstructed(symbols, term) ||
    (headName(pattern) === headName(term) && allFit(pattern, term));
  const allFit = (pattern: Term, term: Term): boolean =>
    argsOf(pattern).every((arg, i) => fits(arg, argsOf(term)[i]));
  return ownRules(symbols, atom).filter(({ conclusion }) => allFit(conclusion, atom));
}

/** Whether both have a form, other than that of a tuple. */
function meet(symbols: Symbols, pattern: Term, term: Term): boolean {
  if (pattern.kind === 'variable' || term.kind === 'variable') return false;
  if (!isTuple(symbols, pattern) || !isTuple(symbols, term)) return true;
  return argsOf(pattern).some((field, i) => meet(symbols, field, argsOf(term)[i]));
}

/** In each case, the premises of the rule take the place of the hypothesis. */
export function byInversion(
  context: Context,
  sequent: Sequent,
  atom: Term,
  next: Continuation,
): Proved | undefined {
  const args = argsOf(atom);
  const names = new Names(formulasOf(sequent));
  const params = args.map(({ type }) => names.fresh('a', type));
  const pins = params.map((param, i) => equals(param, args[i]));
  const property = lambda(params, implies(pins, sequent.conclusion));
  const { fact, claims, cases } = principleFor(context, atom, (name) =>
    name === headName(atom) ? property : undefined,
  );
  const rest = { ...sequent, facts: sequent.facts.filter(({ formula }) => formula !== atom) };
  const proofs: Proved[] = [];
  for (const [i, rule] of rulesOf(context.symbols, atom).entries()) {
    const namer = new Namer(formulasOf(sequent));
    const types = openUp(cases[i]).variables.map(({ type }) => type);
    const fixed = rule.variables.map(({ name }, j) => namer.fresh(name, types[j]));
    const { premises } = openUp(fixed.reduce(bodyAt, cases[i]));
    const isOwn = headName(rule.conclusion) === headName(atom);
    const added = [
      ...premises.slice(premises.length - args.length),
      ...premises.slice(0, rule.premises.length),
    ];
    const proved = isOwn ? normalise(context, rest, added, next) : DONE;
    if (!proved) return undefined;
    proofs.push(after([...fixed.map(fix), ...premises.map(assume)], proved));
  }
  return by({ fact, terms: [...claims, ...args] }, [
    ...proofs,
    by(hypothesis(atom)),
    ...args.map(() => REFLEXIVE),
  ]);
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
