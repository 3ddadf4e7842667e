<!-- The whole tree in a strip, with a frame round the part in view. A click or a drag moves that. -->
<script lang="ts">
  import { drag, select, type D3DragEvent } from 'd3';
  import Marks from './Marks.svelte';
  import { marksPath } from './shapes.ts';
  import type { Step } from './steps.ts';
  import { MAP, type Viewport } from './viewport.svelte.ts';

  const { viewport, selected, found }: { viewport: Viewport; selected: Step; found: ReadonlySet<Step> } =
    $props();

  const [INSET, SMALLEST_FRAME, LARGEST_SCALE] = [6, 8, 0.15];
  const layout = $derived(viewport.layout);
  const width = $derived((viewport.map === 'beside' ? MAP : viewport.width) - 2 * INSET);
  const height = $derived((viewport.map === 'beside' ? viewport.height : MAP) - 2 * INSET);
  const scales = $derived({ x: width / layout.width, y: Math.min(LARGEST_SCALE, height / layout.height) });
  const chosen = $derived(layout.places.get(selected));

  /** Where the frame starts along an axis, and how long it is. */
  function span(axis: 'x' | 'y', length: 'width' | 'height'): readonly [number, number] {
    const onMap = (inPane: number): number =>
      scales[axis] *
      Math.min(layout[length], Math.max(0, (inPane - viewport.camera[axis]) / viewport.scales[axis]));
    const [start, end] = [onMap(0), onMap(viewport.scene.pane[length])];
    const size = Math.max(SMALLEST_FRAME, end - start + INSET);
    return [Math.round(INSET + (start + end - size) / 2), Math.round(size)];
  }
  const [left, across] = $derived(span('x', 'width'));
  const [top, down] = $derived(span('y', 'height'));

  function steering(element: HTMLDivElement): void {
    const steer = ({ x, y }: D3DragEvent<HTMLDivElement, unknown, unknown>): void =>
      viewport.centre({ x: (x - INSET) / scales.x, y: (y - INSET) / scales.y });
    select(element).call(drag<HTMLDivElement, unknown>().container(element).on('start drag', steer));
  }
</script>

<div class="map {viewport.map}" role="img" aria-label="Minimap" style:flex-basis="{MAP}px" {@attach steering}>
  <svg {width} {height} style:margin="{INSET}px">
    <Marks cards={layout.cards} {scales} {found} />
    {#if chosen}<path d={marksPath([chosen], scales, 3)} />{/if}
  </svg>
  <div
    class="frame"
    style:transform="translate({left}px, {top}px)"
    style:width="{across}px"
    style:height="{down}px"
  ></div>
</div>

<style>
  .map {
    position: relative;
    flex: none;
    overflow: clip;
    background: var(--canvas);
    cursor: pointer;
    contain: strict;
    will-change: transform;
  }
  .beside {
    box-shadow: inset 1px 0 var(--line);
  }
  .below {
    box-shadow: inset 0 1px var(--line);
  }
  svg,
  .frame {
    position: absolute;
    overflow: visible;
  }
  path {
    fill: var(--accent);
  }
  .frame {
    border: 1px solid var(--accent);
    border-radius: 3px;
    background: var(--selected);
    will-change: transform;
  }
</style>
