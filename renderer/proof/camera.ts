/** The part of a tree that its pane shows. */
import { zoomIdentity, type ZoomTransform } from 'd3';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const MARGIN = 16;
const SCALES = { least: 0.1, most: 2.5 };

export function clampScale(scale: number): number {
  return Math.min(SCALES.most, Math.max(SCALES.least, scale));
}

function transformOf(x: number, y: number, scale: number): ZoomTransform {
  return zoomIdentity.translate(Math.round(x), Math.round(y)).scale(scale);
}

/** Keeps a tree in sight: centred at the top where it fits, and with no gap beyond the margin where it does not. */
export function confine({ x, y, k }: ZoomTransform, tree: Size, pane: Size): ZoomTransform {
  const spare = { across: pane.width - k * tree.width, down: pane.height - k * tree.height };
  const within = (offset: number, room: number): number => Math.min(MARGIN, Math.max(room - MARGIN, offset));
  return transformOf(
    spare.across >= 2 * MARGIN ? spare.across / 2 : within(x, spare.across),
    within(y, spare.down),
    k,
  );
}

/** The whole tree, never enlarged. */
export function fit(tree: Size, pane: Size): ZoomTransform {
  const scale = Math.min(1, (pane.width - 2 * MARGIN) / tree.width, (pane.height - 2 * MARGIN) / tree.height);
  return transformOf(0, MARGIN, clampScale(scale));
}

/** Zooms about a point of the pane. It stops at full size on the way past, as formulas show only from there. */
export function zoomAbout(
  from: ZoomTransform,
  factor: number,
  [x, y]: readonly [number, number],
): ZoomTransform {
  const wanted = clampScale(from.k * factor);
  const scale = (from.k - 1) * (wanted - 1) < 0 || Math.abs(wanted - 1) < 1e-6 ? 1 : wanted;
  return transformOf(x - from.invertX(x) * scale, y - from.invertY(y) * scale, scale);
}

/** The shortest pan that shows a box of the tree; its top left corner, if it is too large. */
export function bringIntoView(
  from: ZoomTransform,
  box: Size & { x: number; y: number },
  pane: Size,
): ZoomTransform {
  const { k } = from;
  const pan = (offset: number, start: number, length: number, room: number): number =>
    Math.max(MARGIN - k * start, Math.min(offset, room - MARGIN - k * (start + length)));
  return transformOf(
    pan(from.x, box.x, box.width, pane.width),
    pan(from.y, box.y, box.height, pane.height),
    k,
  );
}
