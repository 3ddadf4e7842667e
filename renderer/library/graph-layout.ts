/**
 * An entry's graph as one column of cards, so that statements have the pane's width however many there are. What
 * uses the entry is above it, and what it uses below. All links to one card share a lane beside the column.
 */
import { group, max, min, path, sort } from 'd3';
import type { LibraryEntry, LibraryGraph } from '../../main/api.ts';

export const CARD = 46;
const GAP = 8;
const CAPTION = 28;
const LANE = 14;
/** Between the cards and the nearest lane. It holds the arrowhead. */
const REACH = 16;
const WIDEST_LANES = 140;

export type Side = 'user' | 'self' | 'used';

export interface Card {
  readonly entry: LibraryEntry;
  readonly side: Side;
  /** No other entry lies between it and the entry itself. */
  readonly isDirect: boolean;
  readonly y: number;
}

export interface Link {
  readonly user: number;
  readonly used: number;
  readonly path: string;
}

/** The cards of one side, with room for a caption above them. */
export interface Band {
  readonly side: Side;
  readonly y: number;
  readonly height: number;
}

export interface GraphLayout {
  readonly bands: readonly Band[];
  readonly cards: readonly Card[];
  readonly links: readonly Link[];
  /** The width of the lanes, to the left of the cards. */
  readonly gutter: number;
  readonly height: number;
}

type Edges = LibraryGraph['edges'];

/** The longest way to each node that is reached. The bound on the rounds ends a cycle. */
function depthsFrom(start: number, edges: Edges, rounds: number): Map<number, number> {
  const depths = new Map<number, number>();
  let front = new Set([start]);
  for (let depth = 1; depth <= rounds && front.size > 0; depth++) {
    const next = edges.flatMap(([from, to]) => (front.has(from) && to !== start ? to : []));
    front = new Set(next);
    for (const id of front) depths.set(id, depth);
  }
  return depths;
}

function cardsOf({ nodes, edges }: LibraryGraph): Card[] {
  const [{ id: self }] = nodes;
  const reversed: Edges = edges.map(([user, used]) => [used, user]);
  const [below, above] = [edges, reversed].map((way) => depthsFrom(self, way, nodes.length));
  const direct = new Set(edges.filter((edge) => edge.includes(self)).flat());
  const rankOf = ({ id }: LibraryEntry): number =>
    id === self ? 0 : (below.get(id) ?? -(above.get(id) ?? 1));
  const sideOf = (entry: LibraryEntry): Side =>
    entry.id === self ? 'self' : rankOf(entry) < 0 ? 'user' : 'used';
  let y = -CARD - GAP;
  return sort(nodes, rankOf).map((entry, index, sorted) => {
    const side = sideOf(entry);
    y += CARD + GAP + (index > 0 && sideOf(sorted[index - 1]) === side ? 0 : CAPTION);
    return { entry, side, isDirect: direct.has(entry.id), y };
  });
}

/** The lane of each card that is used. Short spans lie nearest to the cards, and two in one lane never meet. */
function lanesOf(edges: Edges, tops: ReadonlyMap<number, number>): Map<number, number> {
  const spans = [...group(edges, ([, used]) => used)].map(([used, links]) => {
    const ends = links.flatMap(([user]) => [tops.get(user) ?? 0, (tops.get(used) ?? 0) - 1]);
    return { used, from: min(ends) ?? 0, to: max(ends) ?? 0, lane: 0 };
  });
  const placed: typeof spans = [];
  for (const span of sort(spans, ({ from, to }) => to - from)) {
    const met = placed.filter(({ from, to }) => from <= span.to && span.from <= to);
    while (met.some(({ lane }) => lane === span.lane)) span.lane++;
    placed.push(span);
  }
  return new Map(placed.map(({ used, lane }) => [used, lane]));
}

/** Out to the lane, along it, and back in under an arrowhead. */
function route(edge: number, lane: number, from: number, to: number): string {
  const line = path();
  line.moveTo(edge, from);
  line.arcTo(lane, from, lane, to, 8);
  line.arcTo(lane, to, edge, to, 8);
  line.lineTo(edge - 1, to);
  line.moveTo(edge - 5, to - 4);
  line.lineTo(edge - 1, to);
  line.lineTo(edge - 5, to + 4);
  return line.toString();
}

export function layOutGraph(graph: LibraryGraph): GraphLayout {
  const cards = cardsOf(graph);
  const tops = new Map(cards.map(({ entry, y }) => [entry.id, y]));
  const lanes = lanesOf(graph.edges, tops);
  const farthest = max(lanes.values()) ?? 0;
  const step = Math.min(LANE, WIDEST_LANES / farthest);
  const gutter = lanes.size === 0 ? 0 : Math.ceil(REACH + farthest * step) + 1;
  const links = graph.edges.map(([user, used]) => {
    const [from, to] = [(tops.get(user) ?? 0) + 0.7 * CARD, (tops.get(used) ?? 0) + 0.3 * CARD];
    return { user, used, path: route(gutter, gutter - REACH - (lanes.get(used) ?? 0) * step, from, to) };
  });
  const bands = [...group(cards, ({ side }) => side)].map(([side, members]) => ({
    side,
    y: members[0].y - CAPTION,
    height: CAPTION + members.length * (CARD + GAP) - GAP,
  }));
  return { bands, cards, links, gutter, height: (cards.at(-1)?.y ?? 0) + CARD };
}
