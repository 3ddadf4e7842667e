/** The lines and the size of a step's card. Its font is monospaced, so nothing needs measuring. */
import type { Proof, ProofNode } from '../../main/api.ts';
import { glyphOf } from './steps.ts';
import { wrap } from './wrap.ts';

/** In pixels. ProofCard.svelte and picture.ts draw to these. */
export const CARD = { character: 7.23, line: 17, padding: 9, band: 4, border: 1 } as const;

/** Wrapped text beside a short prefix, such as a hypothesis's name. */
export interface Entry {
  readonly prefix: string;
  readonly lines: readonly string[];
}

export interface Card {
  readonly label: readonly string[];
  readonly hypotheses: readonly Entry[];
  /** The index of the hypothesis that stands for the label, or -1. */
  readonly condition: number;
  readonly goal: Entry;
  readonly title: Entry;
  readonly lemmas: readonly (Entry & { readonly index: number })[];
  readonly width: number;
  readonly height: number;
}

const FRAME = 2 * (CARD.padding + CARD.border);

export function columnsIn(width: number): number {
  return Math.floor((width - FRAME) / CARD.character);
}

export function wordsOf({ label, hypotheses, goal, title, lemmas }: Card): string[] {
  const named = hypotheses.flatMap(({ prefix, lines }) => [prefix, ...lines]);
  return [...label, ...named, ...[goal, title, ...lemmas].flatMap(({ lines }) => lines)];
}

/** A fold lays the whole tree out again, and must not have to wrap its formulas again. */
const latest = new WeakMap<ProofNode, { readonly columns: number; readonly card: Card }>();

export function cardOf(node: ProofNode, lemmas: Proof['lemmas'], columns: number): Card {
  const known = latest.get(node);
  if (known?.columns === columns) return known.card;
  const card = compose(node, lemmas, columns);
  latest.set(node, { columns, card });
  return card;
}

function compose(node: ProofNode, lemmas: Proof['lemmas'], columns: number): Card {
  const entry = (prefix: string, text: string, maxLines: number): Entry => ({
    prefix,
    lines: wrap(text, Math.max(8, columns - prefix.length - 1), maxLines),
  });
  // The condition of a case is also its hypothesis, and is written once.
  const condition = node.hypotheses.findIndex(({ text }) => text === node.label);
  const card = {
    condition,
    label: node.label === null || condition >= 0 ? [] : wrap(node.label, columns, 2),
    hypotheses: node.hypotheses.map(({ name, text }) => entry(name, text, 3)),
    goal: entry('⊢', node.goal, 5),
    title: entry(glyphOf(node), node.title, 2),
    lemmas: node.lemmas.map((index) => ({ index, ...entry(`↗${index + 1}`, lemmas[index].statement, 3) })),
  };
  const entries = [...card.hypotheses, card.goal, card.title, ...card.lemmas];
  const lengths = [
    ...card.label.map((line) => line.length),
    ...entries.flatMap(({ prefix, lines }) => lines.map((line) => prefix.length + 1 + line.length)),
  ];
  const bands = 2;
  return {
    ...card,
    width: Math.ceil(Math.max(...lengths) * CARD.character) + FRAME,
    height: lengths.length * CARD.line + bands * 2 * CARD.band + 3 * CARD.border,
  };
}
