/** A verdict and its proof as a Markdown document, for reading. */
import type {
  Assumption,
  Calculation,
  Counterexample,
  Proof,
  ProofNode,
  Status,
  Verdict,
} from '../report.ts';

/** The first line of every document, by which a host knows its own files. */
export const MARKDOWN_SIGNATURE =
  '<!-- Written by Zeno Workbench, which replaces this file at the next export. -->';

const MEANINGS: Readonly<Record<Status, string>> = {
  proved: '**Proved** from the definitions alone, for all finite, fully defined inputs.',
  conditional: '**Conditional:** proved under the assumptions below, for all finite, fully defined inputs.',
  refuted: '**Refuted.**',
  unknown: '**Unknown:** neither proved nor refuted.',
  unsupported: '**Unsupported.**',
};

/** Lines that belong together. A blank line stands between two blocks. */
type Block = readonly string[];

export function proofAsMarkdown(property: {
  readonly name: string;
  readonly statement: string;
  readonly verdict: Verdict;
}): string {
  const { status, reason, assumptions, counterexample, candidate, vacuous, proof } = property.verdict;
  const blocks = [
    [MARKDOWN_SIGNATURE],
    [`# ${code(property.name)}`],
    fenced([property.statement]),
    [MEANINGS[status], ...(reason === null ? [] : [`Reason: ${prose(reason)}`])],
    ...(vacuous ? [['**Vacuous:** no input meets its premises.']] : []),
    ...section('Assumptions', assumptions.map(assumptionItem)),
    ...section('Counterexample', counterexample ? counterexampleBlocks(counterexample) : []),
    ...section('Candidate', candidate ? [...counterexampleBlocks(candidate), [prose(candidate.why)]] : []),
    ...(proof ? proofBlocks(proof, status === 'unknown' ? 'Attempt' : 'Proof') : []),
  ];
  return `${joined(blocks).join('\n')}\n`;
}

function assumptionItem({ kind, text, details }: Assumption): Block {
  return item([[`${code(kind)}: ${prose(text)}`], ...(details?.length ? [fenced(details)] : [])]);
}

function counterexampleBlocks({ bindings, sides, crash }: Counterexample): readonly Block[] {
  return [
    ...(bindings.length > 0 ? [fenced(bindings.map(({ name, value }) => `${name} = ${value}`))] : []),
    ...sides.map(({ expression, value }) => item([[`${code(expression)} is ${code(value)}`]])),
    ...(crash === null ? [] : [[`It crashes: ${prose(crash)}`]]),
  ];
}

function proofBlocks({ root, lemmas, suggestions = [] }: Proof, title: string): readonly Block[] {
  return [
    ...lemmas.flatMap((lemma, i) =>
      section(`Lemma ${i + 1}`, [fenced([lemma.statement]), ...nodeBlocks(lemma.root)]),
    ),
    ...section(title, nodeBlocks(root)),
    ...section(
      'Unproved lemmas that would close it',
      suggestions.map((text) => item([[code(text)]])),
    ),
  ];
}

/** A node's cases are the items of a list. */
function nodeBlocks(node: ProofNode): readonly Block[] {
  const { label, hypotheses, goal, calculations, step, title, lemmas, children } = node;
  const links = lemmas.map((index) => `[lemma ${index + 1}](#lemma-${index + 1})`);
  const uses = links.length > 0 ? ` (uses ${links.join(', ')})` : '';
  return [
    ...(label === null ? [] : [[`**Case** ${code(label)}`]]),
    ...hypotheses.map(({ name, text }) => [`Assume ${code(name)}: ${code(text)}`]),
    [`Show ${code(goal)}`],
    ...calculations.flatMap(calculationBlocks),
    [`**${step === 'stuck' ? 'Open' : 'Step'}:** ${prose(title)}${uses}`],
    ...children.map((child) => item(nodeBlocks(child))),
  ];
}

/** In the style of Dijkstra: between two equal formulas stands the reason, in braces. */
function calculationBlocks({ subject, lines }: Calculation): readonly Block[] {
  const chain = lines.flatMap(({ formula, reason }) => [
    `  ${formula.text}`,
    ...(reason ? [`=   { ${reason.text} }`] : []),
  ]);
  return [[`Simplify ${subject === 'goal' ? 'the goal' : code(subject)}:`], fenced(chain)];
}

function section(title: string, blocks: readonly Block[]): readonly Block[] {
  return blocks.length > 0 ? [[`## ${title}`], ...blocks] : [];
}

function item(blocks: readonly Block[]): Block {
  return joined(blocks).map((line, i) => (i === 0 ? `- ${line}` : line && `  ${line}`));
}

function joined(blocks: readonly Block[]): Block {
  return blocks.flatMap((block, i) => (i > 0 ? ['', ...block] : block));
}

/** More backticks than the text has in a row, so that it cannot end its own quotation. */
function ticksAround(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

function fenced(lines: readonly string[]): Block {
  const text = lines.join('\n');
  const fence = ticksAround(text, 3);
  return [`${fence}text`, ...text.split(/\r\n?|\n/), fence];
}

function code(text: string): string {
  const line = oneLine(text);
  const [ticks, padding] = [ticksAround(line, 1), /^$|^[` ]|[` ]$/.test(line) ? ' ' : ''];
  return [ticks, padding, line, padding, ticks].join('');
}

/** Text in the middle of a line, with no markup, link or formula in it. */
function prose(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]<>&|~$@]|:(?=\S)|(?<=www)\./gi, '\\$&');
}

function oneLine(text: string): string {
  return text.replace(/\s*[\r\n]\s*/g, ' ');
}
