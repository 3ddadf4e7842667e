<script lang="ts">
  import { drag, pointer, select, zoomIdentity, type D3DragEvent, type ZoomTransform } from 'd3';
  import { tick, type Snippet } from 'svelte';
  import Icon from '../shell/Icon.svelte';
  import { treeAction } from '../shell/tree-keys.ts';
  import { bringIntoView, confine, fit, MARGIN, zoomAbout } from './camera.ts';
  import { layOut, type PlacedCard, type Visible } from './layout.ts';
  import ProofCard from './ProofCard.svelte';
  import { idOf, type Step } from './steps.ts';
  import type { TreeState } from './view-state.svelte.ts';

  interface Props {
    visible: Visible;
    view: TreeState;
    selected: Step;
    /** What stands in the toolbar, before the tree's own tools. */
    children: Snippet;
    onlemma: (index: number) => void;
  }
  const { visible, view, selected, children, onlemma }: Props = $props();

  const ZOOM_STEP = 1.25;
  let tree: HTMLElement;
  let width = $state(0);
  let height = $state(0);
  const pane = $derived({ width, height });
  const layout = $derived(layOut(visible, width - 2 * MARGIN, view.arrangement));
  const opening = $derived(showing(zoomIdentity.translate(MARGIN, MARGIN), selected));
  const camera = $derived(confine(view.transform ?? opening, layout, pane));
  const other = $derived(layout.arrangement === 'stacked' ? 'branching' : 'stacked');

  function showing(from: ZoomTransform, step: Step): ZoomTransform {
    const placed = layout.cards.find((card) => card.step === step);
    return placed ? bringIntoView(from, { ...placed.card, x: placed.x, y: placed.y }, pane) : from;
  }

  function move(to: ZoomTransform): void {
    view.transform = confine(to, layout, pane);
  }

  function pan(x: number, y: number): void {
    move(camera.translate(x / camera.k, y / camera.k));
  }

  function zoom(factor: number, about: [number, number] = [width / 2, height / 2]): void {
    move(zoomAbout(camera, factor, about));
  }

  /** Selects a step, unfolding the way to it and panning no further than needed. */
  export function reveal(step: Step): void {
    const from = camera;
    for (const ancestor of step.ancestors().slice(1)) view.unfolded.set(idOf(ancestor), true);
    view.selected = idOf(step);
    move(showing(from, step));
  }

  export async function focus(): Promise<void> {
    await tick();
    tree.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
  }

  function toggle({ id, step, expanded }: PlacedCard): void {
    // A fold must not rearrange the tree under the user's hand.
    view.arrangement = layout.arrangement;
    view.unfolded.set(id, !expanded);
    reveal(step);
  }

  function rearrange(): void {
    view.arrangement = other;
    view.transform = null;
  }

  function press(event: KeyboardEvent, index: number): void {
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey) return;
    const placed = layout.cards[index];
    const [lemma] = placed.step.data.lemmas;
    const action = treeAction(event.key, layout.cards, index);
    if (action?.kind === 'move') {
      reveal(layout.cards[action.index].step);
      void focus();
    } else if (action || (event.key === ' ' && placed.expanded !== undefined)) toggle(placed);
    else if (event.key === 'Enter' && lemma !== undefined) onlemma(lemma);
    else if (event.key === '+' || event.key === '=') zoom(ZOOM_STEP);
    else if (event.key === '-') zoom(1 / ZOOM_STEP);
    else if (event.key === '0') zoom(1 / camera.k);
    else if (event.key === 'f') move(fit(layout, pane));
    else return;
    event.preventDefault();
  }

  function gestures(element: HTMLDivElement): void {
    const dragging = drag<HTMLDivElement, unknown>()
      .clickDistance(4)
      .on('drag', (event: D3DragEvent<HTMLDivElement, unknown, unknown>) => pan(event.dx, event.dy));
    select(element).call(dragging).on('wheel', wheel, { passive: false });
  }

  /** A pinch on a touchpad arrives as a wheel with Ctrl held. */
  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 20;
    if (event.ctrlKey || event.metaKey)
      zoom(2 ** (-Math.max(-40, Math.min(40, unit * event.deltaY)) / 120), pointer(event));
    else pan(-unit * event.deltaX, -unit * event.deltaY);
  }
</script>

<div class="toolbar">
  {@render children()}
  <div class="tools trailing">
    <button
      class="tool"
      aria-label={other === 'stacked' ? 'Stack the cases' : 'Put the cases side by side'}
      title={other === 'stacked' ? 'Stack the cases' : 'Put the cases side by side'}
      onclick={rearrange}
    >
      <Icon name={other} />
    </button>
    <button class="tool" aria-label="Zoom out" title="Zoom out (−)" onclick={() => zoom(1 / ZOOM_STEP)}>
      <Icon name="minus" />
    </button>
    <button class="tool scale" title="Full size (0)" onclick={() => zoom(1 / camera.k)}>
      {Math.round(100 * camera.k)}%
    </button>
    <button class="tool" aria-label="Zoom in" title="Zoom in (+)" onclick={() => zoom(ZOOM_STEP)}>
      <Icon name="plus" />
    </button>
    <button
      class="tool"
      aria-label="Fit"
      title="Fit the whole tree (F)"
      onclick={() => move(fit(layout, pane))}
    >
      <Icon name="fit" />
    </button>
  </div>
</div>
<div
  class="canvas"
  class:above={camera.y < 0}
  class:below={camera.applyY(layout.height) > height}
  bind:clientWidth={width}
  bind:clientHeight={height}
  {@attach gestures}
>
  <div
    class="plane"
    style:--hairline="{Math.max(1, 1 / camera.k)}px"
    style:transform="translate({camera.x}px, {camera.y}px) scale({camera.k})"
  >
    <svg aria-hidden="true"><path d={layout.cards.map(({ link }) => link).join('')} /></svg>
    <div role="tree" aria-label="Steps of the proof" bind:this={tree}>
      {#each layout.cards as placed, index (placed.id)}
        <ProofCard
          {placed}
          arrangement={layout.arrangement}
          selected={placed.step === selected}
          scale={camera.k}
          onselect={() => {
            reveal(placed.step);
            void focus();
          }}
          ontoggle={() => toggle(placed)}
          {onlemma}
          onkeydown={(event) => press(event, index)}
        />
      {/each}
    </div>
  </div>
</div>

<style>
  .toolbar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    height: 34px;
    padding: 0 8px 0 14px;
    border-bottom: 1px solid var(--line);
  }
  .tools {
    display: flex;
  }
  .scale {
    width: 44px;
    font-variant-numeric: tabular-nums;
  }
  .canvas {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: clip;
    background: var(--canvas);
    cursor: grab;
    user-select: none;
  }
  /* The tree fades out where it goes on. */
  .above::before,
  .below::after {
    content: '';
    position: absolute;
    z-index: 1;
    inset-inline: 0;
    height: 16px;
    pointer-events: none;
  }
  .above::before {
    top: 0;
    background: linear-gradient(var(--canvas), transparent);
  }
  .below::after {
    bottom: 0;
    background: linear-gradient(transparent, var(--canvas));
  }
  .plane,
  svg {
    position: absolute;
    overflow: visible;
    transform-origin: 0 0;
  }
  path {
    fill: none;
    stroke: var(--line-strong);
    stroke-width: var(--hairline);
  }
</style>
