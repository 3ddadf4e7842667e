/** The steps of one tree, and which of them are in view. */
import type { ProofNode } from '../../main/api.ts';

export interface Step {
  /** The way from the root, which names the same step in a new proof of the same shape. */
  readonly id: string;
  readonly node: ProofNode;
  readonly parent: Step | null;
  readonly children: readonly Step[];
  readonly depth: number;
  /** Its place among its siblings, from 0. */
  readonly position: number;
  /** How many steps lie under it. */
  readonly below: number;
}

/** A step whose ancestors are all unfolded. */
export interface Row {
  readonly step: Step;
  readonly depth: number;
  /** Undefined for a leaf. */
  readonly expanded: boolean | undefined;
}

const CARDS_AT_FIRST = 30;

const GLYPHS: Record<ProofNode['step'], string> = {
  induction: '↻',
  cases: '∨',
  lemma: '⇒',
  simplification: '∎',
  stuck: '?',
};

export function glyphOf({ step, children }: ProofNode): string {
  return step === 'simplification' && children.length > 0 ? '≡' : GLYPHS[step];
}

/** In reading order: each step before its cases. */
export function stepsOf(root: ProofNode): Step[] {
  const steps: Step[] = [];
  const visit = (node: ProofNode, parent: Step | null, position: number): Step => {
    const [id, depth] = parent ? [`${parent.id}.${position}`, parent.depth + 1] : ['0', 0];
    const step = { id, node, parent, children: [] as Step[], depth, position, below: 0 };
    const before = steps.push(step);
    for (const child of node.children) step.children.push(visit(child, step, step.children.length));
    step.below = steps.length - before;
    return step;
  };
  visit(root, null, 0);
  return steps;
}

/** From the root down to the step itself. */
export function pathTo(step: Step): Step[] {
  const path: Step[] = [];
  for (let each: Step | null = step; each; each = each.parent) path.push(each);
  return path.reverse();
}

export function isStuck({ node }: Step): boolean {
  return node.step === 'stuck';
}

export function rowsOf(steps: readonly Step[], isUnfolded: (step: Step) => boolean): Row[] {
  const rows: Row[] = [];
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index];
    const expanded = step.children.length > 0 ? isUnfolded(step) : undefined;
    rows.push({ step, depth: step.depth, expanded });
    if (!expanded) index += step.below;
  }
  return rows;
}

/** The steps that start unfolded: the way to the first failure, then level by level up to a few dozen cards. */
export function unfoldedAtFirst(steps: readonly Step[]): ReadonlySet<Step> {
  const unfolded = new Set(pathTo(steps.find(isStuck) ?? steps[0]));
  let cards = [...unfolded].reduce((sum, step) => sum + step.children.length, 1);
  const queue = [steps[0]];
  for (const step of queue) {
    if (!unfolded.has(step)) {
      if (cards + step.children.length > CARDS_AT_FIRST) continue;
      cards += step.children.length;
      unfolded.add(step);
    }
    for (const child of step.children) queue.push(child);
  }
  return unfolded;
}
