<!-- Two panes with a divider that the pointer or the arrow keys move. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { usePanes } from '../state/panes.svelte.ts';

  interface Props {
    /** The divider's position is kept under this. */
    label: string;
    direction: 'row' | 'column';
    /** The first pane's share at the start, in per cent. */
    initial: number;
    first: Snippet;
    second: Snippet;
  }
  const { label, direction, initial, first, second }: Props = $props();

  const [LEAST, MOST, STEP] = [10, 90, 2];
  let container: HTMLElement;
  const panes = usePanes();
  const share = $derived(panes.sizes[label] ?? initial);

  function resize(to: number): void {
    panes.move(label, Math.min(MOST, Math.max(LEAST, to)));
  }

  function drag(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const box = container.getBoundingClientRect();
    resize(100 * (direction === 'row' ? (event.x - box.x) / box.width : (event.y - box.y) / box.height));
  }

  function press(event: KeyboardEvent): void {
    if (event.key === 'ArrowLeft' || event.key === 'ArrowUp') resize(share - STEP);
    else if (event.key === 'ArrowRight' || event.key === 'ArrowDown') resize(share + STEP);
    else return;
    panes.keep();
  }

  function reset(): void {
    panes.move(label, null);
    panes.keep();
  }
</script>

<div class="split {direction}" bind:this={container}>
  <div class="pane" style:flex="0 0 {share}%">{@render first()}</div>
  <!-- A separator that takes focus is a widget in ARIA, though Svelte does not count it as one. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="divider"
    role="separator"
    tabindex="0"
    aria-label={label}
    aria-orientation={direction === 'row' ? 'vertical' : 'horizontal'}
    aria-valuenow={Math.round(share)}
    aria-valuemin={LEAST}
    aria-valuemax={MOST}
    onpointerdown={(event) => {
      event.preventDefault();
      event.currentTarget.setPointerCapture(event.pointerId);
    }}
    onpointermove={drag}
    onlostpointercapture={() => panes.keep()}
    ondblclick={reset}
    onkeydown={press}
  ></div>
  <div class="pane">{@render second()}</div>
</div>

<style>
  .split {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .column {
    flex-direction: column;
  }
  .pane {
    overflow: clip;
  }
  .divider {
    position: relative;
    z-index: 2;
    flex: 0 0 1px;
    background: var(--line);
    outline: 0;
    touch-action: none;
  }
  .divider::after {
    content: '';
    position: absolute;
    inset: 0 -3px;
    cursor: col-resize;
  }
  .column > .divider::after {
    inset: -3px 0;
    cursor: row-resize;
  }
  .divider:hover,
  .divider:focus-visible {
    background: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
</style>
