<!-- The matching entries. Only the rows in view are in the page, so the table itself holds the focus. -->
<script lang="ts">
  import { range } from 'd3';
  import { patternOf } from '../proof/search.ts';
  import Icon from '../shell/Icon.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { toggleStar } from './commands.ts';
  import EntryCells from './EntryCells.svelte';
  import { type Filter, type Slice, SPARE_ROWS } from './listing.svelte.ts';

  const { workbench, slice }: { workbench: Workbench; slice: Slice } = $props();

  const HEADING = 28;
  /** From this width, in pixels, a row is one line. */
  const WIDE = 1100;
  const id = $props.id();
  let table: HTMLElement;
  let [width, height] = $state([0, 0]);
  const { library } = $derived(workbench);
  const { listing } = $derived(library);
  const isWide = $derived(width >= WIDE);
  const rowHeight = $derived(isWide ? 32 : 48);
  const first = $derived(Math.max(0, Math.floor(listing.top) - SPARE_ROWS));
  const last = $derived(Math.min(slice.total, Math.ceil(listing.top + listing.height) + SPARE_ROWS));
  const chosen = $derived(listing.indexOf(library.entry));
  const found = $derived(slice.filter.by === 'text' ? patternOf(slice.filter.text) : null);

  $effect(() => {
    listing.height = Math.max(1, (height - HEADING) / rowHeight);
  });

  $effect(() => {
    const wanted = Math.min(listing.top * rowHeight, table.scrollHeight - table.clientHeight);
    if (Math.abs(table.scrollTop - wanted) >= 1) table.scrollTop = wanted;
  });

  $effect(() => {
    if (library.wantsFocus !== 'table') return;
    library.wantsFocus = null;
    table.focus();
  });

  function press(event: KeyboardEvent): void {
    if (event.target !== table || event.ctrlKey || event.metaKey || event.altKey) return;
    const page = Math.max(1, Math.floor(listing.height) - 1);
    const moves: Partial<Record<string, number>> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      ' ': 0,
    };
    const rows = moves[event.key];
    if (rows !== undefined) void library.moveBy(rows);
    else if (event.key === 'Home') void library.moveTo(0);
    else if (event.key === 'End') void library.moveTo(Infinity);
    else if (event.key === 'Enter' && library.entry) library.wantsFocus = 'tab';
    else if (event.key === 'Escape') library.wantsFocus = 'search';
    else return;
    event.preventDefault();
  }
</script>

{#snippet sorting(order: Filter['order'], label: string, area: string)}
  {@const direction = order === 'statement' ? 'ascending' : 'descending'}
  {@const isSorted = listing.filter.order === order}
  <div role="columnheader" class={area} style:grid-area={area} aria-sort={isSorted ? direction : undefined}>
    <button onclick={() => listing.narrow({ order })}>
      {label}{#if isSorted}<Icon name={direction} />{/if}
    </button>
  </div>
{/snippet}

<div
  class="table"
  class:wide={isWide}
  role="grid"
  tabindex="0"
  aria-label="Entries"
  aria-rowcount={slice.total + 1}
  aria-activedescendant={chosen !== undefined && chosen >= first && chosen < last
    ? `${id}-${chosen}`
    : undefined}
  style:--row-height="{rowHeight}px"
  bind:this={table}
  bind:offsetWidth={width}
  bind:clientHeight={height}
  onscroll={() => (listing.top = table.scrollTop / rowHeight)}
  onkeydown={press}
>
  <div class="row heading" role="row" aria-rowindex="1" style:height="{HEADING}px">
    <div role="columnheader" style:grid-area="star"><span class="unseen">Starred</span></div>
    {@render sorting('statement', 'Statement', 'statement')}
    <div role="columnheader" class:unseen={!isWide} style:grid-area="origin">Origin</div>
    <div role="columnheader" class:unseen={!isWide} style:grid-area="assumptions">Assumes</div>
    {@render sorting('newest', 'Proved', 'date')}
    {@render sorting('used', 'Uses', 'uses')}
  </div>
  <div
    class="rows"
    role="rowgroup"
    style:height="{slice.total * rowHeight}px"
    style:padding-top="{first * rowHeight}px"
  >
    {#each range(first, last) as index (index)}
      {@const entry = listing.at(index)}
      <!-- The table has the focus, and takes the keys. -->
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="{id}-{index}"
        class="row"
        role="row"
        aria-rowindex={index + 2}
        aria-selected={index === chosen}
        onclick={() => library.moveTo(index)}
      >
        {#if entry}
          <EntryCells {entry} {found} {isWide} onstar={() => (toggleStar(workbench, entry), table.focus())} />
        {:else}
          <div class="missing awaited" role="gridcell"><span class="unseen">Loading</span></div>
        {/if}
      </div>
    {/each}
  </div>
</div>

<style>
  .table {
    flex: 1;
    overflow: hidden auto;
    contain: strict;
    outline: 0;
    overflow-anchor: none;
    font-size: 12px;
  }
  .row {
    display: grid;
    grid-template:
      'star statement statement statement statement' 20px
      'star origin assumptions date uses' 18px
      / 24px minmax(0, 1fr) fit-content(35%) 82px 46px;
    align-content: center;
    align-items: center;
    column-gap: 6px;
    height: var(--row-height);
    padding: 0 12px 0 8px;
    border-bottom: 1px solid color-mix(in srgb, var(--line) 60%, transparent);
    cursor: default;
  }
  .heading {
    position: sticky;
    top: 0;
    z-index: 1;
    grid-template: 'star statement date uses' 100% / 24px minmax(0, 1fr) 82px 46px;
    border-color: var(--line);
    background: var(--surface);
    color: var(--muted);
    font-weight: 500;
  }
  .wide .row {
    grid-template:
      'star statement origin assumptions date uses' 100%
      / 24px minmax(0, 1fr) 22% 130px 82px 46px;
    column-gap: 8px;
  }
  .rows .row:hover {
    --star-opacity: 1;
    background: var(--hover);
  }
  .rows .row[aria-selected='true'] {
    --star-opacity: 1;
    background: var(--selected);
  }
  .table:focus-visible .row[aria-selected='true'],
  .table:focus-visible:not([aria-activedescendant]) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .heading button {
    display: flex;
    align-items: center;
    gap: 1px;
    height: 24px;
    border-radius: 4px;
    outline-offset: 0;
  }
  .heading button:hover,
  [aria-sort] {
    color: var(--text);
  }
  .statement {
    padding-left: 20px;
  }
  .date,
  .uses {
    justify-self: end;
  }
  .date button,
  .uses button {
    flex-direction: row-reverse;
  }
  .missing {
    grid-area: statement;
    margin-left: 20px;
  }
  .awaited {
    width: 45%;
    height: 8px;
    border-radius: 4px;
    background: var(--hover);
  }
</style>
