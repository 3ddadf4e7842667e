<!-- Offers to put the chosen lemma's proof in place of its sorry, and tells what came of that. -->
<script lang="ts">
  import Glyph from '../shell/Glyph.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import type { Filler } from './filling.svelte.ts';

  const { workbench, filler }: { workbench: Workbench; filler: Filler } = $props();

  const { note, chosen, fillable, isBusy } = $derived(filler);
</script>

{#if note || chosen !== null || isBusy}
  <div class="bar">
    <div class="words" role="status">
      {#if isBusy}
        <span class="muted">
          {workbench.exports.hasIsabelle
            ? 'Writing the text, and checking it with Isabelle…'
            : 'Writing the text…'}
        </span>
      {:else if note}
        {#each note.lines as line, index (index)}
          <p>
            {#if note.isFailure || index > 0}<Glyph mark="warning" />{/if}<span>{line}</span>
          </p>
        {/each}
      {:else}
        <span class="muted">Its proof in the theory is <code>sorry</code>.</span>
      {/if}
    </div>
    {#if chosen !== null}
      <button class="button" title="Put the proof in place of sorry" onclick={() => filler.fill(chosen)}>
        Fill in
      </button>
      {#if fillable.length > 1}
        <button
          class="button"
          title="Put every proof of the theory in place of its sorry"
          onclick={() => filler.fill(null)}
        >
          Fill in all {fillable.length}
        </button>
      {/if}
    {/if}
  </div>
{/if}

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    min-height: 38px;
    padding: 5px 14px;
    border-bottom: 1px solid var(--line);
    font-size: 12px;
  }
  .words {
    flex: 1;
    min-width: 0;
    max-height: 96px;
    overflow: auto;
  }
  p {
    display: flex;
    align-items: start;
    gap: 6px;
  }
  button {
    flex: none;
  }
</style>
