/** A proof as a d3 hierarchy, and which of its steps are in view. */
import { hierarchy, type HierarchyNode } from 'd3';
import type { ProofNode } from '../../main/api.ts';

export type Step = HierarchyNode<ProofNode>;

const CARDS_AT_FIRST = 30;

export function stepsOf(root: ProofNode): Step {
  return hierarchy(root, (node) => node.children as ProofNode[]);
}

/** The way from the root, which names the same step in a new proof of the same shape. */
export function idOf(step: Step): string {
  return step.parent ? `${idOf(step.parent)}.${step.parent.children?.indexOf(step)}` : '0';
}

/** From left to right. */
export function stuckSteps(root: Step): Step[] {
  return root.leaves().filter((step) => step.data.step === 'stuck');
}

/** The steps that start unfolded: the way to the first failure, then level by level up to a few dozen cards. */
export function unfoldedAtFirst(root: Step): Set<Step> {
  const unfolded = new Set(stuckSteps(root).at(0)?.ancestors() ?? [root]);
  let cards = [...unfolded].reduce((sum, step) => sum + step.data.children.length, 1);
  for (const step of root.descendants()) {
    if (unfolded.has(step) || !step.parent || !unfolded.has(step.parent)) continue;
    if (cards + step.data.children.length > CARDS_AT_FIRST) continue;
    cards += step.data.children.length;
    unfolded.add(step);
  }
  return unfolded;
}

/** The hypotheses that hold at a step, oldest first. The cases of an induction state all of theirs anew. */
export function hypothesesAt({ parent, data }: Step): ProofNode['hypotheses'] {
  const inherited = parent && parent.data.step !== 'induction' ? hypothesesAt(parent) : [];
  return [...inherited, ...data.hypotheses];
}
