/** Tells a conjecture that is only a goal over again, so that proving it would be no progress. */
import type { Symbols } from '../../trusted/kernel/index.ts';
import type { Conjecture } from '../../trusted/logic/conjecture.ts';
import { equals, implies, operands } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { denied } from '../conjecture.ts';
import { copyOf, match, type Match } from '../matching.ts';
import { inlinedFully } from '../unfolding.ts';

interface Literal {
  readonly atom: Term;
  readonly truth: boolean;
}

const clauses = new WeakMap<Conjecture, readonly Literal[]>();

/**
 * Whether the claim is an instance of the goal, or of that with further premises. The two are compared as clauses, so
 * the order of premises, contraposition, the direction of an equation and abbreviations make no difference.
 */
export function restates(symbols: Symbols, goal: Conjecture, claim: Conjecture): boolean {
  const [general, special] = [goal, claim].map((each) => clauseOf(symbols, each));
  const covers = ([first, ...rest]: readonly Literal[], found: Match): boolean =>
    !first ||
    special.some(({ atom, truth }) => {
      const sides = operands('=', atom);
      return (
        truth === first.truth &&
        [atom, ...(sides ? [equals(sides[1], sides[0])] : [])].some((each) => {
          const extended = copyOf(found);
          return match(first.atom, each, goal.variables, extended) && covers(rest, extended);
        })
      );
    });
  return covers(general, { terms: new Map(), types: new Map() });
}

function clauseOf(symbols: Symbols, claim: Conjecture): readonly Literal[] {
  const clause =
    clauses.get(claim) ?? literalsOf(inlinedFully(symbols, implies(claim.premises, claim.conclusion)), true);
  clauses.set(claim, clause);
  return clause;
}

/** One of them holds just where the formula has this truth value. */
function literalsOf(formula: Term, truth: boolean): readonly Literal[] {
  const negated = denied(formula) ?? operands('not', formula)?.[0];
  if (negated) return literalsOf(negated, !truth);
  const [premise, conclusion] = (truth && operands('implies', formula)) || [];
  if (premise) return [...literalsOf(premise, false), ...literalsOf(conclusion, true)];
  return (
    operands(truth ? 'or' : 'and', formula)?.flatMap((each) => literalsOf(each, truth)) ?? [
      { atom: formula, truth },
    ]
  );
}
