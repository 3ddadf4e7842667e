/** A proof as an indented outline: its lemmas, then its steps with their calculations. */
import type { Calculation, Proof, ProofNode, Reason } from '../../prover/report.ts';
import type { Line } from './terminal.ts';

function reasonText({ text, lemma }: Reason): string {
  return lemma === undefined ? text : `lemma ${lemma + 1}`;
}

function calculationLines({ subject, lines }: Calculation, indent: string): Line[] {
  const steps = lines.flatMap(({ formula, reason }): Line[] => [
    [`${indent}    ${formula.text}`],
    ...(reason ? [[`${indent}  `, ['dim', `= { ${reasonText(reason)} }`]] satisfies Line] : []),
  ]);
  return [[indent, ['dim', `simplify ${subject === 'goal' ? 'the goal' : subject}`]], ...steps];
}

function addNode(node: ProofNode, outer: string, lines: Line[]): void {
  const indent = node.label === null ? outer : `${outer}  `;
  if (node.label !== null) lines.push([outer, ['cyan', `case ${node.label}`]]);
  for (const { name, text } of node.hypotheses) lines.push([indent, ['dim', `assume ${name}: `], text]);
  lines.push([indent, ['dim', 'show '], node.goal]);
  for (const calculation of node.calculations) {
    for (const line of calculationLines(calculation, indent)) lines.push(line);
  }
  const used = node.lemmas.map((index) => `lemma ${index + 1}`).join(', ');
  const step: Line[number] =
    node.step === 'stuck' ? ['yellow', `stuck: ${node.title}`] : ['bold', node.title];
  lines.push([indent, step, used && ['dim', ` (using ${used})`]]);
  for (const child of node.children) addNode(child, `${indent}  `, lines);
}

export function outline(proof: Proof, indent: string): Line[] {
  const lines: Line[] = [];
  for (const [index, { statement, root }] of proof.lemmas.entries()) {
    lines.push([indent, ['magenta', `lemma ${index + 1}: `], statement]);
    addNode(root, `${indent}  `, lines);
    lines.push([]);
  }
  addNode(proof.root, indent, lines);
  return lines;
}
