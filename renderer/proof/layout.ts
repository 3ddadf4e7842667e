/** Where the cards of a proof tree and the lines between them go. */
import { hierarchy, pathRound, tree, type HierarchyNode } from 'd3';
import type { Proof } from '../../main/api.ts';
import { cardOf, columnsIn, type Card } from './card.ts';
import { idOf, type Step } from './steps.ts';

/** Cases side by side under their parent, or one under another, which needs no more width as a proof grows. */
export type Arrangement = 'branching' | 'stacked';

export interface PlacedCard {
  readonly id: string;
  readonly step: Step;
  readonly card: Card;
  readonly depth: number;
  /** Undefined for a leaf. */
  readonly expanded: boolean | undefined;
  readonly x: number;
  readonly y: number;
  /** SVG path data of the line from the parent. */
  readonly link: string;
}

export interface Layout {
  readonly arrangement: Arrangement;
  /** In reading order: each step before its cases. */
  readonly cards: readonly PlacedCard[];
  readonly width: number;
  readonly height: number;
}

export interface Visible {
  readonly root: Step;
  readonly lemmas: Proof['lemmas'];
  isUnfolded(step: Step): boolean;
}

type Shown = HierarchyNode<Step>;
interface Box {
  readonly card: Card;
  readonly x: number;
  readonly y: number;
}

/** How far from a stacked card's left edge its fold button and the line to its cases are. */
export const STEM = 13;
const INDENT = 28;
const GAP = { across: 14, down: 34, stacked: 14 };
/** Widths of text to try, the most readable first. */
const COLUMNS = [64, 52, 44, 38, 34, 30];

/** The first layout that fits the width at full size. Without a choice of arrangement, branching is preferred. */
export function layOut(visible: Visible, width: number, arrangement: Arrangement | null): Layout {
  const shown = hierarchy(visible.root, (step) => (visible.isUnfolded(step) ? step.children : null));
  if (arrangement !== 'stacked') {
    for (const columns of COLUMNS) {
      const layout = assemble('branching', branching(shown, visible.lemmas, columns));
      if (layout.width <= width || (arrangement === 'branching' && columns === COLUMNS.at(-1))) return layout;
    }
  }
  return assemble('stacked', stacked(shown, visible.lemmas, width));
}

function branching(root: Shown, lemmas: Proof['lemmas'], columns: number): Map<Shown, Box> {
  const cards = new Map(root.descendants().map((node) => [node, cardOf(node.data.data, lemmas, columns)]));
  const card = (node: Shown): Card => cards.get(node) as Card;
  const placed = tree<Step>()
    .nodeSize([1, 1])
    .separation((left, right) => (card(left).width + card(right).width) / 2 + GAP.across)(root);

  const tops = [0];
  let left = Infinity;
  for (const node of placed.descendants()) {
    tops[node.depth + 1] = Math.max(
      tops[node.depth + 1] ?? 0,
      tops[node.depth] + card(node).height + GAP.down,
    );
    left = Math.min(left, node.x - card(node).width / 2);
  }
  const boxes = new Map<Shown, Box>();
  placed.eachBefore((node) => {
    boxes.set(node, {
      card: card(node),
      x: Math.round(node.x - card(node).width / 2 - left),
      y: tops[node.depth],
    });
  });
  return boxes;
}

function stacked(root: Shown, lemmas: Proof['lemmas'], width: number): Map<Shown, Box> {
  const boxes = new Map<Shown, Box>();
  let y = 0;
  root.eachBefore((node) => {
    const x = node.depth * INDENT;
    const card = cardOf(node.data.data, lemmas, Math.max(Math.min(...COLUMNS), columnsIn(width - x)));
    boxes.set(node, { card, x, y });
    y += card.height + GAP.stacked;
  });
  // One right edge for all makes a calmer column.
  const right = Math.max(...[...boxes.values()].map((box) => box.x + box.card.width));
  return new Map(
    [...boxes].map(([node, box]) => [node, { ...box, card: { ...box.card, width: right - box.x } }]),
  );
}

function assemble(arrangement: Arrangement, boxes: ReadonlyMap<Shown, Box>): Layout {
  const cards = [...boxes].map(([node, box]): PlacedCard => {
    const parent = node.parent && boxes.get(node.parent);
    return {
      ...box,
      id: idOf(node.data),
      step: node.data,
      depth: node.depth,
      expanded: node.data.children ? node.children !== undefined : undefined,
      link: parent ? link(arrangement, parent, box) : '',
    };
  });
  return {
    arrangement,
    cards,
    width: Math.max(...cards.map(({ x, card }) => x + card.width)),
    height: Math.max(...cards.map(({ y, card }) => y + card.height)),
  };
}

function link(arrangement: Arrangement, parent: Box, child: Box): string {
  const path = pathRound(1);
  const top = parent.y + parent.card.height;
  if (arrangement === 'stacked') {
    const [x, y] = [parent.x + STEM + 0.5, child.y + 13.5];
    path.moveTo(x, top);
    path.arcTo(x, y, child.x, y, 6);
    path.lineTo(child.x, y);
  } else {
    const [from, to] = [parent, child].map(({ x, card }) => Math.round(x + card.width / 2) + 0.5);
    const y = child.y - GAP.down / 2 + 2.5;
    path.moveTo(from, top);
    path.lineTo(from, y);
    path.arcTo(to, y, to, child.y, Math.min(6, Math.abs(to - from)));
    path.lineTo(to, child.y);
  }
  return path.toString();
}
