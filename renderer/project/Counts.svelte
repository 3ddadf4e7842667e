<!-- The verdicts of a file or a folder at a glance: what needs attention, then how many are proved. -->
<script lang="ts">
  import type { FileState } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import { count, errorCount } from '../state/verdicts.ts';

  const { files }: { files: readonly FileState[] } = $props();

  const properties = $derived(files.flatMap((file) => file.properties));
  const errors = $derived(files.reduce((sum, file) => sum + errorCount(file), 0));
</script>

<span class="counts trailing">
  {#if errors > 0}
    <span data-count={errors}><Glyph mark="error" /></span>
  {/if}
  {#if errors > 0 ? properties.some(({ pending }) => !pending) : properties.length > 0}
    {#each ['refuted', 'unknown', 'conditional'] as const as status (status)}
      {@const number = count(properties, status)}
      {#if number > 0}<span data-count={number}><Glyph mark={status} /></span>{/if}
    {/each}
    <span data-count="{count(properties, 'proved')}/{properties.length}"></span>
  {:else if errors === 0 && files.some((file) => file.loading)}
    <Glyph mark="waiting" />
  {/if}
</span>

<style>
  span {
    display: flex;
    flex: none;
    align-items: center;
  }
  /* The row's label has the counts in words, and its text must not differ from its label. */
  [data-count]::after {
    content: attr(data-count);
  }
  .counts {
    gap: 9px;
    padding-left: 6px;
    color: var(--muted);
    font-size: 12px;
    font-weight: 400;
    font-variant-numeric: tabular-nums;
  }
</style>
