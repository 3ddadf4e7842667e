<!-- The lines in which the user's text differs from another. -->
<script lang="ts">
  import { difference } from './difference.ts';

  const { label, other, mine }: { label: string; other: string; mine: string } = $props();

  const SHOWN = 300;
  const lines = $derived(difference(other, mine));
</script>

<!-- A region that scrolls must be within the keyboard's reach. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="lines" role="region" aria-label="Differences" tabindex="0">
  {#each lines.slice(0, SHOWN) as { side, number, text }, index (index)}
    <p class={side}>
      <span class="side">{side === 'left' ? label : 'Mine'}</span><span class="number">
        {number}
      </span><code>{text}</code>
    </p>
  {/each}
  {#if lines.length > SHOWN}<p class="muted">and {lines.length - SHOWN} more lines</p>{/if}
</div>

<style>
  .lines {
    max-height: 42vh;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--surface);
  }
  .lines p {
    display: flex;
    gap: 10px;
    padding: 2px 10px;
    font-size: 12px;
    line-height: 18px;
  }
  .right {
    background: var(--selected);
  }
  .side,
  .number {
    flex: none;
    color: var(--muted);
  }
  .side {
    width: 46px;
  }
  .number {
    min-width: 24px;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  code {
    white-space: pre-wrap;
  }
</style>
