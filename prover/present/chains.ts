/** A long chain of splits on conditions, as one list of cases of which the first that applies counts. */
import { SHORT_CHAIN } from '../search/branching.ts';
import { citations, openLeaves } from '../search/citations.ts';
import type { Derivation, Fact, Obligation } from '../trusted/kernel/index.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { BOOL } from '../trusted/logic/types.ts';

export interface Chain {
  /** The last hypothesis of each is its own condition. The last case is for when no other applies. */
  readonly cases: readonly Obligation[];
  /** For each case but the last two, the hypothesis that its condition fails. */
  readonly passed: readonly Term[];
  /** The hypotheses that are rewritten on the way, each with the fact that it comes from. */
  readonly rewritten: readonly (readonly [Term, Fact])[];
}

/** The chain that begins at a goal, if it is long. An attempt gets none, as this would reorder its open goals. */
export function chainFrom(
  start: Obligation,
  subgoals: (goal: Obligation) => readonly Obligation[],
): Chain | undefined {
  const sides: number[] = [];
  for (let link = nextLink(start.proof); link; link = nextLink(link.split)) sides.push(link.side);
  if (sides.length < SHORT_CHAIN || openLeaves(start.proof).length > 0) return undefined;

  const [cases, passed, rewritten] = [[] as Obligation[], [] as Term[], [] as (readonly [Term, Fact])[]];
  let goal = start;
  for (const side of sides) {
    const both = subgoals(goal);
    cases.push(both[1 - side]);
    goal = both[side];
    passed.push(goal.hypotheses.at(-1) as Term);
    for (let { proof } = goal; proof.rule !== 'cases'; { proof } = goal) {
      goal = subgoals(goal).at(-1) as Obligation;
      if (proof.rule === 'have') rewritten.push([goal.hypotheses.at(-1) as Term, proof.instance.fact]);
    }
  }
  return { cases: [...cases, ...subgoals(goal).toReversed()], passed, rewritten };
}

/** The case of a split on a condition that only rewrites by hypotheses and then splits on another. */
function nextLink(proof: Derivation): { readonly side: number; readonly split: Derivation } | undefined {
  if (!isOnCondition(proof)) return undefined;
  for (const [side, branch] of proof.branches.entries()) {
    let split = branch.proof;
    const rewriting = [];
    for (; split.rule === 'rewrite' || split.rule === 'have'; split = split.next)
      rewriting.push(...(split.rule === 'have' ? [split.instance] : split.steps));
    if (isOnCondition(split) && citations(...rewriting).every(({ kind }) => kind === 'hypothesis'))
      return { side, split };
  }
  return undefined;
}

function isOnCondition(proof: Derivation): proof is Derivation & { readonly rule: 'cases' } {
  return proof.rule === 'cases' && proof.term.type === BOOL;
}
