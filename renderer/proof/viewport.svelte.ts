import { least } from 'd3';
import {
  bringIntoView,
  confine,
  detailAt,
  fit,
  MARGIN,
  scaled,
  scalesOf,
  zoomAbout,
  type Camera,
  type Point,
  type Scene,
} from './camera.ts';
import type { Exploration, Follower } from './exploration.svelte.ts';
import { evened, layOut, type Arrangement, type Box, type Layout } from './layout.ts';
import { meet } from './shapes.ts';

export const ZOOM_STEP = 1.25;
/** The minimap's breadth, in pixels. */
export const MAP = 48;
/** A tree of more steps than this leaves room for a minimap. */
const LARGE = 12;

/** The tree's layout in its frame, and the camera on it. */
export class Viewport {
  width = $state(0);
  height = $state(0);
  readonly #exploration: Exploration;

  /** A frame that is new, or squeezed to a sliver, shows nothing. */
  readonly isMeasured = $derived(Math.min(this.width, this.height) > MARGIN);
  readonly #isLarge = $derived.by(() => this.#exploration.steps.length > LARGE);
  readonly #full: Layout = $derived.by(() => {
    const { rows, proof, view } = this.#exploration;
    return layOut(rows, proof.lemmas, this.width - 2 * MARGIN - (this.#isLarge ? MAP : 0), view.arrangement);
  });
  /** The minimap lies along the way that the tree grows. */
  readonly map: 'beside' | 'below' | null = $derived.by(() => {
    const [wide, tall] = [this.#full.width + MARGIN > this.width, this.#full.height + MARGIN > this.height];
    if (!this.#isLarge || !(wide || tall)) return null;
    return this.#full.arrangement === 'branching' && wide ? 'below' : 'beside';
  });
  readonly scene: Scene = $derived({
    tree: this.#full,
    pane: {
      width: this.width - (this.map === 'beside' ? MAP : 0),
      height: this.height - (this.map === 'below' ? MAP : 0),
    },
  });
  readonly camera: Camera = $derived.by(() => {
    const { view, selected } = this.#exploration;
    const start = { x: MARGIN, y: MARGIN, k: 1 };
    const placed = this.#full.places.get(selected);
    return confine(view.camera ?? (placed ? bringIntoView(start, placed, this.scene) : start), this.scene);
  });
  readonly zoom = $derived(this.camera.k);
  readonly #even = $derived(evened(this.#full));
  readonly layout = $derived(this.#layoutAt(this.zoom));
  readonly scales = $derived(scalesOf(this.zoom, this.scene));
  readonly detail = $derived(detailAt(this.scales, this.layout.lowest));
  readonly otherArrangement: Arrangement = $derived(
    this.layout.arrangement === 'stacked' ? 'branching' : 'stacked',
  );

  constructor(exploration: Exploration) {
    this.#exploration = exploration;
  }

  /** A step that was in view stays where it was, and the pan to one that was not is the shortest. */
  readonly follow: Follower = (step, change) => {
    const { layout, camera, scales } = this;
    change();
    // A fold must not rearrange the tree under the user's hand, unless it brings out a great many cards.
    const { view, rows } = this.#exploration;
    if (rows.length !== layout.cards.length && rows.length - layout.cards.length <= LARGE)
      view.arrangement = layout.arrangement;
    const [before, after] = [layout.places.get(step), this.layout.places.get(step)];
    if (!after) return;
    const now = scaled(after, scalesOf(camera.k, this.scene));
    const then = before ? scaled(before, scales) : now;
    const held = { x: camera.x + then.x - now.x, y: camera.y + then.y - now.y, k: camera.k };
    this.#move(bringIntoView(held, after, this.scene));
  };

  pan(x: number, y: number): void {
    const { camera } = this;
    this.#move({ x: camera.x + x, y: camera.y + y, k: camera.k });
  }

  /** Puts a point of the tree in the middle of the pane. */
  centre({ x, y }: Point): void {
    const { scene, scales, zoom } = this;
    this.#move({ x: scene.pane.width / 2 - x * scales.x, y: scene.pane.height / 2 - y * scales.y, k: zoom });
  }

  /** About the selected step if that is in view, which it then stays. Else about the middle. */
  zoomBy(factor: number): void {
    const { selected } = this.#exploration;
    const { width, height } = this.scene.pane;
    const placed = this.layout.places.get(selected);
    const box = placed && scaled(placed, this.scales);
    const { x, y } = this.camera;
    if (!box || !meet(box, { x: -x, y: -y, width, height }))
      return this.zoomAt(factor, { x: width / 2, y: height / 2 });
    this.zoomAt(factor, { x: x + box.x + box.width / 2, y: y + box.y + box.height / 2 });
    this.#exploration.select(selected);
  }

  zoomAt(factor: number, about: Point): void {
    const to = zoomAbout(this.camera, factor, about, this.scene);
    // On the way past full size the cards change places, and the one at the point has to stay there.
    const middle = ({ y, height }: Box): number => y + height / 2;
    const pointed = (about.y - this.camera.y) / this.scales.y;
    const before = least(this.layout.cards, (card) => Math.abs(middle(card) - pointed));
    const after = before && this.#layoutAt(to.k).places.get(before.row.step);
    const shift = before && after ? middle(after) - middle(before) : 0;
    this.#move({ ...to, y: to.y - shift * scalesOf(to.k, this.scene).y });
  }

  fullSize(): void {
    this.zoomBy(1 / this.zoom);
  }

  fit(): void {
    this.#move(fit(this.scene));
  }

  rearrange(): void {
    const { view } = this.#exploration;
    view.arrangement = this.otherArrangement;
    view.camera = null;
  }

  /** Takes a key that was pressed on a step, and says whether it meant anything. */
  press(key: string): boolean {
    if (key === '+' || key === '=') this.zoomBy(ZOOM_STEP);
    else if (key === '-') this.zoomBy(1 / ZOOM_STEP);
    else if (key === '0') this.fullSize();
    else if (key === 'f') this.fit();
    else if (key === 'PageUp' || key === 'PageDown')
      this.pan(0, (key === 'PageUp' ? 0.8 : -0.8) * this.height);
    else return false;
    return true;
  }

  #layoutAt(zoom: number): Layout {
    return zoom < 1 ? this.#even : this.#full;
  }

  #move(to: Camera): void {
    this.#exploration.view.camera = confine(to, this.scene);
  }
}
