<!-- The definitions that an entry rests on, as the kernel has admitted them. -->
<script lang="ts">
  import Placeholder from '../shell/Placeholder.svelte';

  const { definitions }: { definitions: readonly string[] } = $props();
</script>

{#if definitions.length > 0}
  <!-- It scrolls, so the keyboard has to reach it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <ul tabindex="0" aria-label="Definitions">
    {#each definitions as definition, index (index)}<li><code>{definition}</code></li>{/each}
  </ul>
{:else}
  <Placeholder title="No definitions">None were kept with this entry.</Placeholder>
{/if}

<style>
  ul {
    flex: 1;
    padding: 2px 14px;
    overflow: auto;
  }
  li {
    padding: 10px 0;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  code {
    display: block;
    white-space: pre-wrap;
  }
</style>
