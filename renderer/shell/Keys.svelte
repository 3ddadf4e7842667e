<!-- A shortcut, as the keys of this platform. -->
<script lang="ts">
  import { keyCaps } from '../state/keys.ts';

  const { keys }: { keys: string | undefined } = $props();
</script>

{#if keys !== undefined}
  <span class="trailing" aria-hidden="true">
    {#each keyCaps(keys) as cap (cap)}<kbd>{cap}</kbd>{/each}
  </span>
{/if}

<style>
  span {
    display: flex;
    flex: none;
    gap: 3px;
    padding-left: 8px;
  }
  kbd {
    min-width: 18px;
    padding: 0 4px;
    border: 1px solid var(--line);
    border-radius: 4px;
    background: var(--surface);
    color: var(--muted);
    font: 11px/16px var(--sans);
    text-align: center;
  }
</style>
