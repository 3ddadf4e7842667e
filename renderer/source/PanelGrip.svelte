<!-- The upper edge of the panel, by which it is resized. -->
<script lang="ts">
  import { usePanes } from '../state/panes.svelte.ts';

  /** `share` is of the pane's height, in percent. */
  const { label, share }: { label: string; share: number } = $props();
  const panes = usePanes();

  const [LEAST, MOST, STEP] = [20, 80, 5];

  function resize(wanted: number): void {
    panes.move(label, Math.min(MOST, Math.max(LEAST, wanted)));
  }

  function drag({ currentTarget, pointerId, clientY }: PointerEvent & { currentTarget: HTMLElement }): void {
    const panel = currentTarget.parentElement?.getBoundingClientRect();
    if (panel && currentTarget.hasPointerCapture(pointerId))
      resize((share * (panel.bottom - clientY)) / panel.height);
  }

  function press(event: KeyboardEvent): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    resize(share + (event.key === 'ArrowUp' ? STEP : -STEP));
    panes.keep();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="separator"
  aria-label={label}
  aria-valuenow={Math.round(share)}
  aria-valuemin={LEAST}
  aria-valuemax={MOST}
  tabindex="0"
  onpointerdown={(event) => (event.preventDefault(), event.currentTarget.setPointerCapture(event.pointerId))}
  onpointermove={drag}
  onlostpointercapture={() => panes.keep()}
  onkeydown={press}
></div>

<style>
  div {
    position: absolute;
    inset: -3px 0 auto;
    height: 5px;
    outline: none;
    cursor: row-resize;
    touch-action: none;
  }
  div:hover,
  div:focus-visible {
    background: var(--accent);
  }
</style>
