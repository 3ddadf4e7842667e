<!-- The search over the table of entries, or over the reason that there is none. -->
<script lang="ts">
  import Glyph from '../shell/Glyph.svelte';
  import Icon from '../shell/Icon.svelte';
  import Placeholder from '../shell/Placeholder.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { numeral } from './entries.ts';
  import EntryTable from './EntryTable.svelte';
  import type { Filter, Slice } from './listing.svelte.ts';
  import SearchField from './SearchField.svelte';
  import Star from './Star.svelte';

  const { workbench }: { workbench: Workbench } = $props();

  const VERBS: Record<Filter['by'], string> = { text: 'contains', function: 'mentions', pattern: 'matches' };
  const { library } = $derived(workbench);
  const { listing } = $derived(library);
  const { slice, trouble, filter } = $derived(listing);

  function countOf({ total, size, isCapped }: Slice): string {
    const all = `${numeral(size)} ${size === 1 ? 'entry' : 'entries'}`;
    return total === size ? all : `${numeral(total)}${isCapped ? '+' : ''} of ${all}`;
  }

  function showAll(): void {
    listing.narrow({ text: '', starred: false });
    library.wantsFocus = 'search';
  }
</script>

<section class="pane" aria-label="Library">
  <header class="pane-header">
    <h2>Library</h2>
    <span class="count clipped muted" role="status">{slice && !trouble ? countOf(slice) : ''}</span>
    <button
      class="tool trailing starred"
      aria-pressed={filter.starred}
      title="Show only starred entries"
      onclick={() => listing.narrow({ starred: !filter.starred })}
    >
      <Star isLit={filter.starred} />Starred
    </button>
    <button
      class="tool"
      aria-label="Back to the source"
      title="Back to the source"
      onclick={() => (workbench.view = 'source')}
    >
      <Icon name="close" />
    </button>
  </header>
  <SearchField {library} />
  {#if trouble?.kind === 'absent'}
    <Placeholder title="No library is in use">
      {workbench.notice ?? 'Zeno was started without one, so its proofs are not kept.'}
    </Placeholder>
  {:else if trouble?.kind === 'failed'}
    <Placeholder title="The library cannot be read">
      <p role="alert">{trouble.reason}</p>
      <button class="button" onclick={() => library.version++}>Try again</button>
    </Placeholder>
  {:else if slice === null}
    {#if trouble === null}<Placeholder title="Opening the library" busy />{/if}
  {:else}
    <div class="pane" class:stale={!listing.isCurrent} inert={trouble !== null}>
      {#if slice.total > 0}
        <EntryTable {workbench} {slice} />
      {:else if slice.size === 0}
        <Placeholder title="The library is empty">
          Each property and lemma that Zeno proves is kept here, and is not searched for twice.
        </Placeholder>
      {:else}
        {@const { by, text, starred } = slice.filter}
        <Placeholder title={text.trim() === '' ? 'No starred entries' : 'Nothing found'}>
          {#if text.trim() === ''}
            <p>Star the entries that you want to find again.</p>
          {:else}
            <p>No {starred ? 'starred ' : ''}entry {VERBS[by]} <code>{text.trim()}</code></p>
          {/if}
          <button class="button" onclick={showAll}>Show all entries</button>
        </Placeholder>
      {/if}
      {#if slice.isCapped}
        <p class="capped remark muted">
          <Glyph mark="warning" />Older entries may match too. Narrow the search to reach them.
        </p>
      {/if}
    </div>
  {/if}
</section>

<style>
  .count {
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
  .starred {
    margin-right: -4px;
    padding: 0 8px 0 6px;
  }
  .starred[aria-pressed='true'] {
    background: var(--selected);
    color: var(--accent);
  }
  .capped {
    flex: none;
    padding: 5px 12px;
    border-top: 1px solid var(--line);
    font-size: 12px;
  }
  code {
    color: var(--text);
  }
</style>
