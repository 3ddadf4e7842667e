/** Attempts that are no derivation, and the words for where an attempt sticks. */
import type { ProofNode } from '../report.ts';

/** A formula with more characters would crowd the rest out of a sentence. */
export const LONGEST_QUOTED = 120;

const LEAF = { label: null, hypotheses: [], calculations: [], lemmas: [], children: [] };

/** A goal on which no step has been taken. */
export function untouched(goal: string): ProofNode {
  const stuck = { hypotheses: [], goal: { text: goal, marks: [] } };
  return { ...LEAF, goal, step: 'stuck', title: 'left open', stuck };
}

/** A finished proof, which counts only once something else is shown. */
export function provided(condition: string, proof: ProofNode): ProofNode {
  const children = [untouched(condition), proof];
  return { ...LEAF, goal: proof.goal, step: 'cases', title: `showing first that ${condition}`, children };
}

/** Says which induction an attempt makes, and which cases stay open. `obstacle` is the first open goal, or a call in it. */
export function whereStuck(root: ProofNode, obstacle: string | undefined): string {
  const [path] = openPaths(root);
  if (!path) return 'the attempt closes every case, so a larger budget should find the proof';
  const at = obstacle === undefined ? '' : ` at ${obstacle}`;
  const induction = path.find(({ step }) => step === 'induction');
  if (!induction) return `no induction suits the statement as it stands, and simplification sticks${at}`;
  // A case along a function's recursion may have no pattern. It is then known by the first condition that is split on.
  const label = path.slice(path.indexOf(induction) + 1).find((each) => each.label !== null)?.label;
  const which = label && label.length <= LONGEST_QUOTED ? `the case ${label}` : 'one case';
  const others = induction.children.filter((each) => openPaths(each).length > 0).length - 1;
  const more = others > 0 ? `, and in ${others} more` : '';
  return `${induction.title} sticks in ${which}${at && ','}${at}${more}`;
}

/** The ways from a node down to its open goals, from left to right. */
function openPaths(node: ProofNode): readonly (readonly ProofNode[])[] {
  return node.step === 'stuck' ? [[node]] : node.children.flatMap(openPaths).map((path) => [node, ...path]);
}
