/** The part of a tree that its pane shows. */
import type { Arrangement, Box, Size } from './layout.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Where in the pane the tree's top left corner is, and the zoom. */
export interface Camera extends Point {
  readonly k: number;
}

export interface Scene {
  readonly tree: Size & { readonly arrangement: Arrangement };
  readonly pane: Size;
}

export type Detail = 'formulas' | 'labels' | 'marks';

export const MARGIN = 16;
const ZOOM = { least: 0.1, most: 2.5 };
/** What a card needs to hold a line of 12 px: a share of its full width, and a height in pixels. */
const LEGIBLE = { share: 0.25, height: 13 };
/** How low the rows of a branching tree get while they fit: two lines and the gap. */
const LOWEST_ROWS = 0.7;

function fitting({ tree, pane }: Scene): Point {
  const scale = (room: number, length: number): number =>
    Math.min(1, Math.max(1, room - 2 * MARGIN) / length);
  return { x: scale(pane.width, tree.width), y: scale(pane.height, tree.height) };
}

/** A tree grows one way, and zooming out shrinks the other only until it fits. Else a large one would be a hairline. */
export function scalesOf(k: number, scene: Scene): Point {
  const fits = fitting(scene);
  return scene.tree.arrangement === 'stacked'
    ? { x: Math.max(k, fits.x), y: k }
    : { x: k, y: Math.max(k, Math.min(LOWEST_ROWS, fits.y)) };
}

/** Text is never drawn below 12 px, so there is less of it as cards shrink. */
export function detailAt(scales: Point, lowestCard: number): Detail {
  if (scales.x >= 1 && scales.y >= 1) return 'formulas';
  return scales.x >= LEGIBLE.share && scales.y * lowestCard >= LEGIBLE.height ? 'labels' : 'marks';
}

export function scaled({ x, y, width, height }: Box, by: Point): Box {
  return { x: x * by.x, y: y * by.y, width: width * by.x, height: height * by.y };
}

/** The whole tree, never enlarged. */
export function fit(scene: Scene): Camera {
  const { x, y } = fitting(scene);
  return { x: MARGIN, y: MARGIN, k: Math.min(x, y) };
}

function clampZoom(k: number, scene: Scene): number {
  return Math.min(ZOOM.most, Math.max(Math.min(ZOOM.least, fit(scene).k), k));
}

/** Keeps a tree in sight: centred at the top where it fits, and with no gap beyond the margin where it does not. */
export function confine(camera: Camera, scene: Scene): Camera {
  const { tree, pane } = scene;
  const k = clampZoom(camera.k, scene);
  const scales = scalesOf(k, scene);
  const spare = { across: pane.width - scales.x * tree.width, down: pane.height - scales.y * tree.height };
  const within = (offset: number, room: number): number => Math.min(MARGIN, Math.max(room - MARGIN, offset));
  return {
    x: Math.round(spare.across >= 2 * MARGIN ? spare.across / 2 : within(camera.x, spare.across)),
    y: Math.round(within(camera.y, spare.down)),
    k,
  };
}

/** Zooms about a point of the pane. It stops at full size on the way past, as formulas show only from there. */
export function zoomAbout(from: Camera, factor: number, { x, y }: Point, scene: Scene): Camera {
  const wanted = clampZoom(from.k * factor, scene);
  const k = (from.k - 1) * (wanted - 1) < 0 || Math.abs(wanted - 1) < 1e-6 ? 1 : wanted;
  const [before, after] = [scalesOf(from.k, scene), scalesOf(k, scene)];
  return { x: x - ((x - from.x) * after.x) / before.x, y: y - ((y - from.y) * after.y) / before.y, k };
}

/** The shortest pan that shows a box of the tree; its top left corner, if it is too large. */
export function bringIntoView(from: Camera, box: Box, scene: Scene): Camera {
  const { x, y, width, height } = scaled(box, scalesOf(from.k, scene));
  const pan = (offset: number, start: number, length: number, room: number): number =>
    Math.max(MARGIN - start, Math.min(offset, room - MARGIN - start - length));
  return {
    x: pan(from.x, x, width, scene.pane.width),
    y: pan(from.y, y, height, scene.pane.height),
    k: from.k,
  };
}
