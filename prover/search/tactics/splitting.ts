/** Case splits, on the terms that block evaluation. */
import type { Branch } from '../../trusted/kernel/index.ts';
import { hasValue, operands } from '../../trusted/logic/formulas.ts';
import { apply, headName, subterms, type Term } from '../../trusted/logic/terms.ts';
import { BOOL, uncurry } from '../../trusted/logic/types.ts';
import { type Blocker, blockerOf, criticalOf, isRecursiveCall } from '../blockers.ts';
import { denied, isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { Namer } from '../naming.ts';
import { without } from '../proofs.ts';
import { formulasOf, hypothesesOf, normalise, type Sequent } from '../sequent.ts';
import { Simplifier } from '../simplifier.ts';
import { SPLITTING } from '../tuning.ts';
import { chainWaitingFor, splitChain } from './conditionals.ts';
import { splitConjunction } from './connectives.ts';
import { instantiateHypotheses } from './instances.ts';
import { type Refinement, solve, type Tactic, waterfall } from './tactic.ts';

/** Splits on the subject of a case analysis or of a plain function, unless it is in a conditional hypothesis. */
export const splitForced: Tactic = (context, goal) => {
  const plain = hypothesesOf(goal).filter((formula) => !isConditional(formula));
  return splitOn(context, goal, forcedSplit(context, goal, [...plain, goal.conclusion]));
};

/** Splits on what a conditional hypothesis depends on: its premise, as a rule. */
export const splitOnPremise: Tactic = (context, goal) =>
  splitOn(context, goal, forcedSplit(context, goal, hypothesesOf(goal).filter(isConditional)));

/** Tries the splits that would let a recursive call go on. */
export const splitOptional: Tactic = (context, goal) =>
  splitOn(context, goal, ...optionalSplits(context, goal).slice(0, SPLITTING.alternatives));

/** Splits on one side of a hypothesis that two formulas are equivalent, or that they are not. */
export const splitSides: Tactic = (context, goal) =>
  splitOn(context, goal, equivalenceIn(hypothesesOf(goal)));

/** One side of an equation of formulas, be it asserted or denied. */
export function equivalenceIn(facts: readonly Term[]): Blocker | undefined {
  const sides = facts
    .map((fact) => operands('=', denied(fact) ?? fact))
    .find((each) => each?.[0].type === BOOL);
  return sides && { subject: denied(sides[0]) ?? sides[0], hints: [] };
}

export function hasOpenPremise(context: Context, goal: Sequent): boolean {
  return forcedSplit(context, goal, hypothesesOf(goal).filter(isConditional)) !== undefined;
}

export function isConditional(formula: Term): boolean {
  return operands('implies', formula) !== undefined;
}

/** A refinement for each of the blockers that there are. One that begins a long chain of conditions splits on them all. */
export function splitOn(
  context: Context,
  goal: Sequent,
  ...blockers: readonly (Blocker | undefined)[]
): readonly Refinement[] {
  return blockers.flatMap((blocker): Refinement[] => {
    if (!blocker) return [];
    return [
      (next) => {
        const chain = chainWaitingFor(context, goal, blocker.subject);
        return chain
          ? splitChain(context, goal, chain, solve(context, closeBranch), next)
          : split(context, goal, blocker)(next);
      },
    ];
  });
}

/** The quick attempt on a branch of a long chain. */
const closeBranch = waterfall(instantiateHypotheses, splitConjunction, splitForced, splitOnPremise);

/**
 * A split that any proof from these formulas needs: on the subject of a case analysis, or of a plain function. It
 * is of a recursive type only if the split `unrolls`.
 */
export function forcedSplit(
  context: Context,
  sequent: Sequent,
  formulas: readonly Term[],
  unrolls = sequent.unrolled < SPLITTING.unrolled,
): Blocker | undefined {
  function within(term: Term): Blocker | undefined {
    if (term.kind !== 'application' || isQuantified(term)) return undefined;
    const blocker = isRecursiveCall(context, term) ? undefined : blockerOf(context, term);
    if (!blocker)
      return term.args.reduce<Blocker | undefined>((found, arg) => found ?? within(arg), undefined);
    const allowed = unrolls || !context.recursion.isRecursive(blocker.subject.type);
    return within(blocker.subject) ?? (allowed ? positive(blocker) : undefined);
  }
  return formulas.reduce<Blocker | undefined>((found, formula) => found ?? within(formula), undefined);
}

/** Splits that would let a recursive call go on, where it has some of what it needs already. */
export function optionalSplits(context: Context, sequent: Sequent): readonly Blocker[] {
  const { symbols, recursion } = context;
  const simplifier = new Simplifier(context, sequent.facts);
  const isConstructed = (term: Term): boolean => symbols.headEntry(term)?.kind === 'constructor';
  // A hypothesis about all smaller values is of use only once a value is taken apart.
  const strong = sequent.facts.some(({ formula }) =>
    [...subterms(formula)].some((t) => headName(t) === 'below'),
  );
  const found = new Map<Term, Blocker>();
  const offer = (blocker: Blocker | undefined): void => {
    if (blocker && !found.has(blocker.subject)) found.set(blocker.subject, blocker);
  };
  const formulas = formulasOf(sequent).filter((formula) => !isQuantified(formula));
  for (const term of new Set(formulas.flatMap((formula) => [...subterms(formula)]))) {
    const entry = symbols.headEntry(term);
    if (term.loose > 0 || term.kind !== 'application') continue;
    if (entry?.kind === 'function' && entry.group.length > 0) {
      const { matched } = recursion.shape(entry);
      const [guard, critical] = [simplifier.guardOf(term), criticalOf(context, term)];
      const begun = term.args.some((arg, i) => matched[i] && isConstructed(arg));
      if (guard) offer(positive({ subject: guard, hints: [] }));
      else if (critical && (begun || strong || !recursion.isRecursive(critical.subject.type)))
        offer(critical);
    } else if (entry?.name === '=' && term.args.length === 2 && term.args[0].type !== BOOL) {
      const [unknown] = term.args.filter(
        (side, i) => side.kind === 'variable' && isConstructed(term.args[1 - i]),
      );
      if (unknown) offer({ subject: unknown, hints: [] });
    }
  }
  // A denied comparison can meet the hypotheses where the comparison itself could not.
  if (context.solver.understands(sequent.conclusion) && !operands('=', sequent.conclusion)) {
    offer({ subject: sequent.conclusion, hints: [] });
  }
  for (const formula of formulas) {
    const [side] = operands('=', formula) ?? [];
    if (side?.type === BOOL && !denied(formula)) offer({ subject: side, hints: [] });
  }
  // A call that is said to give `[]` or the like may well be unable to, whatever it is waiting for.
  for (const { formula, left, right } of sequent.facts) {
    const isEmpty = right.kind === 'constant' && isConstructed(right) && recursion.isRecursive(right.type);
    const blocker = isEmpty && !isQuantified(formula) ? blockerOf(context, left) : undefined;
    if (blocker?.subject.kind === 'application') offer(blocker);
  }
  return [...found.values()];
}

function positive(blocker: Blocker): Blocker {
  return { ...blocker, subject: denied(blocker.subject) ?? blocker.subject };
}

/** Proves each case. If one does without its case's hypothesis, that proof serves for all. */
export function split(context: Context, sequent: Sequent, { subject, hints }: Blocker): Refinement {
  return (next) => {
    const unrolled = sequent.unrolled + (context.recursion.isRecursive(subject.type) ? 1 : 0);
    const branches: Branch[] = [];
    const uses = new Set<Term>();
    for (const [i, constructor] of context.symbols.constructors(subject.type).entries()) {
      const names = new Namer([subject, ...formulasOf(sequent)]);
      const fields = uncurry(constructor.type).from.map((type, j) => {
        const inherited = type === subject.type && subject.kind === 'variable' ? subject.name : undefined;
        return names.fresh(inherited ?? hints[i]?.[j], type);
      });
      const formula = hasValue(subject, apply(constructor, fields));
      const proved = normalise(context, { ...sequent, unrolled }, [formula], next);
      if (!proved || (fields.length === 0 && !proved.uses.has(formula))) return proved;
      branches.push({ fields, proof: proved.proof });
      for (const used of without(proved.uses, formula)) uses.add(used);
    }
    return { proof: { rule: 'cases', term: subject, branches }, uses };
  };
}
