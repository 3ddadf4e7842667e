/** A tree at full size as a list of plain figures, from which both the SVG and the PNG are made. */
import { CARD, type Entry } from './card.ts';
import type { Box, Layout, PlacedCard, Size } from './layout.ts';
import { linksPath } from './shapes.ts';
import { isStuck } from './steps.ts';
import { wrap } from './wrap.ts';

/** The theme's name for a colour. */
export type Colour =
  'canvas' | 'card' | 'line' | 'line-strong' | 'text' | 'muted' | 'keyword' | 'accent' | 'unknown';

export type Figure =
  | { readonly kind: 'path'; readonly data: string; readonly stroke: Colour; readonly fill?: Colour }
  /** `y` is the baseline. */
  | {
      readonly kind: 'text';
      readonly text: string;
      readonly x: number;
      readonly y: number;
      readonly fill: Colour;
    };

/** The box is the picture's extent in the figures' coordinates. */
export interface Picture extends Box {
  readonly figures: readonly Figure[];
}

const MARGIN = 20;
const BASELINE = 12.5;
const RADIUS = 7;
const CAPTION_COLUMNS = 60;

export function pictureOf(layout: Layout, caption: readonly string[]): Picture {
  const columns = Math.max(CAPTION_COLUMNS, Math.floor(layout.width / CARD.character));
  const lines = caption.flatMap((line) => wrap(line, columns, Infinity));
  const top = lines.length > 0 ? -(lines.length + 1) * CARD.line : 0;
  const width = Math.max(layout.width, ...lines.map((line) => Math.ceil(line.length * CARD.character)));
  const box = {
    x: -MARGIN,
    y: top - MARGIN,
    width: width + 2 * MARGIN,
    height: layout.height - top + 2 * MARGIN,
  };
  const links: Figure = { kind: 'path', data: linksPath(layout, { x: 1, y: 1 }, box), stroke: 'line-strong' };
  return { ...box, figures: [...textAt(0, top, lines, 'text'), links, ...layout.cards.flatMap(figuresOf)] };
}

function textAt(x: number, top: number, lines: readonly string[], fill: Colour): Figure[] {
  return lines.map((line, index) => {
    const text = line.trimStart();
    const indent = (line.length - text.length) * CARD.character;
    return { kind: 'text', text, x: x + indent, y: top + index * CARD.line + BASELINE, fill };
  });
}

function rounded(x: number, y: number, { width, height }: Size): string {
  const [r, across, down] = [RADIUS, width - 1 - 2 * RADIUS, height - 1 - 2 * RADIUS];
  const corner = (dx: number, dy: number): string => `a${r} ${r} 0 0 1 ${dx} ${dy}`;
  return `M${x + r + 0.5} ${y + 0.5}h${across}${corner(r, r)}v${down}${corner(-r, r)}h${-across}${corner(-r, -r)}v${-down}${corner(r, -r)}z`;
}

function figuresOf(placed: PlacedCard): Figure[] {
  const { x, card, row } = placed;
  const stuck = isStuck(row.step);
  const left = x + CARD.border + CARD.padding;
  const figures: Figure[] = [
    {
      kind: 'path',
      data: rounded(x, placed.y, placed),
      stroke: stuck ? 'unknown' : 'line-strong',
      fill: 'card',
    },
  ];
  let y = placed.y + CARD.border + CARD.band;
  const write = ({ prefix, lines }: Entry, colour: Colour, prefixColour: Colour = colour): void => {
    if (prefix !== '') figures.push(...textAt(left, y, [prefix], prefixColour));
    figures.push(
      ...textAt(left + (prefix === '' ? 0 : prefix.length + 1) * CARD.character, y, lines, colour),
    );
    y += lines.length * CARD.line;
  };
  write({ prefix: '', lines: card.label }, 'keyword');
  card.hypotheses.forEach((entry, index) =>
    write(entry, index === card.condition ? 'keyword' : 'text', 'muted'),
  );
  write(card.goal, 'text', 'muted');
  figures.push({
    kind: 'path',
    data: `M${x + 1} ${y + CARD.band + 0.5}h${placed.width - 2}`,
    stroke: 'line',
  });
  y += 2 * CARD.band + CARD.border;
  write(card.title, stuck ? 'unknown' : 'muted');
  for (const lemma of card.lemmas) write(lemma, 'accent');
  if (row.expanded === false)
    figures.push(...textAt(left, y + CARD.band, [`+${row.step.below} folded`], 'accent'));
  return figures;
}
