/** SVG path data for the lines between cards, and for the marks that stand for cards when they are tiny. */
import { scaled, type Point } from './camera.ts';
import { GAP, type Box, type Layout, type PlacedCard } from './layout.ts';

/** How far from a stacked card's left edge its fold button and the line to its cases are. */
export const STEM = 13;
const CORNER = 6;

export function meet(a: Box, b: Box): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}

/** The lines that cross a box of the scaled tree, cut off at its edges. */
export function linksPath({ arrangement, cards, places }: Layout, scales: Point, within: Box): string {
  const across = (x: number): number =>
    Math.round(Math.min(within.x + within.width, Math.max(within.x, x * scales.x))) + 0.5;
  const down = (y: number): number =>
    Math.round(Math.min(within.y + within.height, Math.max(within.y, y * scales.y))) + 0.5;
  const links = new Set<string>();
  for (const child of cards) {
    const parent = child.row.step.parent && places.get(child.row.step.parent);
    if (!parent) continue;
    const top = down(parent.y + parent.height - 1);
    if (arrangement === 'stacked') {
      const [x, end] = [across(parent.x + STEM), across(child.x)];
      const y = down(child.y + Math.min(STEM / scales.y, child.height / 2));
      const radius = Math.min(CORNER, y - top, end - x);
      if (y > top) links.add(`M${x} ${top}V${y - radius}q0 ${radius} ${radius} ${radius}H${end}`);
    } else {
      const [from, middle] = [across(parent.x + parent.width / 2), across(child.x + child.width / 2)];
      const to = Math.abs(middle - from) <= 1 ? from : middle;
      const [y, end] = [down(child.y - GAP.down / 2 + 2), down(child.y)];
      const radius = Math.min(CORNER, Math.abs(to - from), end - y);
      const turn = Math.sign(to - from) * radius;
      if (end > top) links.add(`M${from} ${top}V${y}H${to - turn}q${turn} 0 ${turn} ${radius}V${end}`);
    }
  }
  return [...links].join('');
}

/** Each mark is as wide as its card's text, and at least `least` pixels each way. Those that coincide are drawn once. */
export function marksPath(cards: readonly PlacedCard[], scales: Point, least = 1): string {
  const marks = cards.map((placed) => {
    const { x, y, width, height } = scaled({ ...placed, width: placed.card.width }, scales);
    const [across, down] = [width, height].map((length) => Math.max(least, Math.floor(length)));
    return `M${Math.round(x)} ${Math.round(y)}h${across}v${down}h-${across}z`;
  });
  return [...new Set(marks)].join('');
}
