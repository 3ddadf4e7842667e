/** Where the cards of a proof tree go. */
import { hierarchy, max, min, tree } from 'd3';
import type { Proof } from '../../main/api.ts';
import { cardOf, columnsIn, type Card } from './card.ts';
import type { Row, Step } from './steps.ts';

/** Cases side by side under their parent, or one under another, which needs no more width as a proof grows. */
export type Arrangement = 'branching' | 'stacked';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

export interface PlacedCard extends Box {
  readonly row: Row;
  readonly card: Card;
}

export interface Layout extends Size {
  readonly arrangement: Arrangement;
  /** In reading order. */
  readonly cards: readonly PlacedCard[];
  readonly places: ReadonlyMap<Step, PlacedCard>;
  /** The height of the lowest card. */
  readonly lowest: number;
}

export const GAP = { across: 14, down: 34, stacked: 14 } as const;
const INDENT = 28;
/** How much of its row a card of an evened layout fills. */
const FILLED = 0.88;
/** Widths of text to try, the most readable first. */
const COLUMNS = [64, 52, 44, 38, 34, 30];
const NARROWEST = { columns: 30, card: 80 };

/** The first layout that fits the width at full size. Without a choice of arrangement, branching is preferred. */
export function layOut(
  rows: readonly Row[],
  lemmas: Proof['lemmas'],
  width: number,
  arrangement: Arrangement | null,
): Layout {
  const mayFit = rows.filter(({ expanded }) => !expanded).length * NARROWEST.card <= width;
  for (const columns of arrangement !== 'stacked' && mayFit ? COLUMNS : []) {
    const layout = assemble('branching', branching(rows, lemmas, columns));
    if (layout.width <= width) return layout;
  }
  return arrangement === 'branching'
    ? assemble('branching', branching(rows, lemmas, NARROWEST.columns))
    : assemble('stacked', stacked(rows, lemmas, width));
}

/** The same extent with stacked cards of one height, for when each shows a label alone. */
export function evened(layout: Layout): Layout {
  if (layout.arrangement !== 'stacked') return layout;
  const pitch = layout.height / (layout.cards.length - 1 + FILLED);
  return assemble(
    'stacked',
    layout.cards.map((card, index) => ({ ...card, y: index * pitch, height: FILLED * pitch })),
  );
}

function branching(rows: readonly Row[], lemmas: Proof['lemmas'], columns: number): PlacedCard[] {
  const shown = new Map(rows.map((row) => [row.step, { row, card: cardOf(row.step.node, lemmas, columns) }]));
  const root = hierarchy([...shown.values()][0], ({ row }) =>
    row.expanded ? row.step.children.flatMap((child) => shown.get(child) ?? []) : null,
  );
  const placed = tree<typeof root.data>()
    .nodeSize([1, 1])
    .separation((left, right) => (left.data.card.width + right.data.card.width) / 2 + GAP.across)(root);

  const tops = [0];
  for (const { depth, data } of placed)
    tops[depth + 1] = Math.max(tops[depth + 1] ?? 0, tops[depth] + data.card.height + GAP.down);
  const left = min(placed, ({ x, data }) => x - data.card.width / 2) ?? 0;
  const cards: PlacedCard[] = [];
  placed.eachBefore(({ x, depth, data: { row, card } }) => {
    const { width, height } = card;
    cards.push({ row, card, x: Math.round(x - width / 2 - left), y: tops[depth], width, height });
  });
  return cards;
}

function stacked(rows: readonly Row[], lemmas: Proof['lemmas'], width: number): PlacedCard[] {
  let y = 0;
  const cards = rows.map((row) => {
    const x = row.depth * INDENT;
    const card = cardOf(row.step.node, lemmas, Math.max(NARROWEST.columns, columnsIn(width - x)));
    const placed = { row, card, x, y, width: card.width, height: card.height };
    y += card.height + GAP.stacked;
    return placed;
  });
  // One right edge for all makes a calmer column.
  const right = Math.min(width, max(cards, (card) => card.x + card.width) ?? 0);
  for (const card of cards) card.width = Math.max(card.width, right - card.x);
  return cards;
}

function assemble(arrangement: Arrangement, cards: readonly PlacedCard[]): Layout {
  return {
    arrangement,
    cards,
    places: new Map(cards.map((card) => [card.row.step, card])),
    lowest: min(cards, ({ height }) => height) ?? 0,
    width: max(cards, ({ x, width }) => x + width) ?? 0,
    height: max(cards, ({ y, height }) => y + height) ?? 0,
  };
}
