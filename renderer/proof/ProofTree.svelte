<!-- The steps as cards that can be panned and zoomed. Only those in view are drawn. -->
<script lang="ts">
  import { drag, least, pointer, select, type D3DragEvent } from 'd3';
  import { scaled } from './camera.ts';
  import type { Exploration } from './exploration.svelte.ts';
  import type { Box } from './layout.ts';
  import Marks from './Marks.svelte';
  import Minimap from './Minimap.svelte';
  import ProofCard from './ProofCard.svelte';
  import { linksPath, meet } from './shapes.ts';
  import { keyOnItem } from './tree-item.ts';
  import type { Viewport } from './viewport.svelte.ts';

  const { exploration, viewport }: { exploration: Exploration; viewport: Viewport } = $props();

  /** What is drawn changes only when a pan crosses a multiple of this many pixels. */
  const TILE = 192;
  const layout = $derived(viewport.layout);
  const camera = $derived(viewport.camera);
  // Above full size the browser magnifies all. Below it the boxes shrink here, so that text need not.
  const magnification = $derived(Math.max(1, viewport.zoom));
  const scales = $derived({ x: Math.min(1, viewport.scales.x), y: Math.min(1, viewport.scales.y) });
  const left = $derived(TILE * (Math.floor(-camera.x / magnification / TILE) - 1));
  const top = $derived(TILE * (Math.floor(-camera.y / magnification / TILE) - 1));
  const drawn: Box = $derived({
    x: left,
    y: top,
    width: viewport.width + 3 * TILE,
    height: viewport.height + 3 * TILE,
  });
  const inView = $derived.by(() => {
    const box = scaled(drawn, { x: 1 / scales.x, y: 1 / scales.y });
    return layout.cards.filter((card) => meet(card, box));
  });
  // The selected card holds the focus, and so is there even when it is out of view or a mark.
  const cards = $derived.by(() => {
    const kept = new Set(viewport.detail === 'marks' ? [] : inView);
    const { selected } = exploration;
    return layout.cards.filter((card) => card.row.step === selected || kept.has(card));
  });
  const found = $derived(exploration.found);

  $effect(() => {
    exploration.follower = viewport.follow;
  });

  function press(event: KeyboardEvent): void {
    const key = keyOnItem(event);
    if (key !== null && (exploration.press(key) || viewport.press(key))) event.preventDefault();
  }

  function gestures(element: HTMLDivElement): void {
    const dragging = drag<HTMLDivElement, unknown>()
      .clickDistance(4)
      .on('drag', ({ dx, dy }: D3DragEvent<HTMLDivElement, unknown, unknown>) => viewport.pan(dx, dy));
    select(element).call(dragging).on('wheel', wheel, { passive: false }).on('click', pickMark);
  }

  /** A pinch on a touchpad arrives as a wheel with Ctrl held. */
  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 20;
    const [x, y] = pointer(event);
    if (event.ctrlKey || event.metaKey)
      viewport.zoomAt(2 ** (-Math.max(-40, Math.min(40, unit * event.deltaY)) / 120), { x, y });
    else viewport.pan(-unit * event.deltaX, -unit * event.deltaY);
  }

  /** A click among marks selects the nearest. A double click on any step brings it to full size. */
  function pickMark(event: MouseEvent): void {
    const [x, y] = pointer(event);
    const nearest = least(viewport.detail === 'marks' ? inView : [], (card) => {
      const box = scaled(card, scales);
      const gap = (at: number, start: number, length: number): number =>
        Math.max(0, start - at, at - start - length);
      return Math.hypot(gap(x - camera.x, box.x, box.width), gap(y - camera.y, box.y, box.height));
    });
    if (nearest) exploration.focus(nearest.row.step);
    if (event.detail === 2 && viewport.zoom < 1) viewport.fullSize();
  }
</script>

<div
  class="frame"
  class:column={viewport.map === 'below'}
  bind:clientWidth={viewport.width}
  bind:clientHeight={viewport.height}
>
  {#if viewport.isMeasured}
    <div
      class="canvas"
      class:above={camera.y < 0}
      class:below={camera.y + layout.height * viewport.scales.y > viewport.scene.pane.height}
      {@attach gestures}
    >
      <div
        class="plane"
        class:magnified={magnification > 1}
        style:transform="translate({camera.x}px, {camera.y}px) scale({magnification})"
      >
        <svg aria-hidden="true">
          <path d={linksPath(layout, scales, drawn)} />
          {#if viewport.detail === 'marks'}<Marks cards={inView} {scales} {found} />{/if}
        </svg>
        <!-- The items take the focus, and their keys rise to here. -->
        <!-- svelte-ignore a11y_interactive_supports_focus -->
        <div role="tree" aria-label="Steps of the proof" onkeydown={press}>
          {#each cards as placed (placed.row.step.id)}
            <ProofCard
              {exploration}
              {placed}
              {scales}
              arrangement={layout.arrangement}
              detail={viewport.detail}
              found={found.has(placed.row.step)}
            />
          {/each}
        </div>
      </div>
    </div>
    {#if viewport.map}<Minimap {viewport} {found} selected={exploration.selected} />{/if}
  {/if}
</div>

<style>
  .frame {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .column {
    flex-direction: column;
  }
  .canvas {
    position: relative;
    flex: 1;
    min-width: 0;
    min-height: 0;
    contain: strict;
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
  .plane {
    will-change: transform;
  }
  .magnified {
    will-change: auto;
  }
  path {
    fill: none;
    stroke: var(--line-strong);
  }
</style>
