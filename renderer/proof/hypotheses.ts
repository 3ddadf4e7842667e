/** Which hypotheses hold at a step, and which it uses. Names recur, so a hypothesis is known by its identity. */
import type { ProofNode } from '../../main/api.ts';
import { pathTo, type Step } from './steps.ts';

export type Hypothesis = ProofNode['hypotheses'][number];

/** Oldest first. The cases of an induction state all of theirs anew. */
export function hypothesesAt(step: Step): Hypothesis[] {
  const path = pathTo(step);
  const since = path.findLastIndex(({ parent }) => parent === null || parent.node.step === 'induction');
  return path.slice(since).flatMap(({ node }) => node.hypotheses);
}

/** Those that its calculations cite or simplify, and those that its title names. */
export function hypothesesUsedAt(step: Step): Hypothesis[] {
  const { calculations, title } = step.node;
  const names = new Set([
    ...calculations.flatMap(({ subject, lines }) => [
      subject,
      ...lines.map((line) => line.reason?.hypothesis),
    ]),
    ...(/^(by|contradiction) /.test(title) ? title.split(/[ ,]+/) : []),
  ]);
  return hypothesesAt(step).filter(({ name }) => names.has(name));
}

/** The step at or above this one where a hypothesis enters. */
export function originOf(hypothesis: Hypothesis, step: Step): Step {
  return pathTo(step).find(({ node }) => node.hypotheses.includes(hypothesis)) ?? step;
}
